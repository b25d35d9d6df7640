using InfLap.Domains;
using InfLap.IO.Arrays;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests;

/// <summary>What holds of a ground state whichever method computes it.</summary>
public class GroundStateTests
{
    /// <summary>The solvers on a graph.</summary>
    public static TheoryData<Method> Methods => [.. Enum.GetValues<Method>().Where(method => method != Method.Fronts)];

    [Theory]
    [InlineData("square", 49, 5, Method.Euler, 1e-12, 1e-7)]
    [InlineData("l-shape", 49, 5, Method.Euler, 1e-12, 1e-7)]
    [InlineData("rectangle", 49, 5, Method.Euler, 1e-12, 5e-6)]
    [InlineData("square", 97, 11, Method.Euler, 1e-7, 1e-6)]
    [InlineData("square", 49, 5, Method.Auto, 1e-12, 1e-7)]
    [InlineData("l-shape", 49, 5, Method.Auto, 1e-12, 1e-7)]
    [InlineData("rectangle", 49, 5, Method.Auto, 1e-12, 5e-6)]
    [InlineData("square", 97, 11, Method.Auto, 1e-12, 2e-5)]
    public void ItAgreesWithTheAuthorsProgram(
        string name, int nodes, int stencil, Method method, double tolerance, double agreement)
    {
        using Npz theirs = Npz.Open(TestFiles.Shared($"reference/authors-{name}-{nodes}.npz"));
        Solution ours =
            Ground(name, new() { Paper = true, Nodes = nodes, Stencil = stencil, Method = method, Tolerance = tolerance });
        Assert.Equal(theirs.Read("interior").ToBools(), ours.Interior.ToArray());
        Assert.Equal(theirs.Read("eigenvalue").ToDoubles()[0], ours.Eigenvalue, 1e-6);
        Assert.InRange(Grids.Gap(theirs.Read("u").ToDoubles(), ours.Values.Span), 0, agreement);
    }

    [Theory]
    [InlineData("disk")]
    [InlineData("stadium")]
    [InlineData("annulus", Traits = ["Category", "Long"])]
    public void OnStadiumLikeDomainsItApproachesTheDistanceFunction(string name)
    {
        Domain domain = name == "annulus" ? Domain.FromFormula("1/9 < x^2 + y^2 < 1", new Box(-1, 1, -1, 1)) : Domain.Named(name);
        Func<Point, double> exact = name switch
        {
            "disk" => point => 1 - point.Length,
            "stadium" => point => 1 - 2 * point.DistanceTo(new Box(-0.5, 0.5, 0, 0).Clamp(point)),
            _ => point => 1 - 3 * Math.Abs(point.Length - 2.0 / 3),
        };
        double[] errors =
            Array.ConvertAll(
                [49, 97, 193, 385], nodes => Grids.Error(Ground(domain, new() { Nodes = nodes, Ridge = Ridge.Grid }), exact));
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.True(pair.Second < pair.First, string.Join(", ", errors)));
        Assert.True(errors[^1] < errors[0] / 3, string.Join(", ", errors));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void TheThreadCountChangesNoBit(Method method)
    {
        var options = new SolveOptions { Method = method, Nodes = method == Method.Euler ? 65 : 201, Stencil = 7 };
        Solution alone = Ground("wide-heart", options with { Threads = 1 });
        foreach (int threads in (int[])[2, 5])
        {
            Solution together = Ground("wide-heart", options with { Threads = threads });
            Assert.Equal(alone.Values.ToArray(), together.Values.ToArray());
            Assert.Equal((alone.Iterations, alone.Residual), (together.Iterations, together.Residual));
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ScalingMovingAndMirroringTheDomainDoTheSameToTheAnswer(Method method)
    {
        Point[] ring = [new(0, 0), new(3.1, 0.4), new(2.2, 1.3), new(2.9, 2.6), new(0.3, 2.1)];
        var options = new SolveOptions { Method = method, Nodes = 37, Stencil = 5, Tolerance = 1e-12 };
        Solution plain = Ground(Domain.FromPolygon([ring]), options);
        Solution moved =
            Ground(Domain.FromPolygon([Array.ConvertAll(ring, p => 7.3e-4 * new Point(p.Y + 11, p.X - 5))]), options);
        Assert.Equal(plain.Eigenvalue, 7.3e-4 * moved.Eigenvalue, 1e-12);
        (int rows, int columns) = (plain.Shape[0], plain.Shape[1]);
        double[] mirrored =
            [.. Enumerable.Range(0, rows * columns).Select(node => moved.Values.Span[node % columns * rows + node / columns])];
        Assert.InRange(Grids.Gap(plain.Values.Span, mirrored), 0, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void APartWithoutAPeakIsZeroAndSaysSo(Method method)
    {
        var domain = Domain.FromFormula("(x + 0.5)^2 + y^2 < 0.2 or (x - 0.5)^2 + y^2 < 0.1", new Box(-1, 1, -0.5, 0.5));
        Solution solution = Ground(domain, new() { Method = method, Nodes = 49 });
        Assert.True(solution.Converged);
        Assert.Contains("1 separate part", Assert.Single(solution.Warnings));
        Assert.All(
            Grids.InteriorNodes(solution), node => Assert.Equal(solution.Position(node).X < 0, solution.Values.Span[node] > 0));
    }

    [Fact]
    public void OnTheSquareItLiesJustAboveThePotential()
    {
        var options = new SolveOptions { Paper = true, Tolerance = 1e-12 };
        Solution ground = Ground("square", options), potential = Potential(Domain.Named("square"), options);
        double[] gaps = [.. ground.Values.ToArray().Zip(potential.Values.ToArray(), (g, p) => g - p)];
        Assert.InRange(gaps.Min(), -1e-10, 0);
        Assert.Equal(1.3e-3, gaps.Max(), 1e-4);
    }
}
