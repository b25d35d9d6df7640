using InfLap.Graphs;
using InfLap.Problems;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap;

/// <summary>A computed function with its evidence. If it did not converge, it holds the last iterate.</summary>
public sealed partial class Solution
{
    /// <summary>Scores that differ by less than this tie, and the first class wins, whatever the rounding.</summary>
    private const double SameScore = 1e-9;

    /// <summary>See <see cref="IsNoDip"/>. It is a share of the extreme value of that sign.</summary>
    private const double Dip = 0.1;

    internal Solution(
        SolutionKind kind, Provenance provenance, Layout layout, Problem problem, double[][] fields, Outcome outcome,
        SolveOptions options) =>
        (Kind, Provenance, Layout, Problem, Fields, Outcome, Options) =
            (kind, provenance, layout, problem, fields, outcome, options);

    internal Solution(SolutionKind kind, Provenance provenance, Computed computed)
        : this(kind, provenance, computed.Layout, computed.Problem, computed.Fields, computed.Outcome, computed.Options) =>
        (Notes, Tried, History, Elapsed, IsFitted, FittedPeaks) =
            (computed.Warnings, computed.Tried, computed.History, computed.Elapsed, computed.IsFitted, computed.Peaks);

    /// <summary>What was computed.</summary>
    public SolutionKind Kind { get; }

    /// <summary>The name of the domain.</summary>
    public string DomainName => Provenance.Name;

    /// <summary>
    /// The value at each node: on a grid with x running fastest and y ascending, and otherwise in the input's order. An
    /// eigenfunction is 0 outside, and has max|u| = 1, which a fitted peak can reach between the nodes. With
    /// <see cref="Classes"/>, it is the place of the node's class among them.
    /// </summary>
    public ReadOnlyMemory<double> Values => Classes.Count > 0 ? Winners : Channels[0];

    /// <summary>The channels of a filled image, or the scores of the classes. Any other solution has one: its values.</summary>
    public IReadOnlyList<ReadOnlyMemory<double>> Channels => field ??= Array.ConvertAll(Fields, Layout.Nodes);

    /// <summary>The classes of an extension's labels, in order; otherwise none.</summary>
    public IReadOnlyList<string> Classes => Provenance.Classes;

    /// <summary>The number of <see cref="Interior"/> nodes.</summary>
    public int InteriorNodes => Interior.Span.Count(true);

    /// <summary>
    /// The eigenvalue of the discrete problem. For a potential or a distance it is Λ₁ of the same graph; an extension has NaN.
    /// For the p-Laplacian it is λ, which can be beyond the range of a double.
    /// </summary>
    public double Eigenvalue => P is double p ? Math.Pow(EigenvalueRoot, p) : EigenvalueRoot;

    /// <summary>For the p-Laplacian λ^(1/p), which tends to Λ. Otherwise it is the eigenvalue.</summary>
    public double EigenvalueRoot => Problem.Eigenvalue;

    /// <summary>The exponent, if this is an eigenfunction of the p-Laplacian.</summary>
    public double? P => Options.P;

    /// <summary>The eigenvalue of the domain itself, where it is known. It is computed when it is first asked for.</summary>
    public double? GeometricEigenvalue => Provenance.Eigenvalue.Value;

    /// <summary>The number of connected sets on which the function has one sign.</summary>
    public int NodalDomains => Extrema.Length;

    /// <summary>The largest |F̂[u]| of the plain scheme over the interior, divided by max|u|.</summary>
    public double Residual => Outcome.Residual;

    /// <summary>
    /// An estimate, and no bound, of the largest difference between u and the solution on the domain itself. It comes from a
    /// second solve on another grid, and is null without exact geometry, with <see cref="SolveOptions.Paper"/>, or if it was
    /// skipped.
    /// </summary>
    public double? ErrorEstimate { get; internal set; }

    /// <summary>For the p-Laplacian, the same for the error of <see cref="EigenvalueRoot"/>.</summary>
    public double? RootErrorEstimate { get; internal set; }

    /// <summary>Whether the plain scheme confirmed the tolerance.</summary>
    public bool Converged => StopReason == StopReason.Converged;

    /// <summary>Why the solver stopped.</summary>
    public StopReason StopReason => Outcome.Reason;

    /// <summary>The name of the solver that gave the values.</summary>
    public string Method => Outcome.Method;

    /// <summary>The steps that it took.</summary>
    public int Iterations => Outcome.Iterations;

    /// <summary>The time spent discretising, solving and checking, without the error estimate.</summary>
    public TimeSpan Elapsed { get; internal set; }

    /// <summary>The settings, with the grid, the stencil and the tolerance that were chosen filled in.</summary>
    public SolveOptions Options { get; }

