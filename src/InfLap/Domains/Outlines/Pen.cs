namespace InfLap.Domains.Outlines;

/// <summary>Draws one closed ring of lines and arcs.</summary>
internal sealed class Pen(double startX, double startY)
{
    /// <summary>An arc's end this close to an axis, in radians, lies on it.</summary>
    private const double OnAxis = 1e-12;

    private static readonly Point[] Axes = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    private readonly List<Curve> curves = [];
    private Point position = new(startX, startY);

    /// <summary>The ring through the corners, which may or may not repeat the first at the end.</summary>
    public static Curve[] Polygon(IReadOnlyList<Point> corners)
    {
        var pen = new Pen(corners[0].X, corners[0].Y);
        for (int corner = 1; corner < corners.Count; corner++)
            pen.Line(corners[corner].X, corners[corner].Y);
        return pen.Close();
    }

    public Pen Line(double x, double y)
    {
        var end = new Point(x, y);
        if (end != position)
            curves.Add(new Segment(position, end));
        position = end;
        return this;
    }

    /// <summary>Goes anticlockwise round a centre to (x, y); all the way round if the pen is already there.</summary>
    public Pen Arc(double x, double y, Point centre, double radius, double? height = null)
    {
        double from = Quarters(position - centre), to = Quarters(new Point(x, y) - centre);
        if (to <= from)
            to += 4;
        for (int axis = (int)Math.Floor(from + OnAxis) + 1; axis < to - OnAxis; axis++)
        {
            Point direction = Axes[axis & 3];
            ArcTo(centre + new Point(radius * direction.X, (height ?? radius) * direction.Y));
        }

        ArcTo(new Point(x, y));
        return this;

        void ArcTo(Point end)
        {
            curves.Add(new Arc(position, end, centre, radius, height ?? radius));
            position = end;
        }
    }

    public Curve[] Close() => [.. Line(startX, startY).curves];

    private static double Quarters(Point direction) => Math.Atan2(direction.Y, direction.X) / (Math.PI / 2);
}
