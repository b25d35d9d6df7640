namespace InfLap.Domains.Outlines;

/// <summary>A piece of a plane boundary that is monotone in x and in y, so that its ends span its bounding box.</summary>
internal abstract class Curve(Point start, Point end)
{
    /// <summary>
    /// A path that misses the boundary by less than this fraction of its length touches it. Grid edges often run exactly
    /// through a corner, and rounding must not decide on which side they pass.
    /// </summary>
    public const double Graze = 1e-9;

    public Point Start { get; } = start;

    public Point End { get; } = end;

    public Box Bounds => Box.Around(Start, End);

    /// <summary>Its point at a parameter that runs from 0 to 1.</summary>
    public abstract Point At(double t);

    public abstract Point LeftNormal(double t);

    /// <summary>A bound on the second derivative of the parallel curve at the given distance to the left.</summary>
    public abstract double Bend(double offset);

    public abstract Point Nearest(Point point);

    /// <inheritdoc cref="Region.FirstTouch"/>
    public abstract double FirstTouch(Point from, Point to);

    /// <summary>
    /// Points from <see cref="Start"/> up to, but without, <see cref="End"/> that are close enough for drawing.
    /// </summary>
    public abstract IEnumerable<Point> Flatten();

    /// <summary>
    /// Whether the ray to the right of a point crosses. Of two curves that meet on the ray, only the upper one counts.
    /// </summary>
    public bool CrossesRayFrom(Point point) => Start.Y > point.Y != End.Y > point.Y && XAt(point.Y) > point.X;

    protected abstract double XAt(double y);
}
