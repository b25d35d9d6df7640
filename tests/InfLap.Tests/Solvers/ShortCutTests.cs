using System.Globalization;
using System.Runtime.Intrinsics;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO.Tables;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Sweep;
using InfLap.Tests.Support;

namespace InfLap.Tests.Solvers;

/// <summary>Each quick way gives what the plain way gives.</summary>
public class ShortCutTests
{
    private static readonly CancellationToken Token = TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("heart", "ground")]
    [InlineData("l-shape", "potential")]
    [InlineData("triangle", "second")]
    [InlineData("ball", "ground")]
    [InlineData("interval", "ground")]
    public void TheVectorisedCheckEqualsTheScalarOne(string name, string kind)
    {
        var options = new SolveOptions { Nodes = name == "ball" ? 17 : 61, NoEstimate = true };
        Domain domain = Domain.Named(name);
        Solution solution = kind == "ground" ? InfinityLaplacian.GroundState(domain, options, Token)
            : kind == "second" ? InfinityLaplacian.Second(domain, options, Token)
            : InfinityLaplacian.Potential(domain, options, Token);
        using var workers = new Workers(2, Token);
        int[] inside = [.. Enumerable.Range(0, solution.U.Length).Where(vertex => solution.Problem.Graph.Interior[vertex])];
        var random = new Random(0);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] u = [.. solution.U];
            u[inside[random.Next(inside.Length)]] += trial == 39
                ? double.NaN
                : (random.NextDouble() - 0.5) * Math.Pow(0.5, trial);
            Assert.Equal(
                Scheme.Residual(solution.Problem, u, workers), Scheme.Residual(solution.Problem, u, workers, inGroups: true));
        }
    }

    [Fact]
    public void AChainAlongARowEqualsTheLoop()
    {
        var random = new Random(0);
        for (int trial = 0; trial < 2000; trial++)
        {
            double[] values = Some(50), steps = Some(9), forward = [.. values], backward = [.. values];
            double before = random.Next(50);
            for (int lane = 0; lane < 8; lane++)
            {
                forward[lane] = Math.Min(forward[lane], (lane == 0 ? before : forward[lane - 1]) + steps[lane]);
                backward[7 - lane] = Math.Min(backward[7 - lane], (lane == 0 ? before : backward[8 - lane]) + steps[7 - lane]);
            }

            Assert.Equal(Vector512.Create(forward), RowChain.Forward(before, Vector512.Create(values), Vector512.Create(steps)));
            Assert.Equal(
                Vector512.Create(backward), RowChain.Backward(before, Vector512.Create(values), Vector512.Create(steps)));
        }

        double[] Some(int most) =>
            [.. Enumerable.Range(0, 8).Select(_ => random.Next(5) == 0 ? double.PositiveInfinity : random.Next(most))];
    }

    [Fact]
    public void APlainDecimalIsTheNearestDouble()
    {
        var random = new Random(0);
        int taken = 0;
        string[] halfWay = ["9007199254740993", "4503599627370496.5", "4503599627370497.5", "-0", "-0.0", "1.", "0.1"];
        foreach (string text in halfWay.Concat(Enumerable.Range(0, 200_000).Select(_ => Decimal())))
        {
            if (!PlainDecimal.TryParse(text, '.', out double value))
                continue;
            taken++;
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture),
                value.ToString("R", CultureInfo.InvariantCulture));
        }

        Assert.InRange(taken, 150_000, 200_007);
        Assert.All(["", "-", ".", ".5", "1.2.3", "1e5", "1,5", "--1", "+1"],
            text => Assert.False(PlainDecimal.TryParse(text, '.', out _)));

        string Decimal()
        {
            string digits = random.GetString("0123456789", random.Next(1, 21));
            return (random.Next(2) == 0 ? "-" : "") + digits.Insert(random.Next(1, digits.Length + 1), ".");
        }
    }

    [Theory]
    [InlineData(3000, 2)]
    [InlineData(2500, 3)]
    public void TheSecondEigenvalueOfADeepTreeIsTwoOverItsDiameter(int count, int children)
    {
        int[] parents = [.. Enumerable.Range(0, count).Select(vertex => (vertex - 1) / children)];
        (int[] height, int diameter) = (new int[count], 0);
        for (int vertex = count - 1; vertex > 0; vertex--)
        {
            diameter = Math.Max(diameter, height[parents[vertex]] + height[vertex] + 1);
            height[parents[vertex]] = Math.Max(height[parents[vertex]], height[vertex] + 1);
        }

        Domain tree = Domain.FromEdges(
            [.. Enumerable.Range(1, count - 1).Select(vertex => ($"{parents[vertex]}", $"{vertex}", 1.0)), ("0", "b", 100)]);
        Solution second = InfinityLaplacian.Second(tree.WithBoundary(["b"]), null, Token);
        Assert.True(second.Converged);
        Assert.Equal(2.0 / diameter, second.Eigenvalue, 1e-12);
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(0.999)]
    [InlineData(0.4)]
    public void ADecayCutoffDoesNotChangeTheGroundStateOfALongTaper(double share)
    {
        Domain taper = Domain.FromPolygon([[new(0, 0), new(40, 0), new(40, share), new(0, 1)]]);
        var options = new SolveOptions { Nodes = 321, Stencil = 5, Ridge = Ridge.Grid, NoEstimate = true, Method = Method.Sweep };
        Solution solution = InfinityLaplacian.GroundState(taper, options, Token);
        Assert.True(solution.Converged);

        using var workers = new Workers(2, Token);
        Problem problem = solution.Problem;
        double[] depth = ShortestPaths.ToBoundary(problem.Graph, workers), u = [.. depth.Select(own => own * problem.Eigenvalue)];
        Assert.NotNull(DecayCutoff.Of(problem, depth, workers));
        Array.ForEach(problem.Pinned, vertex => u[vertex] = solution.U[vertex]);
        var without = new SweepState(problem.Graph, u, problem.FreeVertices(), new(problem, countTies: true), workers);
        int bands = 0;
        SweepSolver.Sweep(
            without, problem.Eigenvalue * Ceiling.Generous, 0, new SolverContext(workers, 1e-12, 1000, null), ref bands);
        Assert.All(solution.U.Zip(u), pair => Assert.Equal(pair.Second, pair.First, 1e-12));
    }
}
