using InfLap.Fields;
using InfLap.Graphs;

namespace InfLap.Problems;

/// <summary>
/// Where ∇u vanishes along a curve, a long edge along that curve gains f d² / 2 for nothing, and makes a false kink. So a node
/// keeps only the edges that are shorter than its distance from there, and those to its nearest neighbours. That distance is
/// about |∇u| / |f|, which a coarser solution shows.
/// </summary>
internal sealed class CriticalSet
{
    private readonly Grid coarse;

    /// <summary>By vertex of the coarse grid, one over the distance.</summary>
    private readonly double[] nearness;

    public CriticalSet(Computed solved)
    {
        (coarse, double[] u, double[] source) = ((Grid)solved.Layout, solved.Channels[0], solved.Problem.Source!);
        (nearness, Edge[] buffer) = (new double[u.Length], coarse.Graph.NewBuffer());
        for (int vertex = 0; vertex < u.Length; vertex++)
        {
            if (!coarse.Graph.Interior[vertex] || source[vertex] == 0)
                continue;

            // The slope on the way to the crest vanishes there, even where the coarse grid has a kink.
            double rise = 0;
            foreach (Edge edge in coarse.Graph.Edges(vertex, buffer))
                rise = Math.Max(rise, Math.Sign(source[vertex]) * (u[edge.To] - u[vertex]) / edge.Length);
            nearness[vertex] = 1 / (rise / Math.Abs(source[vertex]) + coarse.Graph.Cell / 2);
        }
    }

    public Grid Pruned(Grid grid)
    {
        (Graph graph, Offset[] offsets) = (grid.Graph, grid.Stencil.Offsets);
        double[] limits = [.. graph.Interior.Select(
            (inside, vertex) => inside ? 1 / coarse.Interpolate(nearness, grid.Position(vertex)) : double.PositiveInfinity)];
        (List<int> nodes, List<byte> rows, byte[] closed) = ([], [], new byte[BoundaryFit.RowBytes(grid.Stencil)]);
        for (int vertex = grid.Margin; vertex < grid.FirstWallVertex; vertex++)
        {
            Array.Clear(closed);
            for (int edge = 0; graph.Interior[vertex] && edge < offsets.Length; edge++)
            {
                if (!graph.IsOpen(vertex, edge) || (offsets[edge].SquaredLength > 3
                    && graph.Implicit(vertex, edge) is var (other, length) && length > Math.Min(limits[vertex], limits[other])))
                    closed[edge / 8] |= (byte)(1 << (edge % 8));
            }

            if (!closed.AsSpan().ContainsAnyExcept((byte)0))
                continue;
            nodes.Add(vertex - grid.Margin);
            rows.AddRange(closed);
        }

        Wall[] walls = Array.FindAll(grid.Fit.Walls, wall =>
            wall.Length <= Math.Max(2 * grid.Lattice.Cell, limits[grid.VertexOf(wall.Node)] / grid.Ruler.Most));
        return grid.Rebuilt(new BoundaryFit([.. nodes], [.. rows], walls));
    }
}
