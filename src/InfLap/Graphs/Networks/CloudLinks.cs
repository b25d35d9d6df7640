using System.Runtime.CompilerServices;
using InfLap.Domains.Networks;
using InfLap.Fields;
using InfLap.Options;

namespace InfLap.Graphs;

/// <summary>The edges of a point cloud. Points that coincide count as one.</summary>
internal static class CloudLinks
{
    private const int PointsPerChunk = 8 * AllPairs.Block;

    /// <summary>
    /// Comparing all pairs is quicker if the tree has to measure over this share of them, in so many dimensions.
    /// </summary>
    private const double ManyPairs = 0.05, ManyDimensions = 8;

    /// <summary>Ties add at most so many neighbours. All points of some data are equally far apart.</summary>
    private const int MaxTies = 64;

    /// <summary>A distance that is the radius but for rounding is within it, so that a lattice keeps its symmetry.</summary>
    private const double Inclusive = 1 + 1e-12;

    /// <summary>
    /// Joins two points if either is among the nearest of the other. Those that tie with the last of the nearest count too, so
    /// that the order of the rows changes nothing, and a lattice keeps its symmetry.
    /// </summary>
    public static Links Nearest(Network cloud, int neighbours, Workers workers)
    {
        (KdTree tree, Connection[] twins) = Index(cloud, workers);
        int count = tree.Rows.Length, each = Math.Min(neighbours, count - 1);
        CheckSize((long)count * each, $"{Option.Neighbours}");
        int[] nearest = GC.AllocateUninitializedArray<int>(count * each);
        var further = new List<Connection>[(count + PointsPerChunk - 1) / PointsPerChunk];
        AllPairs? pairs = cloud.Dimension >= ManyDimensions && tree.ShareSearched(each + 2) > ManyPairs ? new(tree) : null;
        workers.ForRanges(count, PointsPerChunk, (from, to, _) =>
        {
            // The first is the point itself, and the last shows whether there is a tie.
            var found = new (double Squared, int Place)[each + 2];
            List<(double Squared, int Place)> tied = [];
            List<Connection> more = further[from / PointsPerChunk] = [];
            List<(double Squared, int Place)>[] block = [];
            for (int place = from; place < to; place++, tied.Clear())
            {
                workers.ThrowIfCancelled();
                if (pairs is null)
                {
                    tree.Nearest(tree.At(place), found);
                    if (found[each + 1].Squared <= found[each].Squared * Inclusive)
                        tree.Within(tree.At(place), Math.Sqrt(found[each].Squared) * Inclusive, tied);
                }
                else
                {
                    block = place % AllPairs.Block == 0 ? pairs.Candidates(place, each + 1) : block;
                    tied = block[place % AllPairs.Block];
                }

                if (tied.Count > 0)
                {
                    tied.Sort(tree.Compare);
                    double limit = tied[each].Squared * Inclusive;
                    tied.CopyTo(0, found, 0, each + 1);
                    int end = Math.Min(tied.Count, each + 1 + MaxTies);
                    for (int rank = each + 1; rank < end && tied[rank].Squared <= limit; rank++)
                        more.Add(Join(tree, place, tied[rank]));
                }

                for (int rank = 1; rank <= each; rank++)
                    nearest[place * each + rank - 1] = found[rank].Place;
            }
        });
        CheckSize(nearest.Length + further.Sum(more => (long)more.Count), $"{Option.Neighbours}");
        return new Links(EachPairOnce(tree, nearest, [.. twins, .. further.SelectMany(more => more)], workers), tree.Rows);
    }

