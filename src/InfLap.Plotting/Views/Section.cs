using InfLap.Domains;
using InfLap.Fields;
using InfLap.Plotting.Planes;
using SkiaSharp;

namespace InfLap.Plotting.Views;

/// <summary>
/// The nodes of a grid in the plane along two of its axes through one node. Its <b>places</b> count them row by row, lowest
/// first.
/// </summary>
internal sealed class Section(GridNodes nodes, int across, int up, int node)
{
    /// <summary>They find the boundary to a thousandth of a cell.</summary>
    private const int Bisections = 10;

    private readonly Offset through = nodes.Place(node);
    private readonly Point held = nodes.Position(node);

    public double[] X { get; } = nodes.Axis(across);

    public double[] Y { get; } = nodes.Axis(up);

    public Point InSpace(Point point) => held.With(across, point.X).With(up, point.Y);

    /// <summary>The rectangle around the nodes, with a margin in cells.</summary>
    public Point[] Rectangle(double margin)
    {
        (Point low, Point high) = (At(-margin, -margin), At(X.Length - 1 + margin, Y.Length - 1 + margin));
        return [low, new(high.X, low.Y), high, new(low.X, high.Y)];
    }

    public ReadOnlyMemory<T> Take<T>(ReadOnlyMemory<T> byNode)
    {
        var taken = new T[X.Length * Y.Length];
        for (int place = 0; place < taken.Length; place++)
            taken[place] = byNode.Span[NodeAt(place % X.Length, place / X.Length)];
        return taken;
    }

    /// <summary>The points of those nodes that lie in the plane.</summary>
    public Point[] Among(int[] some) =>
    [
        .. some.Where(own => NodeAt(nodes.Place(own)[across], nodes.Place(own)[up]) == own)
            .Select(own => new Point(nodes.Position(own)[across], nodes.Position(own)[up])),
    ];

    /// <summary>
    /// Rings around the nodes that are inside: where a field ends, or without one through the next nodes outside.
    /// </summary>
    public Point[][] Outline(ReadOnlySpan<bool> inside, Field? field = null)
    {
        int width = X.Length + 2;
        var mask = new float[width * (Y.Length + 2)];
        for (int place = 0; place < inside.Length; place++)
            mask[(place / X.Length + 1) * width + place % X.Length + 1] = inside[place] ? 1 : 0;

        // At this level each point of a line lies a quarter of the way from a node inside to one outside.
        List<SKPoint[]> loops = MarchingSquares.Trace(new FieldRaster(width, Y.Length + 2, mask), [0.75f])[0];
        return [.. loops.Select(loop => Ring([.. loop.Select(ExitAt)], field))];

        static Exit ExitAt(SKPoint point)
        {
            (float x, float y) = (point.X - 1.5f, point.Y - 1.5f);
            (int column, int row) = ((int)MathF.Round(x), (int)MathF.Round(y));
            return new Exit(column, row, Math.Sign(x - column), Math.Sign(y - row));
        }
    }

    /// <summary>Between two exits of one node, the step along their diagonal keeps a corner sharp.</summary>
    private Point[] Ring(Exit[] exits, Field? field)
    {
        var ring = new List<Point>();
        foreach ((Exit exit, Exit next) in exits.Zip(exits.Skip(1)))
        {
            ring.Add(End(exit, field));
            if ((exit.Column, exit.Row) == (next.Column, next.Row))
                ring.Add(End(exit with { X = exit.X + next.X, Y = exit.Y + next.Y }, field));
        }

        return [.. ring];
    }

    private Point End(Exit exit, Field? field)
    {
        (Point within, Point beyond) = (At(exit.Column, exit.Row), At(exit.Column + exit.X, exit.Row + exit.Y));
        for (int step = 0; field is not null && step < Bisections; step++)
        {
            Point middle = 0.5 * (within + beyond);
            (within, beyond) = double.IsNaN(field.ValueAt(InSpace(middle))) ? (within, middle) : (middle, beyond);
        }

        return beyond;
    }

    private int NodeAt(int column, int row)
    {
        return nodes.At(new Offset(Step(0), Step(1), Step(2)));

        int Step(int axis) => axis == across ? column : axis == up ? row : through[axis];
    }

    private Point At(double column, double row) =>
        new(X[0] + column * nodes.Lattice.Spacing[across], Y[0] + row * nodes.Lattice.Spacing[up]);

    /// <summary>A node inside, and the step from it to one outside.</summary>
    private readonly record struct Exit(int Column, int Row, int X, int Y);
}
