using System.Numerics;
using System.Runtime.Intrinsics;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers.Kernels;
using InfLap.Tests.Support;

namespace InfLap.Tests.Solvers;

public class SlopeKernelTests
{
    /// <summary>The kernel gives the last seven bits of a slope to the edge's number.</summary>
    private const double TagPrecision = 6e-14;

    [Theory]
    [InlineData(3, false)]
    [InlineData(3, true)]
    [InlineData(int.MaxValue, false)]
    [InlineData(int.MaxValue, true)]
    public void EveryWidthChoosesTheSameEdgesAndTheyAreTheSteepest(int levels, bool paper)
    {
        for (int nodes = 5; nodes < 30; nodes++)
        {
            Graph graph = Grids.Discretise(
                Domain.Named("heart"), new() { Nodes = nodes, Stencil = 3 + nodes % 5 * 2, Paper = paper }).Grid.Graph;
            double[] u = Grids.Noise(graph, nodes, levels);
            var kernel = new SlopeKernel(graph);
            foreach (int first in Group.AllOf(graph.Interior).Select(group => group.First))
            {
                PerLane<double> heights = Lanes.Load<PerLane<double>>(ref u[first], 0);
                PerLane<SteepestPair> scalar = default, native = default, wide = default;
                int lanes = Group.Marked(graph.Interior, first);
                kernel.Find<OneLane, double>(u, first, lanes, ref heights, ref scalar);
                kernel.Find<NativeLanes, Vector<double>>(u, first, lanes, ref heights, ref native);
                kernel.Find<WideLanes, Vector512<double>>(u, first, lanes, ref heights, ref wide);
                foreach (int lane in Enumerable.Range(0, Graph.GroupSize).Where(lane => graph.Interior[first + lane]))
                {
                    Assert.Equal(scalar[lane], native[lane]);
                    Assert.Equal(scalar[lane], wide[lane]);
                    AssertSteepest(graph, u, first + lane, scalar[lane]);
                }
            }
        }
    }

    private static void AssertSteepest(Graph graph, double[] u, int vertex, SteepestPair pair)
    {
        Edge[] edges = Grids.EdgesOf(graph, vertex);
        (Edge up, Edge down) = Scheme.Steepest(u[vertex], edges, u);
        foreach ((Edge expected, Edge actual) in new[] { (up, pair.Up), (down, pair.Down) })
        {
            Assert.Contains(actual, edges);
            Assert.Equal(Slope(expected), Slope(actual), TagPrecision * Math.Abs(Slope(expected)));
        }

        double Slope(Edge edge) => (u[edge.To] - u[vertex]) / edge.Length;
    }
}
