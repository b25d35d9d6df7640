using InfLap.Options;
using static System.FormattableString;

namespace InfLap.Commands;

/// <summary>Says why a command ends with a status other than 0.</summary>
internal static class Shortfall
{
    /// <summary>Why a solution is not what was asked for, or null if it is.</summary>
    public static string? Of(Solution solution)
    {
        double? tolerance = solution.Options.Tolerance;
        string gap = Invariant($"the residual is {solution.Residual:0.0e+0}, above the tolerance {tolerance:0.#e+0}");
        return solution.StopReason switch
        {
            StopReason.Converged => solution.MissesAccuracy ? $"The {Option.Accuracy} was not reached." : null,
            StopReason.Interrupted => "Interrupted.",
            StopReason.IterationLimit => $"Not converged: {gap}, and the iterations ran out. Raise {Option.MaxIterations}.",
            _ when solution.P is double p =>
                Invariant($"Not converged at p = {p}: ") + (solution.Residual > tolerance ? gap : "see above") +
                $". Try other {Option.Nodes}, or a p nearer to 2.",
            StopReason.Diverged => $"Not converged: the iteration diverged. Lower {Option.Rho}, or narrow {Option.Stencil}.",
            _ => $"Not converged: {gap}, and the solver makes no more progress. Raise {Option.Tolerance}, or try another " +
                $"{Option.Method}.",
        };
    }
}
