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
        double step = Outlook(solution, goal).Step;
        int cells = GraphEvidence.Of(solution).Grid.Lattice.LongestCount - 1;
        return (int)Math.Min(int.MaxValue / 2, Math.Clamp(step, LeastStep, GreatestStep) * cells + 1) | 1;
    }

    /// <summary>The time goes with the edges. Off the line, the stencil widens as the cube root of the step.</summary>
    public (double Step, double Power) Outlook(Solution solution, double goal) => (
        Margin * Math.Pow((solution.ErrorEstimate ?? double.PositiveInfinity) / goal, 1 / Order),
        solution.Dimension == 1 ? 1 : solution.Dimension * 4.0 / 3);

    public int MostAffordable(Box box, int wanted) => GridChoice.MostAffordable(box, wanted);
}
