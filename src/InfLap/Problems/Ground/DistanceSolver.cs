using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;

namespace InfLap.Problems;

/// <summary>The distance to the boundary. Discretising finds it, so it only remains to be judged.</summary>
internal static class DistanceSolver
{
    public static Computed Solve(GraphSolve job, Domain domain)
    {
        (_, Layout layout, Depth depth) = job.Discretise(domain);
        foreach (int node in (layout as StoredGraph)?.Unreached ?? [])
            depth.Distance[layout.VertexOf(node)] = double.NaN;
        var problem = new Problem(layout.Graph, Equation.Eikonal, [], 1 / depth.Radius);
        return job.Finish(
            layout, problem, [depth.Distance],
                job.Context.Judge(problem, depth.Distance, "shortest-paths", 0, StopReason.Stalled));
    }
}
