using System.Numerics;
using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>Which edges lead to the boundary of a grid.</summary>
internal enum Walls
{
    /// <summary>
    /// The paper's discretisation: nodes that are not inside are the boundary, and edges are only dropped at the box.
    /// </summary>
    None,

    /// <summary>
    /// Edges that touch the boundary are closed, and a node within reach has a wall to its nearest boundary point. Where the
    /// boundary values are all zero this has the same roots as <see cref="All"/>: a longer edge to the same value is never
    /// steeper.
    /// </summary>
    Nearest,

    /// <summary>Each closed edge also leaves a wall that ends where it first touches the boundary.</summary>
    All,

    /// <summary>Edges that touch the boundary are closed, and nothing takes their place: the boundary is free.</summary>
    Free,

    /// <summary>Every node of the lattice is inside, and its outer edge is free.</summary>
    Whole,
}

/// <summary>
/// Lays a lattice and a stencil over a domain. Only the tiles near the boundary ask the domain about each node.
/// </summary>
internal sealed class GridFitter
{
    /// <summary>A node within this fraction of a cell of the boundary lies on it. Rounding must not decide that.</summary>
    private const double OnBoundary = 1e-9;

    private const int TileSize = 8;
    private const int NodesPerChunk = 8192;

    /// <summary>Takes more off a clearance than single precision can have added.</summary>
    private const float RoundDown = 1 - 1e-5f;

    private readonly Domain domain;
    private readonly Lattice lattice;
    private readonly Stencil stencil;
    private readonly Walls walls;
    private readonly double reach;
    private readonly bool[] interior;

    /// <summary>By how much of the reach a node's distance from the boundary falls short of it; 0 for most nodes.</summary>
    private readonly float[] shortfall;

    private GridFitter(Domain domain, Lattice lattice, Stencil stencil, Walls walls)
    {
        (this.domain, this.lattice, this.stencil, this.walls) = (domain, lattice, stencil, walls);
        reach = stencil.Reach(lattice) + OnBoundary * lattice.Cell;
        interior = new bool[lattice.Count];
        shortfall = new float[lattice.Count];
    }

    /// <summary>With one, only the edges that a node wants are looked at, and it has walls only in place of those.</summary>
    private Selection? Selection { get; init; }

    public static Grid Fit(
        Domain domain, Lattice lattice, Stencil stencil, Walls walls, Workers workers, Selection? selection = null)
    {
        var fitter = new GridFitter(domain, lattice, stencil, walls) { Selection = selection };
        int rows = Tiles(lattice.CountY);
        workers.For(rows * Tiles(lattice.CountZ), (row, _) =>
        {
            workers.ThrowIfCancelled();
            for (int x = 0; x < lattice.CountX; x += TileSize)
                fitter.Classify(new Offset(x, row % rows * TileSize, row / rows * TileSize));
        });

        var chunks = new Chunk[(lattice.Count + NodesPerChunk - 1) / NodesPerChunk];
        workers.ForRanges(lattice.Count, NodesPerChunk, (from, to, _) =>
        {
            workers.ThrowIfCancelled();
            chunks[from / NodesPerChunk] = fitter.Cut(from, to);
        });

        var all = new Chunk([], [], []);
        foreach (Chunk chunk in chunks)
        {
            all.Nodes.AddRange(chunk.Nodes);
            all.Closed.AddRange(chunk.Closed);
            all.Walls.AddRange(chunk.Walls);
        }

        var fit = new BoundaryFit([.. all.Nodes], [.. all.Closed], [.. all.Walls]);
        return new Grid(lattice, domain.Origin, stencil, fitter.interior, fit, null, selection, workers);
    }

    private static int Tiles(int nodes) => (nodes + TileSize - 1) / TileSize;

    /// <summary>Finds which nodes of a tile are inside, and how near the boundary.</summary>
    private void Classify(Offset first)
    {
        var last = new Offset(
            Math.Min(first.X + TileSize, lattice.CountX) - 1,
            Math.Min(first.Y + TileSize, lattice.CountY) - 1,
            Math.Min(first.Z + TileSize, lattice.CountZ) - 1);
        var tile = new Box(lattice.Position(first), lattice.Position(last));
        bool near = domain.Region.MayHaveBoundaryIn(tile.Grown(reach, lattice.Dimension));
        if (!near && !domain.Region.Contains(tile.Min))
            return;

        for (int z = first.Z; z <= last.Z; z++)
        {
            for (int y = first.Y; y <= last.Y; y++)
            {
                int row = lattice.Index(new Offset(0, y, z));
                if (!near)
                    interior.AsSpan(row + first.X, last.X + 1 - first.X).Fill(true);
                for (int x = first.X; near && x <= last.X; x++)
                    Classify(row + x, lattice.Position(new Offset(x, y, z)));
            }
        }
    }

