using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Graphs;
using InfLap.Results;

namespace InfLap.Studies.Exact;

/// <summary>
/// The reference <c>distance</c>: the way to the fixed boundary, divided by its greatest value unless a distance is meant.
/// </summary>
internal static class TrueDistance
{
    /// <summary>The distance in a solution's own lengths, to its own boundary. Robin's condition adds 1/β to it.</summary>
    public static Func<Point, double> Of(Solution solution, Func<Domain> domain)
    {
        (SolveOptions options, bool scaled) = (solution.Options, solution.Kind != SolutionKind.Distance);
        if (options is { IsEuclidean: true, IsDirichlet: true } || !solution.IsGrid)
            return Plain(domain(), scaled);
        bool isFirst = !solution.Kind.HasAnySign() && solution.GeometricEigenvalue is not null;
        if (options is not { Weight: null, Neumann: null } || solution.Dimension != 2 || (scaled && !isFirst))
            return AlongGraph(solution, scaled);

        Domain own = domain();
        var plane = new ChartedPlane(own, Ruler.Of(options, 2), null);
        double toll = 1 / options.Robin ?? 0, factor = scaled ? solution.GeometricEigenvalue!.Value : 1;
        return point => plane.Ruler.Chart(point - own.Origin) is var charted
            ? factor * (toll + plane.Ruler.InChart(charted - plane.Nearest(charted, double.PositiveInfinity)!.Value.Foot))
            : 0;
    }

    /// <summary>The Euclidean distance to all of the boundary.</summary>
    public static Func<Point, double> Plain(Domain domain, bool scaled)
    {
        if (domain.Network is not null)
            throw new InputException("A graph has no true distance beside its own. Use another reference here.");
        double unit = scaled ? InfinityLaplacian.Radius(domain).Radius : 1, reach = domain.Bounds.Size.Length;
        return point =>
            domain.Region.NearestBoundary(point - domain.Origin, reach)!.Value.DistanceTo(point - domain.Origin) / unit;
    }

    /// <summary>Where the shortest ways bend, no formula gives them, and those of the solution's own graph stand in.</summary>
    private static Func<Point, double> AlongGraph(Solution solution, bool scaled)
    {
        Grid grid = GraphEvidence.Of(solution).Grid;
        using var workers = new Workers(solution.Options.UsableThreads);
        double[] depth = ShortestPaths.ToBoundary(grid.Graph, workers);
        double unit = depth.Max() < double.PositiveInfinity
            ? scaled ? depth.Max() : 1
            : throw new InputException("With no fixed boundary there is no distance to it. Use another reference here.");
        return solution.Nodes.Spread(Array.ConvertAll(grid.Nodes(depth).ToArray(), own => own / unit)).ValueAt;
    }
}
