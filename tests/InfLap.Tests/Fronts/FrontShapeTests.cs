using InfLap.Domains;
using InfLap.Fields;
using InfLap.Tests.Support;
using static InfLap.SolutionKind;
using static InfLap.Tests.Fronts.ByFronts;

namespace InfLap.Tests.Fronts;

/// <summary>Shapes in which events coincide, or walls are degenerate.</summary>
public sealed class FrontShapeTests
{
    private static readonly (double, double)[] Square = [(-1, -1), (1, -1), (1, 1), (-1, 1)];

    public static TheoryData<string, SolutionKind> NamedRuns =>
    [
        .. from name in (string[])["square", "rectangle", "triangle", "small-triangle", "l-shape", "notched-triangle"]
           from kind in (SolutionKind[])[GroundState, Potential, Second]
           select (name, kind),
    ];

    [Theory]
    [MemberData(nameof(NamedRuns))]
    public void ANamedPolygonHasItsEigenvalueToRounding(string name, SolutionKind kind)
    {
        Solution solution = Solved(kind, Domain.Named(name));
        Assert.Equal(1, solution.Eigenvalue * Solve.Pack(Domain.Named(name), kind == Second ? 2 : 1).Radius, 1e-12);
        Assert.Equal(kind == Second ? 2 : 1, solution.NodalDomains);
    }

    [Theory]
    [InlineData(0, 16)]
    [InlineData(0.7, 16)]
    [InlineData(0.7, 6)]
    public void BesideAFlatRidgeUIsTheDepth(double turn, int decimals)
    {
        Point[] corners = [new(-3, -1), new(0.3, -1), new(3, -1), new(3, 1), new(-3, 1)];
        Solution ground = Ground(Domain.FromPolygon([[.. corners.Select(corner => Rounded(corner.Turned(turn)))]]));
        foreach (Point point in Enumerable.Range(0, 99).Select(index => new Point(index / 25.0 - 1.96, (index % 9 - 4) / 5.0)))
            Assert.Equal(1 - Math.Abs(point.Y), ground.Field.ValueAt(point.Turned(turn)), decimals > 6 ? 1e-12 : 3e-6);

        Point Rounded(Point point) => decimals > 15 ? point : new(Math.Round(point.X, decimals), Math.Round(point.Y, decimals));
    }

    [Fact]
    public void BellsThatTieBothHaveTheFullHeightAndOneThatIsSmallerHasNot()
    {
        (Solution tied, Solution uneven) = (Ground(Bells(1)), Ground(Bells(0.98)));
        Assert.Equal(1, tied.Field.ValueAt(new(-2, 0)), 1e-12);
        Assert.Equal(1, tied.Field.ValueAt(new(2, 0)), 1e-12);
        Assert.InRange(uneven.Field.ValueAt(new(2, 0)), 1e-5, 0.1);

        static Domain Bells(double low) => Polygon(
            [(-3, -1), (-1, -1), (-1, -0.5), (1, -0.5), (1, -low), (3, -low),
            (3, 1), (1, 1), (1, 0.5), (-1, 0.5), (-1, 1), (-3, 1)]);
    }

