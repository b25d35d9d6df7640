using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace InfLap.Graphs;

/// <summary>
/// What every solver works on. An interior vertex has two kinds of edges. <b>Implicit</b> edges lead to the vertices at fixed
/// index offsets, unless they are closed; they cost no memory, and eight neighbouring vertices can follow them together.
/// <b>Stored</b> edges are listed. A grid stores its edges to the boundary and its fitted ones; any other graph stores all.
/// Edges between interior vertices are symmetric; those of other vertices are never followed.
/// </summary>
internal sealed class Graph
{
    /// <summary>Vertices come in aligned groups of this size, one to a vector lane.</summary>
    public const int GroupSize = 8;

    private const int MostSampled = 1 << 16;

    private readonly int[] storedCounts;

    /// <summary>Builds a graph, and checks what its members promise.</summary>
    public Graph(bool[] interior, ImplicitEdges stencil, EdgeLists lists)
    {
        stencil.Check(interior);
        (Offsets, Lengths, ImplicitEnd, ClosedRow, Closed) = stencil;
        (Factors, IsMostlyClosed) = (stencil.Factors, stencil.AreMostlyClosed);
        (Interior, StoredStart, Stored) = (interior, lists.Start, lists.Edges);
        MaxDegree = Offsets.Length + lists.Check(interior.Length);
        ShortestImplicit = HasStencil ? Lengths.Min() * (Factors?.Least ?? 1) : double.PositiveInfinity;
        storedCounts = new int[interior.Length / GroupSize];
        for (int group = 0; group < storedCounts.Length; group++)
            storedCounts[group] = StoredStart[(group + 1) * GroupSize] - StoredStart[group * GroupSize];
    }

    /// <summary>Whether each vertex is interior. The length is a multiple of <see cref="GroupSize"/>.</summary>
    public bool[] Interior { get; }

    /// <summary>
    /// The index offsets of the implicit edges, each followed by its opposite. From any vertex of a group with an interior
    /// vertex they stay within the graph, closed or not.
    /// </summary>
    public int[] Offsets { get; }

    /// <summary>The lengths of the implicit edges, before their <see cref="Factors"/>.</summary>
    public double[] Lengths { get; }

    /// <summary>What those are multiplied by at each vertex, if lengths vary from place to place.</summary>
    public EdgeFactors? Factors { get; }

    /// <summary>From this vertex on, which begins a group, none has an open implicit edge.</summary>
    public int ImplicitEnd { get; }

    /// <summary>
    /// For each group, where its row of <see cref="Closed"/> starts. The first row closes nothing, and with a square stencil most
    /// groups share it. The second closes all.
    /// </summary>
    public int[] ClosedRow { get; }

    /// <summary>
    /// Rows of one byte an implicit edge, in which bit n is set if the edge is closed for the group's n-th vertex.
    /// </summary>
    public byte[] Closed { get; }

    /// <summary>Whether a group has few of the implicit edges open, so that it pays to ask for <see cref="OpenEdges"/>.</summary>
    public bool IsMostlyClosed { get; }

    /// <summary>Vertex v has the <see cref="Stored"/> edges from <c>StoredStart[v]</c> up to <c>StoredStart[v + 1]</c>.</summary>
    public int[] StoredStart { get; }

    /// <summary>They never change, except in a <see cref="WorkingCopy"/>.</summary>
    public Edge[] Stored { get; private set; }

    /// <summary>No vertex has more edges than this.</summary>
    public int MaxDegree { get; }

    /// <summary>Where a grid has stored edges between interior vertices.</summary>
    public LinkedGroups Linked { get; init; } = LinkedGroups.None;

    public int VertexCount => Interior.Length;

    /// <summary>Whether it has implicit edges, as a grid does. A network has none.</summary>
    public bool HasStencil => Offsets.Length > 0;

    /// <summary>The length of the shortest implicit edge, or infinity if there is none.</summary>
    public double ShortestImplicit { get; }

    /// <summary>Whether some vertex has several stored edges, so that it pays to sift them.</summary>
    public bool IsWorthSifting => !HasStencil || MaxDegree > Offsets.Length + 1;

    /// <summary>The length of a short edge: a grid's cell, or about the median of the stored edges.</summary>
    public double Cell => HasStencil ? Lengths.Min() : MedianLength(Math.Min(StoredStart[^1], MostSampled));

    /// <summary>The least number of vertices in whole groups that has room for so many.</summary>
    public static int WholeGroups(int count) => (count + GroupSize - 1) / GroupSize * GroupSize;

    /// <summary>The 64-bit words of a mask that has one bit for each of so many implicit edges.</summary>
    public static int MaskWords(int edges) => (edges + 63) / 64;

