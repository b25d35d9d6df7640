using InfLap.Domains;
using InfLap.Domains.Outlines;

namespace InfLap.Fronts;

/// <summary>
/// Two balls that hold each other in place, to rounding. A packing has the radius right, but between nearly parallel sides that
/// leaves a centre far less sure, and a front cannot start from a ball that misses what holds it.
/// </summary>
internal static class TouchingPair
{
    private const int NewtonSteps = 4;

    /// <summary>As shares of the radius: a wall this near counts as touched, and the result must fit this well.</summary>
    private const double Near = 1e-6, Fits = 1e-11;

    /// <summary>The balls, each on two walls and on the other; or as they were, if they have no such place nearby.</summary>
    public static (Point First, Point Second, double Radius) Polished(Outline outline, Point first, Point second, double radius)
    {
        (Point a, Point b, double r) = (first, second, radius);
        for (int step = 0; step < NewtonSteps && a.IsFinite && b.IsFinite; step++)
        {
            (Point aAt, Point aRate) = Track(a, b, r);
            (Point bAt, Point bRate) = Track(b, a, r);
            Way apart = Way.Between(aAt, bAt);
            double growth = (apart.Length - 2 * r) / (2 - apart.Direction.Dot(bRate - aRate));
            (a, b, r) = (aAt + growth * aRate, bAt + growth * bRate, r + growth);
        }

        return r > radius * (1 - Near) && IsFree(a) && IsFree(b) && Math.Abs(a.DistanceTo(b) - 2 * r) < Fits * r
            ? (a, b, r)
            : (first, second, radius);

        bool IsFree(Point centre) =>
            centre.IsFinite && outline.Contains(centre) && outline.NearestBoundary(centre, r * (1 - Fits)) is null;

        // Where a ball rests on the two walls that the other pushes it against, and how that place moves with the radius.
        (Point At, Point Rate) Track(Point centre, Point other, double size)
        {
            Point away = centre - other;
            Way[] walls = [.. outline.FeetWithin(centre, size * (1 + Near)).Select(foot => Way.Between(centre, foot))
                .OrderBy(way => Plane.Above(0, Math.Atan2(away.Cross(way.Direction), away.Dot(way.Direction))))];
            if (walls is not [var left, .., var right])
                return (new(double.NaN, double.NaN), default);
            Point rate = Way.Levelling(left with { Length = 0 }, right with { Length = 0 }, new(1, default));
            return (centre + Way.Levelling(left, right, new(size, default)), rate);
        }
    }
}
