using InfLap.Domains;

namespace InfLap.Plotting.Reports;

/// <summary>Curves of steepest ascent of a function on plane axes. Their z is its value.</summary>
internal sealed class Streamlines(double[] x, double[] y, double[] values)
{
    /// <summary>A line starts in each tile that none has crossed yet. So many tiles span the longer side.</summary>
    private const int Tiles = 24;

    private const int StepsPerSide = 400, MostSteps = 3 * StepsPerSide, FewestPoints = 8;

    private readonly double side = Math.Max(x[^1] - x[0], y[^1] - y[0]);

    public List<Point[]> Trace()
    {
        double tile = side / Tiles;
        (int columns, int rows) = (TilesAlong(x), TilesAlong(y));
        (double width, double height) = ((x[^1] - x[0]) / columns, (y[^1] - y[0]) / rows);
        IEnumerable<Point> seeds =
            from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            let seed = Lifted(new Point(x[0] + (column + 0.5) * width, y[0] + (row + 0.5) * height))
            where seed.IsFinite
            orderby Math.Abs(seed.Z)
            select seed;

        (List<Point[]> lines, HashSet<(int, int)> crossed) = ([], []);
        foreach (Point seed in seeds.Where(seed => !crossed.Contains(TileOf(seed))))
        {
            Point[] line = [.. Follow(seed, -1).Reverse(), seed, .. Follow(seed, 1)];
            if (line.Length < FewestPoints)
                continue;
            lines.Add(line);
            crossed.UnionWith(line.Select(TileOf));
        }

        return lines;

        int TilesAlong(double[] axis) => Math.Max(1, (int)Math.Round((axis[^1] - axis[0]) / tile));

        (int, int) TileOf(Point point) => ((int)((point.X - x[0]) / width), (int)((point.Y - y[0]) / height));
    }

    /// <summary>The cell of an axis that holds a coordinate, and the share of it before that; off the axis, NaN.</summary>
    private static (int Cell, double Share) Locate(double[] axis, double coordinate)
    {
        int cell = Math.Clamp((int)((coordinate - axis[0]) / (axis[1] - axis[0])), 0, axis.Length - 2);
        bool isWithin = coordinate >= axis[0] && coordinate <= axis[^1];
        return (cell, isWithin ? (coordinate - axis[cell]) / (axis[cell + 1] - axis[cell]) : double.NaN);
    }

    /// <summary>Midpoint steps uphill, or with a sign of -1 downhill, for as long as they gain.</summary>
    private IEnumerable<Point> Follow(Point point, int sign)
    {
        double step = sign * side / StepsPerSide;
        for (int taken = 0; taken < MostSteps; taken++)
        {
            Point next = Lifted(point + step * Uphill(point + step / 2 * Uphill(point)));
            if (!(sign * (next.Z - point.Z) > 0))
                yield break;
            yield return point = next;
        }
    }

    private Point Uphill(Point point)
    {
        var gradient = new Point(Derivative(point, new Point(x[1] - x[0], 0)), Derivative(point, new Point(0, y[1] - y[0])));
        return 1 / gradient.Length * gradient;
    }

    /// <summary>A central difference, which rounds a ridge off so that lines run along it. At the rim it is one-sided.</summary>
    private double Derivative(Point point, Point cell)
    {
        (double before, double here, double after) = (Lifted(point - cell).Z, Lifted(point).Z, Lifted(point + cell).Z);
        return (double.IsNaN(before) ? after - here : double.IsNaN(after) ? here - before : (after - before) / 2) / cell.Length;
    }

    private Point Lifted(Point point)
    {
        ((int column, double across), (int row, double up)) = (Locate(x, point.X), Locate(y, point.Y));
        return point with { Z = double.Lerp(Along(row), Along(row + 1), up) };

        double Along(int line) => double.Lerp(values[line * x.Length + column], values[line * x.Length + column + 1], across);
    }
}
