using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Tests.Support;

namespace InfLap.Tests.Graphs;

public class ShortestPathsTests
{
    [Fact]
    public void TheScansFindWhatPlainRelaxationFinds()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            (Domain domain, SolveOptions options) = RandomDomains.Make(seed);
            Graph graph = Grids.Discretise(domain, options with { Stencil = 3 + seed % 6 * 2 }).Grid.Graph;
            double[] field = Grids.Noise(graph, seed);
            bool[] members = [.. graph.Interior.Select((inside, vertex) => inside && vertex % 17 != 0)];
            AssertAgrees(graph, members, field, slope: 0.01 / graph.Lengths[^1]);
        }
    }

    [Fact]
    public void AMazeWithMoreTurnsThanScansIsStillSettled()
    {
        const int Columns = 301, Rows = 12;
        var mask = new bool[Rows, Columns];
        for (int entry = 0; entry < mask.Length; entry++)
        {
            (int y, int x) = Math.DivRem(entry, Columns);
            mask[y, x] =
                y is > 0 and < Rows - 1 && x is > 0 and < Columns - 1 && (x % 2 == 1 || y == (x % 4 == 0 ? 1 : Rows - 2));
        }

        Graph graph = Grids.Discretise(Domain.FromMask(mask), new()).Grid.Graph;
        double[] field = [.. Enumerable.Repeat(double.PositiveInfinity, graph.VertexCount)];
        field[Grids.InteriorVertices(graph).First()] = 0;
        AssertAgrees(graph, graph.Interior, field, slope: 1);
        Assert.InRange(Grids.InteriorVertices(graph).Max(vertex => field[vertex]), 1000, 2000);
    }

    [Fact]
    public void IslandsShareOutTheGroupsAndAreBeyondEachOthersReach()
    {
        Grid grid = Grids.Discretise(Domain.Named("square"), new() { Nodes = 301, Stencil = 7 }).Grid;
        bool[] marks = [.. grid.Graph.Interior.Select((inside, vertex) => inside && Wave(grid.Position(vertex)) > 0.3)];
        using var set = Subgraph.Of(grid.Graph, marks);
        Subgraph[] islands = new Islands(grid.Graph).Of(set);
        Assert.InRange(islands.Length, 4, 30);

        var islandOf =
            islands.SelectMany(island => island.Groups.ToArray(), (island, group) => (group.Index, island)).ToDictionary();
        Assert.Equal(set.Groups.ToArray().Select(group => group.Index), islandOf.Keys.Order());
        Assert.DoesNotContain(islandOf, entry => grid.Graph.Offsets.Any(offset => Enumerable.Range(0, 8).Any(lane =>
            islandOf.GetValueOrDefault((8 * entry.Key + lane + offset) / 8, entry.Value) != entry.Value)));

        static double Wave(Point point) => Math.Sin(7 * point.X) * Math.Sin(5 * point.Y + point.X);
    }

    private static void AssertAgrees(Graph graph, bool[] members, double[] field, double slope)
    {
        double[] expected = [.. field];
        (int Vertex, Edge Edge)[] edges =
            [.. Grids.InteriorVertices(graph).Where(v => members[v]).SelectMany(
                v => Grids.EdgesOf(graph, v), (v, e) => (v, e))];
        for (int round = 0, changes = 1; changes > 0 && round < graph.VertexCount; round++)
        {
            changes = 0;
            foreach (
                (int vertex, Edge edge) in edges.Where(e => expected[e.Edge.To] + slope * e.Edge.Length < expected[e.Vertex]))
                (expected[vertex], changes) = (expected[edge.To] + slope * edge.Length, changes + 1);
        }

        using var workers = new Workers(1);
        using var set = Subgraph.Of(graph, members);
        new ShortestPaths(graph, reversed: false, workers).Relax(field, set, slope, Gate.Open);
        Assert.All(
            Grids.InteriorVertices(graph), vertex => Assert.Equal(expected[vertex], field[vertex], 1e-13 * expected[vertex]));
    }
}
