using InfLap.Domains;
using InfLap.Domains.Outlines;

namespace InfLap.Fronts;

/// <summary>
/// The peaks of a second eigenfunction whose two balls can both slide along flat ridges, as in a long rectangle or an L. Any way
/// to share those gives an eigenfunction. We take the fair one: each ridge is claimed from its far end, and both grow at one
/// speed until their balls touch.
/// </summary>
internal sealed class SharedRidges(Outline outline, double radius, double tie)
{
    private const int MaxStrides = 100_000, Bisections = 60;

    /// <summary>The ends of the two ridges, the first ball's first; or null unless both lie on ridges.</summary>
    public Point[]? Ends(Point first, Point second)
    {
        if (RidgeOf(first, second) is not var (firstStart, firstWay, firstLength)
            || RidgeOf(second, first) is not var (secondStart, secondWay, secondLength))
        {
            return null;
        }

        double longer = Math.Max(firstLength, secondLength);
        double claimed = LastWith(length => First(length).DistanceTo(Second(length)) >= 2 * radius, longer);
        return [firstStart, First(claimed), secondStart, Second(claimed)];

        Point First(double length) => firstStart + Math.Min(length, firstLength) * firstWay;

        Point Second(double length) => secondStart + Math.Min(length, secondLength) * secondWay;
    }

    /// <summary>The end of a ball's ridge that is farther from another ball, the way from there, and its length.</summary>
    private (Point Start, Point Way, double Length)? RidgeOf(Point centre, Point other)
    {
        Point[] touches = [.. outline.FeetWithin(centre, radius + tie).Select(foot => Way.Between(centre, foot).Direction)];
        Point across = Array.Find(touches, one => Array.Exists(touches, opposite => radius * (one + opposite).Length < tie));
        if (across == default)
            return null;
        Point way = across.Cross(other - centre) > 0 ? new(-across.Y, across.X) : new(across.Y, -across.X);
        double behind = Reach(-1), ahead = Reach(1);
        return (centre - behind * way, way, behind + ahead);

        double Reach(int sign) => LastWith(
            length => outline.NearestBoundary(centre + sign * length * way, radius + tie) is { } foot
                && foot.DistanceTo(centre + sign * length * way) > radius - tie / 4,
            double.PositiveInfinity);
    }

    /// <summary>The length, at most some limit, up to which a condition holds.</summary>
    private double LastWith(Predicate<double> holds, double limit)
    {
        (double from, double to) = (0, 0);
        for (int stride = 0; stride < MaxStrides && from == to && to < limit; stride++)
        {
            to = Math.Min(limit, from + Math.Max(radius / 8, outline.Bounds.Size.Length / (MaxStrides - 1)));
            from = holds(to) ? to : from;
        }

        for (int step = 0; step < Bisections; step++)
            (from, to) = holds((from + to) / 2) ? ((from + to) / 2, to) : (from, (from + to) / 2);
        return from;
    }
}
