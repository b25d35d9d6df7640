using InfLap.Domains.Outlines;
using InfLap.Domains.Packings;

namespace InfLap.Domains.Metrics;

/// <summary>
/// The longest of the shortest paths within a polygon without holes. Its ends are convex corners, and it bends only at reflex
/// ones.
/// </summary>
internal sealed class InnerDiameter
{
    /// <summary>
    /// The work grows as the cube of the reflex corners. Of more convex ones, about so many are tried at first.
    /// </summary>
    private const int MaxReflex = 300, MostTried = 300;

    /// <summary>A turn by less than this angle is none. A path may graze the wall by this share of its length.</summary>
    private const double Straight = 1e-9, Graze = 1e-7;

    private readonly Outline outline;
    private readonly Point[] ends, bends;
    private readonly Func<Point, double> length;

    /// <summary>The shortest ways between the reflex corners.</summary>
    private readonly double[][] between;
    private readonly Dictionary<int, (double[] Seen, double[] Reached)> known = [];

    private InnerDiameter(Outline outline, Point[] ends, Point[] bends, Func<Point, double> length)
    {
        (this.outline, this.ends, this.bends, this.length) = (outline, ends, bends, length);
        between = Array.ConvertAll(bends, from => Array.ConvertAll(bends, to => Direct(from, to)));
        foreach ((int via, double[] fromVia) in between.Index())
        {
            foreach (double[] row in between)
            {
                for (int to = 0; to < row.Length; to++)
                    row[to] = Math.Min(row[to], row[via] + fromVia[to]);
            }
        }
    }

    /// <summary>
    /// The diameter in some norm; or null for an outline with holes, several parts, or too many reflex corners.
    /// </summary>
    public static double? Of(Outline outline, Ruler ruler, CancellationToken cancellation)
    {
        if (Corners(outline) is not var (convex, reflex) || reflex.Length > MaxReflex)
            return null;
        if (reflex is [] && ruler.P == 2 && new Hull([.. convex]).Diameter() is var (first, second))
            return first.DistanceTo(second);
        return new InnerDiameter(outline, convex, reflex, ruler.InChart).Longest(cancellation);
    }

    public static bool IsConvex(Outline outline) => Corners(outline) is (_, []);

    private static (Point[] Convex, Point[] Reflex)? Corners(Outline outline)
    {
        if (outline.Rings.Where(ring => ring is not [Dot]).ToArray() is not [var sides])
            return null;
        double sense = Math.Sign(sides.Sum(side => (side.Start - sides[0].Start).Cross(side.End - sides[0].Start)));
        ILookup<bool, Point> isReflex = sides.Zip(sides.Skip(1).Append(sides[0])).ToLookup(
            pair => (pair.First.End - pair.First.Start, pair.Second.End - pair.Second.Start) is var (before, after)
                && sense * before.Cross(after) < (before.Dot(after) < 0 ? 1 : -1) * Straight * before.Length * after.Length,
            pair => pair.Second.Start);
        return ([.. isReflex[false]], [.. isReflex[true]]);
    }

    /// <summary>On a finely drawn curve, the best pairs among some of the corners then walk to better neighbours.</summary>
    private double Longest(CancellationToken cancellation)
    {
        int stride = ends.Length / MostTried + 1;
        int[] tried = [.. Enumerable.Range(0, ends.Length).Where(end => end % stride == 0)];
        IEnumerable<(int, int)> pairs = tried.SelectMany(from =>
        {
            cancellation.ThrowIfCancellationRequested();
            return tried.Where(to => to > from).Select(to => (from, to));
        });
        return pairs.OrderByDescending(Distance).Take(stride == 1 ? 1 : MostTried / 10).Max(pair => Improved(pair, stride));
    }

    private double Improved((int From, int To) pair, int stride)
    {
        for (int moves = 0; stride > 0 && moves < ends.Length; moves++)
        {
            (int From, int To) best = ((int[])[0, stride, -stride])
                .SelectMany(
                    _ => (int[])[0, stride, -stride], (one, other) => (Wrapped(pair.From + one), Wrapped(pair.To + other)))
                .MaxBy(Distance);
            (pair, stride) = (best, best == pair ? stride / 2 : stride);
        }

        return Distance(pair);

        int Wrapped(int end) => (end + ends.Length) % ends.Length;
    }

    private double Distance((int From, int To) pair)
    {
        (double[] reached, double[] seen) = (WaysOf(pair.From).Reached, WaysOf(pair.To).Seen);
        double least = Direct(ends[pair.From], ends[pair.To]);
        for (int bend = 0; bend < bends.Length; bend++)
            least = Math.Min(least, reached[bend] + seen[bend]);
        return least;
    }

    /// <summary>The straight and the shortest ways from an end to each reflex corner.</summary>
    private (double[] Seen, double[] Reached) WaysOf(int end)
    {
        if (known.TryGetValue(end, out var ways))
            return ways;
        double[] seen = Array.ConvertAll(bends, bend => Direct(ends[end], bend));
        return known[end] = (seen, Array.ConvertAll(between, row => row.Zip(seen, (rest, first) => first + rest).Min()));
    }

    /// <summary>The length of the straight way, or infinity if it leaves the polygon. It may run along a side.</summary>
    private double Direct(Point from, Point to)
    {
        Point step = to - from, aside = Graze * new Point(-step.Y, step.X);
        return from == to || IsInside(aside) || IsInside(-1 * aside) ? length(step) : double.PositiveInfinity;

        // The way is bent a little to one side, so that it touches the wall only at its ends.
        bool IsInside(Point bend) => from + 0.5 * step + bend is var middle && outline.Contains(middle)
            && outline.FirstTouch(middle, from) > 1 - 1e-4 && outline.FirstTouch(middle, to) > 1 - 1e-4;
    }
}
