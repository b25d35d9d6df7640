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

        return InStrip(Chains[from], Chains[to], point);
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

    /// <summary>The weighted mean of u_k + ∇u_k·(x − x_k)/2 is exact for quadratics.</summary>
    private static Sample Blend(Point point, ReadOnlySpan<Corner> corners, ReadOnlySpan<double> weights)
    {
        (double value, double steepness, Point gradient) = (0, 0, default);
        for (int index = 0; index < corners.Length; index++)
        {
            (Mark mark, double slope) = (corners[index].Mark, corners[index].Chain.Slope);
            Point own = -slope * Plane.Direction(mark.Angle);
            value += weights[index] * (slope * mark.Radius + own.Dot(point - mark.Position) / 2);
            gradient += weights[index] * own;
            steepness += weights[index] * slope;
        }

        // On a kink the gradients of its two sides shorten each other, and their slopes do not.
        return new(point, value, gradient) { Slope = steepness };
    }

    /// <summary>
    /// Zips two chains together, by advancing on the one whose next edge has the lower direction. So no triangle spans a kink.
    /// </summary>
    private static Sample? InStrip(Chain earlier, Chain later, Point point)
    {
        (Mark[] one, Mark[] other) = (earlier.Marks, later.Marks);
        for (int i = 0, j = 0; i + j < one.Length + other.Length - 2;)
        {
            bool isOnEarlier = j == other.Length - 1
                || (i < one.Length - 1 && one[i].Angle + one[i + 1].Angle <= other[j].Angle + other[j + 1].Angle);
            ref Mark next = ref isOnEarlier ? ref one[i + 1] : ref other[j + 1];
            bool isAbove = next.Y > point.Y;
            if (isAbove != one[i].Y > point.Y || isAbove != other[j].Y > point.Y)
            {
                (Point a, Point b, Point c) = (one[i].Position, other[j].Position, next.Position);
                Corner third = isOnEarlier ? new(earlier, i + 1) : new(later, j + 1);
                if (Plane.Crossing(a, b, point) + Plane.Crossing(b, c, point) + Plane.Crossing(c, a, point) != 0)
                    return InTriangle(point, [new(earlier, i), new(later, j), third]);
            }

            (i, j) = isOnEarlier ? (i + 1, j) : (i, j + 1);
        }

        // The ends of the chains are in line only up to rounding, and the point lies on that line.
        var ends = new NearestEdge(point, double.PositiveInfinity);
        ends.Try(new(earlier, 0), new(later, 0));
        ends.Try(new(earlier, one.Length - 1), new(later, other.Length - 1));
        return ends.Sample;
    }

    private static Sample? InTriangle(Point point, ReadOnlySpan<Corner> corners)
    {
        (Point a, Point b, Point c) = (corners[0].Position - point, corners[1].Position - point, corners[2].Position - point);
        (double first, double second, double third) = (Math.Abs(b.Cross(c)), Math.Abs(c.Cross(a)), Math.Abs(a.Cross(b)));
        double sum = first + second + third;

        // In a triangle without width the weights are rounding, and would not even give the point back.
        Point miss = first * a + second * b + third * c;
        if (miss.Length < Event.Margin / 100 * sum)
            return Blend(point, corners, [first / sum, second / sum, third / sum]);
        var edges = new NearestEdge(point, double.PositiveInfinity);
        for (int corner = 0; corner < 3; corner++)
            edges.Try(corners[corner], corners[(corner + 1) % 3]);
        return edges.Sample;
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

    /// <summary>Keeps the point of some edges that is nearest to a given one, if it is within some distance.</summary>
    private struct NearestEdge(Point point, double distance)
    {
        private (Corner From, Corner To, double Share)? best;
        private double squared = distance * distance;

        public readonly Sample? Sample => best is var (from, to, share)
            ? Blend(from.Position + share * (to.Position - from.Position), [from, to], [1 - share, share])
            : null;

        public void Try(Corner from, Corner to)
        {
            double share = Plane.NearestShare(from.Position, to.Position, point);
            Point miss = from.Position + share * (to.Position - from.Position) - point;
            if (miss.Dot(miss) < squared)
                (squared, best) = (miss.Dot(miss), (from, to, share));
        }
    }

    private readonly record struct Corner(Chain Chain, int Index)
    {
        public Mark Mark => Chain.Marks[Index];

        public Point Position => Mark.Position;
    }
}
