using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>
/// A function within the cells of a grid. It is multilinear, but for the cells on a fitted crest: there it has a roof through the
/// crest's knots, which nodes alone would cut off. Points are relative to the grid's origin.
/// </summary>
internal sealed class Interpolant
{
    /// <summary>In cells: a knot shapes the cells this near, and one this near a node adds nothing to it.</summary>
    public const double Reach = 0.6, OnNode = 1e-6;

    /// <summary>So many knots are tried for the roof over a point.</summary>
    private const int Nearest = 5;

    /// <summary>The step of a difference, in cells; and how many times the least area a triangle needs to give a slope.</summary>
    private const double Step = 0.05, Sliver = 1e4;

    private readonly GridNodes nodes;
    private readonly Lattice lattice;
    private readonly ReadOnlyMemory<double> values;

    /// <summary>The knots that shape each cell, under the index of its lowest corner.</summary>
    private readonly Dictionary<int, List<Knot>> roofs = [];

    public Interpolant(GridNodes nodes, ReadOnlyMemory<double> values, Knot[] crest)
    {
        this.nodes = nodes;
        this.values = values;
        lattice = nodes.Lattice;
        foreach (Knot knot in crest)
        {
            Point place = knot.Position, reach = Reach * lattice.Spacing;
            if (lattice.Position(lattice.Nearest(place)).DistanceTo(place) <= OnNode * lattice.Cell)
                continue;
            foreach (Offset cell in Lattice.Between(lattice.CellOf(place - reach), lattice.CellOf(place + reach)))
            {
                roofs.TryAdd(lattice.Index(cell), []);
                roofs[lattice.Index(cell)].Add(knot);
            }
        }
    }

    /// <summary>The value at a point of a cell.</summary>
    public double At(Point place, Offset cell) =>
        !roofs.TryGetValue(lattice.Index(cell), out List<Knot>? knots) ? Flat(place, cell)
        : nodes.Dimension == 2 ? Roof(place, cell, knots).Height
        : Tents(place, cell, knots);

    public Point Gradient(Point place, Offset cell)
    {
        bool isOnCrest = roofs.TryGetValue(lattice.Index(cell), out List<Knot>? knots);
        if (isOnCrest && nodes.Dimension == 2 && Roof(place, cell, knots!).Slope is { } slope)
            return slope;

        // A multilinear function is linear across its cell. A tent is so only near the point.
        double reach = isOnCrest && nodes.Dimension != 2 ? Step : 1;
        Point gradient = default, low = lattice.Position(cell);
        for (int axis = 0; axis < nodes.Dimension; axis++)
        {
            double from = Math.Max(low[axis], place[axis] - reach * lattice.Spacing[axis]);
            double to = Math.Min(low[axis] + lattice.Spacing[axis], place[axis] + reach * lattice.Spacing[axis]);
            gradient = gradient.With(axis, (Value(place.With(axis, to)) - Value(place.With(axis, from))) / (to - from));
        }

        return gradient;

        double Value(Point at) => reach < 1 ? At(at, cell) : Flat(at, cell);
    }

    private double Flat(Point place, Offset cell) => nodes.Interpolate(values.Span, place, cell);

    private static Knot[] NearestOf(List<Knot> knots, Point place) =>
        [.. knots.OrderBy(knot => knot.Position.DistanceTo(place)).Take(Nearest)];

    /// <summary>
    /// The highest of the triangles over a point. A roof is concave, so every triangle lies below it. Its slope is null if
    /// none is as high as the flat value. Three knots of the crest lie almost in a row, and give no slope.
    /// </summary>
    private (double Height, Point? Slope) Roof(Point place, Offset cell, List<Knot> knots)
    {
        Knot[] all =
            [.. NearestOf(knots, place), .. nodes.Corners(cell).Select(node => new Knot(nodes.Local(node), values.Span[node]))];
        Point[] spokes = Array.ConvertAll(all, knot => knot.Position - place);
        int fitted = all.Length - 4;
        double highest = Flat(place, cell), sloped = highest, least = 1e-6 * lattice.Cell * lattice.Cell;
        Point? slope = null;
        for (int a = 0; a < fitted; a++)
        {
            for (int b = a + 1; b < all.Length; b++)
            {
                for (int c = b + 1; c < all.Length; c++)
                {
                    var areas = new Point(spokes[b].Cross(spokes[c]), spokes[c].Cross(spokes[a]), spokes[a].Cross(spokes[b]));
                    double whole = areas.X + areas.Y + areas.Z;
                    if (Math.Abs(whole) < least || areas.X / whole < -OnNode || areas.Y / whole < -OnNode
                        || areas.Z / whole < -OnNode)
                        continue;
                    double height = areas.Dot(new(all[a].Value, all[b].Value, all[c].Value)) / whole;
                    highest = Math.MaxMagnitude(highest, height);
                    if (c < fitted || Math.Abs(height) < Math.Abs(sloped) || Math.Abs(whole) < Sliver * least)
                        continue;
                    Point turned = (all[b].Value - all[a].Value) * (spokes[c] - spokes[a])
                        - (all[c].Value - all[a].Value) * (spokes[b] - spokes[a]);
                    sloped = height;
                    slope = 1 / whole * new Point(turned.Y, -turned.X);
                }
            }
        }

        return (highest, slope);
    }

    private double Tents(Point place, Offset cell, List<Knot> knots) =>
        NearestOf(knots, place).Select(knot => Tent(place, cell, knot)).Aggregate(Flat(place, cell), Math.MaxMagnitude);

    /// <summary>The value on the straight line from a knot through a point to the side of the cell.</summary>
    private double Tent(Point place, Offset cell, Knot knot)
    {
        Point top = knot.Position, low = lattice.Position(cell);
        double share = 0;
        for (int axis = 0; axis < nodes.Dimension; axis++)
        {
            double step = place[axis] - top[axis], side = low[axis] + (step > 0 ? lattice.Spacing[axis] : 0);
            share = step == 0 ? share : Math.Max(share, step / (side - top[axis]));
        }

        return share > 0 ? double.Lerp(knot.Value, Flat(top + 1 / share * (place - top), cell), share) : knot.Value;
    }
}
