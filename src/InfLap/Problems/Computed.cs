using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap.Problems;

/// <summary>What a problem returns, and a solution is made of. Each channel or class has a value at each vertex.</summary>
internal sealed record Computed(Layout Layout, Problem Problem, double[][] Channels, Outcome Outcome, SolveOptions Options)
{
    public required string[] Warnings { get; init; }

    /// <summary>The solvers that ran, in order.</summary>
    public required string[] Tried { get; init; }

    public required (int Step, double Residual)[] History { get; init; }

    public required TimeSpan Elapsed { get; init; }

    /// <summary>Whether the crest came from the geometry.</summary>
    public bool IsFitted { get; init; }

    /// <summary>The domain's own, if it was found on the way.</summary>
    public double? Inradius { get; init; }

    /// <summary>For a higher eigenfunction with a fitted crest, the peaks that lead to it on any grid.</summary>
    public Peak[]? Peaks { get; init; }
}
