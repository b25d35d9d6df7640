using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Options;
using InfLap.Results;

namespace InfLap.Refinement;

/// <summary>
/// Grids with an adapted stencil. A grid is the top of a ladder of <b>rungs</b>, each with half the cell of the one below. The
/// lowest has a square stencil, and each other is adapted to the solution below it. That solution also gives the error estimate.
/// </summary>
internal sealed class AdaptedGrids(Domain domain, GridRuns runs, CancellationToken cancellation) : IGrids
{
    /// <summary>No rung has fewer nodes along its longest side, and none with fewer inside tells the next one anything.</summary>
    private const int FewestNodes = 33, FewestInside = 700;

    /// <summary>In a domain that is not so many cells deep, the 5 × 5 offsets of the next rung would be too long.</summary>
    private const double FewestCellsDeep = 2.3;

    /// <summary>
    /// The weights of the difference between two rungs. An eigenfunction's error is smooth, and halves from rung to rung, so it
    /// is about that difference. That of an ∞-harmonic function is ragged, and less. docs/accuracy.md has their record.
    /// </summary>
    private const double EigenWeight = 2, HarmonicWeight = 1.2;

    /// <summary>
    /// An eigenfunction's estimate falls as the cell, and an ∞-harmonic function's as this power of it. Aiming this much finer
    /// saves a grid.
    /// </summary>
    private const double HarmonicOrder = 1.3, Margin = 1.1;

    /// <summary>The limits on the factor by which a step divides the cell. Near 2, the last grid serves as a rung.</summary>
    private const double LeastStep = 1.25, GreatestStep = 3.5, NearlyDouble = 1.8;

    /// <summary>With a multiple of so many cells, the nodes of the upper rungs lie on one another.</summary>
    private const int RoundCells = 32;

    /// <summary>The time grows five- or sixfold with each halving of the cell.</summary>
    private const double TimePower = 2.4;

    private readonly SquareGrids square = new(runs);
    private Solution? top, below;

    public Solution Solve(SolveOptions options)
    {
        int nodes = GridChoice.LatticeFor(domain, options with { Directions = Directions.Adapted }).LongestCount;
        Solution? last = top?.Options.Nodes == Halved(nodes) ? top : null;
        top = below = null;
        TimeSpan climbing = default;
        Solution? Rung(int count)
        {
            Solution? rung = count < FewestNodes ? null : TryRung(options with { Nodes = count }, Rung(Halved(count)));
            climbing += rung?.Elapsed ?? default;
            return rung;
        }

        below = last ?? Rung(Halved(nodes));
        Solution? guide = GuideOf(below);
        top = runs.Solve(options with { Directions = guide is null ? Directions.Square : Directions.Adapted }, guide);
        string? remark = options.Directions == Directions.Adapted && guide is null
            ? $"The stencil is square, since the grid is too coarse to adapt it. Raise {Option.Nodes}."
            : null;
        return top.With(top.Evidence with { Elapsed = top.Elapsed + climbing }).Noting(remark);
    }

    public Estimate? Estimate(Solution solution)
    {
        double weight = solution.Kind.HasContacts() ? EigenWeight : HarmonicWeight;
        return GraphEvidence.Of(solution).Grid.Stencil.IsAdapted
            ? ErrorEstimate.Between(solution, below!, weight)
            : square.Estimate(solution);
    }

    public int NodesFor(Solution solution, double goal)
    {
        int cells = GraphEvidence.Of(solution).Grid.Lattice.LongestCount - 1;
        double step = Outlook(solution, goal).Step;
        return 1 + (step > GreatestStep || step is >= NearlyDouble and <= 2 * Margin
            ? 2 * cells
            : RoundCells * (int)Math.Ceiling(step * cells / RoundCells));
    }

    public (double Step, double Power) Outlook(Solution solution, double goal)
    {
        double excess = (solution.ErrorEstimate ?? double.PositiveInfinity) / goal;
        double step = Margin * (solution.Kind.HasContacts() ? excess : Math.Pow(excess, 1 / HarmonicOrder));
        return (Math.Max(LeastStep, step), TimePower);
    }

    public int MostAffordable(Box box, int wanted) => GridChoice.MostAffordable(box, wanted, isAdapted: true);

    private static int Halved(int nodes) => nodes / 2 + 1;

    /// <summary>A rung that fails is passed over, and the next one has a square stencil.</summary>
    private Solution? TryRung(SolveOptions options, Solution? lower)
    {
        Solution? guide = GuideOf(lower);
        Directions directions = guide is null ? Directions.Square : Directions.Adapted;
        Solution? rung = runs.Try(
            ErrorEstimate.SameProblem(options) with { Nodes = options.Nodes, Ridge = options.Ridge, Directions = directions },
            guide);
        cancellation.ThrowIfCancellationRequested();
        return rung;
    }

    /// <summary>The rung, if it is fine enough for the next to be adapted to it.</summary>
    private static Solution? GuideOf(Solution? rung) => rung is { Converged: true, InteriorNodes: >= FewestInside }
        && !(rung.Eigenvalue * GraphEvidence.Of(rung).Grid.Lattice.Cell > 1 / FewestCellsDeep) ? rung : null;
}
