using InfLap.Problems;

namespace InfLap.Refinement;

/// <summary>
/// Solves one problem with the options for any grid, and with the coarser solution that its stencil is adapted to.
/// </summary>
internal sealed class GridRuns(Func<SolveOptions, Solution?, Solution> solve)
{
    /// <summary>What the solves that could be done without have found wrong with the input. The first speaks for all.</summary>
    public List<string> Warnings { get; } = [];

    public Solution Solve(SolveOptions options, Solution? coarser = null) => solve(options, coarser);

    /// <summary>A solve that the answer can do without. It gives null unless it converges.</summary>
    public Solution? Try(SolveOptions options, Solution? coarser = null)
    {
        Attempt<Solution> attempt = Attempt.At(() => solve(options, coarser));
        if (attempt.Warning is { } warning && Warnings is [])
            Warnings.Add(warning);
        return attempt.Result is { Converged: true } ? attempt.Result : null;
    }
}
