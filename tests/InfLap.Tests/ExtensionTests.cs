using InfLap.Domains;
using InfLap.Tests.Support;

namespace InfLap.Tests;

public class ExtensionTests
{
    private static readonly KnownValues AronssonsValues = KnownValues.FromFormula("abs(x)^(4/3) - abs(y)^(4/3)");

    [Theory]
    [InlineData("square", "floor(x)", -1, 1)]
    [InlineData("square", "sqrt(1-x^2)", 0, 1)]
    [InlineData("disk", "sqrt(1-x^2-y^2)", 0, 1e-6)]
    [InlineData("l-shape", "sign(1-abs(x)) + sign(1-abs(y))", 0, 2)]
    public void AFormulaIsNotReadOutsideTheDomainThroughRounding(string name, string formula, double least, double most)
    {
        Solution solution = Solve.Extend(Domain.Named(name), KnownValues.FromFormula(formula));
        Assert.All(solution.U.Where(double.IsFinite), value => Assert.InRange(value, least, most));
    }

    [Theory]
    [InlineData("square")]
    [InlineData("l-shape")]
    [InlineData("disk")]
    public void OnGridsTheErrorOfAronssonsFunctionFalls(string name)
    {
        double[] errors = Array.ConvertAll([17, 65, 257],
            nodes => Grids.Error(Solve.Extend(Domain.Named(name), AronssonsValues, new() { Nodes = nodes }), Aronsson));
        Assert.True(errors[1] < errors[0] / 1.5 && errors[2] < errors[1] / 1.5 && errors[2] < 3e-3, string.Join(' ', errors));
    }

    [Fact]
    public void OnRandomCloudsTheErrorOfAronssonsFunctionFalls()
    {
        double[] errors = Array.ConvertAll([500, 4000, 32_000], count =>
        {
            // The radius must shrink more slowly than the spacing.
            (double[,] points, double radius) = (RandomGraphs.Points(count, 2, seed: count), 2 * Math.Pow(count, -1.0 / 3));
            IEnumerable<int> rim = Enumerable.Range(0, count).Where(
                node => Math.Max(Math.Abs(points[node, 0]), Math.Abs(points[node, 1])) > 1 - radius / 2);
            Domain cloud = Domain.FromPoints(points).WithBoundary(rim.Select(node => $"{node}"));
            return Grids.Error(Solve.Extend(cloud, AronssonsValues, new() { Radius = radius }), Aronsson);
        });
        Assert.True(errors[1] < errors[0] / 1.5 && errors[2] < errors[1] / 1.5 && errors[2] < 0.02, string.Join(' ', errors));
    }

    [Fact]
    public void TheMaximumPrincipleHoldsAndHigherLabelsGiveAHigherExtension()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            int count = random.Next(3, 200);
            Domain graph = Domain.FromEdges(RandomGraphs.Edges(random, count));
            (double offset, double scale) =
                (seed % 2 * 1e3 * (random.NextDouble() - 0.5), Math.Exp(10 * random.NextDouble() - 5));
            (string Id, double Value)[] labels =
            [
                .. Enumerable.Range(0, random.Next(1, 9)).Select(_ => $"{random.Next(count)}").Distinct()
                    .Select(id => (id, offset + scale * (seed % 3 == 0 ? random.Next(-1, 2) : random.NextDouble() - 0.5))),
            ];
            Solution lower =
                Extend(labels), upper = Extend([.. labels.Select(label => (label.Id, label.Value + scale * random.Next(2)))]);

            Assert.True(lower is { Converged: true, Method: "sweep" }, $"seed {seed}: {lower.Residual}");
            Assert.All(lower.Values.ToArray(),
                value => Assert.InRange(value, labels.Min(label => label.Value), labels.Max(label => label.Value)));
            Assert.All(labels, label => Assert.Equal(label.Value, lower.Values.Span[int.Parse(label.Id, null)]));
            Assert.All(lower.Values.ToArray().Zip(upper.Values.ToArray()),
                pair => Assert.True(pair.First <= pair.Second + 1e-11 * (scale + Math.Abs(offset))));

