using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>
/// What one front sweeps between two events. Each two successive chains bound a strip of triangles, with u and ∇u at their
/// corners. The chains' ends lie on straight sides, so any two of them bound a polygon. A bisection on those finds a point's
/// strip, and no index is needed.
/// </summary>
internal sealed class Sheet
{
    public Sheet(Chain[] chains)
    {
        Chains = chains;
        Point least = new(double.MaxValue, double.MaxValue), most = new(double.MinValue, double.MinValue);
        foreach (Mark mark in chains[0].Marks.Concat(chains[^1].Marks))
            (least, most) = (Point.Min(least, mark.Position), Point.Max(most, mark.Position));
        Bounds = new(least.X, most.X, least.Y, most.Y);
    }

    public Chain[] Chains { get; }

    public Box Bounds { get; }

    /// <summary>u and ∇u at a point, or null if it lies outside.</summary>
    public Sample? At(Point point)
    {
        (int from, int to) = (0, Chains.Length - 1);
        int atFrom = Crossings(from, point);
        if (atFrom == Crossings(to, point))
            return null;
        while (to - from > 1)
        {
            int middle = (from + to) / 2;
            (from, to) = Crossings(middle, point) == atFrom ? (middle, to) : (from, middle);
        }

        return Strip.At(Chains[from], Chains[to], point);
    }

    /// <summary>u and ∇u at the nearest point of its edge, if that is nearer than some distance.</summary>
    public Sample? Nearest(Point point, double distance)
    {
        (Chain first, Chain last) = (Chains[0], Chains[^1]);
        var nearest = new NearestEdge(point, distance);
        foreach (Chain chain in (ReadOnlySpan<Chain>)[first, last])
        {
            for (int mark = 1; mark < chain.Marks.Length; mark++)
                nearest.Try(new(chain, mark - 1), new(chain, mark));
        }

        // Along a side the slope changes, so its part of the edge is searched chain by chain.
        foreach (Index end in (ReadOnlySpan<Index>)[0, ^1])
        {
            (int from, int to) = (0, Chains.Length - 1);
            Point way = last.Marks[end].Position - first.Marks[end].Position;
            while (to - from > 1)
            {
                int middle = (from + to) / 2;
                (from, to) = way.Dot(point - Chains[middle].Marks[end].Position) > 0 ? (middle, to) : (from, middle);
            }

            (Chain earlier, Chain later) = (Chains[from], Chains[to]);
            nearest.Try(new(earlier, end.GetOffset(earlier.Marks.Length)), new(later, end.GetOffset(later.Marks.Length)));
        }

        return nearest.Sample;
    }

    /// <summary>How often a chain, joined to the ends of the first, crosses the ray to the right of a point.</summary>
    private int Crossings(int index, Point point)
    {
        (Mark[] marks, Mark[] first) = (Chains[index].Marks, Chains[0].Marks);
        int sum = Plane.Crossing(first[0].Position, marks[0].Position, point)
            + Plane.Crossing(marks[^1].Position, first[^1].Position, point);
        bool wasAbove = marks[0].Y > point.Y;
        for (int mark = 1; mark < marks.Length; mark++)
        {
            if (marks[mark].Y > point.Y == wasAbove)
                continue;
            sum += Plane.Crossing(marks[mark - 1].Position, marks[mark].Position, point);
            wasAbove = !wasAbove;
        }

        return sum;
    }
}
