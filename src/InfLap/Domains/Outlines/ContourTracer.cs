namespace InfLap.Domains.Outlines;

/// <summary>
/// Marching squares that allows any number of crossings on a cell's side, so that it keeps slits thinner than a cell.
/// Rings come out with the inside on their left.
/// </summary>
internal abstract class ContourTracer
{
    /// <summary>The most corners that a traced outline may have.</summary>
    public const int MaxCorners = 8_000_000;

    private readonly Dictionary<long, Range> sides = [];
    private readonly List<Point> crossings = [];
    private readonly Dictionary<int, int> successors = [];
    private readonly List<int> around = [];

    /// <summary>Whether the corner (x, y) of the cells is inside.</summary>
    protected abstract bool IsInside(int x, int y);

    /// <summary>Adds, in order, the points where the boundary crosses the side between two neighbouring corners.</summary>
    protected abstract void AddCrossings(int x, int y, int nextX, int nextY, List<Point> found);

    /// <summary>Whether two inside points on a cell's sides are joined through the cell.</summary>
    protected abstract bool AreJoined(Point first, Point second);

    /// <summary>Joins the crossings on the sides of the cell whose lowest corner is (x, y).</summary>
    protected void Trace(int x, int y)
    {
        around.Clear();
        Walk(x, y, x + 1, y, forwards: true);
        Walk(x + 1, y, x + 1, y + 1, forwards: true);
        Walk(x, y + 1, x + 1, y + 1, forwards: false);
        Walk(x, y, x, y + 1, forwards: false);

        // Anticlockwise round the cell, crossings alternate between entering and leaving the region.
        int count = around.Count, firstEntry = IsInside(x, y) ? 1 : 0;
        bool joined = count == 4 && AreJoined(Middle(firstEntry), Middle(firstEntry + 2));
        for (int entry = firstEntry; entry < count; entry += 2)
            successors[around[(entry + 1) % count]] = around[joined ? (entry + 2) % count : entry];

        Point Middle(int entry) => 0.5 * (crossings[around[entry]] + crossings[around[(entry + 1) % count]]);
    }

    /// <summary>The rings through all cells traced so far.</summary>
    protected List<List<Point>> Rings()
    {
        var rings = new List<List<Point>>();
        for (int first = 0; first < crossings.Count; first++)
        {
            var ring = new List<Point>();
            for (int at = first; successors.Remove(at, out int next); at = next)
                ring.Add(crossings[at]);
            if (ring.Count >= 3)
                rings.Add(ring);
        }

        return rings;
    }

    private void Walk(int x, int y, int nextX, int nextY, bool forwards)
    {
        long side = ((long)(y + nextY) << 32) + x + nextX;
        if (!sides.Remove(side, out Range found))
        {
            int before = crossings.Count;
            AddCrossings(x, y, nextX, nextY, crossings);
            sides[side] = found = before..crossings.Count;
            if (crossings.Count > MaxCorners)
                throw InputException.Because($"The domain's outline has over {MaxCorners:N0} corners. Smooth or coarsen it.");
        }

        for (int step = 0; step < found.End.Value - found.Start.Value; step++)
            around.Add(forwards ? found.Start.Value + step : found.End.Value - 1 - step);
    }
}
