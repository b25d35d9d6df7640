using InfLap.Options;
using InfLap.Problems;
using static System.FormattableString;

namespace InfLap.Refinement;

/// <summary>
/// Estimates the errors of p-eigenpairs from one more continuation, on half the grid. For a large p the error is of the first
/// order, and then about as large as the difference. For a small p it is less.
/// </summary>
internal static class PEstimate
{
    private const double CoarserWeight = 1.2, FinerWeight = 3;

    /// <summary>With fewer interior nodes a coarser grid says little, and a finer one costs little.</summary>
    private const int FewNodes = 300;

    /// <summary>Gives the converged solutions their estimates, and warns of one that can show in a picture.</summary>
    public static Solution[] Added(Solution[] solutions, Func<SolveOptions, Solution[]> solve)
    {
        int cells = solutions[0].Options.Nodes!.Value - 1;
        bool isSmall = solutions[0].InteriorNodes < FewNodes;
        double weight = isSmall ? FinerWeight : CoarserWeight;
        var options =
            new SolveOptions { Nodes = isSmall ? 2 * cells + 1 : cells / 2 + 1, Threads = solutions[0].Options.Threads };
        Attempt<Solution[]> attempt =
            Array.Exists(solutions, solution => solution.Converged) ? Try(() => solve(options)) : default;
        return [.. solutions.Select((solution, place) =>
        {
            if (!solution.Converged)
                return solution;
            if (attempt.Result?[place] is { } other && other.Residual <= other.Options.Tolerance)
            {
                double? error = ErrorEstimate.Between(solution, other, weight)?.OfValues;
                solution = solution.With(solution.Evidence with
                {
                    RootErrorEstimate = weight * Math.Abs(other.EigenvalueRoot - solution.EigenvalueRoot),
                    ErrorEstimate = solution.Kind.HasAnySign() && error > weight * ErrorEstimate.AnotherFunction ? null : error,
                });
            }

            return solution.Noting(Verdict(solution), attempt.Warning);
        })];
    }

    private static string? Verdict(Solution solution) => solution.ErrorEstimate switch
    {
        null => Invariant($"At p = {solution.P} the error in u could not be estimated, since a second grid gave ") +
            (solution.RootErrorEstimate is null ? "no answer. " : "a function that lies otherwise. ") +
            $"Compare with a run at more {Option.Nodes}.",
        > ErrorEstimate.Visible and var error =>
            Invariant($"At p = {solution.P} the error in u is estimated at {error:G2}, which can show in a picture. ") +
            $"Raise {Option.Nodes}.",
        _ => null,
    };

    private static Attempt<Solution[]> Try(Func<Solution[]> solve)
    {
        try
        {
            return Attempt.At(solve);
        }
        catch (Exception failure) when (failure is OutOfMemoryException or OperationCanceledException)
        {
            // The solutions are whole without it.
            return default;
        }
    }
}
