using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Euler;
using InfLap.Solvers.Newton;
using InfLap.Solvers.Sweep;

namespace InfLap;

/// <summary>Chooses and runs a solver for a function that is pinned on the high ridge: a ground state or a potential.</summary>
internal sealed class RidgeSolver(Discretisation discretisation, RidgeSetup setup, Problem problem, SolveOptions options, Run run)
{
    private const double PaperRho = 0.9;

    private readonly Start start = options.Start ?? (options.Peaks.Count == 0 ? Start.Distance : Start.Zero);

    /// <summary>The values, once <see cref="Solve"/> has run.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>Whether the options mean the maximal root.</summary>
    private bool WantsMaximal => start == Start.Distance || (start.Values is not null && options.Peaks.Count == 0);

    /// <summary>The solver to try first. The sweep is the fastest wherever it applies, but it has no use for a start.</summary>
    public static Method FirstChoice(SolveOptions options) =>
        options.Method != Method.Auto ? options.Method
        : options.Rho is not null || options.Normalize ? Method.Euler
        : options.Start is null || options.Start == Start.Distance || options.Start == Start.Zero ? Method.Sweep
        : Method.Newton;

    public Outcome Solve(List<string> warnings)
    {
        Method method = FirstChoice(options);
        if (method == Method.Sweep && start != Start.Distance && start != Start.Zero)
            warnings.Add("The sweep has no use for this start. Use --method newton or --method euler to begin from it.");

        Outcome outcome = method switch
        {
            Method.Euler => Euler(),
            Method.Sweep => Sweep(),
            _ => Newton(),
        };
        if (options.Method != Method.Auto || method == Method.Euler || outcome.Reason != StopReason.Stalled)
            return outcome;

        // Only rounding can fail a sweep, and Newton's method removes that.
        return method == Method.Sweep ? NewtonSolver.Solve(problem, Values, setup.Values(Start.Distance), maximal: false, run)
            : WantsMaximal ? Sweep()
            : Euler();
    }

    private Outcome Euler() =>
        EulerSolver.Solve(problem, Values = setup.Values(start, options.Seed), options.Rho ?? PaperRho, options.Normalize, run);

    private Outcome Sweep() =>
        SweepSolver.Solve(problem, Values = setup.Values(Start.Distance), countTies: start != Start.Zero, run);

    private Outcome Newton()
    {
        double[] bound = setup.Values(Start.Distance);
        Values = setup.Values(start, options.Seed);
        if (start == Start.Distance)
            Refine();
        else if (run.Judge(problem, Values, NewtonSolver.Name, 0, StopReason.Stalled) is { Reason: StopReason.Converged } already)
            return already;
        return NewtonSolver.Solve(problem, Values, bound, WantsMaximal, run);
    }

    private void Refine()
    {
        try
        {
            CoarseToFine.Improve(discretisation, options, problem, Values, run);
        }
        catch (OperationCanceledException)
        {
            // The distance is an iterate too, and Newton's first look at the token returns it.
        }
    }
}
