using System.Text.Json;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.IO;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

/// <summary>Everything reads a solution between its nodes in one way.</summary>
public sealed class OneFieldTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public void ANodeOfAnImageLiesWhereTheProbeFindsItsValue()
    {
        string grid = folder.Write(
            "ramp.asc", "ncols 3\nnrows 3\nxllcenter 0\nyllcenter 0\ncellsize 1\nnodata_value -9\n1 2 3\n4 -9 6\n7 8 19\n");
        Solution filled = InfinityLaplacian.Fill(RasterFile.Read(grid), null, TestContext.Current.CancellationToken);
        var probe = new Probe(filled);
        Assert.All(
            Enumerable.Range(0, 9), node => Assert.Equal(filled.Values.Span[node], probe.At(filled.Position(node)).Value, 1e-6));
        Assert.Equal(new Point(0, 2), filled.Position(0));
        Assert.Equal([2, 1, 0], filled.Axes[1].ToArray());

        ResultFile.Write(filled, folder.File("u.npz"));
        JsonElement place = Inflap.Json(0, "compare", folder.File("u.npz"), "x + 7 - 3*y").GetProperty("position");
        Assert.Equal([2, 0], place.EnumerateArray().Select(coordinate => coordinate.GetDouble()));
    }

    [Fact]
    public void AComparisonCarriesNothingAcrossASlit()
    {
        Domain slit = Domain.FromPolygon(
            [[new(0, 0), new(2, 0), new(2, 2), new(1.02, 2), new(1.02, 0.5), new(1.01, 0.5), new(1.01, 2), new(0, 2)]]);
        var jump = KnownValues.FromFunction(point => point.X < 1.015 ? 0 : 1);
        Solution coarse = Extend(slit, jump, new() { Nodes = 33 }), fine = Extend(slit, jump, new() { Nodes = 36 });
        Comparison both = InfinityLaplacian.Compare(coarse, fine);
        int[] beside = [.. Enumerable.Range(0, 33 * 33).Where(node => coarse.Position(node) is { X: 1, Y: > 1.2 and < 1.9 })];
        Assert.NotEmpty(beside);
        Assert.All(beside, node => Assert.Equal(0, both.Values.Span[node], 1e-3));
    }

    [Fact]
    public void OnAMetricsOwnBallTheStreamlinesAreRaysOfOneSlope()
    {
        Domain ball = Domain.FromFormula("4*x^2 + 2*x*y + y^2 < 1", new Box(-0.6, 0.6, -1.2, 1.2));
        string saved = folder.File("u.npz");

        // The metric widens the gaps between a stencil's directions. With the default the graph's own slope falls to 0.94.
        ResultFile.Write(Ground(ball, new() { Metric = [4, 1, 1], Stencil = 17 }), saved);
        var probe = new Probe(ResultFile.Read(saved));
        Assert.All((Point[])[new(0.3, 0.2), new(-0.1, 0.7), new(0.2, -0.6)], through =>
            Assert.All(probe.Streamline(through).Samples, sample =>
            {
                Assert.Equal(0, sample.Position.Cross(through) / through.Length, 0.012);
                Assert.InRange(sample.Slope, sample.Value is > 0.05 and < 0.9 ? 0.97 : 0.5, 1.1);
            }));
    }

    [Fact]
    public void ValuesFromElsewhereAreNotCalledConverged()
    {
        Reference points = Reference.FromPoints([(new(0.1, 0.2), 0.7), new(new(-0.3, 0.1), 0.6), (new(0, -0.45), 0.5)]);
        Solution given = InfinityLaplacian.CompareTo(Ground("disk", new() { Nodes = 17 }), points).Base;
        Assert.False(given.Converged);
        Assert.Empty(given.Edges);
    }

    [Fact]
    public void AFaultThatOnlyASecondGridMeetsIsTold()
    {
        // At 12 nodes no wall ends on the axis, and at 23 one does. A single point without a value would get its limit.
        var values = KnownValues.FromFunction(point => point is { X: > 0.99, Y: > -0.01 and < 0.01 } ? double.NaN : point.X);
        Solution solution =
            InfinityLaplacian.Extend(
                Domain.Named("square"), values, new() { Nodes = 12, Stencil = 3 }, TestContext.Current.CancellationToken);
        Assert.Contains(
            solution.Warnings, warning => warning.Contains("another grid was refused") && warning.Contains("not finite"));
    }

    [Fact]
    public void PeaksThatASecondGridCannotTakeAreNoFault() =>
        Assert.Empty(InfinityLaplacian.Second(
            Domain.Named("rectangle"), new() { Nodes = 65, Neumann = "all" }, TestContext.Current.CancellationToken).Warnings);

    [Fact]
    public void TheSideOfACellTakesNothingFromAGapBeyondIt()
    {
        var nodes = new GridNodes(new Lattice(3, 2, 1, new Box(0, 2, 0, 1)), default);
        Sample side = nodes.Spread((double[])[0, 1, double.NaN, 2, 3, double.NaN]).At(new Point(1, 0.5));
        Assert.Equal(2, side.Value, 1e-12);
        Assert.Equal(0, side.Gradient.DistanceTo(new(1, 2)), 1e-12);
    }

    [Fact]
    public void TheSlopeStaysThatOfTheConeUpToARobinBoundary() => Assert.All(
        new Probe(Ground("disk", new() { Nodes = 65, Robin = 2 })).Along(new(0.5, 0.1), new(0.97, 0.2)).Samples,
        sample => Assert.Equal(2.0 / 3, sample.Slope, 0.02));

    [Fact]
    public void InSpaceTheFieldGoesThroughEveryNode()
    {
        Solution solid = Ground(Domain.FromFormula("x^2 + 2*y^2 + 3*z^2 < 1", new Box(new(-1, -1, -1), new(1, 1, 1))),
            new() { Nodes = 17, Ridge = Ridge.Grid });
        Assert.All(
            Enumerable.Range(0, solid.Values.Length).Where(node => solid.Interior.Span[node]),
            node => Assert.Equal(solid.Values.Span[node], solid.Field.ValueAt(solid.Position(node)), 1e-9));
    }

    public void Dispose() => folder.Dispose();
}
