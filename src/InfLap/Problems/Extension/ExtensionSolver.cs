using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Euler;
using InfLap.Solvers.Newton;
using InfLap.Solvers.Sweep;

namespace InfLap.Problems;

/// <summary>
/// Extends each field in place. The solvers see its known values moved into [1, 2]: their tolerances are relative, and would
/// otherwise chase rounding where u crosses zero, or miss the relief on a large offset.
/// </summary>
internal sealed class ExtensionSolver(GraphSolve job, Graph graph)
{
    /// <summary>A residual on [1, 2] can be this much larger on values about zero.</summary>
    private const double Rescaling = 8;

    private readonly SolverContext context = job.Context, inner =
        job.Context with { Tolerance = job.Context.Tolerance / Rescaling };
    private readonly SolveOptions options = job.Options;
    private readonly Problem problem = new(graph, Equation.Harmonic, [], double.NaN);

    public static Computed Solve(GraphSolve job, Domain domain, KnownValues values) => job.Options.Rhs is null
        ? Solve(job, new ExtensionSetup(job).Of(domain, values))
        : SourceSolver.Solve(job, domain, values);

    /// <summary>The outcome has the steps of all fields together, and the rest from the one that fared worst.</summary>
    public static Computed Solve(GraphSolve job, Extension extension)
    {
        var solver = new ExtensionSolver(job, extension.Layout.Graph);
        Outcome[] outcomes = Array.ConvertAll(extension.Fields, solver.Solve);
        Outcome worst = outcomes.MaxBy(outcome => (outcome.Reason, outcome.Residual));
        return job.Finish(extension.Layout, solver.problem, extension.Fields, worst with
        {
            Iterations = outcomes.Sum(outcome => outcome.Iterations),
            Residual = outcomes.Max(outcome => outcome.Residual),
        });
    }

    private Outcome Solve(double[] field)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        for (int vertex = 0; vertex < field.Length; vertex++)
        {
            if (!graph.Interior[vertex] && IsKnown(vertex))
                (low, high) = (Math.Min(low, field[vertex]), Math.Max(high, field[vertex]));
        }

        // Dividing by a power of two is exact, so whole numbers and halves come back as they are.
        double range = high > low ? Math.ScaleB(2, Math.ILogB(high - low)) : 0;
        if (!(Math.Max(-low, high) <= Domains.Networks.Network.LargestScale))
            throw InputException.Because($"The known values reach from {low} to {high}. Rescale them to within 1e100.");
        var u = new double[field.Length];
        for (int vertex = 0; vertex < u.Length; vertex++)
            u[vertex] = graph.Interior[vertex] || !IsKnown(vertex) || range == 0 ? 1.25 : 1 + (field[vertex] - low) / range;

        Outcome outcome = options.FirstMethod switch
        {
            Method.Euler => Judge(EulerSolver.Solve(problem, u, options.Rho ?? EulerSolver.PaperRho, normalize: false, inner)),
            Method.Newton => Newton(),
            _ => Judge(SweepSolver.Extend(problem, u, context)),
        };
        return job.Chain.From(
            new Answer(problem, field, outcome),
            new Fallback(
                last => options.Method == Method.Auto && last.Outcome.Method == SweepSolver.Name,
                last => last with { Outcome = Newton() })).Outcome;

        bool IsKnown(int vertex) => !double.IsNaN(field[vertex]);

        Outcome Newton() => Judge(NewtonSolver.Solve(problem, u, Array.ConvertAll(u, _ => 2.0), maximal: false, inner));

        Outcome Judge(Outcome scaled)
        {
            for (int vertex = 0; vertex < u.Length; vertex++)
                field[vertex] = graph.Interior[vertex] ? Math.Clamp(low + (u[vertex] - 1) * range, low, high) : field[vertex];

            // On a large offset, an unfinished relief would pass the test of the residual.
            if (scaled.Reason == StopReason.IterationLimit && scaled.Residual > context.Tolerance)
                return scaled;
            StopReason otherwise = scaled.Reason == StopReason.Converged ? StopReason.Stalled : scaled.Reason;
            return context.Judge(problem, field, scaled.Method, scaled.Iterations, otherwise);
        }
    }
}
