using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Results;

/// <summary>
/// A function on a grid at any point. It is multilinear, but for the cells on a fitted crest: there it has a roof through the
/// fitted vertices, which nodes alone would cut off.
/// </summary>
internal sealed class Interpolant
{
    /// <summary>In cells: a fitted vertex shapes the cells this near, and one this near a node adds nothing to it.</summary>
    private const double Reach = 0.6, OnNode = 1e-6;

    /// <summary>So many fitted vertices are tried for the roof over a point.</summary>
    private const int Nearest = 5;

    /// <summary>The step of a difference, in cells; and how many times the least area a triangle needs to give a slope.</summary>
    private const double Step = 0.05, Sliver = 1e4;

    private readonly Grid grid;
    private readonly double[] values;

    /// <summary>The fitted vertices at each cell, under its first node.</summary>
    private readonly Dictionary<int, List<int>> crest = [];

    /// <summary>Interpolates values that are given by vertex.</summary>
    public Interpolant(Grid grid, double[] values)
    {
        (this.grid, this.values) = (grid, values);
        Lattice lattice = grid.Lattice;
        foreach (int vertex in grid.FittedInterior)
        {
            Point place = grid.Local(vertex), reach = Reach * lattice.Spacing;
            if (lattice.Position(lattice.Nearest(place)).DistanceTo(place) <= OnNode * lattice.Cell)
                continue;
            foreach (Offset cell in Lattice.Between(lattice.CellOf(place - reach), lattice.CellOf(place + reach)))
            {
                crest.TryAdd(lattice.Index(cell), []);
                crest[lattice.Index(cell)].Add(vertex);
            }
        }
    }

    /// <summary>The cells in which it is not multilinear.</summary>
    public IEnumerable<Box> CrestCells => crest.Keys.Select(grid.Lattice.Place).Select(grid.Lattice.Position)
        .Select(corner => new Box(grid.Origin + corner, grid.Origin + corner + grid.Lattice.Spacing));

    /// <summary>The value at a point; beyond the lattice, at the nearest point of it.</summary>
    public double At(Point position)
    {
        (Point place, double flat) = (position - grid.Origin, grid.Interpolate(values, position));
        Offset cell = grid.Lattice.CellOf(place);
        if (!crest.TryGetValue(grid.Lattice.Index(cell), out List<int>? fitted))
            return flat;
        IEnumerable<int> near = NearestOf(fitted, place);
        return grid.Dimension == 2
            ? Roof(place, [.. near, .. Corners(cell)], flat).Height
            : near.Select(vertex => Tent(place, cell, vertex)).Aggregate(flat, Math.MaxMagnitude);
    }

    /// <summary>The same, or NaN where the value would draw on a node outside the domain or across a wall.</summary>
    public double Inside(Point position)
    {
        (Lattice lattice, Point place) = (grid.Lattice, position - grid.Origin);
        Offset nearest = lattice.Nearest(place);
        if (lattice.Position(nearest).DistanceTo(place) <= OnNode * lattice.Cell)
            return grid.VertexOf(lattice.Index(nearest)) is var node && grid.Graph.Interior[node] ? values[node] : double.NaN;

        // No wall is in the cell if none is beside any of its corners.
        return Corners(lattice.CellOf(place)).All(IsClear) ? At(position) : double.NaN;

        bool IsClear(int vertex) =>
            grid.Graph.Interior[vertex] && Array.TrueForAll(grid.AxisEdges, edge => grid.Graph.Joins(vertex, edge));
    }

