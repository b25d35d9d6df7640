namespace InfLap;

/// <summary>A solver's state after a step.</summary>
/// <param name="Method">The solver's name.</param>
/// <param name="Iteration">The steps taken so far.</param>
/// <param name="Residual">The solver's own estimate of the residual, or NaN if it has none yet.</param>
/// <param name="Fraction">A rough share of the work that is done. It may stray outside [0, 1], and may fall.</param>
public readonly record struct SolveProgress(string Method, int Iteration, double Residual, double Fraction)
{
    /// <summary>What should not wait for the end, such as how long an accuracy will take. A report with one is no step.</summary>
    public string? Notice { get; init; }
}
