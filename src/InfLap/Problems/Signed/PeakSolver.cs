using InfLap.Discretise;
using InfLap.Graphs;
using InfLap.Options;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Euler;
using InfLap.Solvers.Newton;
using InfLap.Solvers.Peaks;

namespace InfLap.Problems;

/// <summary>Chooses and runs a solver for an eigenfunction of any sign, given the arrangement of its peaks.</summary>
internal sealed class PeakSolver(GraphSolve job, Discretisation discretisation)
{
    private const int MaxAttempts = 8;

    /// <summary>Up to this size Algorithm 1 takes seconds, and is worth a last try.</summary>
    private const int MostNodesForEuler = 20_000;

    /// <summary>A residual below this is no sign of a wrong peak.</summary>
    private const double Rounding = 1e-9;

    /// <summary>An iteration that stalls below this residual has not run away.</summary>
    private const double Near = 0.1;

    private readonly Layout layout = discretisation.Layout;
    private readonly SolveOptions options = job.Options;
    private readonly SolverContext context = job.Context;
    private readonly List<string> warnings = job.Warnings;

    /// <summary>By node, a Laplace mode for an iteration to begin from.</summary>
    public Lazy<double[]>? Mode { get; init; }

    public static bool IsNearlyARoot(Answer answer) =>
        answer.Outcome.Reason != StopReason.Stalled || answer.Outcome.Residual < Rounding;

    public Arrangement Settle(Extremum[] peaks, bool move) =>
        PeakSettler.Settle(layout, discretisation.Depth.Distance, peaks, move, context.Workers);

    public Answer Solve(Arrangement peaks)
    {
        (Method method, bool isAuto) = (options.FirstMethod, options.Method == Method.Auto);
        if (method == Method.Sweep)
        {
            return job.Chain.From(
                Sweep(peaks),
                new(IsWorthMending, swept => Mended(swept, Method.Newton)) { OnlyIfItHolds = true },
                new(swept => IsWorthMending(swept) && layout.Graph.Interior.AsSpan().Count(true) <= MostNodesForEuler,
                    swept => Mended(swept, Method.Euler))
                { OnlyIfItHolds = true });
        }

        Start start = options.Start ?? (Mode is { } mode ? Start.From(mode.Value) : Start.Zero);
        double[] u = StartValues.Of(start, layout, peaks.Support, options.Seed, anySign: true);
        return options.Normalize && options.Peaks.Count == 0 ? Normalised(peaks, u) : job.Chain.From(
            Iterate(method, Pin(peaks, u), u, options.Normalize),
            new(last => method == Method.Euler && options.Rho is null && last.Outcome.Residual < Near,
                last => EulerSolver.Halved(last, options.Normalize, context, warnings)),

            // It is near another root than the sweep's, in which the loose peaks have other heights.
            new(last => peaks.Loose.Length > 0 && last.Outcome.Residual < Near,
                last => Then(last, Iterate(method, last.Problem with { Pinned = Tight(last) }, u))),
            new(_ => isAuto && method == Method.Newton, _ => Sweep(peaks)));

        bool IsWorthMending(Answer swept) => isAuto && (!peaks.IsFirstChoice || swept.Outcome.Residual < Rounding);

        int[] Tight(Answer last) => Array.FindAll(last.Problem.Pinned, vertex => Math.Abs(u[vertex]) == 1);
    }

    /// <summary>
    /// Iterates with the peaks of a sweep that failed. A vertex that was fixed while deep spoils all below it, so only a sweep
    /// that missed by rounding is a good start.
    /// </summary>
    private Answer Mended(Answer swept, Method method)
    {
        double[] u = swept.Outcome.Residual < Rounding ? [.. swept.U] : new double[swept.U.Length];
        Array.ForEach(swept.Problem.Pinned, vertex => u[vertex] = swept.U[vertex]);
        return Iterate(method, swept.Problem, u);
    }

