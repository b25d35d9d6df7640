using InfLap.Graphs;
using InfLap.Problems;
using InfLap.Schemes;

namespace InfLap.Results;

/// <summary>
/// The evidence of the engine on graphs: the graph itself, with a value at each vertex, which the scheme judges.
/// </summary>
internal sealed record GraphEvidence : Evidence
{
    private readonly SolutionKind kind;
    private readonly SolveOptions options;
    private readonly Lazy<Diagnostics> diagnostics;
    private readonly Lazy<Layers> layers;

    public GraphEvidence(SolutionKind kind, Computed computed)
        : base(computed.Outcome, computed.Problem.Eigenvalue)
    {
        this.kind = kind;
        (Layout, Problem, Channels, _, options) = computed;
        Notes = computed.Warnings;
        Tried = computed.Tried;
        History = computed.History;
        Elapsed = computed.Elapsed;
        IsFitted = computed.IsFitted;
        FittedPeaks = computed.Peaks;
        diagnostics = new(() => options.P is double p
            ? WeakForm.DiagnosticsOf(Grid, p, Eigenvalue, U)
            : Diagnostics.Of(Problem, U, Outcome.Residual, options.UsableThreads));
        layers = new(AtNodes);
    }

    public Layout Layout { get; }

    /// <summary>The layout, for those who know that it is a grid.</summary>
    public Grid Grid => (Grid)Layout;

    public Problem Problem { get; }

    /// <summary>For each channel, the value at each vertex of the graph.</summary>
    public double[][] Channels { get; }

    public double[] U => Channels[0];

    public override ReadOnlyMemory<double> FittedValues => U.AsMemory(Layout.FirstFitted, Layout.Fitting.Vertices.Length);

    /// <inheritdoc cref="Computed.Peaks"/>
    public Peak[]? FittedPeaks { get; }

    /// <summary>Those of the first channel, by vertex.</summary>
    public Diagnostics Diagnostics => diagnostics.Value;

    public override string Neighbourhood => options.P is null ? Layout.Neighbourhood : "linear elements";

    public override Layers Layers => layers.Value;

    public override IEnumerable<(int From, int To, double Length)> Edges => Layout.NodeEdges;

    /// <summary>The evidence of a solution that is known to come from a graph.</summary>
    public static GraphEvidence Of(Solution solution) => (GraphEvidence)solution.Evidence;

    /// <summary>Where the boundary should be 0, or a potential's ridge 1, another value counts towards the residual.</summary>
    public override double Verify()
    {
        using var workers = new Workers(options.UsableThreads);
        double residual = options.P is double p
            ? WeakForm.Residual(Grid, p, Eigenvalue, U)
            : Channels.Max(channel => Scheme.Residual(Problem, channel, workers));
        residual = Math.Max(residual, Defects?.Boundary ?? 0);
        if (kind.IsExtension())
            return residual;

        double height = 0, outside = 0;
        for (int vertex = 0; vertex < U.Length; vertex++)
        {
            height = double.MaxNumber(height, Math.Abs(U[vertex]));
            outside = Problem.Graph.Interior[vertex] ? outside : double.MaxNumber(outside, Math.Abs(U[vertex]));
        }

        foreach (int vertex in kind == SolutionKind.Potential ? Problem.Pinned : [])
            outside = Math.Max(outside, Math.Abs(U[vertex] - 1));
        return height > 0 && double.IsFinite(residual) ? Math.Max(residual, outside / height) : double.PositiveInfinity;
    }

    private Layers AtNodes()
    {
        ReadOnlyMemory<bool> contact = Layout.Nodes(Diagnostics.Contact);
        bool[] near = contact.ToArray();
        foreach (int vertex in Layout.FittedInterior.Where(vertex => Diagnostics.Contact[vertex]))
            near[Layout.NodeOf(vertex)] = true;
        return new Layers(Layout.Nodes(Diagnostics.Slope), contact, Layout.Nodes(Diagnostics.Residual)) { NearContact = near };
    }
}
