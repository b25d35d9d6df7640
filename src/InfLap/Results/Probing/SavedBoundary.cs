using InfLap.Domains;
using InfLap.Domains.Outlines;
using InfLap.Graphs;

namespace InfLap.Results;

/// <summary>
/// What a solution on a grid knows of its boundary, also after it was saved: a plane domain's outline, and otherwise the ends of
/// its walls. Points are relative to the grid's origin.
/// </summary>
internal sealed class SavedBoundary
{
    /// <summary>A point within this share of a cell of the boundary lies on it.</summary>
    private const double Rounding = 1e-7;

    /// <summary>
    /// A side that is shorter than this share of the domain may be the chord of a curve, which bulges by at most this share of
    /// it.
    /// </summary>
    private const double Chord = 0.03, Bulge = 0.005;

    private readonly Grid grid;
    private readonly Outline? outline;

    public SavedBoundary(Solution solution)
    {
        grid = solution.Grid;
        Curve[][] rings = [.. solution.Provenance.Outline.Value.Where(ring => ring.Length > 0)
            .Select(ring => ring.Length == 1
                ? [new Dot(ring[0] - grid.Origin)]
                : Pen.Polygon([.. ring.Select(corner => corner - grid.Origin)]))
            .Where(ring => ring.Length > 0)];
        outline = rings is [] ? null : new Outline(rings);
    }

    /// <summary>Whether the boundary keeps clear of a cell with the given corners.</summary>
    public bool Misses(Box cell, ReadOnlySpan<int> corners)
    {
        if (outline is not null)
            return !outline.MayHaveBoundaryIn(cell);
        foreach (int corner in corners)
        {
            if (Walls(corner).Any(wall => wall.Length < cell.Size.Length))
                return false;
        }
        return true;
    }

    /// <summary>
    /// A point's distance from the boundary, and the direction in which that grows; or null outside. Without an outline it
    /// comes from the tangent planes at the ends of some nodes' shortest walls, and is infinite if they have none.
    /// </summary>
    public (double Depth, Point Inward)? At(Point point, IEnumerable<int> nodes)
    {
        double slack = Rounding * grid.Lattice.Cell;
        if (outline is null)
        {
            (double depth, Point inward) = nodes.Where(node => Walls(node).Any()).Select(Tangent)
                .Append((Depth: double.PositiveInfinity, default)).MinBy(plane => plane.Depth);
            return depth >= -slack ? (Math.Max(0, depth), inward) : null;
        }
        (Curve side, Point foot) = outline.NearestCurve(point, double.PositiveInfinity, isDeep: false)!.Value;
        (double gap, Point along) = (point.DistanceTo(foot), side.End - side.Start);
        if (gap > slack && outline.Contains(point))
            return (gap, 1 / gap * (point - foot));
        if (gap > slack + (along.Length < Chord * grid.Lattice.Box.LongestSide ? Bulge * along.Length : 0))
            return null;
        Point left = along.Length > 0 ? 1 / along.Length * new Point(-along.Y, along.X) : new(1, 0);
        return (0, outline.Contains(side.Start + 0.5 * along + 10 * slack * left) ? left : -1 * left);

        (double Depth, Point Inward) Tangent(int node)
        {
            Point end = Walls(node).MinBy(wall => wall.Length).End, inward = grid.Local(node) - end;
            return ((point - end).Dot(inward) / inward.Length, 1 / inward.Length * inward);
        }
    }

    /// <summary>Whether no wall stands between two points. Either may lie on the boundary.</summary>
    public bool Joins(Point one, Point other) =>
        outline is null || one == other
            || !double.IsFinite(outline.FirstTouch(one + 0.02 * (other - one), other + 0.02 * (one - other)));

    /// <summary>A node's walls, with their lengths in space.</summary>
    private IEnumerable<(double Length, Point End)> Walls(int node) => grid.Graph.StoredEdges(node).ToArray().Where(grid.IsWall)
        .Select(edge => (grid.Local(edge.To).DistanceTo(grid.Local(node)), grid.Local(edge.To)));
}
