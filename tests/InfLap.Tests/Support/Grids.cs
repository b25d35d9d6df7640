using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Tests.Support;

/// <summary>Small tools for functions on grids.</summary>
internal static class Grids
{
    public static IEnumerable<string> PlaneNames => Domain.Names.Where(name => Domain.Named(name).Outline is not null);

    public static TheoryData<string, bool> NamedInBothDiscretisations =>
        [.. PlaneNames.SelectMany(name => new[] { (name, false), (name, true) })];

    public static double Gap(Solution first, Solution second) => Gap(first.Values.Span, second.Values.Span);

    /// <summary>The largest difference.</summary>
    public static double Gap(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Assert.Equal(first.Length, second.Length);
        double gap = 0;
        for (int node = 0; node < first.Length; node++)
            gap = Math.Max(gap, Math.Abs(first[node] - second[node]));
        return gap;
    }

    /// <summary>The largest difference from a function, over the interior.</summary>
    public static double Error(Solution solution, Func<Point, double> exact) =>
        InteriorNodes(solution).Max(node => Math.Abs(solution.Values.Span[node] - exact(solution.Position(node))));

    public static IEnumerable<int> InteriorNodes(Solution solution) =>
        Enumerable.Range(0, solution.Values.Length).Where(node => solution.Interior.Span[node]);

    public static IEnumerable<int> InteriorVertices(Graph graph) =>
        Enumerable.Range(0, graph.VertexCount).Where(vertex => graph.Interior[vertex]);

    public static Edge[] EdgesOf(Graph graph, int vertex) => graph.Edges(vertex, new Edge[graph.MaxDegree]).ToArray();

    public static Discretisation Discretise(Domain domain, SolveOptions options)
    {
        using var workers = new Workers(1);
        return Discretisation.Of(domain, options, workers);
    }

    /// <summary>Noise in [0, 1) on the interior. With few <paramref name="levels"/>, slopes tie everywhere.</summary>
    public static double[] Noise(Graph graph, int seed, int levels = int.MaxValue)
    {
        var random = new Random(seed);
        return Array.ConvertAll(graph.Interior, inside => inside ? (double)random.Next(levels) / levels : 0);
    }
}
