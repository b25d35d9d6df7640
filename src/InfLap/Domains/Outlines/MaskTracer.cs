namespace InfLap.Domains.Outlines;

/// <summary>
/// The outline of a mask, in units of entries. It runs halfway between inside and outside entries, and through inside entries on
/// the array's edge. Outside entries that touch at a corner form a wall.
/// </summary>
internal sealed class MaskTracer(int width, int height, bool[] inside) : ContourTracer
{
    public List<List<Point>> Trace()
    {
        for (int y = -1; y < height; y++)
        {
            for (int x = -1; x < width; x++)
            {
                bool here = IsInside(x, y);
                if (IsInside(x + 1, y) != here || IsInside(x, y + 1) != here || IsInside(x + 1, y + 1) != here)
                    Trace(x, y);
            }
        }

        return Rings().ConvertAll(Corners).FindAll(ring => ring.Count >= 3);
    }

    protected override bool IsInside(int x, int y) => (uint)x < width && (uint)y < height && inside[y * width + x];

    protected override void AddCrossings(int x, int y, int nextX, int nextY, List<Point> found)
    {
        if (IsInside(x, y) != IsInside(nextX, nextY))
            found.Add(new Box(0, width - 1, 0, height - 1).Clamp(new Point((x + nextX) / 2.0, (y + nextY) / 2.0)));
    }

    protected override bool AreJoined(Point first, Point second) => false;

    /// <summary>The ring without the points in the middle of straight runs. Half-integers make the test exact.</summary>
    private static List<Point> Corners(List<Point> ring)
    {
        var corners = new List<Point>();
        for (int at = 0; at < ring.Count; at++)
        {
            Point before = ring[at] - ring[(at + ring.Count - 1) % ring.Count], after = ring[(at + 1) % ring.Count] - ring[at];
            if (before.Cross(after) != 0 || before.Dot(after) <= 0)
                corners.Add(ring[at]);
        }

        return corners;
    }
}
