using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Solvers.Laplace;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests;

public class HigherTests
{
    private static readonly SolveOptions Small = new() { Paper = true, Nodes = 49, Stencil = 5 };

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 1.7071, 2)]
    [InlineData(4, 2, 4)]
    [InlineData(11, 3, 9)]
    public void TheSquaresLaplaceModesLeadToEigenfunctions(int mode, double eigenvalue, int nodalDomains)
    {
        foreach (SolveOptions options in (SolveOptions[])[Small, Small with { Method = Method.Euler }, new() { Nodes = 97 }])
        {
            Solution higher = Higher("square", options with { LaplaceMode = mode });
            Assert.True(higher.Converged);
            Assert.Equal(1, higher.Eigenvalue / eigenvalue, 0.02);
            Assert.Equal(nodalDomains, higher.NodalDomains);
            Assert.Null(higher.GeometricEigenvalue);
        }
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(4, 2, 2)]
    [InlineData(5, 3, 1)]
    [InlineData(6, 1, 3)]
    [InlineData(11, 3, 3)]
    public void LaplaceModesOfTheSquareAreProductsOfSines(int mode, int across, int up) =>
        AssertMode(mode, point => Sine(across, point.X) * Sine(up, point.Y));

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, -1)]
    public void InADoubleEigenspaceTheModesLieAlongTheDiagonals(int mode, int sign) =>
        AssertMode(mode, point => Sine(2, point.X) * Sine(1, point.Y) + sign * Sine(1, point.X) * Sine(2, point.Y));

    [Theory, Long]
    [InlineData("disk", Traits = ["Category", "Long"])]
    [InlineData("l-shape")]
    [InlineData("triangle")]
    [InlineData("ellipse")]
    public void OnOtherDomainsModesAndPackingsLeadToEigenfunctions(string name)
    {
        double second = Second(Domain.Named(name), new() { Nodes = 65 }).Eigenvalue;
        foreach (int count in (int[])[3, 6])
        {
            foreach (SolveOptions options in (SolveOptions[])[new() { LaplaceMode = count }, new() { Balls = count }])
            {
                Solution higher = Higher(name, options with { Nodes = 65 });
                Assert.True(higher.Converged, $"{count}, {options.Balls}: residual {higher.Residual}");
                Assert.InRange(higher.NodalDomains, 2, count);
                Assert.InRange(higher.Eigenvalue, second * (1 - 1e-12), 3 * second);
            }
        }
    }

    [Fact]
    public void GivenPeaksStayWhereTheyAreIfAnEigenfunctionHasThem()
    {
        Solution halves = Higher("square", Small with { Peaks = [new(new(-0.5, 0)), new(new(0.5, 0), IsNegative: true)] });
        Assert.True(halves.Converged);
        Assert.Equal(2, halves.Eigenvalue, 1e-12);
        Assert.Empty(halves.Warnings);
    }

    [Fact]
    public void SoDoTheyWithAFittedCrest()
    {
        Peak[] peaks = [new(new(-0.5, -0.5)), new(new(0.5, 0.5)), new(new(-0.5, 0.5), true), new(new(0.5, -0.5), true)];
        Solution quarters = Higher("square", new() { Nodes = 40, Peaks = peaks });
        Assert.Equal((true, 2, 0), (quarters.Converged, Math.Round(quarters.Eigenvalue, 9), quarters.Warnings.Count));
    }

    [Fact]
    public void OtherwiseTheyAreMovedWithAWarning()
    {
        Solution moved = Higher("square", Small with { Peaks = [new(new(-0.2, -0.2)), new(new(0.2, 0.2), IsNegative: true)] });
        Assert.True(moved.Converged);
        Assert.Equal(12.0 / 7, moved.Eigenvalue, 0.05);
        Assert.Contains("moved", Assert.Single(moved.Warnings));
    }

    [Fact]
    public void AWrongEigenvalueIsNoAnswer()
    {
        Solution wrong = Higher("square", Small with { LaplaceMode = 4, Eigenvalue = 2.1 });
        Assert.False(wrong.Converged);
        Assert.Contains("Λ = 2", Assert.Single(wrong.Warnings));
    }

    private static double Sine(int waves, double at) => Math.Sin(waves * Math.PI * (at + 1) / 2);

    private static void AssertMode(int mode, Func<Point, double> expected)
    {
        using var workers = new Workers(2);
        Grid grid = Grids.Discretise(Domain.Named("square"), new() { Nodes = 33 }).Grid;
        double[] u = LaplaceMode.Of(grid, mode, workers), exact = new double[u.Length];
        foreach (int vertex in Grids.InteriorVertices(grid.Graph))
            exact[vertex] = expected(grid.Position(vertex));
        Assert.Equal(1, Math.Abs(SubspaceIteration.Dot(u, exact)) / Math.Sqrt(SubspaceIteration.Dot(exact, exact)), 1e-6);
    }
}