    /// <summary>Joins the points that are at most a distance apart.</summary>
    public static Links Within(Network cloud, double radius, Workers workers)
    {
        (KdTree tree, Connection[] twins) = Index(cloud, workers);
        int count = tree.Rows.Length, step = count / PointsPerChunk + 1;
        var sample = new List<(double, int)>();
        for (int place = 0; place < count; place += step)
        {
            tree.Within(tree.At(place), radius, sample);
            CheckSize((long)sample.Count * step / 2, $"{Option.Radius}");
        }

        var chunks = new List<Connection>[(count + PointsPerChunk - 1) / PointsPerChunk];
        workers.ForRanges(count, PointsPerChunk, (from, to, _) =>
        {
            List<Connection> edges = chunks[from / PointsPerChunk] = [];
            var found = new List<(double Squared, int Place)>();
            for (int place = from; place < to; place++, found.Clear())
            {
                workers.ThrowIfCancelled();
                tree.Within(tree.At(place), radius * Inclusive, found);
                edges.AddRange(found.Where(other => other.Place > place).Select(other => Join(tree, place, other)));
            }
        });
        CheckSize(chunks.Sum(chunk => (long)chunk.Count), $"{Option.Radius}");
        return new Links([.. chunks.SelectMany(chunk => chunk), .. twins], tree.Rows);
    }

    /// <summary>
    /// The edges to each place's nearest, and then some others. Most points are among their neighbours' nearest too.
    /// </summary>
    private static Connection[] EachPairOnce(KdTree tree, int[] nearest, Connection[] others, Workers workers)
    {
        int count = tree.Rows.Length, each = nearest.Length / count;
        var isRepeat = new bool[nearest.Length];
        var start = new int[(count + PointsPerChunk - 1) / PointsPerChunk + 1];
        workers.ForRanges(count, PointsPerChunk, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (from, to, _) =>
        {
            for (int place = from, slot = from * each; place < to; place++)
            {
                for (; slot < (place + 1) * each; slot++)
                    isRepeat[slot] = nearest[slot] < place && nearest.AsSpan(nearest[slot] * each, each).Contains(place);
            }

            start[from / PointsPerChunk + 1] = isRepeat.AsSpan((from * each)..(to * each)).Count(false);
        });
        for (int chunk = 1; chunk < start.Length; chunk++)
            start[chunk] += start[chunk - 1];

        Connection[] edges = GC.AllocateUninitializedArray<Connection>(start[^1] + others.Length);
        others.CopyTo(edges, start[^1]);
        workers.ForRanges(count, PointsPerChunk, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (from, to, _) =>
        {
            for (int slot = from * each, next = start[from / PointsPerChunk]; slot < to * each; slot++)
            {
                if (!isRepeat[slot])
                    edges[next++] = Join(tree, slot / each, (tree.Squared(tree.At(slot / each), nearest[slot]), nearest[slot]));
            }
        });
        return edges;
    }

    private static Connection Join(KdTree tree, int place, (double Squared, int Place) other) =>
        new(tree.Rows[place], tree.Rows[other.Place], Math.Sqrt(other.Squared));

    /// <summary>A tree of the distinct points, and an edge of length 0 from each other point to its first occurrence.</summary>
    private static (KdTree Tree, Connection[] Twins) Index(Network cloud, Workers workers)
    {
        var distinct = new HashSet<int>(cloud.Count, new SamePlace(cloud));
        var twins = new List<Connection>();
        for (int node = 0; node < cloud.Count; node++)
        {
            if (!distinct.Add(node) && distinct.TryGetValue(node, out int first))
                twins.Add(new Connection(first, node, 0));
        }

        return (new KdTree(cloud.Coordinates, cloud.Dimension, [.. distinct], workers), [.. twins]);
    }

    private static void CheckSize(long edges, string option)
    {
        const int BytesPerEdge = 64;
        long most = Math.Min(Network.MaxCount, MemoryBudget.Limit / BytesPerEdge);
        if (edges > most)
            throw InputException.Because($"The cloud would have over {most:N0} edges. Lower {option}.");
    }

    private sealed class SamePlace(Network cloud) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) => cloud.Row(x).SequenceEqual(cloud.Row(y));

        public int GetHashCode(int obj)
        {
            // Adding 0 makes −0 positive.
            long hash = 0;
            foreach (double coordinate in cloud.Row(obj))
                hash = long.RotateLeft(hash + BitConverter.DoubleToInt64Bits(coordinate + 0), 23) * -0x61C8864680B583EB;
            return hash.GetHashCode();
        }
    }
}
