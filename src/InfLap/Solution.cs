using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap;

/// <summary>A computed function with its evidence. If it did not converge, it holds the last iterate.</summary>
public sealed class Solution
{
    internal Solution(SolutionKind kind, Grid grid, Problem problem, double[] u, Outcome outcome, SolveOptions options) =>
        (Kind, Grid, Problem, U, Outcome, Options) = (kind, grid, problem, u, outcome, options);

    /// <summary>What was computed.</summary>
    public SolutionKind Kind { get; }

    /// <summary>The name of the domain.</summary>
    public string DomainName { get; internal init; } = "";

    /// <summary>
    /// The value at each node, with x running fastest and y ascending. It is 0 outside, and an eigenfunction has max|u| = 1.
    /// </summary>
    public ReadOnlyMemory<double> Values => Grid.Nodes(U);

    /// <summary>Whether each node is strictly inside.</summary>
    public ReadOnlyMemory<bool> Interior => Grid.Nodes(Problem.Graph.Interior);

    /// <summary>The dimensions of <see cref="Values"/> as NumPy gives them: (ny, nx) in the plane.</summary>
    public IReadOnlyList<int> Shape =>
        new[] { Grid.Lattice.CountZ, Grid.Lattice.CountY, Grid.Lattice.CountX }[^Grid.Lattice.Dimension..];

    /// <summary>The number of nodes that are strictly inside.</summary>
    public int InteriorNodes => Problem.Graph.Interior.AsSpan().Count(true);

    /// <summary>The eigenvalue of the discrete problem. For a potential or a distance it is Λ₁ of the same graph.</summary>
    public double Eigenvalue => Problem.Eigenvalue;

    /// <summary>The eigenvalue of the domain itself, where it is known. It is computed when it is first asked for.</summary>
    public double? GeometricEigenvalue => Geometric.Value;

    /// <summary>The number of connected sets on which the function has one sign.</summary>
    public int NodalDomains => Summits.Length;

    /// <summary>The largest |F̂[u]| of the plain scheme over the interior, divided by max|u|.</summary>
    public double Residual => Outcome.Residual;

    /// <summary>Whether the plain scheme confirmed the tolerance.</summary>
    public bool Converged => StopReason == StopReason.Converged;

    /// <summary>Why the solver stopped.</summary>
    public StopReason StopReason => Outcome.Reason;

    /// <summary>The name of the solver that gave the values.</summary>
    public string Method => Outcome.Method;

    /// <summary>The steps that it took.</summary>
    public int Iterations => Outcome.Iterations;

    /// <summary>The time spent discretising, solving and checking.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The settings, with the grid, the stencil and the tolerance that were chosen filled in.</summary>
    public SolveOptions Options { get; }

    /// <summary>What the user should know about this answer.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal Grid Grid { get; }

    internal Problem Problem { get; }

    /// <summary>The value at each vertex of the graph.</summary>
    internal double[] U { get; }

    internal Outcome Outcome { get; private set; }

    internal Lazy<double?> Geometric { get; init; } = new((double?)null);

    /// <summary>The extreme vertex of each nodal domain.</summary>
    internal Summit[] Summits => field ??= Graphs.NodalDomains.Summits(Grid, U);

    internal bool HasAnySign => Problem.Equation == Equation.AnySign;

    /// <summary>The boundary as closed polygons, for drawing.</summary>
    internal Lazy<Point[][]> Outline { get; init; } = new([]);

    /// <summary>The domain, unless the solution comes from a file.</summary>
    internal Domain? Domain { get; init; }

    /// <summary>Where the node with the given index in <see cref="Values"/> lies.</summary>
    public Point Position(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)Grid.Lattice.Count, nameof(node));
        return Grid.Position(Grid.Margin + node);
    }

    /// <summary>The same solution with the verdict on a recomputed residual.</summary>
    internal Solution Rejudged(double residual, double tolerance)
    {
        StopReason reason = residual <= tolerance ? StopReason.Converged : Converged ? StopReason.Stalled : StopReason;
        var judged = (Solution)MemberwiseClone();
        judged.Outcome = Outcome with { Residual = residual, Reason = reason };
        return judged;
    }
}
