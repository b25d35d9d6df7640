using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Graphs;

/// <summary>The solvers and the scalar judge both trust the quick listing of a vertex's edges.</summary>
public class OpenEdgeTests
{
    [Theory]
    [InlineData(Directions.Square)]
    [InlineData(Directions.Adapted)]
    public void AVertexListsExactlyItsOpenEdgesAndThenItsStoredOnes(Directions directions)
    {
        Graph graph = Potential(Domain.Named("heart"), new() { Nodes = 129, Directions = directions }).Problem.Graph;
        Assert.InRange(graph.Offsets.Length, 65, Stencil.MaxOffsets);
        Edge[] buffer = graph.NewBuffer();
        foreach (int vertex in Enumerable.Range(0, graph.VertexCount).Where(vertex => graph.Interior[vertex]))
        {
            IEnumerable<int> open = Enumerable.Range(0, graph.Offsets.Length).Where(edge => graph.IsOpen(vertex, edge));
            Edge[] plain = [.. open.Select(edge => graph.Implicit(vertex, edge)), .. graph.StoredEdges(vertex)];
            Assert.True(graph.Edges(vertex, buffer).SequenceEqual(plain), $"vertex {vertex}");
        }
    }
}
