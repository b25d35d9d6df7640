namespace InfLap.Domains.Packings;

/// <summary>The convex hull of points in the plane, by Andrew's monotone chain.</summary>
internal sealed class Hull
{
    private readonly List<Point> corners = [];

    /// <summary>Sorts the points as it goes.</summary>
    public Hull(List<Point> points)
    {
        points.Sort((a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        for (int half = 0; half < 2 && points.Count > 0; half++)
        {
            int first = corners.Count;
            foreach (Point point in points)
            {
                while (corners.Count >= first + 2 && (corners[^1] - corners[^2]).Cross(point - corners[^1]) <= 0)
                    corners.RemoveAt(corners.Count - 1);
                corners.Add(point);
            }

            points.Reverse();
        }
    }

    /// <summary>The corners, anticlockwise. The two outermost come twice.</summary>
    public IReadOnlyList<Point> Corners => corners;

    /// <summary>The two points that are farthest apart, by rotating calipers along the lower and the upper chain.</summary>
    public (Point First, Point Second) Diameter()
    {
        int turn = corners.IndexOf(corners.MaxBy(corner => (corner.X, corner.Y)));
        (Point First, Point Second) best = (corners[0], corners[turn]);
        for (int lower = 0, upper = turn + 1; lower < turn || upper < corners.Count - 1;)
        {
            bool moveLower = upper == corners.Count - 1
                || (lower < turn && (corners[lower + 1] - corners[lower]).Cross(corners[upper + 1] - corners[upper]) < 0);
            (lower, upper) = moveLower ? (lower + 1, upper) : (lower, upper + 1);
            if (corners[lower].DistanceTo(corners[upper]) > best.First.DistanceTo(best.Second))
                best = (corners[lower], corners[upper]);
        }

        return best;
    }

    public double FarthestFrom(Point point)
    {
        double farthest = 0;
        foreach (Point corner in corners)
            farthest = Math.Max(farthest, corner.DistanceTo(point));
        return farthest;
    }
}
