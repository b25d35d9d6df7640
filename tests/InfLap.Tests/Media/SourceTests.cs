using InfLap.Bench;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Media;

/// <summary>The equation −Δ∞u = f.</summary>
public sealed class SourceTests : IDisposable
{
    private const string R = "hypot(x-0.013,y+0.021)", Box = "--box -1 1 -1 1";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("disk", "1", "(1-x^2-y^2)/2", 1.5e-3)]
    [InlineData($"{R}<0.95 {Box}", "1", $"(0.95^2-{R}^2)/2", 1.5e-3)]
    [InlineData("disk", "-exp(0.8*x+0.6*y)", "exp(0.8*x+0.6*y)", 1.5e-3)]
    [InlineData($"0.3<{R}<0.9 {Box}", "2", $"0.09-({R}-0.6)^2", 1e-2, Traits = ["Category", "Long"])]
    [InlineData("interval", "-2", "x^2+1000", 1e-4)]
    public void ClosedFormsComeBack(string domain, string rhs, string exact, double error)
    {
        Solved solved = Solved.By($"extend {domain} --values {exact} --rhs {rhs}");
        Assert.InRange(solved.ErrorFrom(exact), 0, Math.Min(error, 2 * solved.Solution.ErrorEstimate!.Value));
        Assert.InRange(InfinityLaplacian.Verify(solved.Solution), 0, 1e-12);
    }

    [Fact]
    public void ItConvergesOnRandomPolygons() =>
        Assert.All(
            Enumerable.Range(0, 8),
                seed =>
                    Assert.True(
                        InfinityLaplacian.Extend(
                            Shape.RandomPolygon(seed).At(Pose.Random(new Random(seed))), KnownValues.FromFormula("x*y"),
                                new()
                                {
                                    Nodes = 49,
                                    NoEstimate = true,
                                    Rhs = ScalarField.FromFunction(point =>
                                    seed - 3.5 + Math.Sin(point.X))
                                }, TestContext.Current.CancellationToken).Converged));

    [Fact]
    public void OnAPathItIsAParabola()
    {
        string ends = scratch.Write("ends.csv", "id,value\n0,0\n3,0");
        Solved.By("extend @tables/four-in-a-row.csv --rhs 2 --values", ends).Is(0, 2, 2, 0);
        Solved.By("extend @tables/four-in-a-row.csv --rhs 2 --method euler --tol 1e-12 --values", ends).Is(0, 2, 2, 0);
        Solved.By("extend @tables/four-in-a-row.csv --values", ends, "--rhs", scratch.Write("f.csv", "id,value\n1,3\n2,-3"))
            .Says("changes sign").Is(0, 1, -1, 0);
    }

    [Fact]
    public void TheJudgeFeelsTheRightHandSide()
    {
        Solution solution = Solved.By("extend square --values 0 --rhs 1 --nodes 17").Solution;
        Array.Clear(solution.Problem.Source!);
        Assert.InRange(InfinityLaplacian.Verify(solution), 1e-3, 1);
    }

    [Fact]
    public void BoundaryValuesAndLabelsGoTogether()
    {
        string peak = scratch.Write("peak.csv", "x,y,value\n0,0,1");
        Assert.InRange(Solved.By("extend disk --nodes 65 --values 0 --values", peak).ErrorFrom("1-hypot(x,y)"), 0, 5e-3);
        Solved.By("extend @tables/four-in-a-row.csv --boundary @tables/zero.txt --values 2 --values",
            scratch.Write("l.csv", "id,value\n3,8"))
            .Is(2, 4, 6, 8);
        Inflap.Refuses("one formula", Solved.Words("extend disk --values x --values y"));
    }
}
