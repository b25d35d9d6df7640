namespace InfLap.Graphs;

/// <summary>The connected sets on which a function on a grid has one sign.</summary>
internal static class NodalDomains
{
    /// <summary>On a nodal line, rounding and unfinished iteration leave values below this share of a neighbour's.</summary>
    private const double Zero = 1e-4;

    /// <summary>
    /// The extreme vertex of each. Only steps along an axis connect, since longer edges would jump a crossing of nodal lines. A
    /// piece that this cuts off has no extremum of its own, and is not listed.
    /// </summary>
    public static Summit[] Summits(Grid grid, double[] u)
    {
        Graph graph = grid.Graph;
        int[] axes = grid.AxisEdges();
        var roots = new int[u.Length];
        var sets = new DisjointSets(roots);
        var signs = new sbyte[u.Length];
        for (int vertex = 0; vertex < u.Length; vertex++)
        {
            if (!graph.Interior[vertex] || !double.IsFinite(u[vertex]))
                continue;
            double around = 0;
            foreach (int edge in axes)
                around = graph.IsOpen(vertex, edge) ? Math.Max(around, Math.Abs(u[vertex + graph.Offsets[edge]])) : around;
            signs[vertex] = (sbyte)(Math.Abs(u[vertex]) > Zero * around ? Math.Sign(u[vertex]) : 0);
            foreach (int edge in axes)
            {
                if (signs[vertex] != 0 && graph.IsOpen(vertex, edge) && signs[vertex + graph.Offsets[edge]] == signs[vertex])
                    sets.Join(vertex, vertex + graph.Offsets[edge]);
            }
        }

        var highest = new SortedDictionary<int, int>();
        for (int vertex = 0, root = -1, top = -1; vertex < u.Length; vertex++)
        {
            if (signs[vertex] == 0)
                continue;
            if (sets.Find(vertex) != root)
                top = highest.GetValueOrDefault(root = sets.Find(vertex), -1);
            if (top < 0 || Math.Abs(u[vertex]) > Math.Abs(u[top]))
                highest[root] = top = vertex;
        }

        var buffer = new Edge[graph.MaxDegree];
        return [.. highest.Values.Where(IsExtreme).Select(vertex => new Summit(vertex, u[vertex] > 0 ? 0 : 1))];

        bool IsExtreme(int vertex) =>
            graph.Edges(vertex, buffer).ToArray().All(edge => signs[vertex] * (u[vertex] - u[edge.To]) >= 0);
    }
}
