using InfLap.Bench;
using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Crests;

/// <summary>Second eigenfunctions whose peaks come from the geometry.</summary>
public class FittedSecondTests
{
    [Theory]
    [InlineData(33)]
    [InlineData(64)]
    [InlineData(129)]
    public void TheOblongHasItsPeaksOnADiagonalAndThePositiveOneFirst(int nodes)
    {
        Solution second = Second(DomainFile.Read(TestFiles.Case("oblong.wkt")), new() { Nodes = nodes });
        (Point positive, Point negative) = Peaks(second);
        Assert.Equal(2.274870, second.Eigenvalue, 1e-6);
        Assert.Equal(0.5, (positive.Y + negative.Y) / 2, 1e-9);
        Assert.Equal(1 - 2 / second.Eigenvalue, Math.Abs(positive.Y - negative.Y), 1e-9);
        Assert.True(positive.X < negative.X);
    }

    [Fact]
    public void TheTriangleHasItsOwnInAnyPose()
    {
        Func<Point, double> reference = Shape.Unmoved(Second(Shape.Triangle.At(default), new() { Nodes = 385 }), default);
        var random = new Random(3);
        foreach (double far in (double[])[1, 1, 1, 5e6])
        {
            Pose pose = Pose.Random(random, far);
            Assert.InRange(Shape.Error(Second(Shape.Triangle.At(pose)), pose, reference), 0, 1.5e-2);
        }
    }

    /// <summary>On the seeds 34 and 118, paths that are too long make a vertex beside a centre seem deep.</summary>
    [Theory]
    [InlineData(0, 16, Traits = ["Category", "Long"])]
    [InlineData(34, 1)]
    [InlineData(118, 1)]
    public void ARandomPolygonHasTheEigenvalueOfItsBallsOnEveryGrid(int firstSeed, int count)
    {
        foreach (int seed in Enumerable.Range(firstSeed, count))
        {
            Domain domain = Shape.RandomPolygon(seed).At(Pose.Random(new Random(seed)));
            Solution[] both = [Second(domain), Second(domain, new() { Nodes = 60 })];
            Assert.All(both, second => Assert.True(second is { Converged: true, NodalDomains: 2 }, $"seed {seed}"));
            Assert.All(both, second => Assert.Equal(1, second.Eigenvalue * Pack(domain, 2).Radius, 1e-8));
            Assert.InRange(InfinityLaplacian.Compare(both[0], both[1]).Largest, 0, 0.15);
        }
    }

    [Theory]
    [InlineData("disk", 65, Traits = ["Category", "Long"])]
    [InlineData("ball", 25)]
    public void BallsThatCouldRollRoundStayWhereTheyAre(string name, int nodes) =>
        Assert.Equal(2, Second(Domain.Named(name), new() { Nodes = nodes }).Eigenvalue, 1e-9);

    [Fact]
    public void ALongRidgeIsSharedEvenly()
    {
        Shape strip = Shape.Polygon("strip", new(-2, -0.5), new(2, -0.5), new(2, 0.5), new(-2, 0.5));
        var pose = new Pose(0.5, default);
        Func<Point, double> u = Shape.Unmoved(Second(strip.At(pose)), pose);
        Assert.All([0.6, 1, 1.45], x => Assert.Equal(2, u(new(-x, 0)) - u(new(x, 0)), 1e-3));
    }

    [Fact]
    public void GivenPeaksChooseAmongTheBestPlacements()
    {
        foreach (int slope in (int[])[1, -1])
        {
            Peak[] peaks = [new(new(0.3, 0.5 * slope)), new(new(-0.4, -0.4 * slope), IsNegative: true)];
            (Point positive, _) = Peaks(Second(Domain.Named("square"), new() { Nodes = 33, Peaks = peaks }));
            Assert.InRange(positive.DistanceTo((Math.Sqrt(2) - 1) * new Point(1, slope)), 0, 1e-9);
        }
    }

    [Fact]
    public void InASolidWithoutAClosedFormItSaysThatThePeaksAreTheGrids()
    {
        Domain solid = Domain.FromFormula("x^2 + 2*y^2 + 3*z^2 < 1", new Box(new(-1, -1, -1), new(1, 1, 1)));
        Assert.Contains(
            "peaks come from the grid", Assert.Single(Second(solid, new() { Nodes = 17 }).Warnings), StringComparison.Ordinal);
    }

    private static (Point Positive, Point Negative) Peaks(Solution second) =>
        (second.Layout.Position(second.U.IndexOf(second.U.Max())), second.Layout.Position(second.U.IndexOf(second.U.Min())));
}
