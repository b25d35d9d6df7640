using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Tests.Support;

namespace InfLap.Tests;

public class PLaplaceTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void OnTheIntervalTheClosedFormHolds(int index)
    {
        foreach (Solution solution in Eigenpairs("interval", 1025, index, 1.2, 1.5, 2, 3, 10, 200))
        {
            double p = solution.P!.Value, exact = Math.Pow(p - 1, 1 / p) * index * Math.PI / (p * Math.Sin(Math.PI / p));
            Assert.InRange(solution.EigenvalueRoot / exact - 1, -1e-7, p > 10 ? 2e-4 : 2e-5);
        }
    }

    [Theory]
    [InlineData(1, Math.PI * Math.PI / 2)]
    [InlineData(2, 5 * Math.PI * Math.PI / 4)]
    public void AtTwoTheSquaresEigenvaluesAreApproachedFromAboveAtSecondOrder(int index, double exact)
    {
        double[] errors =
            Array.ConvertAll([17, 33, 65], nodes => Eigenpairs("square", nodes, index, 2)[0].Eigenvalue / exact - 1);
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.InRange(pair.First / pair.Second, 3.8, 4.2));
        Assert.InRange(errors[^1], 0, 2e-3);
    }

    [Fact, Long]
    public void TheDisksTableIsMetToOnePerCentAndTheErrorFalls()
    {
        double[] exponents = [1.5, 2, 3, 5, 10], table = [4.017795, 5.783186, 9.831498, 20.34704, 60.71566];
        double[][] errors = Array.ConvertAll([33, 65, 129], nodes =>
            Eigenpairs("disk", nodes, 1, exponents).Zip(
                table, (solution, exact) => Math.Abs(solution.Eigenvalue / exact - 1)).ToArray());

        Assert.All(errors[2], error => Assert.InRange(error, 0, 0.01));
        Assert.All(Enumerable.Range(0, 5), p => Assert.True(errors[2][p] < errors[1][p] / 2 && errors[1][p] < errors[0][p] / 2));
        Assert.All(exponents.Zip(table),
            entry => Assert.Equal(1, Math.Pow(RootByShooting(entry.First), entry.First) / entry.Second, 1e-5));
    }

    [Fact]
    public void AtLargePTheDiskAgreesWithRadialShooting()
    {
        double[] exponents = [30, 100, 200];
        double[][] errors = Array.ConvertAll([33, 65], nodes =>
            Eigenpairs("disk", nodes, 1, exponents).Select(
                solution => solution.EigenvalueRoot / RootByShooting(solution.P!.Value) - 1).ToArray());
        Assert.All(errors[0].Zip(errors[1]), pair => Assert.InRange(pair.Second, 0, Math.Min(0.01, pair.First / 1.8)));
    }

    [Theory]
    [InlineData("square", 1)]
    [InlineData("disk", 1)]
    [InlineData("triangle", 1)]
    [InlineData("square", 2, Traits = ["Category", "Long"])]
    [InlineData("disk", 2, Traits = ["Category", "Long"])]
    [InlineData("triangle", 2)]
    public void TheRootsTendToTheEigenvaluesOfInfinity(string name, int index)
    {
        double radius = Solve.Pack(Domain.Named(name), index).Radius;
        double[] excess = [.. Eigenpairs(name, 41, index, 5, 20, 200).Select(solution => solution.EigenvalueRoot * radius - 1)];
        Assert.True(excess[1] < excess[0] / 2 && excess[2] < excess[1] / 3
            && excess[2] is > 0 and < 0.08, string.Join(' ', excess));
    }

    [Theory]
    [InlineData(1.3, 0)]
    [InlineData(4, 1)]
    public void TheSquaresSecondEigenfunctionTurnsToTheDiagonalAtTwo(double p, int offAxis)
    {
        Solution second = Eigenpairs("square", 33, 2, p)[0];
        Point peak = second.Field.Peaks.Value[0].Position;
        Assert.Equal((2, offAxis), (second.NodalDomains, Math.Sign(Math.Abs(peak.X * peak.Y))));
    }

    [Theory, Long]
    [InlineData(0, 4)]
    [InlineData(4, 20, Traits = ["Category", "Long"])]
    public void NecksHolesAndJaggedCornersConvergeAndAreVerified(int firstSeed, int count)
    {
        for (int seed = firstSeed; seed < firstSeed + count; seed++)
        {
            (Domain domain, SolveOptions options) = RandomDomains.Make(seed);
            foreach (Solution solution in PLaplacian.GroundState(
                domain, [1.2, 200], new() { Nodes = options.Nodes, Threads = 1 }, Token))
                Assert.True(solution.Converged
                    && InfinityLaplacian.Verify(solution) <= 1e-8, $"seed {seed}, p = {solution.P}: {solution.Residual}");
        }
    }

    [Fact]
    public void NothingOverflowsOnATinyDomain()
    {
        Solution tiny = PLaplacian.GroundState(
            Domain.FromPolygon([[new(0, 0), new(2e-5, 2e-5), new(0, 2e-5)]]), [200], new() { Nodes = 33 }, Token)[0];
        Assert.Equal((true, double.PositiveInfinity), (tiny.Converged, tiny.Eigenvalue));
        Assert.Equal(Eigenpairs("triangle", 33, 1, 200)[0].EigenvalueRoot, 1e-5 * tiny.EigenvalueRoot, 1e-8);
    }

    [Fact]
    public void SeparateIntervalsShareTheirSpectra()
    {
        Domain both = Domain.FromFormula("abs(x - 0.25) > 0", new Box(-1, 1, 0, 0));
        double unit = Eigenpairs("interval", 257, 1, 3)[0].EigenvalueRoot;
        Assert.Equal(unit / 0.625, PLaplacian.GroundState(both, [3], new() { Nodes = 257 }, Token)[0].EigenvalueRoot, 1e-3);
        Assert.Equal(unit / 0.375, PLaplacian.Second(both, [3], new() { Nodes = 257 }, Token)[0].EigenvalueRoot, 1e-3);
    }

    [Theory]
    [InlineData("disk", Math.PI)]
    [InlineData("dumbbell", 3.2284)]
    public void TheMeshCoversTheDomainButForItsBoundaryCells(string name, double area)
    {
        Grid grid = Eigenpairs(name, 65, 1, 2)[0].Grid;
        Assert.Equal(area, Assert.Single(FittedMesh.PartsOf(grid)).Elements.Sum(element => element.Size) * Math.Pow(
            grid.Lattice.Cell, 2), 0.004);
    }

    [Fact]
    public void TheJudgeNoticesAWrongValueOrEigenvalueEvenWhereTheFluxIsTiny()
    {
        Solution solution = Eigenpairs("square", 33, 1, 100)[0];
        Assert.InRange(WeakForm.Residual(solution.Grid, 100, solution.EigenvalueRoot * (1 + 1e-6), solution.U), 1e-6, 1);
        solution.U[solution.Grid.NearestInterior(new Point(1, 1))] += 1e-7;
        Assert.InRange(InfinityLaplacian.Verify(solution), 1e-6, 1);
    }

    [Fact]
    public void TheThreadCountChangesNoBit() => Assert.Equal(
        PLaplacian.Second(Domain.Named("disk"), [6], new() { Nodes = 25, Threads = 1 }, Token)[0].Values,
        PLaplacian.Second(Domain.Named("disk"), [6], new() { Nodes = 25, Threads = 3 }, Token)[0].Values);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private static IReadOnlyList<Solution> Eigenpairs(string name, int nodes, int index, params double[] exponents)
    {
        IReadOnlyList<Solution> solutions = index == 1
            ? PLaplacian.GroundState(Domain.Named(name), exponents, new() { Nodes = nodes, NoEstimate = true }, Token)
            : PLaplacian.Second(Domain.Named(name), exponents, new() { Nodes = nodes, NoEstimate = true }, Token);
        Assert.All(solutions, solution => Assert.True(solution.Converged, $"p = {solution.P}: {solution.Residual}"));
        return solutions;
    }

    /// <summary>
    /// λ^(1/p) of the unit disk is where the radial solution for λ = 1 first vanishes. With the flux w = −r |u′|^(p−1) that is
    /// w′ = −r u^(p−1), from u(0) = 1. This takes midpoint steps.
    /// </summary>
    private static double RootByShooting(double p)
    {
        const double Step = 2e-5;
        (double r, double u, double flux) = (0, 1, 0);
        while (u > 0 && r < 10)
        {
            double middle = u - Step / 2 * Slope(flux, r), gain = Step * (r + Step / 2) * Math.Pow(Math.Max(middle, 0), p - 1);
            (u, flux, r) = (u - Step * Slope(flux + gain / 2, r + Step / 2), flux + gain, r + Step);
        }

        return r + u / Slope(flux, r);

        double Slope(double w, double radius) => radius == 0 ? 0 : Math.Pow(w / radius, 1 / (p - 1));
    }
}
