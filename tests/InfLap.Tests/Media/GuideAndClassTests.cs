using System.Globalization;
using System.IO.Compression;
using InfLap.Domains;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Media;

public sealed class GuideAndClassTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AFillingJumpsWhereItsGuideDoesWhateverTheExposure()
    {
        double[] data = [.. Enumerable.Range(0, 200).Select(node => node % 20 == 0 ? 0 : node % 20 == 19 ? 1 : double.NaN)];
        double[] bright = Filled(50, 200), dim = Filled(0.3, 0.31);
        Assert.Equal([0, 1], [Math.Round(bright[104], 1), Math.Round(bright[105], 1)]);
        Assert.Equal(bright, dim, (first, second) => Math.Abs(first - second) < 1e-6);

        double[] Filled(double left, double right)
        {
            Raster guide = Raster.FromArray([.. data.Select((_, node) => node % 20 < 5 ? left : right)], 10, 20);
            return InfinityLaplacian.Fill(Raster.FromArray(data, 10, 20).WithGuide(guide)).Values.ToArray();
        }
    }

    [Fact]
    public void TheMotorcyclesDepthFollowsItsPhotograph()
    {
        const string Setup = """
            import sys, numpy as np
            truth = np.load(sys.argv[1])['arr_0']
            known = (np.random.default_rng(0).random(truth.shape) < 0.05) & np.isfinite(truth)

            """;
        string[] files = [TestFiles.Shared("data/motorcycle_disp.npz"), scratch.File("a.npy"), scratch.File("b.npy")];
        Python.Run(Setup + "np.save(sys.argv[2], np.where(known, truth, np.nan))", files);
        Inflap.Json(0, "fill", files[1], "--guide", TestFiles.Shared("data/motorcycle_left.png"), "--out", files[2]);
        Assert.Equal("1.9", Python.Run(
            Setup + "print(round(np.sqrt(np.mean((np.load(sys.argv[3]) - truth)[np.isfinite(truth) & ~known] ** 2.0)), 1))",
                files));
    }

    [Fact, Long]
    public void TheDigitsAreToldApart()
    {
        using var text = new StreamReader(
            new GZipStream(File.OpenRead(TestFiles.Shared("data/mnist_5k.csv.gz")), CompressionMode.Decompress));
        double[][] rows = [.. text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(','), word => double.Parse(word, CultureInfo.InvariantCulture)))];
        PreparedDomain cloud = InfinityLaplacian.Prepare(
            Cloud([.. rows.SelectMany(row => row[..^1])], 784), new() { SelfTuning = true, Priors = [] });
        Assert.InRange(MeanAccuracy(1), 0.68, 1);
        Assert.InRange(MeanAccuracy(5), 0.84, 1);

        double MeanAccuracy(int labels) => Enumerable.Range(0, 10).Average(draw =>
        {
            int[] order = [.. Enumerable.Range(0, rows.Length)];
            new Random(draw).Shuffle(order);
            int[] chosen = [.. order.GroupBy(row => rows[row][^1]).SelectMany(digit => digit.Take(labels))];
            Solution classes = cloud.Extend(KnownValues.ClassesAtIndices(chosen, [.. chosen.Select(row => (int)rows[row][^1])]));
            return order.Except(chosen).Average(row => classes.Values.Span[row] == rows[row][^1] ? 1.0 : 0);
        });
    }

    [Fact]
    public void PriorsSetTheSharesAndAreSaved()
    {
        string path =
            scratch.Write("p.csv", "from,to\n" + string.Concat(Enumerable.Range(0, 9).Select(node => $"{node},{node + 1}\n")));
        string labels = scratch.Write("l.csv", "id,class\n0,a\n9,b");
        Solved.By("extend --priors 0.2,0.8", path, "--values", labels).Is(0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
        Inflap.Refuses("a share for each class", "extend", path, "--priors", "1,2,3", "--values", labels);
    }

    [Fact]
    public void TuningForgetsTheDensity()
    {
        var random = new Random(3);
        double[] points = [.. Enumerable.Range(0, 600).Select(_ => random.NextDouble())];
        Assert.Equal(Tuned(1), Tuned(1024));

        double[] Tuned(double scale) => [.. InfinityLaplacian.Extend(
                Cloud([.. points.Select(value => scale * value)], 2), KnownValues.AtIndices([0, 1], [0, 1]),
                    new() { SelfTuning = true })
            .Edges.Select(edge => edge.Length)];
    }

    [Theory]
    [InlineData(300, 40, 1000)]
    [InlineData(130, 12, 2)]
    public void AllPairsFindsExactlyTheNearest(int count, int dimension, int levels)
    {
        var random = new Random(count);
        double[][] points = [.. Enumerable.Range(0, count)
            .Select(_ => Enumerable.Range(0, dimension).Select(_ => 1e6 + random.Next(levels)).ToArray()).DistinctBy(
                row => string.Join(' ', row))];
        IEnumerable<(int, int)> expected =
            from node in Enumerable.Range(0, points.Length)
            let squares = points.Select(other => other.Zip(points[node], (a, b) => (a - b) * (a - b)).Sum()).ToArray()
            let limit = squares.Order().ElementAt(10)
            from other in Enumerable.Range(0, points.Length)
            where other != node && squares[other] <= limit
            select (Math.Min(node, other), Math.Max(node, other));
        Solution solution = InfinityLaplacian.Extend(Cloud([.. points.SelectMany(row => row)], dimension),
            KnownValues.AtIndices([0], [0]), cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(expected.Distinct().Order(), solution.Edges.Select(edge => (edge.From, edge.To)).Order());
    }

    private static Domain Cloud(double[] coordinates, int dimension)
    {
        var points = new double[coordinates.Length / dimension, dimension];
        Buffer.BlockCopy(coordinates, 0, points, 0, Buffer.ByteLength(coordinates));
        return Domain.FromPoints(points);
    }
}
