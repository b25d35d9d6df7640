using InfLap.IO;
using InfLap.Options;

namespace InfLap.Commands;

/// <summary>A command that solves. The tool, the C interface and studies all take their names and options from here.</summary>
internal sealed record Verb(string Name, SolutionKind Kind)
{
    public static IReadOnlyList<Verb> All { get; } =
    [
        new("ground", SolutionKind.GroundState),
        new("second", SolutionKind.Second),
        new("higher", SolutionKind.Higher),
        new("spectrum", SolutionKind.Higher) { IsASearch = true },
        new("potential", SolutionKind.Potential),
        new("extend", SolutionKind.Extension),
        new("distance", SolutionKind.Distance),
        new("p-eigen", SolutionKind.PGroundState),
        new("fill", SolutionKind.Fill),
    ];

    /// <summary>Whether it looks for several eigenpairs.</summary>
    public bool IsASearch { get; private init; }

    public IEnumerable<SolveOption> Options =>
        IsASearch ? SpectrumSearch.Options : Option.Table.Where(option => option.IsFor(Kind));

    public static Verb Named(string name) => All.Single(verb => verb.Name == name);

    /// <summary>The one that a user's word names, among some. The subject is what a refusal calls the word.</summary>
    public static Verb Choose(string subject, string word, Verb[] among) =>
        among[Words.Choose(subject, word, Array.ConvertAll(among, verb => verb.Name))];
}
