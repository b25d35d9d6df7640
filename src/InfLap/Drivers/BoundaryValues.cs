using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Drivers;

/// <summary>
/// A function at points of a boundary. A grid's points are computed, and can miss the boundary by a rounding error, where a
/// function such as √y or sign(y) has no value or quite another.
/// </summary>
internal sealed class BoundaryValues(Func<Point, double> function, Layout layout, Box bounds)
{
    /// <summary>A coordinate can be off by this share of the largest. Those that people write have fewer digits.</summary>
    private const double Rounding = 2e-15;

    private const int Digits = 12, Doublings = 8;

    private readonly double scale = Math.Max(bounds.Min.Length, bounds.Max.Length);

    /// <summary>The value at the point that was meant or, if it has none, right beside it. Failing that, NaN.</summary>
    public double At(Point point)
    {
        if (layout is not Grid)
            return function(point) is var given && double.IsFinite(given) ? given : double.NaN;

        var meant = new Point(Tidied(point.X), Tidied(point.Y), Tidied(point.Z));
        return Beside(meant).Prepend(meant).Select(function).FirstOrDefault(double.IsFinite, double.NaN);
    }

    /// <summary>Adding 0 makes −0 positive.</summary>
    private double Tidied(double coordinate)
    {
        double unit = Math.Pow(10, Digits - Math.Ceiling(Math.Log10(scale))), round = Math.Round(coordinate * unit) / unit;
        return 0 + (Math.Abs(round - coordinate) <= Rounding * scale ? round : coordinate);
    }

    private IEnumerable<Point> Beside(Point point) =>
        from doubling in Enumerable.Range(0, Doublings)
        from axis in new Point[] { new(1, 0), new(0, 1), new(0, 0, 1) }.Take(layout.Dimension)
        from sign in (int[])[1, -1]
        select point + sign * Math.ScaleB(Rounding * scale, doubling - 3) * axis;
}
