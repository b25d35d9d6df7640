using System.Text.RegularExpressions;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Manual;

/// <summary>
/// Runs the tutorial and the how-to pages. Each line of a text block must be in what the commands before it print. A command
/// exits 0, unless its comment says otherwise. SlurmTests runs the page on clusters.
/// </summary>
public sealed partial class LessonTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Pages =>
    [
        "tutorial.md",
        .. Directory.GetFiles(Path.Combine(TestFiles.Root, "docs", "how-to")).Select(path => $"how-to/{Path.GetFileName(path)}")
            .Where(page => page != "how-to/cluster.md"),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryCommandRunsAndPrintsWhatThePageShows(string name)
    {
        (var page, string printed) = (new ManualPage(name), "");
        page.WriteFiles(folder);
        foreach ((_, string language, string text) in page.Blocks.Where(block => block.File is null))
        {
            string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            if (language == "sh")
                printed = string.Concat(lines.Select(Run));
            else if (language == "python")
                printed = Python.Run($"import os, sys\nos.chdir(sys.argv[1])\n{text}", folder.Root);
            else
                Assert.All(lines, line => Assert.True(printed.Contains(line.TrimEnd('…'), StringComparison.Ordinal), printed));
        }
        Assert.Contains(page.Blocks, block => block is { File: null, Language: "text" });
    }

    [Fact]
    public void EveryLinkLeadsSomewhere()
    {
        string[] pages = [.. Directory.GetFiles(TestFiles.Root, "*.md"), .. Within("docs"), .. Within("examples")];
        Assert.All(pages, page => Assert.All(Link().Matches(File.ReadAllText(page)), link =>
        {
            string path = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
            Assert.True(Path.Exists(path), link.Value);
            if (link.Groups[2].Success)
                Assert.Contains(link.Groups[2].Value, File.ReadLines(path).Where(line => line.StartsWith('#')).Select(Anchor));
        }));

        static string[] Within(string name) =>
            Directory.GetFiles(Path.Combine(TestFiles.Root, name), "*.md", SearchOption.AllDirectories);

        static string Anchor(string heading) => string.Concat(
            heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
                .Where(letter => letter == '-' || char.IsLetterOrDigit(letter)));
    }

    public void Dispose() => folder.Dispose();

    [GeneratedRegex("\"([^\"]*)\"|(\\S+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\w{}-]+\.[a-z]{3,7}$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\(([\w./-]*)(?:#([\w-]+))?\)")]
    private static partial Regex Link();

    /// <summary>Tests share one working directory, so each name of a file is moved into the scratch folder.</summary>
    private string Run(string line)
    {
        string[] words = [.. Word().Matches(line.Split(" #")[0]).Select(word => word.Groups[1].Value + word.Groups[2].Value)];
        Assert.Equal("inflap", words[0]);
        ProcessResult result = Inflap.Run(
            [.. words.Zip(
                words.Skip(1), (before, word) => before == "--out" || FileName().IsMatch(word) ? folder.File(word) : word)]);
        Assert.True(result.ExitCode == (line.Contains("# exits 3", StringComparison.Ordinal) ? 3 : 0), $"{line}: {result.Error}");
        return (result.Error + result.Output).Replace(folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
    }
}
