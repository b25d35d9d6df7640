using InfLap.Schemes;

namespace InfLap.Solvers;

/// <summary>What every solver is given besides its problem.</summary>
internal sealed record SolverContext(Workers Workers, double Tolerance, int MaxIterations, IProgress<SolveProgress>? Progress)
{
    private const double PaperTolerance = 1e-7, ExactTolerance = 1e-12, PTolerance = 1e-8;
    private const int DefaultMaxIterations = 1_000_000;

    /// <summary>What the options ask for, or else the defaults. The caller disposes of the workers.</summary>
    public static SolverContext For(
        SolutionKind kind, SolveOptions options, IProgress<SolveProgress> progress, CancellationToken cancellation) => new(
        new Workers(options.Threads ?? Environment.ProcessorCount, cancellation),
        options.Tolerance
            ?? (kind.IsPLaplace() ? PTolerance : options.FirstMethod == Method.Euler ? PaperTolerance : ExactTolerance),
        options.MaxIterations ?? DefaultMaxIterations,
        progress);

    /// <summary>Hands u to the plain scheme. Only this can declare a solver converged.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="u">The solver's answer.</param>
    /// <param name="method">The solver's name.</param>
    /// <param name="iterations">The steps that it took.</param>
    /// <param name="otherwise">Why it stopped, should the residual be too large.</param>
    public Outcome Judge(Problem problem, double[] u, string method, int iterations, StopReason otherwise)
    {
        double residual = Scheme.Residual(problem, u, Workers, inGroups: true);
        bool converged = residual <= Tolerance && otherwise != StopReason.Interrupted;
        return new Outcome(method, converged ? StopReason.Converged : otherwise, iterations, residual);
    }
}

/// <summary>A problem with its final pins, the values that a solver left, and how it ended.</summary>
internal sealed record Answer(Problem Problem, double[] U, Outcome Outcome);

/// <summary>How a solver ended, and whether it had to run a second time because a shortcut spoilt the first.</summary>
internal readonly record struct Outcome(
    string Method, StopReason Reason, int Iterations, double Residual, bool WasRepeated = false);
