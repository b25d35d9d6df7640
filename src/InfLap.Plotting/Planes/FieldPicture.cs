using InfLap.Domains;

namespace InfLap.Plotting.Planes;

/// <summary>What a heat map shows: a function on a plane grid that vanishes on the outline of its domain.</summary>
internal sealed record FieldPicture
{
    /// <summary>The coordinates of the grid's columns, ascending and evenly spaced.</summary>
    public required double[] X { get; init; }

    /// <summary>The coordinates of the grid's rows, ascending and evenly spaced.</summary>
    public required double[] Y { get; init; }

    /// <summary>One value a node, row by row, lowest y first. Only those at interior nodes are read.</summary>
    public required ReadOnlyMemory<double> Values { get; init; }

    /// <summary>Whether each node lies inside the domain, in the order of <see cref="Values"/>.</summary>
    public required ReadOnlyMemory<bool> Interior { get; init; }

    /// <summary>Closed rings without a repeated last point. They enclose the domain by the even-odd rule.</summary>
    public required IReadOnlyList<Point[]> Outline { get; init; }

    public required string Title { get; init; }

    public required string Subtitle { get; init; }

    /// <summary>The caption of the colour bar.</summary>
    public required string Label { get; init; }

    /// <summary>Whether to draw boldly where the function changes sign.</summary>
    public bool NodalLine { get; init; }

    /// <summary>Circles to draw over the function.</summary>
    public IReadOnlyList<(Point Centre, double Radius)> Balls { get; init; } = [];

    /// <summary>The smallest box around the outline.</summary>
    public Box Bounds()
    {
        var min = new Point(double.PositiveInfinity, double.PositiveInfinity);
        var max = new Point(double.NegativeInfinity, double.NegativeInfinity);
        foreach (Point[] ring in Outline)
        {
            foreach (Point point in ring)
                (min, max) = (Point.Min(min, point), Point.Max(max, point));
        }

        return new Box(min, max);
    }
}
