using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Results;

/// <summary>
/// A solution on a grid at any point. Away from the boundary that is its <see cref="Interpolant"/>. Beside the boundary it is a
/// <see cref="Patch"/> through the nodes in sight and the known ends of their walls. A function that vanishes on the boundary is
/// divided by the distance from it first, so that it vanishes there exactly.
/// </summary>
internal sealed class GridSampler(Solution solution) : ISampler
{
    /// <summary>A patch takes the nodes within so many cells.</summary>
    private const double Reach = 2.3;

    /// <summary>Between two cells the gradient is the mean of those at this share of a cell to either side.</summary>
    private const double Beside = 1e-7;

    private readonly Grid grid = solution.Grid;
    private readonly Interpolant interpolant = new(solution.Grid, solution.U);
    private readonly SavedBoundary boundary = new(solution);

    /// <summary>
    /// Each node's steepest short edge, found when it is first needed. An interpolant's slope jumps from cell to cell. But with
    /// plain lengths a solution is nearly linear along its gradient, so these give a far better one.
    /// </summary>
    private readonly double[]? slopes =
        solution is { P: null, Options: { IsEuclidean: true, Rhs: null }, Provenance.Guide: null }
            ? new double[solution.U.Length]
            : null;

    public double Pitch => grid.Lattice.Cell;

    public Sample At(Point point)
    {
        // An image has its top row first.
        bool isTurned = solution.Provenance.Format is { IsImage: true } && grid.Dimension > 1;
        Point place = point - grid.Origin;
        place = isTurned ? place with { Y = 2 * grid.Lattice.Box.Centre.Y - place.Y } : place;
        (_, double value, Point gradient) = Local(place);
        return new Sample(point, value, isTurned ? gradient with { Y = -gradient.Y } : gradient);
    }

    private Sample Local(Point place)
    {
        Lattice lattice = grid.Lattice;
        if (lattice.Box.Clamp(place).DistanceTo(place) > Beside * Pitch)
            return Sample.None(place);
        Point nudge = Beside * lattice.Spacing;
        Offset cell = lattice.CellOf(place - nudge), next = lattice.CellOf(place + nudge);
        if (!IsClear(cell) || (next != cell && !IsClear(next)))
            return BesideTheBoundary(place);
        Point oneSided = interpolant.Gradient(place - nudge);
        Point gradient = next == cell ? oneSided : 0.5 * (oneSided + interpolant.Gradient(place + nudge));
        if (slopes is not null && oneSided.Length > 0)
        {
            // On a kink the two sides cancel, and one of them stands for both.
            gradient = gradient.Length < oneSided.Length / 2 ? oneSided : gradient;
            gradient = SlopeAround(cell, place) / gradient.Length * gradient;
        }
        return new Sample(place, interpolant.At(grid.Origin + place), gradient);
    }

    private double SlopeAround(Offset cell, Point place)
    {
        (double sum, double total) = (0, 0);
        foreach (int corner in interpolant.Corners(cell))
        {
            double weight = 1 / (grid.Local(corner).DistanceTo(place) + Beside * Pitch);
            slopes![corner] = slopes[corner] > 0 ? slopes[corner] : SteepestAt(corner);
            (sum, total) = (sum + weight * slopes[corner], total + weight);
        }
        return sum / total;
    }

    private double SteepestAt(int node)
    {
        (double steepest, Point from) = (0, grid.Local(node));
        foreach (Edge edge in grid.Graph.Edges(node, grid.Graph.NewBuffer()))
        {
            if (grid.Local(edge.To).DistanceTo(from) is var length && length > Pitch / 2 && length < 2 * Reach * Pitch)
                steepest = double.MaxNumber(steepest, Math.Abs(solution.U[edge.To] - solution.U[node]) / length);
        }
        return steepest;
    }

    private bool IsClear(Offset cell)
    {
        int[] corners = interpolant.Corners(cell);
        Point low = grid.Lattice.Position(cell);
        return Array.TrueForAll(corners, HasValue) && boundary.Misses(new Box(low, low + grid.Lattice.Spacing), corners);
    }

    private bool HasValue(int vertex) =>
        double.IsFinite(solution.U[vertex]) && (grid.Graph.Interior[vertex] || solution.Kind.IsExtension());

    private Sample BesideTheBoundary(Point place)
    {
        Lattice lattice = grid.Lattice;
        Point reach = Reach * lattice.Spacing;
        int[] nodes = [.. Lattice.Between(lattice.Nearest(place - reach), lattice.Nearest(place + reach))
            .Select(node => grid.VertexOf(lattice.Index(node)))
            .Where(node => HasValue(node) && grid.Local(node).DistanceTo(place) <= reach.Length / Math.Sqrt(grid.Dimension))];
        int[] corners = Array.FindAll(interpolant.Corners(lattice.CellOf(place)), HasValue);
        if (boundary.At(place, corners is [] ? nodes : corners) is not var (depth, inward))
            return Sample.None(place);
        bool vanishes = solution.VanishesOnBoundary && !solution.Options.Paper && double.IsFinite(depth);
        if (double.IsInfinity(depth) && !HasValue(grid.VertexOf(lattice.Index(lattice.Nearest(place)))))
            return Sample.None(place);
        var patch = new Patch(place, Pitch);
        foreach (int node in nodes.Where(node => boundary.Joins(place, grid.Local(node))))
            Add(patch, node, place, vanishes);
        // In a corner that no node reaches, u is as good as 0.
        if (patch.IsEmpty)
            return vanishes ? new Sample(place, 0, default) : Sample.None(place);
        Sample fit = patch.Fit();
        return vanishes ? new Sample(place, depth * fit.Value + 0, fit.Value * inward + depth * fit.Gradient) : fit;
    }

    private void Add(Patch patch, int node, Point place, bool vanishes)
    {
        if (!vanishes)
            patch.Add(grid.Local(node), solution.U[node]);
        else if (boundary.At(grid.Local(node), [node]) is ( > 0 and < double.PositiveInfinity and var depth, _))
            patch.Add(grid.Local(node), solution.U[node] / depth);
        bool hasWallValues = solution is { Kind: SolutionKind.Extension, Options.Robin: null };
        foreach (Edge wall in hasWallValues ? grid.Graph.StoredEdges(node) : [])
        {
            bool isNear = grid.IsWall(wall) && grid.Local(wall.To).DistanceTo(grid.Local(node)) <= grid.Lattice.Spacing.Length;
            if (isNear && double.IsFinite(solution.U[wall.To]) && boundary.Joins(place, grid.Local(wall.To)))
                patch.Add(grid.Local(wall.To), solution.U[wall.To]);
        }
    }
}
