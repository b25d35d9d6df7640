using InfLap.Domains;

namespace InfLap.Refinement;

/// <summary>One problem on a family of ever finer grids, as a <see cref="Refiner"/> needs it.</summary>
internal interface IGrids
{
    /// <summary>Solves on the grid of the options.</summary>
    Solution Solve(SolveOptions options);

    /// <summary>The estimated error of the converged solution that was last returned, or null if there is none.</summary>
    Estimate? Estimate(Solution solution);

    /// <summary>The nodes to try next, on the way from an estimated solution to a smaller error.</summary>
    int NodesFor(Solution solution, double goal);

    /// <summary>By what factor the cell must shrink to reach a goal, and by what power of that the time grows.</summary>
    (double Step, double Power) Outlook(Solution solution, double goal);

    /// <summary>The wanted number of nodes along a box, or about the most that fit in memory.</summary>
    int MostAffordable(Box box, int wanted);
}
