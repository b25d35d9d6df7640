using System.Runtime.InteropServices;
using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Fields;
using InfLap.Graphs;
using InfLap.IO.Arrays;
using static InfLap.IO.Results.ResultArchive;

namespace InfLap.IO.Results;

/// <summary>
/// A grid's edges in a result file. They are saved, not refitted, so that a result means the same to every later version.
/// </summary>
internal static class GridArrays
{
    public static IEnumerable<(string, NpyArray)> Of(Grid grid)
    {
        int dimension = grid.Lattice.Dimension;
        BoundaryFit fit = grid.Fit;
        yield return ("frame", PointArrays.Of([grid.Origin, grid.Lattice.Box.Min, grid.Lattice.Box.Max], dimension));
        yield return ("offsets", NpyArray.Of(Offsets(grid.Stencil, dimension), grid.Stencil.Offsets.Length, dimension));
        yield return ("offset_lengths", NpyArray.Of(grid.Graph.Lengths));
        if (grid.Graph.Factors is { } factors)
        {
            int pairs = grid.Stencil.Offsets.Length / 2, count = grid.NodeCount;
            var saved = new float[pairs * count];
            for (int at = 0; at < saved.Length; at++)
                saved[at] = factors[grid.VertexOf(at % count), at / count * 2];
            yield return ("offset_factors", NpyArray.Of(saved, [pairs, .. grid.Shape]));
        }

        if (grid.Selection is { } selection)
        {
            byte[] menus = MemoryMarshal.AsBytes(selection.Menus.AsSpan()).ToArray();
            yield return ("menus", NpyArray.Of(menus, selection.Menus.Length / selection.Words, sizeof(ulong) * selection.Words));
            yield return ("menu_of_node", NpyArray.Of(selection.MenuOfNode, grid.Shape));
        }

        yield return ("cut_nodes", NpyArray.Of(fit.Nodes));
        yield return ("cut_edges", NpyArray.Of(fit.Closed, fit.Nodes.Length, BoundaryFit.RowBytes(grid.Stencil)));
        yield return ("wall_nodes", NpyArray.Of(Array.ConvertAll(fit.Walls, wall => wall.Node)));
        yield return ("wall_lengths", NpyArray.Of(Array.ConvertAll(fit.Walls, wall => wall.Cost)));
        yield return ("wall_ends", PointArrays.Of(Array.ConvertAll(fit.Walls, wall => wall.End), dimension));
    }

    public static Grid Read(Npz archive, SolveOptions options)
    {
        NpyArray interior = archive.Read("interior");
        int[] shape = interior.Shape;
        Require(shape.Length is >= 1 and <= 3 && shape.Min() >= 2, "'interior' is no grid");
        if (PointArrays.Read(archive.Read("frame")) is not [Point origin, Point min, Point max])
            throw new InvalidDataException("'frame' has the wrong shape");
        var lattice = Lattice.Of([.. shape.Reverse()], new Box(min, max));
        Require(lattice.Cell > 0, "'frame' is empty");

        Stencil stencil = ReadStencil(archive, lattice, options);
        double[]? lengths = archive.Contains("offset_lengths") ? archive.Read("offset_lengths").ToDoubles() : null;
        Require(
            lengths is null || (lengths.Length == stencil.Offsets.Length && lengths.Index().All(IsSound)),
            "'offset_lengths' do not fit the offsets");
        bool[] inside = interior.ToBools();
        GridScale? scale = lengths is null ? null : new(Ruler.Euclidean, lengths);
        Selection? selection = stencil.IsAdapted ? ReadSelection(archive, stencil, lattice) : null;
        var grid = new Grid(lattice, origin, stencil, inside, ReadFit(archive, inside, stencil), scale, selection);
        if (archive.Contains("offset_factors"))
            grid = grid.Rebuilt(
                scale: grid.Scale with { Factors = ReadFactors(archive.Read("offset_factors").ToDoubles(), grid) });
        Edge[] edges = grid.Graph.NewBuffer();
        foreach (int node in selection is null ? grid.Fit.Nodes : Enumerable.Range(0, inside.Length))
            Require(!inside[node] || !grid.Graph.Edges(grid.Margin + node, edges).IsEmpty, "an interior node has no edge");
        return grid;

        bool IsSound((int Edge, double Length) saved) =>
            saved.Length is > 0 and < double.PositiveInfinity && saved.Length == lengths[saved.Edge ^ 1];
    }

