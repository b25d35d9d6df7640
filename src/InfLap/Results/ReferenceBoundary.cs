using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;

namespace InfLap.Results;

/// <summary>
/// Holds someone else's values to the boundary condition. The scheme takes its boundary values from the problem, so it never sees
/// theirs.
/// </summary>
/// <param name="layout">The graph.</param>
/// <param name="due">By vertex, the value that the problem sets, or NaN.</param>
/// <param name="hasFixedWalls">Whether u takes those values at the walls themselves, and has no Robin condition.</param>
/// <param name="height">The largest |u|.</param>
internal sealed class ReferenceBoundary(Layout layout, double[] due, bool hasFixedWalls, double height)
{
    /// <summary>In cells, a node this near the end of a wall lies on it. It allows for coordinates with six digits.</summary>
    private const double OnWall = 2e-3;

    /// <summary>The largest miss of a formula at the ends of the walls. NaN there, as from rounding, is no miss.</summary>
    public Knot? OfFunction(Func<Point, double> function, bool hasLabels) => Worst(
        from vertex in Walls().Concat(Fixed(hasLabels).Select(layout.VertexOf))
        let position = layout.Position(vertex)
        group Math.Abs(function(position) - due[vertex]) by position into misses
        select new Knot(misses.Key, misses.Min()));

    /// <summary>The largest miss of an array at the nodes that have a value due. NaN there is no value.</summary>
    /// <param name="values">The values by node.</param>
    /// <param name="hasLabels">Whether every node with a value due is fixed, and not only those that an edge ends at.</param>
    public Knot? OfValues(double[] values, bool hasLabels) => Worst(
        from miss in Fixed(hasLabels).Select(node => (Node: node, Size: Math.Abs(values[node] - due[layout.VertexOf(node)])))
            .Concat(AtWalls(values))
        // On a slit a node stands for both sides.
        group miss.Size by miss.Node into misses
        select new Knot(layout.Position(layout.VertexOf(misses.Key)), misses.Min()));

    private Knot? Worst(IEnumerable<Knot> misses) => misses.Where(miss => !double.IsNaN(miss.Value)).ToArray() is [_, ..] all
        && all.MaxBy(miss => miss.Value) is var worst
        ? worst with { Value = height > 0 ? worst.Value / height : worst.Value }
        : null;

    private IEnumerable<int> Walls() =>
        layout is Grid grid && hasFixedWalls ? Enumerable.Range(grid.FirstWallVertex, grid.Fit.Walls.Length) : [];

    /// <summary>A node that is a little off the wall may differ by as much as the steepest slope that a grid can hold.</summary>
    private IEnumerable<(int Node, double Size)> AtWalls(double[] values) =>
        from wall in Walls()
        let grid = (Grid)layout
        let node = grid.Lattice.Index(grid.Lattice.Nearest(grid.Local(wall)))
        let cells = grid.Local(grid.VertexOf(node)).DistanceTo(grid.Local(wall)) / grid.Lattice.Cell
        where cells <= OnWall && !grid.Graph.Interior[grid.VertexOf(node)]
        select (node, Math.Max(0, Math.Abs(values[node] - due[wall]) - cells * height));

    /// <summary>The nodes that are themselves fixed vertices of the scheme.</summary>
    private IEnumerable<int> Fixed(bool areAll)
    {
        Graph graph = layout.Graph;
        IEnumerable<int> nodes = Enumerable.Range(0, layout.NodeCount)
            .Where(node => !graph.Interior[layout.VertexOf(node)] && !double.IsNaN(due[layout.VertexOf(node)]));
        if (areAll)
            return nodes;
        if (layout is StoredGraph stored)
            return nodes.Where(node => stored.IsFixed[stored.VertexOf(node)]);
        if (layout is Grid { Stencil.IsFull: false })
            return [];

        (Edge[] buffer, var reached) = (graph.NewBuffer(), new bool[graph.VertexCount]);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            foreach (Edge edge in graph.Interior[vertex] ? graph.Edges(vertex, buffer) : [])
                reached[edge.To] = true;
        }

        return nodes.Where(node => reached[layout.VertexOf(node)]);
    }
}
