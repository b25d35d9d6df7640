using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Domains.Networks;
using InfLap.Graphs;

namespace InfLap.Discretise;

/// <summary>
/// In a spike that is thinner than a cell, a node can lie beyond the reach of all others. Where the boundary is free it has no
/// wall either, and would pass for a separate part of the domain. So it gets straight edges to the nearest vertices that it sees.
/// </summary>
internal static class Stranded
{
    /// <summary>A part of the graph with more vertices than this is no accident of the grid.</summary>
    private const int MostVertices = 200;

    /// <summary>How many of the nearest vertices each is joined to, and how many are looked at for that.</summary>
    private const int MostLinks = 8, MostLooks = 2000;

    /// <summary>The edges that join the small parts of a graph to others. There are none across a gap in the domain.</summary>
    public static Connection[] Links(Grid grid, ChartedPlane plane)
    {
        int[] inside = [.. Enumerable.Range(0, grid.Graph.VertexCount).Where(vertex => grid.Graph.Interior[vertex])];
        int[] parts = Components.Label(grid.Graph, inside[0]);
        return
        [
            .. inside.GroupBy(vertex => parts[vertex]).OrderByDescending(part => part.Count()).Skip(1)
                .Where(part => part.Count() <= MostVertices).SelectMany(part => part).SelectMany(Of)
                .DistinctBy(edge => (edge.From, edge.To)),
        ];

        IEnumerable<Connection> Of(int vertex) => inside.Where(other => parts[other] != parts[vertex])
            .OrderBy(other => grid.Charted(other).DistanceTo(grid.Charted(vertex))).Take(MostLooks)
            .Where(other => Sees(grid.Charted(vertex), grid.Charted(other))).Take(MostLinks)
            .Select(other => new Connection(Math.Min(vertex, other), Math.Max(vertex, other), Length(vertex, other)));

        double Length(int one, int other) => grid.Ruler.InChart(grid.Charted(other) - grid.Charted(one));

        // Either end may be a corner of the wall.
        bool Sees(Point from, Point to) => 0.5 * (from + to) is var middle
            && plane.Polygon.Region.Contains(middle) && plane.Sees(middle, from) && plane.Sees(middle, to);
    }
}
