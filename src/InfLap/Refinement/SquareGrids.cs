using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Results;

namespace InfLap.Refinement;

/// <summary>Grids with a square stencil. Each is solved on its own.</summary>
internal sealed class SquareGrids(GridRuns runs) : IGrids
{
    /// <summary>
    /// With the default stencil the error falls as the cell to this power. Aiming this much finer saves a grid.
    /// </summary>
    private const double Order = 2.0 / 3, Margin = 1.15;

    /// <summary>The limits on the factor by which a step divides the cell. A rough estimate must not cost a huge grid.</summary>
    private const double LeastStep = 1.4, GreatestStep = 4;

    public Solution Solve(SolveOptions options) => runs.Solve(options);

    public Estimate? Estimate(Solution solution) => ErrorEstimate.Of(solution, runs);

    public int NodesFor(Solution solution, double goal)
    {
        double step = Margin * Math.Pow((solution.ErrorEstimate ?? double.PositiveInfinity) / goal, 1 / Order);
        int cells = GraphEvidence.Of(solution).Grid.Lattice.LongestCount - 1;
        return (int)Math.Min(int.MaxValue / 2, Math.Clamp(step, LeastStep, GreatestStep) * cells + 1) | 1;
    }

    public int MostAffordable(Box box, int wanted) => GridChoice.MostAffordable(box, wanted);
}