    /// <summary>The gradient at a point, which is relative to the grid's origin.</summary>
    public Point Gradient(Point place)
    {
        (Lattice lattice, Offset cell) = (grid.Lattice, grid.Lattice.CellOf(place));
        bool isOnCrest = crest.TryGetValue(lattice.Index(cell), out List<int>? fitted);
        if (isOnCrest && grid.Dimension == 2
            && Roof(place, [.. NearestOf(fitted!, place), .. Corners(cell)], grid.Interpolate(values, grid.Origin + place))
                .Slope is { } slope)
            return slope;
        // A multilinear function is linear across its cell. A tent is so only near the point.
        (Point gradient, Point low, double reach) =
            (default, lattice.Position(cell), isOnCrest && grid.Dimension != 2 ? Step : 1);
        for (int axis = 0; axis < grid.Dimension; axis++)
        {
            double from = Math.Max(low[axis], place[axis] - reach * lattice.Spacing[axis]);
            double to = Math.Min(low[axis] + lattice.Spacing[axis], place[axis] + reach * lattice.Spacing[axis]);
            gradient = gradient.With(axis, (Value(place.With(axis, to)) - Value(place.With(axis, from))) / (to - from));
        }
        return gradient;

        double Value(Point at) => reach < 1 ? At(grid.Origin + at) : grid.Interpolate(values, grid.Origin + at);
    }

    /// <summary>The vertices of the cell with the given first node.</summary>
    public int[] Corners(Offset cell)
    {
        var corners = new int[1 << grid.Dimension];
        for (int corner = 0; corner < corners.Length; corner++)
            corners[corner] = grid.VertexOf(grid.Lattice.Index(cell + new Offset(corner & 1, corner >> 1 & 1, corner >> 2)));
        return corners;
    }

    private IEnumerable<int> NearestOf(List<int> fitted, Point place) =>
        fitted.OrderBy(vertex => grid.Local(vertex).DistanceTo(place)).Take(Nearest);

    /// <summary>
    /// The highest of the triangles over a point. A roof is concave, so every triangle lies below it. Its slope is null if
    /// none is as high as the flat value. Three fitted vertices lie almost in a row, and give no slope.
    /// </summary>
    private (double Height, Point? Slope) Roof(Point place, int[] vertices, double flat)
    {
        Point[] spokes = Array.ConvertAll(vertices, vertex => grid.Local(vertex) - place);
        double highest = flat, sloped = flat, least = 1e-6 * grid.Lattice.Cell * grid.Lattice.Cell;
        Point? slope = null;
        for (int a = 0; vertices[a] >= grid.FirstFitted; a++)
        {
            for (int b = a + 1; b < vertices.Length; b++)
            {
                for (int c = b + 1; c < vertices.Length; c++)
                {
                    var areas = new Point(spokes[b].Cross(spokes[c]), spokes[c].Cross(spokes[a]), spokes[a].Cross(spokes[b]));
                    double whole = areas.X + areas.Y + areas.Z;
                    if (Math.Abs(whole) < least
                        || Math.Min(areas.X / whole, Math.Min(areas.Y / whole, areas.Z / whole)) < -OnNode)
                        continue;
                    double height = areas.Dot(new(values[vertices[a]], values[vertices[b]], values[vertices[c]])) / whole;
                    highest = Math.MaxMagnitude(highest, height);
                    if (vertices[c] >= grid.FirstFitted || Math.Abs(height) < Math.Abs(sloped)
                        || Math.Abs(whole) < Sliver * least)
                        continue;
                    Point turned = (values[vertices[b]] - values[vertices[a]]) * (spokes[c] - spokes[a])
                        - (values[vertices[c]] - values[vertices[a]]) * (spokes[b] - spokes[a]);
                    (sloped, slope) = (height, 1 / whole * new Point(turned.Y, -turned.X));
                }
            }
        }

        return (highest, slope);
    }

    /// <summary>The value on the straight line from a fitted vertex through a point to the side of the cell.</summary>
    private double Tent(Point place, Offset cell, int vertex)
    {
        (Point top, Point low) = (grid.Local(vertex), grid.Lattice.Position(cell));
        double share = 0;
        for (int axis = 0; axis < grid.Dimension; axis++)
        {
            double step = place[axis] - top[axis], side = low[axis] + (step > 0 ? grid.Lattice.Spacing[axis] : 0);
            share = step == 0 ? share : Math.Max(share, step / (side - top[axis]));
        }

        return share > 0
            ? double.Lerp(values[vertex], grid.Interpolate(values, grid.Origin + top + 1 / share * (place - top)), share)
            : values[vertex];
    }
}
