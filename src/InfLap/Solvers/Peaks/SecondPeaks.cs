using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Solvers.Peaks;

/// <summary>The peaks of a second eigenfunction: the centres of the two largest equal balls that fit in the graph.</summary>
internal static class SecondPeaks
{
    /// <summary>Of many equally deep parts, only so many are searched for a pair.</summary>
    private const int MaxParts = 8;

    /// <summary>The balls lie in one connected part if they can. Otherwise they lie in the two deepest parts.</summary>
    public static Arrangement Of(Layout layout, Depth depth, Workers workers)
    {
        Graph graph = layout.Graph;
        int[] parts = Components.Label(graph, depth.Ridge[0]);
        int[] deepest = DeepestOfEachPart(graph, parts, depth.Distance);
        if (deepest is [_, int next, ..] && depth.Distance[next] == double.PositiveInfinity)
        {
            throw InputException.Unresolved(
                "Several separate parts of the domain have no fixed boundary, so Λ₂ is 0 too, with an " +
                "eigenfunction that is constant on each. Solve on one part at a time.");
        }

        double apart = deepest.Length > 1 ? depth.Distance[deepest[1]] : 0;

        // Two balls in any other part are at most as large as one in it and one in the deepest, but then they give two signs.
        BestPair? pair = null;
        foreach (int centre in deepest.TakeWhile(centre => depth.Distance[centre] * Arrangement.Roomier >= apart).Take(MaxParts))
        {
            pair = new BestPair(graph, depth.Distance, Array.ConvertAll(parts, part => part == parts[centre]), workers);
            if (pair.Radius * Arrangement.Roomier >= apart)
                break;
        }

        if (pair!.Radius == 0 && apart == 0)
            throw InputException.Unresolved(
                $"Only one node is inside, so there is no second eigenfunction. " +
                $"Raise {Option.Nodes}, or shrink a graph's {Option.Boundary}.");
        if (pair.Radius * Arrangement.Roomier < apart)
            return InTwoParts(deepest[0], deepest[1], parts, depth.Distance);

        Arrangement both =
            PeakSettler.Settle(layout, depth.Distance, [new(pair.First, 0), new(pair.Second, 1)], move: true, workers);
        return both.Tight.Any(peak => peak.Side == 0) ? both : both.Negated();
    }

    /// <summary>A part that is deeper than R and cannot hold two balls has no eigenfunction for 1/R, and stays 0.</summary>
    private static Arrangement InTwoParts(int first, int second, int[] parts, double[] depth)
    {
        Extremum[] peaks = depth[first] > depth[second] * Arrangement.Roomier
            ? [new(second, 0)]
            : [new(first, 0), new(second, 1)];
        bool[] support = Array.ConvertAll(parts, part => part == parts[peaks[0].Vertex] || part == parts[peaks[^1].Vertex]);
        return new Arrangement(depth[second], peaks, [], support);
    }

    private static int[] DeepestOfEachPart(Graph graph, int[] parts, double[] depth)
    {
        var deepest = new int[parts.Length];
        var roots = new List<int>();
        for (int vertex = 0; vertex < parts.Length; vertex++)
        {
            if (graph.Interior[vertex] && parts[vertex] == vertex)
                roots.Add(deepest[vertex] = vertex);
            if (graph.Interior[vertex] && depth[vertex] > depth[deepest[parts[vertex]]])
                deepest[parts[vertex]] = vertex;
        }

        return [.. roots.Select(root => deepest[root]).OrderByDescending(vertex => depth[vertex])];
    }
}