    private void Classify(int node, Point position)
    {
        if (!domain.Contains(position))
            return;
        if (!domain.Region.NearestIsCertain)
        {
            interior[node] = domain.Region.NearestBoundary(position, OnBoundary * lattice.Cell) is null;
            bool near = domain.Region.MayHaveBoundaryIn(new Box(position, position).Grown(reach, lattice.Dimension));
            shortfall[node] = interior[node] && near ? 1 : 0;
            return;
        }

        double distance = domain.Region.NearestBoundary(position, reach)?.DistanceTo(position) ?? double.PositiveInfinity;
        interior[node] = distance > OnBoundary * lattice.Cell;
        if (interior[node] && distance <= reach)
            shortfall[node] = 1 - (float)(distance / reach) * RoundDown;
    }

    private Chunk Cut(int from, int to)
    {
        var chunk = new Chunk([], [], []);
        Span<byte> closed = stackalloc byte[BoundaryFit.RowBytes(stencil)];
        Span<ulong> all = stackalloc ulong[Graph.MaskWords(stencil.Offsets.Length)];
        all.Fill(ulong.MaxValue);
        all[^1] >>= 64 * all.Length - stencil.Offsets.Length;
        for (int node = from; node < to; node++)
        {
            if (shortfall[node] == 0)
                continue;

            Offset place = lattice.Place(node);
            Point position = lattice.Position(place);
            closed.Clear();
            ReadOnlySpan<ulong> wanted = Selection is null ? all : Selection.MenuAt(node);
            for (int word = 0; word < wanted.Length; word++)
            {
                for (ulong bits = wanted[word]; bits != 0; bits &= bits - 1)
                {
                    int edge = 64 * word + BitOperations.TrailingZeroCount(bits);
                    if (IsClosed(node, place, stencil.Offsets[edge]))
                        closed[edge / 8] |= (byte)(1 << (edge % 8));
                }
            }

            bool isCut = closed.ContainsAnyExcept((byte)0);
            if (walls is Walls.Nearest or Walls.All && domain.Region.NearestBoundary(position, reach) is { } nearest
                && (isCut || Selection?.Covers(node, 1 / lattice.Cell * (nearest - position)) != false))
                AddWalls(node, position, nearest, walls == Walls.All ? closed : [], chunk.Walls);
            if (isCut)
            {
                chunk.Nodes.Add(node);
                chunk.Closed.AddRange(closed);
            }
        }

        return chunk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsClosed(int node, Offset place, Offset offset)
    {
        Offset target = place + offset;
        if (!lattice.Holds(target))
            return true;
        if (walls == Walls.None)
            return false;

        int other = node + lattice.Index(offset);
        if (!interior[other])
            return true;

        // The two ends' clear disks cover most edges. The rest are tested from their lower end, so that both ends agree.
        double clear = shortfall[other] == 0 ? double.PositiveInfinity : (2.0 - shortfall[node] - shortfall[other]) * reach;
        Point step = lattice.Step(offset);
        return clear * clear <= step.Dot(step) && (node < other ? Touches(place, target) : Touches(target, place));
    }

    private bool Touches(Offset from, Offset to) =>
        double.IsFinite(domain.Region.FirstTouch(lattice.Position(from), lattice.Position(to)));

    private void AddWalls(int node, Point position, Point nearest, ReadOnlySpan<byte> closed, List<Wall> found)
    {
        double clearance = nearest.DistanceTo(position);
        found.Add(new Wall(node, clearance, nearest));
        for (int edge = 0; edge < 8 * closed.Length; edge++)
        {
            if ((closed[edge / 8] >> (edge % 8) & 1) == 0)
                continue;
            Point step = lattice.Step(stencil.Offsets[edge]);
            double fraction = Math.Min(1, domain.Region.FirstTouch(position, position + step));
            if ((position + fraction * step).DistanceTo(nearest) > OnBoundary * lattice.Cell)
                found.Add(new Wall(node, Math.Max(clearance, fraction * step.Length), position + fraction * step));
        }
    }

    private sealed record Chunk(List<int> Nodes, List<byte> Closed, List<Wall> Walls);
}