    /// <summary>What the user should know about this answer.</summary>
    public IReadOnlyList<string> Warnings => Array.ConvertAll(Notes, Dialect.Spell);

    /// <summary>The warnings, with their mentions of options not yet spelled.</summary>
    internal string[] Notes { get; set; } = [];

    internal Dialect Dialect { get; set; } = Dialect.CSharp;

    /// <summary>The solvers that ran, in order.</summary>
    internal string[] Tried { get; init; } = [];

    /// <summary>The threads for later work on it. A saved result may have been computed on a larger machine.</summary>
    internal int Threads => Math.Min(Options.Threads ?? int.MaxValue, Environment.ProcessorCount);

    internal Provenance Provenance { get; }

    internal Layout Layout { get; }

    /// <summary>The layout, for those who know that it is a grid.</summary>
    internal Grid Grid => (Grid)Layout;

    internal Problem Problem { get; }

    /// <summary>For each channel, the value at each vertex of the graph.</summary>
    internal double[][] Fields { get; }

    internal double[] U => Fields[0];

    internal ReadOnlyMemory<double> FittedValues => U.AsMemory(Layout.FirstFitted, Layout.Fitting.Vertices.Length);

    internal Outcome Outcome { get; private set; }

    /// <summary>The extreme vertex of each nodal domain.</summary>
    internal Extremum[] Extrema => field ??= [.. Graphs.NodalDomains.Extrema(Layout, U).Where(IsNoDip)];

    /// <summary>Those of the first channel, by vertex.</summary>
    internal Diagnostics Diagnostics =>
        field ??= P is double p
            ? WeakForm.DiagnosticsOf(Grid, p, EigenvalueRoot, U)
            : Diagnostics.Of(Problem, U, Residual, Threads);

    /// <summary>The residual after some of the steps of the iterations that ran. The sweep has none.</summary>
    internal (int Step, double Residual)[] History { get; init; } = [];

    /// <summary>Whether its crest came from the geometry.</summary>
    internal bool IsFitted { get; init; }

    /// <inheritdoc cref="Computed.Peaks"/>
    internal Peak[]? FittedPeaks { get; }

    /// <summary>Whether an accuracy was asked for, and not reached.</summary>
    internal bool MissesAccuracy => Options.Accuracy is double accuracy && !(ErrorEstimate <= accuracy);

    /// <summary>The version of the file that it was read from, if any.</summary>
    internal int? Format { get; init; }

    /// <summary>The command line that computed it, if one did.</summary>
    internal string? Command { get; set; }

    internal bool HasAnySign => Problem.Equation == Equation.AnySign || Kind == SolutionKind.PSecond;

    /// <summary>Whether it is 0 on all of the boundary, and outside.</summary>
    internal bool VanishesOnBoundary => !Kind.IsExtension() && Options.IsDirichlet;

    /// <summary>Its edges or its elements in words, such as "11 × 11 stencil".</summary>
    internal string Neighbourhood => P is null ? Layout.Neighbourhood : "linear elements";

    private double[] Winners =>
        field ??= [.. Enumerable.Range(0, Layout.NodeCount).Select(node => Winner(Layout.VertexOf(node)))];

    /// <summary>The same solution with the verdict on a recomputed residual. A root that the solver refused stays so.</summary>
    internal Solution Rejudged(double residual, double tolerance)
    {
        bool isRefused = StopReason is StopReason.Stalled or StopReason.IterationLimit && Residual <= Options.Tolerance;
        StopReason reason = residual <= tolerance && !isRefused ? StopReason.Converged
            : Converged ? StopReason.Stalled
            : StopReason;
        var judged = (Solution)MemberwiseClone();
        judged.Outcome = Outcome with { Residual = residual, Reason = reason };
        return judged;
    }

    /// <summary>
    /// In a sharp corner the p-Laplacian's cut cells can leave a node with the wrong sign. That is no nodal domain.
    /// </summary>
    private bool IsNoDip(Extremum extremum) => P is null
        || (Kind == SolutionKind.PSecond || extremum.Side == 0)
        && U[extremum.Vertex] / (extremum.Side == 0 ? U.Max() : U.Min()) > Dip;

    private double Winner(int vertex)
    {
        int best = 0;
        for (int rival = 1; rival < Fields.Length; rival++)
            best = Score(rival) > Score(best) + SameScore ? rival : best;
        return double.IsNaN(U[vertex]) ? double.NaN : best;

        double Score(int place) =>
            Fields[place][vertex] + (Provenance.Shifts is [_, ..] shifts && Problem.Graph.Interior[vertex] ? shifts[place] : 0);
    }
}
