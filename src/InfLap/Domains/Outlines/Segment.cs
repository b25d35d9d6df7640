namespace InfLap.Domains.Outlines;

/// <summary>A straight piece of a boundary.</summary>
internal sealed class Segment(Point start, Point end) : Curve(start, end)
{
    public override Point At(double t) => Start + t * (End - Start);

    public override Point LeftNormal(double t) => 1 / Start.DistanceTo(End) * new Point(Start.Y - End.Y, End.X - Start.X);

    public override double Bend(double offset) => 0;

    public override Point Nearest(Point point)
    {
        Point along = End - Start;
        double fraction = (point - Start).Dot(along) / along.Dot(along);
        return fraction >= 1 ? End : fraction > 0 ? Start + fraction * along : Start;
    }

    public override double FirstTouch(Point from, Point to)
    {
        // Both ends in the path's own frame: how far along it and how far to its left, as fractions of its length.
        Point path = to - from, first = Start - from, second = End - from;
        double scale = 1 / path.Dot(path);
        double firstSide = path.Cross(first) * scale, secondSide = path.Cross(second) * scale;
        if (Math.Min(firstSide, secondSide) > Graze || Math.Max(firstSide, secondSide) < -Graze)
            return double.PositiveInfinity;

        double firstAlong = path.Dot(first) * scale, secondAlong = path.Dot(second) * scale, touch;
        if (Math.Abs(firstSide) <= Graze && Math.Abs(secondSide) <= Graze)
            touch = Math.Max(firstAlong, secondAlong) < 0 ? -1 : Math.Max(0, Math.Min(firstAlong, secondAlong));
        else
            touch = firstAlong + Math.Clamp(firstSide / (firstSide - secondSide), 0, 1) * (secondAlong - firstAlong);
        return touch is >= 0 and <= 1 + Graze ? touch : double.PositiveInfinity;
    }

    public override IEnumerable<Point> Flatten() => [Start];

    protected override double XAt(double y) => Start.X + (y - Start.Y) / (End.Y - Start.Y) * (End.X - Start.X);
}
