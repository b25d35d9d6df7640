using System.Diagnostics;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap.Drivers;

/// <summary>One call of an entry point: its checked options, its threads, its clock and its warnings.</summary>
internal sealed class Job : IDisposable
{
    private const double PaperTolerance = 1e-7, ExactTolerance = 1e-12;
    private const int DefaultMaxIterations = 1_000_000;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly SolutionKind kind;
    private readonly List<string> warnings;
    private readonly History history;
    private readonly Run run;
    private SolveOptions options;

    public Job(SolutionKind kind, SolveOptions? asked, IReadOnlyList<string> notes, CancellationToken cancellation)
    {
        (this.kind, options, warnings) = (kind, asked ?? new(), [.. notes]);
        options.Check(kind);
        options = options with { Tolerance = options.Tolerance ?? (
            options.FirstMethod == Method.Euler ? PaperTolerance : ExactTolerance) };
        var workers = new Workers(options.Threads ?? Environment.ProcessorCount, cancellation);
        run = new Run(
            workers, options.Tolerance.Value, options.MaxIterations ?? DefaultMaxIterations, history = new(options.Progress));
    }

    public ExtensionSetup Setup => new(options, run.Workers, warnings);

    /// <summary>Solves for a function that is 0 on the boundary.</summary>
    public Solution Solve(Domain domain)
    {
        if (kind == SolutionKind.Higher && domain is { Network: { } network })
            throw new InputException($"'higher' needs a grid, and {domain.Name} is a {network.Noun}. Use 'ground' or 'second'.");
        var discretisation = Discretisation.Of(domain, options, run.Workers);
        Complete(discretisation.Layout);
        if (discretisation.Layout is StoredGraph stored)
            warnings.AddRange(
                NetworkChoice.Warnings(stored, "No path from the boundary", kind == SolutionKind.Distance ? "NaN" : "0"));
        if (options is { Method: Method.Sweep, Start: { } start } && start != Start.Distance && start != Start.Zero)
            warnings.Add("The sweep has no use for this start. Use --method newton or --method euler to begin from it.");

        (Problem problem, double[] u, Outcome outcome) = kind switch
        {
            SolutionKind.Distance => DistanceOn(discretisation),
            SolutionKind.Second => new SignedSolver(discretisation, options, run, warnings).Second(),
            SolutionKind.Higher => new SignedSolver(discretisation, options, run, warnings).Higher(),
            _ => new RidgeSolver(discretisation, kind.Equation(), options, run, warnings).Solve(),
        };
        return Finish(discretisation.Layout, problem, [u], outcome, Subject.Of(domain, kind));
    }

    public Solution Extend(Extension extension, Subject subject)
    {
        Complete(extension.Layout);
        var solver = new ExtensionSolver(extension.Layout.Graph, options, run);
        return Finish(extension.Layout, solver.Problem, extension.Fields, solver.Solve(extension.Fields), subject);
    }

    public void Dispose() => run.Workers.Dispose();

    /// <summary>Fills in the options that were left to the defaults.</summary>
    private void Complete(Layout layout) => options = layout is Grid grid
        ? options with { Nodes = grid.Lattice.LongestCount, Stencil = grid.Stencil.Width }
        : NetworkChoice.Completed(((StoredGraph)layout).Network, options);

    private Answer DistanceOn(Discretisation discretisation)
    {
        (_, Layout layout, Depth depth) = discretisation;
        foreach (int node in (layout as StoredGraph)?.Unreached ?? [])
            depth.Distance[layout.VertexOf(node)] = double.NaN;
        var problem = new Problem(layout.Graph, Equation.Eikonal, [], 1 / depth.Radius);
        return new Answer(problem, depth.Distance, run.Judge(problem, depth.Distance, "shortest-paths", 0, StopReason.Stalled));
    }

    private Solution Finish(Layout layout, Problem problem, double[][] fields, Outcome outcome, Subject subject) =>
        new(kind, subject, layout, problem, fields, outcome, options with { Progress = null })
        {
            Warnings = warnings,
            History = history.Steps,
            Elapsed = Stopwatch.GetElapsedTime(started),
        };
}