    /// <summary>
    /// The paper's third strategy. Its peaks can come to rest a cell from where a root has them, and a root's two parts need not
    /// be equally high. If it stalls, it goes on with the nearest true peaks pinned.
    /// </summary>
    private Answer Normalised(Arrangement peaks, double[] u)
    {
        if (!Array.Exists(u, value => value != 0))
            throw new InputException($"{Option.Normalize} cannot scale a start that is zero. Add {Option.Start:random}.");
        return job.Chain.From(Iterate(Method.Euler, ProblemOf(peaks, []), u, normalize: true), new Fallback(_ => true, Pinned));

        Answer Pinned(Answer free)
        {
            Extremum[] own = NodalDomains.Extrema(layout, u);
            if (own.Length > 0 && Settle(own, move: true) is var near && Math.Abs(near.Radius / peaks.Radius - 1) < 1e-11)
                peaks = near;
            warnings.Add(
                $"The normalised iteration stalled after {free.Outcome.Iterations} steps. It went on with pinned peaks.");
            return Then(free, Iterate(Method.Euler, Pin(peaks, u), u));
        }
    }

    private static Answer Then(Answer first, Answer second) =>
        second with { Outcome = second.Outcome with { Iterations = first.Outcome.Iterations + second.Outcome.Iterations } };

    /// <summary>
    /// With several loose peaks, the places where they end can leave a tight one room. The peaks then settle anew.
    /// </summary>
    public Answer Sweep(Arrangement peaks)
    {
        for (int attempt = 1; ; attempt++)
        {
            (Answer answer, Extremum[] placed) =
                PeakSweep.Solve(layout, ProblemOf(peaks, []), peaks, discretisation.Depth.Distance, context);
            Outcome outcome = answer.Outcome;
            if (outcome.Reason != StopReason.Stalled || outcome.Residual < Rounding || !peaks.MayMove || attempt == MaxAttempts)
                return answer;
            Arrangement next =
                PeakSettler.Settle(layout, discretisation.Depth.Distance, placed, move: true, context.Workers, yielded: true);
            if (next.Tight.SequenceEqual(peaks.Tight) && next.Loose.SequenceEqual(peaks.Loose))
                return answer;
            peaks = next with { MayMove = true };
        }
    }

    /// <summary>Writes the peaks into a start. Only the sweep can tell where a loose one is, and how high.</summary>
    private Problem Pin(Arrangement peaks, double[] u)
    {
        if (peaks.Loose.Length == 0)
        {
            Array.ForEach(peaks.Tight, peak => u[peak.Vertex] = peak.Sign);
            return ProblemOf(peaks, peaks.Tight);
        }

        // A start that is as high as a loose peak in a deep place would grow there without end.
        Answer swept = Sweep(peaks);
        double scale = options.Start is null ? swept.Problem.Pinned.Min(vertex => Math.Abs(swept.U[vertex])) / 2 : 1;
        foreach (ref double value in u.AsSpan())
            value *= scale;
        foreach (int vertex in swept.Problem.Pinned)
            u[vertex] = swept.U[vertex];
        return swept.Problem;
    }

    private Answer Iterate(Method method, Problem problem, double[] u, bool normalize = false)
    {
        if (method == Method.Euler)
            return new Answer(problem, u, EulerSolver.Solve(problem, u, options.Rho ?? EulerSolver.PaperRho, normalize, context));
        double[] bound = Array.ConvertAll(discretisation.Depth.Distance, depth => Math.Min(1, problem.Eigenvalue * depth));
        return new Answer(problem, u, NewtonSolver.Solve(problem, u, bound, maximal: false, context));
    }

    private Problem ProblemOf(Arrangement peaks, Extremum[] pinned) =>
        new(layout.Graph, Equation.AnySign, [.. pinned.Select(peak => peak.Vertex).Order()], 1 / peaks.Radius);
}
