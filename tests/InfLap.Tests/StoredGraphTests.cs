using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Tests.Support;

namespace InfLap.Tests;

public class StoredGraphTests
{
    [Fact]
    public void OnRandomGraphsTheGroundStateIsVerifiedAndNoRootIsHigher()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            Domain graph = RandomGraphs.Bounded(seed);
            Solution ground = Solve.Ground(graph, new() { Threads = 1 }), lowest =
                Solve.Ground(graph, new() { Start = Start.Zero, Threads = 1 });
            Assert.True(ground.Converged && lowest.Converged && ground.Method == "sweep", $"seed {seed}: {ground.Residual}");
            Assert.All(
                Grids.InteriorNodes(ground), node => Assert.True(ground.Values.Span[node] >= lowest.Values.Span[node] - 1e-12));
            Assert.True(Solve.Potential(graph, new() { Threads = 1 }).Converged, $"seed {seed}");
        }
    }

    [Fact]
    public void OnRandomGraphsTheSecondEigenvalueIsThatOfTheBestPair()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            Domain domain = RandomGraphs.Bounded(seed);
            Solution second = Solve.Second(domain, new() { Threads = 1 });
            Assert.True(second.Converged, $"seed {seed}: {second.Residual}");
            Assert.Equal(1, second.Eigenvalue * BestRadius(Solve.Distance(domain, new() { Threads = 1 })), 1e-11);
        }
    }

    [Fact]
    public void TheMethodsAgreeOnACloud()
    {
        double[,] points = RandomGraphs.Points(1500, 2, seed: 3);
        Domain cloud = Domain.FromPoints(points).WithBoundary(
            Enumerable.Range(0, 1500).Where(node => Math.Max(Math.Abs(points[node, 0]), Math.Abs(points[node, 1])) > 0.9).Select(
                node => $"{node}"));
        Solution swept = Solve.Ground(cloud);
        Assert.InRange(Grids.Gap(swept, Solve.Ground(cloud, new() { Method = Method.Newton })), 0, 1e-9);
        Assert.InRange(Grids.Gap(swept, Solve.Ground(cloud, new() { Method = Method.Euler, Tolerance = 1e-13 })), 0, 1e-9);
    }

    [Fact]
    public void TheThreadCountChangesNoBit()
    {
        Domain cloud = Domain.FromPoints(RandomGraphs.Points(30_000, 2, seed: 4));
        var labels = KnownValues.AtVertices(Enumerable.Range(0, 30).Select(node => ($"{node}", Math.Sin(node))));
        Assert.Equal(
            Solve.Extend(cloud, labels, new() { Threads = 1 }).Values, Solve.Extend(cloud, labels, new() { Threads = 5 }).Values);
    }

    [Fact]
    public void LoopsAreDroppedTheShortestRepeatCountsAndZeroLengthsMerge()
    {
        Domain graph =
            Domain.FromEdges([("a", "b", 5), ("b", "a", 2), ("b", "b", 0.1), ("b", "c", 0), ("c", "d", 3), ("x", "y", 1)]);
        Solution distance = Solve.Distance(graph.WithBoundary(["a"]));

        Assert.Equal([0, 2, 2, 5, double.NaN, double.NaN], distance.Values.ToArray());
        Assert.Equal(["a", "b", "c", "d", "x", "y"], Enumerable.Range(0, 6).Select(distance.Id));
        Assert.Contains(distance.Warnings, warning => warning.Contains("count as one", StringComparison.Ordinal));
        Assert.Contains(distance.Warnings, warning => warning.Contains("2 vertices ('x', 'y')", StringComparison.Ordinal));
        Assert.Equal(
            [0, 0.4, 0.4, 1, 0, 0], Solve.Ground(graph.WithBoundary(["a"])).Values.ToArray(), (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void ACloudsEdgesAreThoseOfASearchOverAllPairs(int dimension)
    {
        const int Count = 400, Nearest = 4;
        double[,] points = RandomGraphs.Points(Count, dimension, dimension);
        Domain cloud = Domain.FromPoints(points).WithBoundary(["0"]);
        int[] all = [.. Enumerable.Range(0, Count)];
        double radius = all.Select(node => Gap(0, node)).Order().ElementAt(20) * 1.001;

        Assert.Equal(
            all.SelectMany(node => all.OrderBy(other => Gap(node, other)).Skip(1).Take(Nearest).Select(
                other => (Math.Min(node, other), Math.Max(node, other)))).Distinct().Order(),
            Pairs(new() { Neighbours = Nearest }));
        Assert.Equal(
            all.SelectMany(node => all.Where(other => other > node && Gap(node, other) <= radius).Select(other => (node, other))),
            Pairs(new() { Radius = radius }));

        double Gap(int a, int b) =>
            Math.Sqrt(Enumerable.Range(0, dimension).Sum(axis => Math.Pow(points[a, axis] - points[b, axis], 2)));

        IEnumerable<(int, int)> Pairs(SolveOptions options) =>
            ((StoredGraph)Solve.Distance(cloud, options).Layout).Connections().Select(edge => (edge.From, edge.To)).Order();
    }

    [Fact]
    public void CoincidentPointsDoNotUseUpTheNeighbours()
    {
        var points = new double[60, 1];
        for (int node = 0; node < 60; node++)
            points[node, 0] = node % 3 * (node % 3);
        Solution distance = Solve.Distance(Domain.FromPoints(points).WithBoundary(["57"]), new() { Neighbours = 1 });
        Assert.Equal(points.Cast<double>(), distance.Values.ToArray());
    }

    [Fact]
    public void WhatCannotBeSolvedIsRefusedWithItsCure()
    {
        Domain path = Domain.FromEdges([("a", "b", 1)]);
        Refused("Give --boundary FILE", () => Solve.Ground(path));
        Refused("No vertex", () => Solve.Ground(path.WithBoundary(["a", "b"])));
        Refused("no vertex 'c'", () => path.WithBoundary(["c"]));
        Refused("--stencil does not apply", () => Solve.Ground(path.WithBoundary(["a"]), new() { Stencil = 5 }));
        Refused("--stencil", () => Solve.Ground("disk", new() { Neighbours = 5 }));
        Refused("by its id", () => Solve.Ground(path.WithBoundary(["a"]), new() { Peaks = [default] }));
        Refused("length -1", () => Domain.FromEdges([("a", "b", -1)]));
        Refused("length NaN", () => Domain.FromEdges([("a", "b", double.NaN)]));
        Refused("coordinate", () => Domain.FromPoints(new[,] { { 0, double.PositiveInfinity } }));

        static void Refused(string cause, Func<object> call) =>
            IO.Refusal.Says(() => call(), cause);
    }

    /// <summary>max over pairs of min(d(x), d(y), dist(x, y)/2), by Floyd and Warshall.</summary>
    private static double BestRadius(Solution depth)
    {
        int[] inside = [.. Grids.InteriorVertices(depth.Problem.Graph)];
        var apart = new double[depth.U.Length, depth.U.Length];
        foreach (int from in inside)
        {
            Edge[] edges = Grids.EdgesOf(depth.Problem.Graph, from);
            foreach (int to in inside)
                apart[from, to] = from == to
                    ? 0
                    : edges.Where(edge => edge.To == to).Select(edge => edge.Length).Append(double.PositiveInfinity).Min();
        }

        foreach (
            (int via, int from, int to) in from via in inside from start in inside from end in inside select (via, start, end))
            apart[from, to] = Math.Min(apart[from, to], apart[from, via] + apart[via, to]);
        return inside.Max(x => inside.Max(y => Math.Min(Math.Min(depth.U[x], depth.U[y]), apart[x, y] / 2)));
    }
}
