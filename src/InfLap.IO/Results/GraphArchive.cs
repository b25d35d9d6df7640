using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.Graphs;
using InfLap.IO.Arrays;
using InfLap.Options;
using InfLap.Results;

namespace InfLap.IO.Results;

/// <summary>The graph of a solution with every edge written out, so that another program can check it or solve on it.</summary>
internal static class GraphArchive
{
    public static IEnumerable<(string, NpyArray)> Arrays(Solution solution) => solution.Evidence switch
    {
        GraphEvidence { Layout: StoredGraph stored } => OfNetwork(stored, solution),
        GraphEvidence { Layout: Grid grid } => OfGrid(grid, solution),
        _ => throw new InputException("This result was not solved on a graph, so there is none to save. Leave that file out."),
    };

    /// <summary>
    /// The nodes in their order. A fitted vertex follows them, with the point and the id of the node that it is over.
    /// </summary>
    private static (string, NpyArray)[] OfNetwork(StoredGraph graph, Solution solution)
    {
        Network network = graph.Network;
        int[] under = [.. graph.FittedInterior.Select(graph.NodeOf)];
        if (under.Length > 0)
        {
            IEnumerable<string> ids = Enumerable.Range(0, network.Count).Select(node => network.Ids[node]);
            network = network with
            {
                Ids = network.Ids.AreNumbers
                    ? VertexIds.Numbered(network.Count + under.Length, network.Ids.First)
                    : VertexIds.Named([.. ids, .. under.Select(node => $"ridge over {network.Ids[node]}")]),
                Coordinates = [.. network.Coordinates, .. under.SelectMany(node => network.Row(node).ToArray())],
            };
        }

        IEnumerable<Connection> fitted = graph.Fitting.Edges.Select(edge =>
            edge with { From = FittingArrays.NumberOf(graph, edge.From), To = FittingArrays.NumberOf(graph, edge.To) });
        return
        [
            .. NetworkArrays.Places(network),
            .. NetworkArrays.Of(
                [.. graph.Connections(), .. fitted], [.. graph.Nodes(graph.IsFixed).Span, .. new bool[under.Length]]),
            ("u", NpyArray.Of((double[])[.. solution.Values.Span, .. GraphEvidence.Of(solution).FittedValues.Span])),
        ];
    }

    private static (string, NpyArray)[] OfGrid(Grid grid, Solution solution)
    {
        if (grid.Graph.OpenCount() > NpyArray.MaxEntries)
        {
            throw new InputException(
                FormattableString.Invariant($"The graph has over {NpyArray.MaxEntries / 2:N0} edges, too many to save. ") +
                $"Lower {Option.Nodes} or {Option.Stencil}.");
        }

        Graph graph = grid.Graph;
        double[] u = solution.Classes.Count == 0 ? GraphEvidence.Of(solution).U : grid.ByVertex(solution.Values.Span);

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
}
