using InfLap.Domains.Metrics;

namespace InfLap.Domains.Crests;

/// <summary>
/// The medial axis in an ℓᴾ norm, or where a part of the boundary is free. A free wall acts as a mirror: a ball that is lifted
/// against it stops there, with the mirror image of its contact as a second one.
/// </summary>
internal sealed class ChartedAxis(ChartedPlane plane) : MedialAxis(plane.Polygon)
{
    private const int MaxNewtonSteps = 20;

    private readonly Ruler ruler = plane.Ruler;
    private readonly double reach = 4 * plane.Polygon.Bounds.Size.Length;

    public override Ball At(Point point)
    {
        (Point foot, Point gradient) = plane.Nearest(point, reach)!.Value;
        if (plane.HasFreePart && !plane.Sees(point, foot))
            IsObstructed = true;
        double depth = ruler.InChart(point - foot);
        return new Ball(point, depth, gradient, gradient) { Slant = depth > 0 ? 1 / depth * (point - foot) : default };
    }

    public override Ball Lift(Ball ball, double distance)
    {
        (Point foot, Point other, double radius) = (ball.Centre - ball.Depth * ball.Ray, ball.Inward, ball.Depth + distance);
        if (plane.HasFreePart && plane.Polygon.Region.FirstTouch(ball.Centre, foot + radius * ball.Ray) is var share and <= 1)
        {
            Point normal = plane.Polygon.Outline!.NearestCurve(ball.Centre + share * distance * ball.Ray, reach)!.Value
                .Curve.LeftNormal(0);
            other -= 2 * other.Dot(normal) * normal;
            radius = ball.Depth + Math.Max(0, share * distance - Tolerance);
        }

        double depth = radius;
        for (int step = 0; step < MaxShrinks && plane.Nearest(foot + radius * ball.Ray, radius) is var (touch, gradient); step++)
        {
            depth = ruler.InChart(foot + radius * ball.Ray - touch);
            if (depth >= radius - Tolerance || Through(foot - touch, ball, radius) is var smaller && !(smaller < radius))
                break;
            (other, radius, depth) = (gradient, smaller, smaller);
        }

        return ball with { Centre = foot + radius * ball.Ray, Depth = depth, OtherInward = other };
    }

    public override bool Joins(Ball ball, Point point) =>
        ruler.InChart(point - ball.Centre) < ball.Depth && (!plane.HasFreePart || plane.Sees(point, ball.Centre));

    /// <summary>A step along a free wall that curves would leave the domain, so it begins a step back.</summary>
    protected override Ball Along(Ball ball, double step, double stride)
    {
        Point next = ball.Centre + step / ball.Ascent.Length * ball.Ascent - (plane.HasFreePart ? step : 0) * ball.Ray;
        return plane.Polygon.Region.Contains(next) ? Lift(At(next), 2 * stride) : ball;
    }

    /// <summary>
    /// The radius at which a ball on the same ray touches a second point. The gap is convex, so Newton converges.
    /// </summary>
    private double Through(Point chord, Ball ball, double radius)
    {
        for (int step = 0; step < MaxNewtonSteps; step++)
        {
            Point spoke = chord + radius * ball.Ray;
            double change = (ruler.InChart(spoke) - radius) / (1 - ruler.Gradient(spoke).Dot(ball.Ray));
            if (!(Math.Abs(change) > Tolerance / 4) || (radius = Math.Max(ball.Depth, radius + change)) == ball.Depth && step > 0)
                break;
        }

        return radius;
    }
}
