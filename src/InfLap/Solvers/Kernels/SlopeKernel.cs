using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using InfLap.Graphs;

namespace InfLap.Solvers.Kernels;

/// <summary>A vertex's edges of steepest rise and steepest fall.</summary>
internal readonly record struct SteepestPair(Edge Up, Edge Down);

/// <summary>
/// Finds, for a group of vertices at once, the arg-max and arg-min over j of (u_j − level) / d_j. Each vertex has a lane.
/// The edge's number replaces the last bits of its slope, so a plain maximum carries the arg-max along. Slopes that agree in all
/// other bits (to 3e-14 for the 11 × 11 stencil) count as equal, and the shorter edge wins.
/// </summary>
internal sealed class SlopeKernel
{
    private readonly Graph graph;
    private readonly Tap[] taps;
    private readonly int tagMask;

    public SlopeKernel(Graph graph)
    {
        this.graph = graph;
        tagMask = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, graph.Offsets.Length)) - 1;
        taps = new Tap[graph.Offsets.Length / 2];
        for (int edge = 0; edge < graph.Offsets.Length; edge += 2)
        {
            (double ahead, double behind) = (BitConverter.Int64BitsToDouble(edge), BitConverter.Int64BitsToDouble(edge + 1));
            taps[edge / 2] = new Tap(graph.Offsets[edge], 1 / graph.Lengths[edge], ahead, behind);
        }
    }

    /// <summary>
    /// Fills in the pairs of the wanted lanes (a bit each) of the group that starts at <paramref name="first"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Find(double[] u, int first, int wanted, ref PerLane<double> levels, ref PerLane<SteepestPair> pairs)
    {
        if (Vector512.IsHardwareAccelerated)
            Find<WideLanes, Vector512<double>>(u, first, wanted, ref levels, ref pairs);
        else if (Vector.IsHardwareAccelerated)
            Find<NativeLanes, Vector<double>>(u, first, wanted, ref levels, ref pairs);
        else
            Find<OneLane, double>(u, first, wanted, ref levels, ref pairs);
    }

    /// <inheritdoc cref="Find"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void Find<TLanes, T>(double[] u, int first, int wanted, ref PerLane<double> levels, ref PerLane<SteepestPair> pairs)
        where TLanes : ILanes<T>
        where T : struct
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(u.Length, graph.VertexCount);
        Unsafe.SkipInit(out PerLane<double> rises);
        Unsafe.SkipInit(out PerLane<double> falls);
        int row = graph.ClosedRow[first / Graph.GroupSize];
        for (int lane = 0; lane < Graph.GroupSize; lane += TLanes.Count)
        {
            T level = Lanes.Load<T>(ref levels[0], lane);
            (T rise, T fall) = row == 0
                ? Scan<TLanes, T>(ref u[first + lane], level)
                : Scan<TLanes, T>(ref u[first + lane], level, ref graph.Closed[row], ref Group.Barriers[lane]);
            Lanes.Store(rise, ref rises[0], lane);
            Lanes.Store(fall, ref falls[0], lane);
        }

        bool anyStored = graph.HasStoredEdges(new Group(first, wanted));
        for (; wanted != 0; wanted &= wanted - 1)
        {
            int lane = BitOperations.TrailingZeroCount(wanted), vertex = first + lane;
            double rise = rises[lane], fall = falls[lane];
            Edge up = Tagged(vertex, rise), down = Tagged(vertex, fall);
            foreach (Edge edge in anyStored ? graph.StoredEdges(vertex) : default)
            {
                double slope = (u[edge.To] - levels[lane]) / edge.Length;
                if (slope >= rise)
                    (rise, up) = (slope, edge);
                if (slope <= fall)
                    (fall, down) = (slope, edge);
            }

            pairs[lane] = new SteepestPair(up, down);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Slope<TLanes, T>(ref double centre, nint offset, T level, T weight, T keep, double tag)
        where TLanes : ILanes<T>
        where T : struct =>
            TLanes.Tag(TLanes.Multiply(TLanes.Subtract(Lanes.Load<T>(ref centre, offset), level), weight), keep, TLanes.All(tag));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Edge Tagged(int vertex, double slope)
    {
        int edge = (int)BitConverter.DoubleToInt64Bits(slope) & tagMask;
        return (uint)edge < (uint)graph.Offsets.Length ? new Edge(vertex + graph.Offsets[edge], graph.Lengths[edge]) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Rise, T Fall) Scan<TLanes, T>(ref double centre, T level)
        where TLanes : ILanes<T>
        where T : struct
    {
        T keep = TLanes.All(BitConverter.Int64BitsToDouble(~(long)tagMask));
        T rise = TLanes.All(double.NegativeInfinity), fall = TLanes.All(double.PositiveInfinity);
        foreach (ref readonly Tap tap in taps.AsSpan())
        {
            T weight = TLanes.All(tap.Weight);
            T ahead = Slope<TLanes, T>(ref centre, tap.Offset, level, weight, keep, tap.TagAhead);
            T behind = Slope<TLanes, T>(ref centre, -tap.Offset, level, weight, keep, tap.TagBehind);
            rise = TLanes.Max(rise, TLanes.Max(ahead, behind));
            fall = TLanes.Min(fall, TLanes.Min(ahead, behind));
        }

        return (rise, fall);
    }

    /// <summary>The same near the boundary, where an infinite barrier takes each closed edge out of both contests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Rise, T Fall) Scan<TLanes, T>(ref double centre, T level, ref byte closed, ref double barriers)
        where TLanes : ILanes<T>
        where T : struct
    {
        T keep = TLanes.All(BitConverter.Int64BitsToDouble(~(long)tagMask));
        T rise = TLanes.All(double.NegativeInfinity), fall = TLanes.All(double.PositiveInfinity);
        foreach (ref readonly Tap tap in taps.AsSpan())
        {
            T weight = TLanes.All(tap.Weight);
            T ahead = Slope<TLanes, T>(ref centre, tap.Offset, level, weight, keep, tap.TagAhead);
            T behind = Slope<TLanes, T>(ref centre, -tap.Offset, level, weight, keep, tap.TagBehind);
            T barAhead = Lanes.Load<T>(ref barriers, closed * Graph.GroupSize);
            T barBehind = Lanes.Load<T>(ref barriers, Unsafe.Add(ref closed, 1) * Graph.GroupSize);
            rise = TLanes.Max(rise, TLanes.Max(TLanes.Subtract(ahead, barAhead), TLanes.Subtract(behind, barBehind)));
            fall = TLanes.Min(fall, TLanes.Min(TLanes.Add(ahead, barAhead), TLanes.Add(behind, barBehind)));
            closed = ref Unsafe.Add(ref closed, 2);
        }

        return (rise, fall);
    }

    /// <summary>An implicit edge and its opposite.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Tap(nint Offset, double Weight, double TagAhead, double TagBehind);
}