    private static EdgeFactors ReadFactors(double[] saved, Grid grid)
    {
        Require(
            saved.Length == (long)grid.NodeCount * grid.Stencil.Offsets.Length / 2
                && Array.TrueForAll(saved, factor => factor is >= float.Epsilon and <= float.MaxValue),
            "'offset_factors' do not fit the grid");
        float[] planes = Weighting.NewPlanes(grid);
        for (int at = 0; at < saved.Length; at++)
            planes[at / grid.NodeCount * grid.FirstWallVertex + grid.VertexOf(at % grid.NodeCount)] = (float)saved[at];
        return new EdgeFactors(planes, grid.Graph.Offsets, grid.Margin);
    }

    private static Selection ReadSelection(Npz archive, Stencil stencil, Lattice lattice)
    {
        (NpyArray saved, int[] menuOfNode) = (archive.Read("menus"), archive.Read("menu_of_node").ToInts());
        int words = Graph.MaskWords(stencil.Offsets.Length), lastBits = stencil.Offsets.Length - 64 * (words - 1);
        Require(saved.Shape is [> 0, int bytes] && bytes == sizeof(ulong) * words, "'menus' has the wrong shape");
        ulong[] menus = MemoryMarshal.Cast<byte, ulong>(saved.ToBytes()).ToArray();
        for (int last = words - 1; last < menus.Length; last += words)
            Require(menus[last] >> 1 >> (lastBits - 1) == 0, "'menus' do not fit the offsets");
        Require(
            menuOfNode.Length == lattice.Count && !menuOfNode.AsSpan().ContainsAnyExceptInRange(0, saved.Shape[0] - 1),
            "'menu_of_node' does not fit the grid");
        return new Selection(stencil, menuOfNode, menus);
    }

    private static Stencil ReadStencil(Npz archive, Lattice lattice, SolveOptions options)
    {
        (int dimension, bool isAdapted) = (lattice.Dimension, options.Directions == Directions.Adapted);
        NpyArray saved = archive.Read("offsets");
        Require(saved.Shape is [> 0 and < Stencil.MaxOffsets, int axes] && axes == dimension, "'offsets' has the wrong shape");
        Offset[] offsets = [.. saved.ToInts().Chunk(dimension)
            .Select(row => new Offset(row[0], row.ElementAtOrDefault(1), row.ElementAtOrDefault(2)))];
        int width = options.Stencil ?? 0, radius = isAdapted ? Math.Min(EvenAngles.MostCells, lattice.LongestCount) : width / 2;
        Require(width <= (dimension == 3 ? Stencil.MaxWidthInSpace : Stencil.MaxWidth), "its stencil is too wide");
        Require(
            offsets.Length % 2 == 0 && offsets.Index().All(edge => edge.Item != default && edge.Item == -offsets[edge.Index ^ 1]
                && Enumerable.Range(0, 3).All(axis => edge.Item[axis] >= -radius && edge.Item[axis] <= radius)),
            "'offsets' are not pairs of opposite steps within the stencil");
        Require(!isAdapted || dimension == 2, "its stencil is adapted, and its grid is no plane");
        return isAdapted ? new Stencil(offsets) : new Stencil(width, options.Paper, offsets);
    }

    private static BoundaryFit ReadFit(Npz archive, bool[] inside, Stencil stencil)
    {
        int[] nodes = archive.Read("cut_nodes").ToInts(), owners = archive.Read("wall_nodes").ToInts();
        byte[] closed = archive.Read("cut_edges").ToBytes();
        double[] lengths = archive.Read("wall_lengths").ToDoubles();
        Point[] ends = PointArrays.Read(archive.Read("wall_ends"));
        int rowBytes = BoundaryFit.RowBytes(stencil), lastBits = stencil.Offsets.Length - 8 * (rowBytes - 1);
        Require(AscendOnGrid(nodes) && closed.Length == (long)nodes.Length * rowBytes, "the cut edges do not fit the grid");
        for (int last = rowBytes - 1; last < closed.Length; last += rowBytes)
            Require(closed[last] >> lastBits == 0, "the cut edges do not fit the stencil");
        Require(
            AscendOnGrid(owners) && lengths.Length == owners.Length && ends.Length == owners.Length,
            "the walls do not fit the grid");
        Require(Array.TrueForAll(lengths, length => length > 0), "a wall has no length");
        return new BoundaryFit(nodes, closed, [.. owners.Select((node, wall) => new Wall(node, lengths[wall], ends[wall]))]);

        bool AscendOnGrid(int[] list) =>
            list.Select((node, at) => node >= (at > 0 ? list[at - 1] : 0) && node < inside.Length).All(ok => ok);
    }

    private static int[] Offsets(Stencil stencil, int dimension) =>
        [.. stencil.Offsets.SelectMany(offset => new[] { offset.X, offset.Y, offset.Z }[..dimension])];
}
