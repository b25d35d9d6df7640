using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using InfLap.IO;
using InfLap.Plotting;
using InfLap.Results;

namespace InfLap.Tests.Architecture;

/// <summary>The rules of docs/architecture.md.</summary>
public partial class LayoutTests
{
    /// <summary>The last is the root.</summary>
    private static readonly string[] Folders =
        ["Foundation", "Options", "Domains", "Fields", "Fronts", "Graphs", "Schemes", "Solvers", "Discretise", "Problems",
        "Results", "Refinement", ""];

    [Fact]
    public void EachFolderRefersOnlyToThoseBeforeIt()
    {
        // A type in several files belongs to the first of their folders.
        Dictionary<string, int> places = Sources("InfLap")
            .SelectMany(file => Declarations().Matches(file.Text), (file, type) => (Name: type.Groups[1].Value, file.Folder))
            .GroupBy(type => type.Name, type => Array.IndexOf(Folders, type.Folder))
            .ToDictionary(group => group.Key, group => group.Min());
        Assert.DoesNotContain(-1, places.Values);

        string[] backwards =
        [
            .. from type in typeof(Solution).Assembly.GetTypes()
               let own = PlaceOf(References.Outermost(type))
               where own >= 0
               from reference in References.Of(type)
               where PlaceOf(reference.Named) > own
               select $"{References.Outermost(type).Name}.{reference.Member.Name} uses {reference.Named.Name}",
        ];

        // This public method is written beside the solution that it takes.
        Assert.Equal(["Start.From uses Solution"], backwards.Distinct());

        int PlaceOf(Type type) =>
            type.Assembly == typeof(Solution).Assembly ? places.GetValueOrDefault(type.Name.Split('`')[0], -1) : -1;
    }

    [Fact]
    public void PicturesSeeNoGraph() => Assert.Empty(Users(typeof(Figure), IsOfTheGraphEngine));

    [Fact]
    public void OfTheFilesOnlyTheArchiveSeesAGraph() => Assert.Equal(
        ["FieldArrays", "FittingArrays", "GraphArchive", "GridArrays", "NetworkArrays", "ResultArchive"],
        Users(typeof(ResultFile), type => IsOfTheGraphEngine(type) && type.Name is not ("LabelPlaces" or "DisjointSets")));

    [Fact]
    public void ASolutionNeverChanges() => Assert.DoesNotContain(
        typeof(Solution).GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        property => property.CanWrite);

    [Fact]
    public void TheCInterfaceUsesTheToolOnlyToOfferIt() =>
        Assert.Contains("Signals", Assert.Single(Sources("InfLap.Native"), file => file.Text.Contains("InfLap.Cli")).Text);

    [Theory]
    [InlineData("InfLap")]
    [InlineData("InfLap.IO")]
    [InlineData("InfLap.Plotting")]
    public void NoLibraryNamesAFlag(string project) =>
        Assert.Empty(Sources(project).SelectMany(file => Flags().Matches(file.Text), (_, flag) => flag.Value));

    private static bool IsOfTheGraphEngine(Type type) => type == typeof(GraphEvidence)
        || type.Namespace?.Split('.') is ["InfLap", "Graphs" or "Schemes" or "Solvers" or "Discretise" or "Problems", ..];

    /// <summary>The names of the types in the assembly of one that refer to some others.</summary>
    private static string[] Users(Type beside, Func<Type, bool> isUsed) =>
    [
        .. beside.Assembly.GetTypes().Where(type => References.Of(type).Any(reference => isUsed(reference.Named)))
            .Select(type => References.Outermost(type).Name).Distinct().Order(),
    ];

    private static (string Folder, string Text)[] Sources(string project, [CallerFilePath] string here = "")
    {
        string root = Path.GetFullPath(Path.Combine(here, "../../../../src", project));
        (string Folder, string Text)[] sources =
        [
            .. from path in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let steps = Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar)
               where steps[0] is not ("obj" or "bin")
               select (steps.Length > 1 ? steps[0] : "", File.ReadAllText(path)),
        ];
        Assert.NotEmpty(sources);
        return sources;
    }

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|struct|record|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declarations();

    [GeneratedRegex(@"[ ""]--[a-z][a-z-]+")]
    private static partial Regex Flags();
}
