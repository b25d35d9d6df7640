using InfLap.Domains;
using InfLap.Domains.Outlines;

namespace InfLap.Fields;

/// <summary>
/// What a solution on a grid knows of its boundary, also after it was saved: a plane domain's outline, and otherwise the ends of
/// its walls. Points are relative to the grid's origin.
/// </summary>
/// <param name="lattice">The grid.</param>
/// <param name="rings">Gives the outline. It is asked when it is first needed.</param>
internal sealed class GridBoundary(Lattice lattice, Func<IEnumerable<Point[]>> rings)
{
    /// <summary>A point within this share of a cell of the boundary lies on it.</summary>
    private const double Rounding = 1e-7;

    /// <summary>
    /// A side that is shorter than this share of the domain may be the chord of a curve, which bulges by at most this share of
    /// it.
    /// </summary>
    private const double Chord = 0.03, Bulge = 0.005;

    private readonly Lazy<Outline?> outline = new(() => Outline.Through(rings()));

    /// <summary>Where the edges from a node end on the boundary, with the function's values there.</summary>
    public Func<int, Knot[]> Walls { get; init; } = _ => [];

    public bool HasOutline => outline.Value is not null;

    /// <summary>
    /// Whether the boundary keeps clear of a cell with the given corners. Without an outline, the cell must lie wholly on the
    /// inner side of each tangent plane near it.
    /// </summary>
    public bool Misses(Box cell, int[] corners) => outline.Value is { } drawn
        ? !drawn.MayHaveBoundaryIn(cell)
        : Tangents(corners).All(wall => wall.Depth >= cell.Size.Length
            || (cell.Centre - wall.End).Dot(wall.Inward) > Point.Max(wall.Inward, -1 * wall.Inward).Dot(cell.Size) / 2);

    /// <summary>
    /// For those of some nodes that have walls, the end of the shortest. It is the nearest point of the boundary.
    /// </summary>
    public Tangent[] Tangents(int[] nodes) => HasOutline ? [] :
    [
        .. from node in nodes
           let walls = Walls(node)
           where walls.Length > 0
           let start = lattice.Position(lattice.Place(node))
           let end = walls.MinBy(wall => wall.Position.DistanceTo(start)).Position
           select new Tangent(end, 1 / end.DistanceTo(start) * (start - end), end.DistanceTo(start)),
    ];

    /// <summary>
    /// A point's distance from the boundary, and the direction in which that grows; or null outside. Without an outline it
    /// comes from some tangent planes, and is infinite if there are none.
    /// </summary>
    public (double Depth, Point Inward)? At(Point point, Tangent[] tangents)
    {
        double slack = Rounding * lattice.Cell;
        if (outline.Value is not { } drawn)
        {
            (double Depth, Point Inward) least = (double.PositiveInfinity, default);
            foreach ((Point end, Point inward, _) in tangents)
                least = (point - end).Dot(inward) < least.Depth ? ((point - end).Dot(inward), inward) : least;
            return least.Depth >= -slack ? least with { Depth = Math.Max(0, least.Depth) } : null;
        }

        (Curve side, Point foot) = drawn.NearestCurve(point, double.PositiveInfinity, isDeep: false)!.Value;
        double gap = point.DistanceTo(foot);
        if (gap > slack && drawn.Contains(point))
            return (gap, 1 / gap * (point - foot));
        Point along = side.End - side.Start;
        if (gap > slack + (along.Length < Chord * lattice.Box.LongestSide ? Bulge * along.Length : 0))
            return null;
        Point left = along.Length > 0 ? 1 / along.Length * new Point(-along.Y, along.X) : new(1, 0);
        return (0, drawn.Contains(side.Start + 0.5 * along + 10 * slack * left) ? left : -1 * left);
    }

    /// <summary>Whether a disk meets at most one side of the outline, so that no wall parts the domain within it.</summary>
    public bool IsStraightWithin(Point centre, double radius) => !(outline.Value?.FeetWithin(centre, radius).Count > 1);

    /// <summary>Whether no wall stands between two points. Either may lie on the boundary.</summary>
    public bool Joins(Point one, Point other) => outline.Value is not { } drawn || one == other
        || !double.IsFinite(drawn.FirstTouch(one + 0.02 * (other - one), other + 0.02 * (one - other)));

    /// <summary>A point of the boundary, the unit normal there, and the depth of the node that it is nearest to.</summary>
    public readonly record struct Tangent(Point End, Point Inward, double Depth);
}
