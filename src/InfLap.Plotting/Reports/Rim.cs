using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Plotting.Reports;

/// <summary>The boundary of a plane grid's domain, as a report draws it.</summary>
internal static class Rim
{
    /// <summary>Details of an outline below this share of the grid's side are smaller than a pixel.</summary>
    private const double FinestDetail = 5e-4;

    private const int MostPoints = 100_000, SamplesPerCell = 8;

    /// <summary>The steps to the nodes within two cells, the nearest first.</summary>
    private static readonly Offset[] Neighbours =
        [.. Lattice.Between(new(-2, -2, 0), new(2, 2, 0)).OrderBy(step => step.X * step.X + step.Y * step.Y)];

    /// <summary>The rings, each closed, without the details that no screen shows.</summary>
    public static List<Point[]> Outline(Solution solution)
    {
        for (double detail = FinestDetail * ((GridNodes)solution.Nodes).Lattice.Box.LongestSide; ; detail *= 2)
        {
            List<Point[]> rings =
                [.. solution.Provenance.Outline.Value.Select(ring => Simplified(ring, detail)).OfType<Point[]>()];
            if (rings.Sum(ring => ring.Length) <= MostPoints)
                return rings;
        }
    }

    /// <summary>
    /// For each node of these axes that is a cell or two from the boundary, the nearest point on it. Its z is the function's
    /// value there, or NaN if that is not known.
    /// </summary>
    public static Point?[] Nearest(Content content, double[] x, double[] y)
    {
        var nearest = new Point?[x.Length * y.Length];
        double[] gaps = [.. nearest.Select(_ => double.PositiveInfinity)];
        (double across, double up) = (x[1] - x[0], y[1] - y[0]);
        foreach (Point point in content.IsWithinOutline ? Samples(content, x, y) : [])
        {
            (int column, int row) = ((int)((point.X - x[0]) / across), (int)((point.Y - y[0]) / up));
            for (int j = Math.Max(0, row - 1); j < Math.Min(y.Length, row + 3); j++)
            {
                for (int i = Math.Max(0, column - 1); i < Math.Min(x.Length, column + 3); i++)
                {
                    double gap = new Point((point.X - x[i]) / across, (point.Y - y[j]) / up).Length;
                    if (gap < gaps[j * x.Length + i])
                        (gaps[j * x.Length + i], nearest[j * x.Length + i]) = (gap, point);
                }
            }
        }

        return Array.ConvertAll(nearest, point =>
            point is { Z: double.NaN } found ? found with { Z = content.Field.ValueAt(found with { Z = 0 }) } : point);
    }

    /// <summary>The corners of the outline, and points between them: several to a cell of these axes.</summary>
    public static IEnumerable<Point> Along(Solution solution, double[] x, double[] y) =>
        from ring in Outline(solution)
        from side in ring.Zip(ring.Skip(1))
        let run = side.Second - side.First
        let steps = 1 + (int)(SamplesPerCell * new Point(run.X / (x[1] - x[0]), run.Y / (y[1] - y[0])).Length)
        from step in Enumerable.Range(0, steps)
        select side.First + (double)step / steps * run;

    /// <summary>
    /// Colours for the nodes of a plan that lie just outside, so that a layer reaches the outline. The height has its value on
    /// the boundary. Any other layer is known only at nodes, and has that of the nearest.
    /// </summary>
    public static IEnumerable<(int Place, double Value)> Fringe(Point?[] rim, int columns, double[] values, bool isHeight) =>
        from place in Enumerable.Range(0, rim.Length)
        where rim[place] is not null && double.IsNaN(values[place])
        select (place, isHeight && rim[place] is { Z: not double.NaN and var height } ? height : Neighbours
            .Where(step => (uint)(place % columns + step.X) < columns)
            .Select(step => place + step.Y * columns + step.X).Where(other => (uint)other < values.Length)
            .Select(other => values[other]).FirstOrDefault(double.IsFinite, double.NaN));

    /// <summary>An extension knows its boundary values at the ends of its walls.</summary>
    private static IEnumerable<Point> Samples(Content content, double[] x, double[] y) =>
        content.Base.Options.IsDirichlet && content.Field.Given.Any()
            ? content.Field.Given.Select(knot => knot.Position with { Z = knot.Value })
            : Along(content.Base, x, y).Select(point => point with { Z = content.VanishesOnBoundary ? 0 : double.NaN });

    private static Point[]? Simplified(Point[] ring, double detail)
    {
        var kept = new List<Point>();
        for (int place = 0; place < ring.Length; place++)
        {
            Point point = ring[place], next = ring[(place + 1) % ring.Length];
            if (place == 0 || point.DistanceTo(kept[^1]) >= detail || point.DistanceTo(next) >= detail)
                kept.Add(point);
        }

        return kept.Count < 3 ? null : [.. kept, kept[0]];
    }
}
