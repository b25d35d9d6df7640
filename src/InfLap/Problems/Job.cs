using System.Diagnostics;
using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Options;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap.Problems;

/// <summary>What every problem has while it is solved: its checked options, its threads, its clock and its warnings.</summary>
internal sealed class Job : IDisposable
{
    private const double PaperTolerance = 1e-7, ExactTolerance = 1e-12, PTolerance = 1e-8;
    private const int DefaultMaxIterations = 1_000_000;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly History history;
    private Discretisation? discretised;

    public Job(SolutionKind kind, SolveOptions options, IReadOnlyList<string> notes, CancellationToken cancellation)
    {
        options.Check(kind);
        double tolerance = options.Tolerance
            ?? (kind.IsPLaplace() ? PTolerance : options.FirstMethod == Method.Euler ? PaperTolerance : ExactTolerance);
        (Kind, Options, Warnings) = (kind, options with { Tolerance = tolerance }, [.. notes]);
        var workers = new Workers(options.Threads ?? Environment.ProcessorCount, cancellation);
        Context = new(workers, tolerance, options.MaxIterations ?? DefaultMaxIterations, history = new(options.Progress));
    }

    public SolutionKind Kind { get; }

    /// <summary>Once the graph is laid, with the defaults that it took filled in.</summary>
    public SolveOptions Options { get; private set; }

    public SolverContext Context { get; }

    public Workers Workers => Context.Workers;

    public List<string> Warnings { get; }

    public SolverChain Chain { get; } = new();

    public GraphMemory? Memory { get; init; }

    /// <summary>What the stencil is adapted to, if it is.</summary>
    public Flow? Flow { get; set; }

    public Layout Lay(GraphRequest request) => Completing(new Discretiser(Workers, Memory).Lay(request with { Flow = Flow }));

    /// <summary>The graph for a function that is 0 on the boundary, with its depths and its ridge.</summary>
    public Discretisation Discretise(Domain domain)
    {
        discretised = Discretisation.Of(domain, Options, Workers, Flow);
        if (Kind.HasRidge())
            discretised = RidgeChoice.For(domain, Options, Kind.IsSigned(), Workers.Cancellation).Apply(discretised, Workers);
        if (discretised.Depth.Radius == double.PositiveInfinity && !Kind.IsSigned())
        {
            throw new InputException(
                $"{Option.Neumann} leaves {domain.Name}, or a separate part of it, with no fixed boundary. " +
                "The first eigenvalue is then 0. Keep a part of the boundary fixed, or use 'second' for the next one.");
        }

        if (discretised.Ridge.Obstacle is { } obstacle)
        {
            Warnings.Add(
                $"The crest is not fitted, since {obstacle}. So the peaks are nodes, and on a long ridge or with bells " +
                $"that nearly tie, u can be off by more than its estimate; {Option.RidgeTolerance} evens those out.");
        }

        if (Completing(discretised.Layout) is StoredGraph stored)
            Warnings.AddRange(NetworkChoice.Warnings(stored, "No path from the boundary", Kind.HasRidge() ? "0" : "NaN"));
        if (Options.Paper && domain.HasPunctures)
            Warnings.Add($"The paper's discretisation feels a puncture only where it is a node. Leave out {Option.Paper}.");
        if (Options is { Method: Method.Sweep, Start: { } start } && start != Start.Distance && start != Start.Zero)
            Warnings.Add(
                $"The sweep has no use for this start. Use {Option.Method:newton} or {Option.Method:euler} to begin from it.");
        return discretised;
    }

    public Computed Finish(Layout layout, Answer answer) => Finish(layout, answer.Problem, [answer.U], answer.Outcome);

    /// <summary>The result as of now.</summary>
    public Computed Finish(Layout layout, Problem problem, double[][] fields, Outcome outcome) =>
        new(layout, problem, fields, outcome, Options with { Progress = null, P = null, IsATrial = false })
        {
            Warnings = [.. Warnings, .. NetworkChoice.ShortEdgeWarning(layout, outcome)],
            Tried = [.. Chain.Tried.Append(outcome.Method).Distinct()],
            History = history.Steps,
            Elapsed = Stopwatch.GetElapsedTime(started),
            IsFitted = discretised is { Ridge.IsFitted: true },
            Inradius = Kind.IsSigned() ? discretised?.Ridge.Pair?.Radius : discretised?.Inradius,
        };

    public void Dispose() => Workers.Dispose();

    private Layout Completing(Layout layout)
    {
        Options = layout is Grid grid
            ? Options with { Nodes = grid.Lattice.LongestCount, Stencil = grid.Stencil.IsAdapted ? null : grid.Stencil.Width }
            : NetworkChoice.Completed(((StoredGraph)layout).Network, Options);
        return layout;
    }
}
