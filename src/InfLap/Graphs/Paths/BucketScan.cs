using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace InfLap.Graphs;

/// <summary>
/// Shortest paths on a stored graph, with buckets in place of Dijkstra's heap. A bucket holds the values within about an edge of
/// each other, in any order, so a vertex is now and then lowered twice. The result is the same, and memory can be asked for ahead
/// of its use. Where lengths differ so widely that vertices come up again and again, it gives up.
/// </summary>
internal sealed class BucketScan(Graph graph, Workers workers)
{
    private const int MaxBuckets = 1024, Ahead = 6, MostVisits = 4, Sampled = 500;

    [ThreadStatic]
    private static Bucket[]? ownBuckets;

    /// <summary>For a vertex of the set, one more than the number of its stored edges to follow; else 0.</summary>
    private readonly int[] followed = new int[graph.VertexCount];

    private readonly double typicalLength = graph.MedianLength(Sampled);

    /// <summary>As <see cref="ShortestPaths.Relax"/>. Tells whether it finished; if not, the values are upper bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Relax(double[] field, Subgraph set, double slope, Gate gate)
    {
        Bucket[] buckets = ownBuckets ??= new Bucket[MaxBuckets + 1];
        ownBuckets = null;
        ref Bucket waiting = ref buckets[MaxBuckets];
        for (int next = 0; next < set.Count; next++)
        {
            foreach (int vertex in set.Groups[next])
            {
                Span<Edge> edges = set.Stored(next, vertex);
                followed[vertex] = edges.Length + 1;
                double offer = gate.IsResuming ? field[vertex] : ShortestPaths.Lowest(field, vertex, edges, slope);
                if (gate.Floor <= offer && offer < gate.Limit(vertex))
                    waiting.Add(new Entry(offer, vertex));
            }
        }

        foreach ((double offer, int vertex) in waiting.Entries)
            field[vertex] = offer;
        long visitsLeft = (long)MostVisits * set.Count * Graph.GroupSize;
        int count = Math.Min(MaxBuckets, 16 + set.Count);
        waiting.KeepBelow(gate.Top);
        while (waiting.Count > 0 && visitsLeft > 0)
            Drain(buckets, count, new(field, slope, gate), ref visitsLeft);

        foreach (Group group in set.Groups)
            followed.AsSpan(group.First, Graph.GroupSize).Clear();
        ownBuckets = visitsLeft > 0 ? buckets : null;
        return visitsLeft > 0;
    }

    /// <summary>
    /// Spreads those that wait over some buckets, and empties these in order. What falls beyond them waits again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drain(Bucket[] buckets, int count, Work work, ref long visitsLeft)
    {
        (double[] field, double slope, Gate gate) = work;
        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (Entry entry in buckets[MaxBuckets].Entries)
            (low, high) = (double.MinNative(low, entry.Key), double.MaxNative(high, entry.Key));
        double perBucket = 1 / Math.Max(Math.Max(slope * typicalLength, (high - low) / (count - 1)), 1e-300);
        foreach (Entry entry in buckets[MaxBuckets].Entries)
            buckets[(int)((entry.Key - low) * perBucket)].Add(entry);
        buckets[MaxBuckets].Count = 0;

        ref double values = ref MemoryMarshal.GetArrayDataReference(field);
        for (int place = 0; place < count && visitsLeft > 0; buckets[place++].Count = 0)
        {
            ref Bucket bucket = ref buckets[place];
            for (int next = 0; next < bucket.Count && visitsLeft > 0; next++)
            {
                if (next + Ahead < bucket.Count)
                    graph.PrefetchStored(bucket.Items[next + Ahead].Vertex);
                (double reached, int vertex) = bucket.Items[next];
                if (field[vertex] != reached)
                    continue;
                if (--visitsLeft % 4096 == 0)
                    workers.ThrowIfCancelled();
                ReadOnlySpan<Edge> edges = graph.Stored.AsSpan(graph.StoredStart[vertex], followed[vertex] - 1);
                for (; !edges.IsEmpty; edges = edges[Math.Min(64, edges.Length)..])
                {
                    // No processor predicts which edges lower a value, so they are found first, without a branch.
                    ulong lowering = 0;
                    for (int edge = Math.Min(64, edges.Length) - 1; edge >= 0; edge--)
                        lowering = lowering << 1 | (reached + slope * edges[edge].Length < Unsafe.Add(
                            ref values, edges[edge].To) ? 1ul : 0);
                    for (; lowering != 0; lowering &= lowering - 1)
                    {
                        (int other, double length) = edges[(int)ulong.TrailingZeroCount(lowering)];
                        double offer = reached + slope * length, target = (offer - low) * perBucket;
                        if (!(followed[other] > 0 && offer < gate.Limit(other)))
                            continue;
                        field[other] = offer;
                        if (offer < gate.Top)
                            buckets[target < count ? double.ConvertToIntegerNative<int>(target) : MaxBuckets].Add(
                                new(offer, other));
                    }
                }
            }
        }
    }

    private readonly record struct Work(double[] Field, double Slope, Gate Gate);

    private readonly record struct Entry(double Key, int Vertex);

    private struct Bucket
    {
        public Entry[] Items;
        public int Count;

        public readonly ReadOnlySpan<Entry> Entries => Items.AsSpan(0, Count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Entry entry)
        {
            if (Items is null || Count == Items.Length)
                Array.Resize(ref Items, 2 * Count + 16);
            Items[Count++] = entry;
        }

        public void KeepBelow(double top)
        {
            ReadOnlySpan<Entry> all = Entries;
            Count = 0;
            foreach (Entry entry in all)
                (Items[Count], Count) = (entry, Count + (entry.Key < top ? 1 : 0));
        }
    }
}
