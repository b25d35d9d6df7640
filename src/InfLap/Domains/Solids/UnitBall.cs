using InfLap.Domains.Outlines;

namespace InfLap.Domains.Solids;

/// <summary>The open unit ball of space.</summary>
internal sealed class UnitBall : Region
{
    public override bool Contains(Point point) => point.Dot(point) < 1;

    public override bool MayHaveBoundaryIn(Box box) =>
        box.Clamp(default).Length <= 1 && Point.Max(-1 * box.Min, box.Max).Length >= 1;

    public override Point? NearestBoundary(Point point, double reach) => 1 - point.Length > reach ? null
        : point.Length > 0 ? 1 / point.Length * point
        : new Point(1, 0);

    /// <summary>The positive root of |from + t · step|² = 1, in the form that does not cancel.</summary>
    public override double FirstTouch(Point from, Point to)
    {
        Point step = to - from;
        double outward = from.Dot(step), room = 1 - from.Dot(from), root = Math.Sqrt(outward * outward + step.Dot(step) * room);
        double first = outward > 0 ? room / (outward + root) : (root - outward) / step.Dot(step);
        return first <= 1 + Curve.Graze ? first : double.PositiveInfinity;
    }
}
