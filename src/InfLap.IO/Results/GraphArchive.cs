using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO.Arrays;

namespace InfLap.IO.Results;

/// <summary>The graph of a solution with every edge written out, so that another program can check it or solve on it.</summary>
internal static class GraphArchive
{
    public static IEnumerable<(string, NpyArray)> Arrays(Solution solution) => solution.Layout is StoredGraph stored
        ? [.. NetworkArrays.Places(stored.Network), .. NetworkArrays.Of(stored), ("u", NpyArray.Of(solution.Values))]
        : OfGrid(solution);

    private static (string, NpyArray)[] OfGrid(Solution solution)
    {
        if ((long)solution.InteriorNodes * solution.Grid.Stencil.Offsets.Length > NpyArray.MaxEntries)
        {
            throw InputException.Because(
                $"The graph has over {NpyArray.MaxEntries / 2:N0} edges, too many for --graph-out. Lower --nodes or --stencil.");
        }

        Grid grid = WithAllWalls(solution);
        Graph graph = grid.Graph;
        double[] u = grid == solution.Grid && solution.Classes.Count == 0 ? solution.U : grid.ByVertex(solution.Values.Span);

        // Interior vertices come first, in the grid's order; boundary vertices follow as edges reach them.
        List<int> vertices = [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => graph.Interior[vertex])];
        int[] row = [.. Enumerable.Repeat(-1, graph.VertexCount)];
        int interiorCount = vertices.Count;
        for (int at = 0; at < interiorCount; at++)
            row[vertices[at]] = at;

        var ends = new List<long>();
        var lengths = new List<double>();
        Edge[] buffer = graph.NewBuffer();
        for (int at = 0; at < interiorCount; at++)
        {
            foreach (Edge edge in graph.Edges(vertices[at], buffer))
            {
                if (row[edge.To] < 0)
                {
                    row[edge.To] = vertices.Count;
                    vertices.Add(edge.To);
                }

                if (row[edge.To] > at)
                {
                    ends.AddRange([at, row[edge.To]]);
                    lengths.Add(edge.Length);
                }
            }
        }

        Point[] points = [.. vertices.Select(grid.Position)];
        return
        [
            ("points", PointArrays.Of(points, grid.Lattice.Dimension)),
            ("edges", NpyArray.Of(ends.ToArray(), lengths.Count, 2)),
            ("lengths", NpyArray.Of(lengths.ToArray())),
            ("boundary", NpyArray.Of(vertices.Select(vertex => !graph.Interior[vertex]).ToArray())),
            ("u", NpyArray.Of(vertices.Select(vertex => u[vertex]).ToArray())),
        ];
    }

    /// <summary>
    /// Solvers leave out the walls that can never be steepest. A solution that still has its domain gets them back.
    /// </summary>
    private static Grid WithAllWalls(Solution solution)
    {
        if (solution.Options.Paper || solution.Kind.IsExtension() || solution.Subject.Domain is not { } domain)
            return solution.Grid;
        using var workers = new Workers(solution.Options.Threads ?? Environment.ProcessorCount);
        return GridFitter.Fit(domain, solution.Grid.Lattice, solution.Grid.Stencil, Walls.All, workers);
    }
}