    /// <summary>The median length of so many stored edges, evenly spread; 0 if there are none.</summary>
    public double MedianLength(int samples) => Enumerable.Range(0, StoredStart[^1] > 0 ? samples : 0)
        .Select(sample => Stored[(long)sample * StoredStart[^1] / samples].Length).Order().ElementAtOrDefault(samples / 2);

    /// <summary>The same graph for one sweep, which reorders each vertex's stored edges as it sifts them.</summary>
    public Graph WorkingCopy()
    {
        var copy = (Graph)MemberwiseClone();
        copy.Stored = IsWorthSifting ? Stored[..StoredStart[^1]] : Stored;
        return copy;
    }

    /// <summary>Room for <see cref="Edges"/>. A graph without implicit edges needs none.</summary>
    public Edge[] NewBuffer() => new Edge[HasStencil ? MaxDegree : 0];

    /// <summary>An implicit edge that is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge Implicit(int vertex, int edge) =>
        new(vertex + Offsets[edge], Factors is null ? Lengths[edge] : Lengths[edge] * Factors[vertex, edge]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOpen(int vertex, int edge) => (Closed[ClosedRow[vertex / GroupSize] + edge] >> (vertex % GroupSize) & 1) == 0;

    /// <summary>Whether an implicit edge is open, or a stored one of another length has taken its place.</summary>
    public bool Joins(int vertex, int edge)
    {
        bool isJoined = IsOpen(vertex, edge);
        foreach (Edge stored in isJoined ? [] : StoredEdges(vertex))
            isJoined |= stored.To == vertex + Offsets[edge];
        return isJoined;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Edge> StoredEdges(int vertex) =>
        Stored.AsSpan(StoredStart[vertex], StoredStart[vertex + 1] - StoredStart[vertex]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasStoredEdges(Group group) => StoredCount(group) > 0;

    /// <summary>Asks for a vertex's first stored edges ahead of their use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchStored(int vertex)
    {
        const int EdgesPerLine = 4;
        if (!Sse.IsSupported)
            return;
        var first = (Edge*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(Stored)) + StoredStart[vertex];
        Sse.Prefetch1(first);
        Sse.Prefetch1(first + EdgesPerLine);
        Sse.Prefetch1(first + 2 * EdgesPerLine);
    }

    /// <summary>The stored edges of all eight vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StoredCount(Group group) => storedCounts[group.Index];

    /// <summary>
    /// A bit for each of the 64 implicit edges from the given one on: whether it is open for one of a group's members.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong OpenEdges(Group group, int firstEdge)
    {
        ReadOnlySpan<byte> closed = Closed.AsSpan(ClosedRow[group.Index], Offsets.Length)[firstEdge..];
        (Vector128<byte> lanes, ulong open, int edge) = (Vector128.Create((byte)group.Lanes), 0, 0);
        for (; edge + Vector128<byte>.Count <= Math.Min(64, closed.Length); edge += Vector128<byte>.Count)
        {
            Vector128<byte> isShut = Vector128.Equals(Vector128.Create(closed[edge..]) & lanes, lanes);
            open |= (ulong)(~isShut).ExtractMostSignificantBits() << edge;
        }

        for (; edge < Math.Min(64, closed.Length); edge++)
            open |= ((closed[edge] & group.Lanes) == group.Lanes ? 0ul : 1ul) << edge;
        return open;
    }

    /// <summary>The number of open implicit edges, each counted from both of its ends.</summary>
    public long OpenCount() => Group.AllOf(Interior).Sum(group =>
    {
        long count = 0;
        foreach (byte closed in Closed.AsSpan(ClosedRow[group.Index], Offsets.Length))
            count += group.Without(closed).Count;
        return count;
    });

    /// <summary>All edges of an interior vertex, written to a buffer from <see cref="NewBuffer"/>.</summary>
    public ReadOnlySpan<Edge> Edges(int vertex, Span<Edge> buffer)
    {
        ReadOnlySpan<Edge> stored = StoredEdges(vertex);
        int[] offsets = Offsets;
        if (offsets.Length == 0)
            return stored;

        (var alone, int count) = (new Group(vertex - vertex % GroupSize, 1 << (vertex % GroupSize)), 0);
        for (int first = 0; first < offsets.Length; first += 64)
        {
            for (ulong open = OpenEdges(alone, first); open != 0; open &= open - 1)
                buffer[count++] = Implicit(vertex, first + BitOperations.TrailingZeroCount(open));
        }

        foreach (Edge edge in stored)
            buffer[count++] = edge;
        return buffer[..count];
    }
}