    [Fact]
    public void OnlyThePartsThatHoldALargestBallAreAboveZero()
    {
        (double, double)[] twin = [(2, -1), (4, -1), (4, 1), (2, 1)], small = [(5, 0), (6, 0), (6, 1), (5, 1)];
        (Solution parts, Solution one) = (Ground(Polygon(Square, twin, small)), Ground(Polygon(Square)));
        Assert.InRange(Gap(parts, Expected), 0, 1e-9);
        Assert.Equal(2, parts.NodalDomains);
        Assert.Contains("3 parts", Assert.Single(parts.Warnings), StringComparison.Ordinal);

        double Expected(Point point) => point.X > 4.5 ? 0 : one.Field.ValueAt(point.X > 1.5 ? point - new Point(3, 0) : point);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.6, 0.1)]
    [InlineData(0.5, 0.5)]
    public void APunctureIsTheLimitOfSmallHoles(double x, double y)
    {
        const double Half = 1e-7;
        Solution punctured = Ground(Domain.Named("square").WithPunctures([new(x, y)]));
        Solution holed = Ground(
            Polygon(Square, [(x - Half, y - Half), (x + Half, y - Half), (x + Half, y + Half), (x - Half, y + Half)]));
        Assert.Equal(0, punctured.Field.ValueAt(new(x, y)));
        Assert.InRange(Gap(holed, punctured.Field.ValueAt), 0, 2 * Accuracy);
    }

    [Fact]
    public void ASlitIsTheLimitOfThinNotches()
    {
        Solution slit = Ground(Polygon([(-2, -1), (0.3, -1), (0.1, 0.6), (0.3, -1), (2.2, -1), (2.2, 1.1), (-2, 1)]));
        Solution notch = Ground(Polygon([(-2, -1), (0.3, -1), (0.1, 0.6), (0.3 + 1e-7, -1), (2.2, -1), (2.2, 1.1), (-2, 1)]));
        Assert.InRange(Gap(notch, slit.Field.ValueAt), 0, 2 * Accuracy);
    }

    /// <summary>In a regular polygon of m sides, u lies between the cone on its incircle and the depth.</summary>
    [Theory]
    [InlineData(64, 15)]
    [InlineData(64, 5)]
    [InlineData(300, 15)]
    public void ManySidesMayBeTouchedAtOnce(int sides, int decimals)
    {
        Solution ground = Ground(Polygon([.. Enumerable.Range(0, sides).Select(corner => Math.SinCos(Math.Tau * corner / sides))
            .Select(corner => (Math.Round(corner.Cos, decimals), Math.Round(corner.Sin, decimals)))]));
        double inradius = Math.Cos(Math.PI / sides);
        Assert.InRange(Gap(ground, point => 1 - point.Length / inradius), 0, 1 / inradius - 1 + Accuracy);
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-6)]
    public void NearlyParallelSidesMeetTheAccuracyOnTheKinkToo(double narrowing)
    {
        Domain taper = Polygon([(0, -1), (8, narrowing - 1), (8, 1 - narrowing), (0, 1)]);
        Assert.InRange(Gap(Ground(taper), Solved(GroundState, taper, Accuracy / 10), point => point), 0, Accuracy);
    }

    [Fact]
    public void TwoBallsOnFlatRidgesShareThemEvenly()
    {
        Solution second = Solved(Second, Domain.Named("l-shape"));
        Assert.InRange(Gap(second, point => -second.Field.ValueAt(new(-point.Y, -point.X))), 0, Accuracy);
    }

    [Fact]
    public void ALoosePeakIsNegativeAndLowerAndAgreesWithTheGrid()
    {
        Domain bells = Polygon(
            [(-3, -1), (-1.1, -1.1), (-0.6, -0.3), (0, -1.3), (2.4, -1.2),
            (2.5, 1.3), (0, 1.2), (-0.6, 0.4), (-1.1, 1.1), (-2.9, 0.9)]);
        Solution second = Solved(Second, bells);
        Summit[] peaks = second.Field.Peaks.Value;
        Assert.True(peaks is [{ Value: 1, Position.X: < -1 }, { Value: > -0.9 and < 0, Position.X: > 0 }]);
        AgreesWithTheGrid(second, bells);
    }

    [Fact]
    public void OnTheContactCurvesTheSlopeIsTheEigenvalueTimesU()
    {
        Solution ground = Ground(Domain.Named("l-shape"));
        Knot[] knots = [.. ground.Field.Kinks.SelectMany(curve => curve)];
        Assert.InRange(knots.Max(knot => knot.Position.X), 0.3, 0.5);
        Assert.All(knots, knot => Assert.Equal(ground.Eigenvalue * knot.Value, ground.Field.At(knot.Position).Slope, 0.005));
    }
}
