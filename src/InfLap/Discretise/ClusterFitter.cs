using InfLap.Domains;
using InfLap.Domains.Crests;
using InfLap.Graphs;

namespace InfLap.Discretise;

/// <summary>What a grid needs, beyond the crests, for balls that hold each other in place.</summary>
internal static class ClusterFitter
{
    /// <summary>
    /// A vertex beside a centre is kept nearer to the other sign than that is, by between these shares of its own distance from
    /// it. The first keeps it from tying with the centre, and the second from opening a short cut.
    /// </summary>
    private const double LeastLead = 1e-3, GreatestLead = 0.7;

    /// <summary>A vertex whose true lead is worse than this has more room than the centre, and must keep it.</summary>
    private const double WorstLead = -0.1;

    private const int VerticesPerChunk = 1 << 14;

    /// <summary>The depths in the graph if it had the walls between the balls.</summary>
    public static double[] DividedDepths(Grid grid, double[] graphDepth, Divide[] divides, Workers workers)
    {
        double[] depth = [.. graphDepth];
        double reach = grid.Graph.Lengths.Max();
        workers.ForRanges(grid.FirstWallVertex, VerticesPerChunk, (from, to, _) =>
        {
            for (int vertex = from; vertex < to; vertex++)
            {
                if (grid.Graph.Interior[vertex] && Divide.DistanceTo(divides, grid.Charted(vertex)) is var gap && gap <= reach)
                    depth[vertex] = Math.Min(depth[vertex], gap);
            }
        });
        return ShortestPaths.Lowered(grid.Graph, depth, workers);
    }

    /// <summary>
    /// Where paths are too long, a vertex beside a centre can seem to have more room than that, and no root has its peak at the
    /// centre. Each such vertex gets its true distance from the nearest centre of the other sign.
    /// </summary>
    /// <param name="plain">The grid with nothing fitted.</param>
    /// <param name="grid">The same with its crests.</param>
    /// <param name="centres">The vertices of the centres, of both signs.</param>
    /// <param name="radius">The radius of the balls.</param>
    /// <param name="workers">The threads.</param>
    public static Grid Jammed(Grid plain, Grid grid, Extremum[] centres, double radius, Workers workers)
    {
        double[] depth = ShortestPaths.ToBoundary(grid.Graph, workers);
        double roomier = radius * (1 + Depth.SameLength);
        for (int side = 0; side < 2; side++)
        {
            using var distances = new Distances(grid.Graph, grid.Graph.Interior, workers);
            ILookup<bool, int> isOwn = centres.ToLookup(centre => centre.Side == side, centre => centre.Vertex);
            (Point[] own, Point[] others) = ([.. isOwn[true].Select(grid.Charted)], [.. isOwn[false].Select(grid.Charted)]);
            double[] distance = distances.From([.. isOwn[false]]);
            var targets = new List<TrueDistances.Target>();
            for (int vertex = 0; vertex < depth.Length; vertex++)
            {
                if (!(depth[vertex] > roomier && distance[vertex] > 2 * roomier))
                    continue;
                Point place = grid.Charted(vertex), other = others.MinBy(place.DistanceTo);
                (double aside, double apart) = (own.Min(place.DistanceTo), place.DistanceTo(other));
                if (aside > radius || apart > 2 * radius - WorstLead * aside)
                    continue;
                double wanted = Math.Clamp(apart, 2 * radius - GreatestLead * aside, 2 * radius - LeastLead * aside);
                Point away = 1 / apart * (place - other);
                targets.Add(new(vertex, new Ball(place, wanted, away, away), TrueDistances.Goal.Peak));
            }
            if (targets.Count > 0)
                grid = (Grid)plain.With(TrueDistances.Impose(grid, distance, [.. targets], slack: 0, workers));
        }
        return grid;
    }
}
