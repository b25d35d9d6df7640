using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Euler;
using InfLap.Solvers.Newton;
using InfLap.Solvers.Sweep;

namespace InfLap.Drivers;

/// <summary>
/// Extends each field in place. The solvers see its known values moved into [1, 2]: their tolerances are relative, and would
/// otherwise chase rounding where u crosses zero, or miss the relief on a large offset.
/// </summary>
internal sealed class ExtensionSolver(Graph graph, SolveOptions options, Run run)
{
    /// <summary>A residual on [1, 2] can be this much larger on values about zero.</summary>
    private const double Rescaling = 8;

    private readonly Run inner = run with { Tolerance = run.Tolerance / Rescaling };

    public Problem Problem { get; } = new(graph, Equation.Harmonic, [], double.NaN);

    /// <summary>The outcome has the steps of all fields together, and the rest from the one that fared worst.</summary>
    public Outcome Solve(double[][] fields)
    {
        Outcome[] outcomes = Array.ConvertAll(fields, Solve);
        Outcome worst = outcomes.MaxBy(outcome => (outcome.Reason, outcome.Residual));
        return worst with
        {
            Iterations = outcomes.Sum(outcome => outcome.Iterations),
            Residual = outcomes.Max(outcome => outcome.Residual),
        };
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
            throw InputException.Because($"The known values run from {low} to {high}. Rescale them to within 1e100.");
        var u = new double[field.Length];
        for (int vertex = 0; vertex < u.Length; vertex++)
            u[vertex] = graph.Interior[vertex] || !IsKnown(vertex) || range == 0 ? 1.25 : 1 + (field[vertex] - low) / range;

        Outcome outcome = options.FirstMethod switch
        {
            Method.Euler => Judge(EulerSolver.Solve(Problem, u, options.Rho ?? EulerSolver.PaperRho, normalize: false, inner)),
            Method.Newton => Newton(),
            _ => Judge(SweepSolver.Extend(Problem, u, run)),
        };
        return options.Method == Method.Auto && outcome is { Method: SweepSolver.Name, Reason: StopReason.Stalled }
            ? Newton()
            : outcome;

        bool IsKnown(int vertex) => !double.IsNaN(field[vertex]);

        Outcome Newton() => Judge(NewtonSolver.Solve(Problem, u, Array.ConvertAll(u, _ => 2.0), maximal: false, inner));

        Outcome Judge(Outcome scaled)
        {
            for (int vertex = 0; vertex < u.Length; vertex++)
                field[vertex] = graph.Interior[vertex] ? Math.Clamp(low + (u[vertex] - 1) * range, low, high) : field[vertex];

            // On a large offset, an unfinished relief would pass the test of the residual.
            if (scaled.Reason == StopReason.IterationLimit && scaled.Residual > run.Tolerance)
                return scaled;
            StopReason otherwise = scaled.Reason == StopReason.Converged ? StopReason.Stalled : scaled.Reason;
            return run.Judge(Problem, field, scaled.Method, scaled.Iterations, otherwise);
        }
    }
}
