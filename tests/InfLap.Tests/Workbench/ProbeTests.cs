using System.Text.Json;
using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

public sealed class ProbeTests : IDisposable
{
    private static readonly Point[] Scattered =
        [.. RandomGraphs.Points(3000, 3, 5).Cast<double>().Chunk(3).Select(row => Point.Of(row))];
    private static readonly Point[] Flat = Array.ConvertAll(Scattered, point => point with { Z = 0 });

    private readonly ScratchFolder folder = new();

    [Fact]
    public void TheDisksConeIsReadUpToItsTipAndItsRim()
    {
        // An even count leaves the centre between the nodes.
        var probe = new Probe(Ground("disk", new() { Nodes = 64 }));
        Assert.All(probe.At(Flat).Samples, sample =>
        {
            double radius = sample.Position.Length;
            Assert.True(radius <= 1 == sample.HasValue || Math.Abs(radius - 1) < 1e-4);
            if (!sample.HasValue)
                return;
            Assert.Equal(1 - radius, sample.Value, 0.01);
            Assert.InRange((sample.Gradient + 1 / radius * sample.Position).Length, 0, radius > 0.1 ? 0.2 : 2);
        });
        Assert.Equal(1, probe.At(default(Point)).Value, 1e-9);
        Assert.Equal(0, probe.At(new Point(0.6, 0.8)).Value, 1e-4);
    }

    [Fact]
    public void NothingIsCarriedAcrossASlit()
    {
        Domain slit = Domain.FromPolygon(
            [[new(0, 0), new(2, 0), new(2, 2), new(1.02, 2), new(1.02, 0.5), new(1.01, 0.5), new(1.01, 2), new(0, 2)]]);
        var probe = new Probe(Extend(slit, KnownValues.FromFunction(point => point.X < 1.015 ? 0 : 1), new() { Nodes = 33 }));
        Assert.Equal(0, probe.At(new Point(1.009, 1.5)).Value, 0.01);
        Assert.Equal(1, probe.At(new Point(1.021, 1.5)).Value, 0.01);
        Assert.False(probe.At(new Point(1.015, 1.5)).HasValue);
    }

    [Theory]
    [InlineData("interval", "1 + 2*x", 1e-9)]
    [InlineData("l-shape", "1 + 2*x - y", 0.02)]
    [InlineData("ball", "1 + 2*x - y + z", 0.06)]
    public void ALinearFunctionIsReadInEveryDimension(string name, string formula, double tolerance)
    {
        Solution linear = Extend(Domain.Named(name), KnownValues.FromFormula(formula), new() { Nodes = 21 });
        Sample[] inside = [.. new Probe(linear)
            .At(Scattered.Select(point => Point.Of([.. Enumerable.Range(0, linear.Dimension).Select(axis => point[axis])])))
            .Samples.Where(sample => sample.HasValue)];
        Assert.InRange(inside.Length, 1400, 3000);
        Assert.All(inside, sample => Assert.Equal(1 + new Point(2, -1, 1).Dot(sample.Position), sample.Value, tolerance));
    }

    [Fact]
    public void MeshesCloudsAndFilledArraysHaveValuesBetweenTheirNodes()
    {
        Solution dome = Ground(Specimens.Dome(11));
        Assert.Equal(1, new Probe(dome).At(new Point(0, 0, 1)).Value, 1e-12);
        Assert.Equal((dome.Values.Span[60] + dome.Values.Span[61]) / 2,
            new Probe(dome).At(0.5 * (dome.Position(60) + dome.Position(61))).Value, 1e-12);
        Assert.False(new Probe(dome).At(new Point(0, 0, 0)).HasValue);

        Domain cloud = Specimens.Sunflower(600);
        var plane = new Probe(Extend(cloud.WithBoundaryAt([.. Enumerable.Range(500, 100)]), KnownValues.FromFormula("x")));
        Assert.Equal(0.3, plane.At(new Point(0.3, 0.2)).Value, 0.05);
        Assert.False(plane.At(new Point(1.5, 0)).HasValue);

        Solution filled = Fill([0, double.NaN, 4], [3]);
        Assert.Equal(3, new Probe(filled).At(0.5 * (filled.Position(1) + filled.Position(2))).Value, 1e-9);
    }

    [Theory]
    [InlineData(65, 0.03)]
    [InlineData(257, 0.02)]
    public void AlongACrestTheSlopeIntegratesToTheRise(int nodes, double tolerance)
    {
        var scalene = Domain.FromPolygon([[new(0, 0), new(3, 0), new(0.6, 1.5)]]);
        Solution ground = InfinityLaplacian.GroundState(scalene, new() { Nodes = nodes }, TestContext.Current.CancellationToken);
        Profile line = new Probe(ground).Streamline(new(2.95, 0.0143));
        double integral = Enumerable.Range(1, line.Samples.Count - 1).Sum(at =>
            (line.Samples[at].Slope + line.Samples[at - 1].Slope) / 2 * (line.Distances[at] - line.Distances[at - 1]));
        Assert.Equal(line.Samples[^1].Value - line.Samples[0].Value, integral, tolerance);
    }

    [Fact]
    public void AStreamlineClimbsFromTheBoundaryToThePeak()
    {
        Profile line = new Probe(Ground("square", new() { Nodes = 48 })).Streamline(new(0.8, 0.5));
        Assert.Equal((0, 1), (Math.Round(line.Samples[0].Value, 3), Math.Round(line.Samples[^1].Value, 3)));
        Assert.All(line.Samples.Zip(line.Samples.Skip(1)), step => Assert.True(step.Second.Value > step.First.Value));
        Assert.InRange(line.Distances[^1], 1, Math.Sqrt(2));
        // The slope is constant along a streamline until that meets the diagonal, and then rises to Λ.
        Assert.All(line.Samples.Where(sample => sample.Value < 0.5), sample => Assert.Equal(0.835, sample.Gradient.Length, 0.02));
        Assert.All(line.Samples, sample => Assert.InRange(sample.Gradient.Length, 0.8, 1.01));
    }

    [Fact]
    public void TheToolReadsASavedResultAndSaysWhatIsOutside()
    {
        string saved = folder.File("u.npz"), table = folder.Write("points.csv", "x,y\n0,0.5\n3,3\n");
        ResultFile.Write(Ground("disk", new() { Nodes = 32 }), saved);

        ProcessResult run = Inflap.Run("probe", saved, "--at", table, "--at", "0,0", "--json");
        JsonElement[] samples = [.. JsonElement.Parse(run.Output).GetProperty("samples").EnumerateArray()];
        Assert.Equal(0.5, samples[0].Number("u"), 0.01);
        Assert.Equal(JsonValueKind.Null, samples[1].GetProperty("u").ValueKind);
        Assert.Equal(1, samples[2].Number("u"), 1e-9);
        Assert.Contains("(3, 3) lies outside", run.Error, StringComparison.Ordinal);

        Inflap.Json(0, "probe", saved, "--line", "-1", "0", "1", "0", "--count", "5", "--out", folder.File("cut.csv"), "--out",
            folder.File("cut.svg"));
        Assert.Equal(6, File.ReadAllLines(folder.File("cut.csv")).Length);
        Inflap.Refuses("exactly one", "probe", saved);
        Inflap.Refuses("4 numbers", "probe", saved, "--line", "0", "1");
    }

    public void Dispose() => folder.Dispose();
}
