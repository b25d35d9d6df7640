using System.Diagnostics;
using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap.Problems;

/// <summary>
/// What one solve on one graph has while it runs: its threads, its clock, and its record. The options are checked.
/// </summary>
internal sealed class GraphSolve : IDisposable
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly History history;

    public GraphSolve(SolutionKind kind, SolveOptions options, IReadOnlyList<string> notes, CancellationToken cancellation)
    {
        Kind = kind;
        Options = options;
        Warnings = [.. notes];
        history = new History(options.Progress);
        Context = SolverContext.For(kind, options, history, cancellation);
    }

    public SolutionKind Kind { get; }

    public SolveOptions Options { get; }

    public SolverContext Context { get; }

    public Workers Workers => Context.Workers;

    public List<string> Warnings { get; }

    public SolverChain Chain { get; } = new();

    public GraphMemory? Memory { get; init; }

    /// <summary>What the stencil is adapted to, if it is.</summary>
    public Flow? Flow { get; set; }

    public Layout Lay(GraphRequest request) => new Discretiser(Workers, Memory).Lay(request with { Flow = Flow });

    /// <summary>The graph for a function that is 0 on the boundary, with its depths and its ridge.</summary>
    public Discretisation Discretise(Domain domain)
    {
        var discretised = Discretisation.For(Kind, domain, Options, Workers, Flow);
        Warnings.AddRange(discretised.Warnings(Kind, Options));
        return discretised;
    }

    public Computed Finish(Discretisation on, Answer answer) => Finish(on.Layout, answer.Problem, [answer.U], answer.Outcome) with
    {
        IsFitted = on.Ridge.IsFitted,
        Inradius = Kind.IsSigned() ? on.Ridge.Pair?.Radius : on.Inradius,
    };

    /// <summary>The result as of now. Its options have the defaults filled in that were taken.</summary>
    public Computed Finish(Layout layout, Problem problem, double[][] channels, Outcome outcome)
    {
        SolveOptions taken =
            Discretiser.Completed(layout, Options) with { Tolerance = Context.Tolerance, Progress = null, P = null };
        return new(layout, problem, channels, outcome, taken)
        {
            Warnings = [.. Warnings, .. NetworkChoice.ShortEdgeWarning(layout, outcome)],
            Tried = [.. Chain.Tried.Append(outcome.Method).Distinct()],
            History = history.Steps,
            Elapsed = Stopwatch.GetElapsedTime(started),
        };
    }

    public void Dispose() => Workers.Dispose();
}
