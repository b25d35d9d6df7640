namespace InfLap.Domains.Crests;

/// <summary>
/// Finds points of the medial axis of a region, where the depth has its kinks, and the peaks on it. It asks only for nearest
/// boundary points, and so works in any dimension. Points are relative to the domain's origin.
/// </summary>
/// <param name="domain">The domain.</param>
/// <param name="divides">Walls within the domain that count as boundary too, if there are any.</param>
/// <param name="nearest">What stands in for <see cref="Region.NearestFromAfar"/>, if anything.</param>
internal class MedialAxis(Domain domain, Divide[]? divides = null, Func<Point, double, Point?>? nearest = null)
{
    protected const int MaxShrinks = 40;

    private const int MaxSteps = 200, MaxLeaps = 4;

    /// <summary>A few roundings of a coordinate, as a share of the domain's size.</summary>
    private const double Rounding = 4e-16;

    private readonly Func<Point, double, Point?> nearestWithin = nearest ?? domain.Region.NearestFromAfar;
    private readonly double reach = 2 * domain.Bounds.Size.Length;

    /// <summary>Depths are found to this length. More would only chase the corners of a formula's traced outline.</summary>
    private readonly double tolerance = domain.IsTraced ? domain.Precision / 8 : Rounding * domain.Bounds.LongestSide;

    /// <summary>Whether a wall stood between some centre and its contact. The depths are then wrong.</summary>
    public bool IsObstructed { get; protected set; }

    protected double Tolerance => tolerance;

    /// <summary>Whether an edge may join a ball's centre to a point that is nearer to it than its depth.</summary>
    public virtual bool Joins(Ball ball, Point point) => true;

    /// <inheritdoc cref="Domain.PrecisionAt"/>
    public double PrecisionAt(double depth) => domain.PrecisionAt(depth);

    public virtual Ball At(Point point)
    {
        Point foot = Foot(point, reach);
        double depth = point.DistanceTo(foot);
        Point inward = depth > 0 ? 1 / depth * (point - foot) : default;
        return new Ball(point, depth, inward, inward);
    }

    /// <summary>
    /// Moves a ball straight away from its contact until it touches a second time, or until it has gone some distance. This is
    /// the shrinking ball of Ma, Bae and Choi (2012): a ball that is too large gives way to the one through its nearest point.
    /// </summary>
    public virtual Ball Lift(Ball ball, double distance)
    {
        Point foot = ball.Centre - ball.Depth * ball.Inward;
        Point? second = null;
        double radius = ball.Depth + distance;
        for (int shrink = 0; ; shrink++)
        {
            Point centre = foot + radius * ball.Inward, touch = Foot(centre, radius, foot), chord = touch - foot;
            double depth = centre.DistanceTo(touch);
            double smaller = Math.Max(ball.Depth, chord.Dot(chord) / (2 * chord.Dot(ball.Inward)));
            if (depth < radius - tolerance && smaller < radius && shrink < MaxShrinks)
            {
                (second, radius) = (touch, smaller);
                continue;
            }

            Point other = second is { } last ? 1 / centre.DistanceTo(last) * (centre - last) : ball.Inward;
            return new Ball(centre, depth, ball.Inward, other);
        }
    }

    /// <summary>Goes up the medial axis to a peak of the depth, or to the start of a flat ridge.</summary>
    /// <param name="ball">Where to begin.</param>
    /// <param name="stride">The longest step.</param>
    public Ball Climb(Ball ball, double stride)
    {
        double step = stride = Math.Min(stride, ball.Depth / 4);
        for (int taken = 0; taken < MaxSteps && ball.Ascent.Length * step > tolerance; taken++)
        {
            Ball next = Along(ball, step, stride);
            (ball, step) = next.Depth > ball.Depth ? (next, step) : (ball, step / 2);
        }

        return ball;
    }

    /// <summary>
    /// Where the medial axis, going up from a ball, first comes to a depth; or null if that is not within a stride. It finds the
    /// very end of a flat ridge, which <see cref="Climb"/> would overshoot.
    /// </summary>
    public Ball? Arrival(Ball ball, double depth, double stride)
    {
        stride = Math.Min(stride, ball.Depth / 2);
        double enough = depth - domain.PrecisionAt(depth);
        for (int leap = 0; leap < MaxLeaps && ball.Depth < enough && depth - ball.Depth < stride * ball.Ascent.Length; leap++)
        {
            ball = Along(ball, (depth - ball.Depth) / ball.Ascent.Length, stride);
            if (ball.Depth >= enough)
                return ball;
        }

        return null;
    }

    protected virtual Ball Along(Ball ball, double step, double stride) =>
        Lift(At(ball.Centre + step / ball.Ascent.Length * ball.Ascent), stride);

    /// <summary>The nearest boundary point within a distance, or else the given one.</summary>
    private Point Foot(Point point, double within, Point otherwise = default)
    {
        Point foot = nearestWithin(point, within) ?? otherwise;
        foreach (Divide divide in divides ?? [])
            foot = divide.Nearest(point) is var wall && point.DistanceTo(wall) < point.DistanceTo(foot) ? wall : foot;
        return foot;
    }
}
