using InfLap.Domains;
using InfLap.Domains.Outlines;
using InfLap.Tests.Support;

namespace InfLap.Tests.Domains;

public class DomainTests
{
    private const string Disk = "x^2 + y^2 < 1", L = "(x < 0 or y > 0)";

    /// <summary>The definitions of the named domains, against which their drawn outlines are checked.</summary>
    [Theory]
    [InlineData("square", "x < 2")]
    [InlineData("disk", Disk)]
    [InlineData("half-disk", $"{Disk} and x < 0")]
    [InlineData("square-disk", $"{Disk} or x > 0")]
    [InlineData("ellipse", "x^2 + 16*y^2 < 1")]
    [InlineData("rectangle", "abs(y) < 1/2")]
    [InlineData("stadium", "hypot(max(abs(x) - 1/2, 0), y) < 1/2")]
    [InlineData("triangle", "x < y")]
    [InlineData("small-triangle", "abs(x) < y")]
    [InlineData("l-shape", L)]
    [InlineData("notched-triangle", $"{L} and y < -x")]
    [InlineData("dumbbell", "hypot(abs(x) - 1, y) < 1 or abs(y) < 1/2")]
    [InlineData("two-disks", "hypot(abs(x) - 1/2, y) < 1/2 or abs(x) < 1/2 and abs(y) < 1/5")]
    [InlineData("heart", "hypot(x, abs(y) - 1/2) < 1/2 or 0 < x < 1 - 0.75*abs(y) and abs(y) < 3/4")]
    [InlineData("wide-heart", "hypot(x + 1/2, abs(y) - 1/2) < 0.48 and x < -1/4 + 1e-12 or -1/4 < x < 1 - 1.35*abs(y) " +
        "or -1/2 < x < 0 and abs(y) < 1/2")]
    public void ANamedDomainAndItsFormulaHaveTheSameInsideAndBoundary(string name, string formula)
    {
        Domain named = Domain.Named(name), traced = Domain.FromFormula(formula, new Box(-1, 1, -1, 1));
        var random = new Random(3);
        double worst = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            var point = new Point(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
            Assert.Equal(traced.Condition!.Margin(point) > 0, named.Contains(point));
            if (named.Contains(point))
                worst = Math.Max(worst, Math.Abs(Clearance(named, point) - Clearance(traced, point)));
        }

        // Only the heart's cusp, which is thinner than any cell near its tip, may be followed less closely.
        Assert.InRange(worst, 0, name == "heart" ? 2e-3 : 20 * FormulaTracer.Accuracy);
    }

    [Fact]
    public void AJumpInAFormulaIsNoWall()
    {
        var flower = Domain.FromFormula("hypot(x, y) < 1 - 0.3*cos(5*atan2(y, x))", new Box(-1.4, 1.4, -1.4, 1.4));
        Assert.Equal(double.PositiveInfinity, flower.Region.FirstTouch(new(-1, -0.1), new(-1, 0.1)));
    }

    [Fact]
    public void RingsMakeHolesAndSeparateParts()
    {
        Point[] Square(double x, double half) =>
            [new(x - half, -half), new(x + half, -half), new(x + half, half), new(x - half, half)];
        var domain = Domain.FromPolygon([Square(0, 3), Square(0, 1), Square(6, 1)]);
        Assert.Equal(
            [false, true, false, true], Array.ConvertAll([0, 2, 4, 6], x => domain.Contains(new Point(x, 0) - domain.Origin)));
    }

    [Fact]
    public void AMaskKeepsItsEntriesAndADiagonalOfOutsideEntriesIsAWall()
    {
        var mask = new bool[15, 15];
        for (int entry = 0; entry < mask.Length; entry++)
            mask[entry / 15, entry % 15] = entry / 15 + entry % 15 != 11;
        Solution solution = Solve.Ground(Domain.FromMask(mask, new Box(0, 7, 10, 38)));
        Assert.Equal(13 * 13 - 10, solution.InteriorNodes);
        Assert.Equal(new Point(7, 38), solution.Position(15 * 15 - 1));
        Assert.Collection(solution.Warnings, edge => Assert.Contains("edge of its array", edge),
            part => Assert.Contains("1 separate part", part));
    }

    [Fact]
    public void DegenerateDomainsAreRefusedWithTheirCause()
    {
        AssertRefused("Did you mean 'heart'", () => Domain.Named("haert"));
        AssertRefused("empty", () => Domain.FromFormula("x > 2", new Box(-1, 1, -1, 1)));
        AssertRefused("X0 < X1", () => Domain.FromFormula("x > 0", new Box(1, -1, -1, 1)));
        AssertRefused("empty", () => Domain.FromMask(new bool[5, 5]));
        AssertRefused("three corners", () => Domain.FromPolygon([[new(0, 0), new(1, 1)]]));
        AssertRefused("not finite", () => Domain.FromPolygon([[new(0, 0), new(1, double.NaN), new(1, 1)]]));

        static void AssertRefused(string cause, Func<Domain> make) =>
            Assert.Contains(cause, Assert.Throws<InputException>(make).Message);
    }

    private static double Clearance(Domain domain, Point point) =>
        domain.Region.NearestBoundary(point, 3)!.Value.DistanceTo(point);
}