            Solution Extend((string, double)[] values) =>
                Solve.Extend(graph, KnownValues.AtVertices(values), new() { Threads = 1 });
        }
    }

    [Theory]
    [InlineData(Method.Newton, false)]
    [InlineData(Method.Euler, false)]
    [InlineData(Method.Newton, true)]
    public void TheMethodsAgree(Method method, bool paper)
    {
        var options = new SolveOptions { Nodes = 33, Stencil = 5, Paper = paper, Tolerance = 1e-13 };
        var values = KnownValues.FromFormula("sin(5*x) * y");
        Solution swept = Solve.Extend(Domain.Named("heart"), values, options), other =
            Solve.Extend(Domain.Named("heart"), values, options with { Method = method });
        Assert.True(swept.Converged && other.Converged);
        Assert.InRange(InfinityLaplacian.Compare(swept, other).Largest, 0, 1e-10);
    }

    [Fact]
    public void NodesOnTheBoundaryShowTheirValuesAndThoseOutsideHaveNone()
    {
        Solution solution = Solve.Extend(Domain.Named("triangle"), KnownValues.FromFormula("3 + 2*x"), new() { Nodes = 17 });
        for (int node = 0; node < solution.Values.Length; node++)
        {
            (double x, double y, _) = solution.Position(node);
            Assert.Equal(x <= y ? 3 + 2 * x : double.NaN, solution.Values.Span[node], 1e-12);
        }
    }

    [Fact]
    public void ClassesAtTwoPointsPartALineHalfway()
    {
        var labels = KnownValues.ClassesAtPoints([(new Point(-0.6, 0), "left"), (new Point(0.4, 0), "right")]);
        Solution solution = Solve.Extend(Domain.Named("interval"), labels, new() { Nodes = 11 });
        Assert.Equal([0, 0, 0, 0, 1, 1, 1, 1, 1], solution.Values[1..^1].ToArray());
    }

    [Fact]
    public void ScatteredPointsLeaveTheBoundaryFree()
    {
        Solution solution = Solve.Extend(
            Domain.Named("square"), KnownValues.AtPoints(
                [(new(-0.5, 0), 1), (new(0.5, 0), 3), (new(7, 7), 9)]), new() { Nodes = 41 });
        double[] row = solution.Values.Slice(20 * 41, 41).ToArray();

        Assert.True(solution.Converged);
        Assert.All(Enumerable.Range(10, 21), node => Assert.Equal(node / 10.0, row[node], 1e-12));
        Assert.InRange(row[39], 2, 3);
        Assert.Contains("left out: 1.", Assert.Single(solution.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void EachVertexGetsTheClassThatIsHighestAgainstTheRest()
    {
        Domain star = Domain.FromEdges([("hub", "a", 3), ("hub", "b", 1), ("hub", "mid", 4), ("mid", "c", 1), ("x", "y", 1)]);
        Solution solution = Solve.Extend(star, KnownValues.ClassesAt([("c", "owl"), ("a", "cat"), ("b", "dog")]));

        Assert.Equal(["cat", "dog", "owl"], solution.Classes);
        Assert.Equal([1, 0, 1, 2, 2, double.NaN, double.NaN], solution.Values.ToArray());
        Assert.Equal(
            [1 / 4.0, 3 / 4.0, 1 / 6.0], solution.Channels.Select(scores => scores.Span[0]), (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void LabelsThatClashGiveTheirMeanAndAWarning()
    {
        Solution solution =
            Solve.Extend(Domain.FromEdges([("a", "b", 0), ("b", "c", 1)]), KnownValues.AtVertices([("a", 1), ("b", 4)]));
        Assert.Equal([2.5, 2.5, 2.5], solution.Values.ToArray());
        Assert.Contains(solution.Warnings, warning => warning.Contains("mean", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1/x", "not finite at the boundary point")]
    [InlineData("x/x^2", "not finite at the boundary point")]
    [InlineData("z", "no such coordinate")]
    [InlineData("1e200*x", "Rescale")]
    public void UnusableValuesAreRefused(string formula, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InputException>(
            () => Solve.Extend(Domain.Named("square"), KnownValues.FromFormula(formula), new() { Nodes = 9 })).Message,
        StringComparison.Ordinal);

    private static double Aronsson(Point point) => Math.Pow(Math.Abs(point.X), 4.0 / 3) - Math.Pow(Math.Abs(point.Y), 4.0 / 3);
}
