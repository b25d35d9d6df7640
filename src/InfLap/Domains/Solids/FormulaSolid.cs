using InfLap.Domains.Formulas;

namespace InfLap.Domains.Solids;

/// <summary>
/// The part of a box where a formula holds, on a line or in space. Interval arithmetic finds where a path first leaves it,
/// through a wall of any thinness. The nearest boundary point is only searched for, along rays.
/// </summary>
internal sealed class FormulaSolid(Condition condition, Box bounds) : Region
{
    /// <summary>Halvings of a path that reach the resolution of a double.</summary>
    private const int Halvings = 46;

    /// <summary>Interval tests allowed on one path. Past them, only changes of sign are followed.</summary>
    private const int Budget = 200;

    private const int MaxTurns = 8;

    /// <summary>The step of a difference quotient, and the gain that is not worth another turn, as shares of the reach.</summary>
    private const double Small = 1e-6;

    /// <summary>
    /// A margin that falls to this share of its size at a path's ends, and keeps its sign, marks a slit of no width.
    /// </summary>
    private const double Vanishing = 1e-9;

    private readonly Cuboid box = new(bounds);
    private readonly int dimension = bounds.Dimension;
    private readonly Point[] rays = Rays(bounds.Dimension);

    public override bool NearestIsCertain => false;

    public override bool Contains(Point point) => box.Contains(point) && condition.Margin(point) > 0;

    public override bool MayHaveBoundaryIn(Box box) =>
        condition.Margin(box.Min, box.Max) is { High: > 0 } margin && (margin.Low <= 0 || this.box.MayHaveBoundaryIn(box));

    /// <summary>
    /// Takes the shortest of some rays, and then turns it towards the boundary's normal while that shortens it.
    /// </summary>
    public override Point? NearestBoundary(Point point, double reach)
    {
        Point? nearest = box.NearestBoundary(point, reach);
        double least = nearest?.DistanceTo(point) ?? reach;
        Box around = new Box(point, point).Grown(least, dimension);
        if (condition.Margin(around.Min, around.Max).Low > 0)
            return nearest;

        Try(point, Outward(point, Small * reach), ref nearest, ref least);
        foreach (Point ray in rays)
            Try(point, ray, ref nearest, ref least);
        return Turned(point, nearest, least, reach);
    }

    public override Point NearestFrom(Point point, Point guess)
    {
        double reach = point.DistanceTo(guess);
        Point? nearest = box.NearestBoundary(point, reach) ?? guess;
        double least = point.DistanceTo(nearest.Value);
        Try(point, Outward(point, Small * reach), ref nearest, ref least);
        Point found = Turned(point, nearest, least, reach) ?? guess;

        // The margin may fall towards the opposite wall, which can be nearer than the guess, yet farther than the guess's wall.
        return (found - point).Dot(guess - point) < 0 && Turned(point, guess, reach, reach) is { } own
            && own.DistanceTo(point) < found.DistanceTo(point) ? own : found;
    }

    public override double FirstTouch(Point from, Point to) => Math.Min(box.FirstTouch(from, to), Exit(from, to));

    private static Point[] Rays(int dimension) =>
    [
        .. Enumerable.Range(0, 27).Select(ray => new Point(ray % 3 - 1, ray / 3 % 3 - 1, ray / 9 - 1))
            .Where(ray => ray.Length > 0 && (dimension == 3 || ray is { Y: 0, Z: 0 })),
    ];

    private Point? Turned(Point point, Point? nearest, double least, double reach)
    {
        for (int turn = 0; turn < MaxTurns && nearest is { } foot; turn++)
        {
            // Seen from inside a bulge the normal overshoots, so half the turn is tried too.
            (double before, Point normal) = (least, Outward(foot, Small * reach));
            if (!Try(point, normal, ref nearest, ref least))
                Try(point, normal + 1 / least * (foot - point), ref nearest, ref least);
            if (before - least < Small * Small * reach)
                break;
        }

        return nearest;
    }

    /// <summary>Takes the exit along a ray if it is nearer than the best so far, and tells whether it was.</summary>
    private bool Try(Point point, Point direction, ref Point? nearest, ref double least)
    {
        Point step = least / direction.Length * direction;
        if (!step.IsFinite || Exit(point, point + step) is not (< 1 and var share))
            return false;
        (nearest, least) = (point + share * step, share * least);
        return true;
    }

    /// <summary>The unit vector along which the margin falls fastest. It is not finite where there is none.</summary>
    private Point Outward(Point point, double step)
    {
        Point fall = default;
        for (int axis = 0; axis < dimension; axis++)
        {
            Point along = default(Point).With(axis, step);
            fall = fall.With(axis, condition.Margin(point - along) - condition.Margin(point + along));
        }

        return 1 / fall.Length * fall;
    }

    /// <summary>The share of the way at which the formula first fails; infinity if it holds throughout.</summary>
    private double Exit(Point from, Point to)
    {
        Point step = to - from;
        int tests = 0;
        return Search(0, 1, Halvings);

        double Search(double first, double last, int halvings)
        {
            if (tests++ < Budget ? condition.Margin(from + first * step, from + last * step).Low > 0 : Margin(last) > 0)
                return double.PositiveInfinity;
            if (halvings == 0)
                return Margin(last) <= Vanishing * Math.Max(Margin(0), Margin(1)) ? last : double.PositiveInfinity;
            double middle = (first + last) / 2, early = Search(first, middle, halvings - 1);
            return double.IsFinite(early) ? early : Search(middle, last, halvings - 1);
        }

        double Margin(double share) => condition.Margin(from + share * step);
    }
}
