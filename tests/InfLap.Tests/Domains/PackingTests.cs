using InfLap.Domains;
using InfLap.Domains.Packings;
using InfLap.IO;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Domains;

public class PackingTests
{
    private static readonly double Root2 = Math.Sqrt(2);

    public static TheoryData<string, double, double> ClosedForms => new()
    {
        { "square", 1, 2 - Root2 },
        { "disk", 1, 0.5 },
        { "half-disk", 0.5, Root2 - 1 },
        { "ellipse", 0.25, Math.Sqrt(15) / 16 },
        { "rectangle", 0.5, 0.5 },
        { "stadium", 0.5, 0.5 },
        { "triangle", 2 - Root2, Root2 - 1 },
        { "small-triangle", Root2 - 1, 1 - 1 / Root2 },
        { "l-shape", 2 - Root2, 0.5 },
        { "two-disks", 0.5, 0.5 },
        { "heart", 0.5, 0.5 },
    };

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void NamedDomainsGiveTheirClosedForms(string name, double first, double second)
    {
        AssertEncloses(Domain.Named(name), 1, first);
        AssertEncloses(Domain.Named(name), 2, second);
    }

    [Theory]
    [InlineData("square-disk", 2, 0.547)]
    [InlineData("notched-triangle", 2, 0.377)]
    [InlineData("dumbbell", 1, 0.577)]
    [InlineData("dumbbell", 2, 0.509)]
    [InlineData("wide-heart", 1, 0.560)]
    [InlineData("wide-heart", 2, 0.48)]
    public void TheOthersGiveTheirKnownDigits(string name, int balls, double radius) =>
        Assert.Equal(radius, Pack(Domain.Named(name), balls).Radius, 5e-4);

    [Theory]
    [InlineData("octagon.wkt", 1, 6.467156727579007, 1e-9)]
    [InlineData("sliver.wkt", 1, 1e-7, 1e-9)]
    [InlineData("sliver.wkt", 2, 1e-7, 1e-9)]
    [InlineData("far-triangle.wkt", 1, 0.01, 1e-6)]
    [InlineData("tiny-plot.geojson", 1, 3e-5, 1e-8)]
    [InlineData("slit.wkt", 1, 0.5, 1e-9)]
    public void AwkwardPolygonsGiveTheirRadii(string file, int balls, double radius, double precision)
    {
        Packing packing = Pack(DomainFile.Read(TestFiles.Case(file)), balls);
        Assert.True(packing.IsOptimal);
        Assert.Equal(1, packing.Radius / radius, precision);
    }

    [Theory]
    [InlineData("Iceland", 1.3419398)]
    [InlineData("Switzerland", 0.8494421)]
    public void CountriesGiveTheirPublishedInradii(string name, double radius) =>
        Assert.Equal(radius, Pack(NaturalEarth.Country(name), 1).Radius, 2e-7);

    /// <summary>Packomania's figures, for the unit square, the unit disk and the right triangle with legs 1.</summary>
    [Theory, Long]
    [InlineData(3, 0.254333095030, 0.464101615138, 0.184699031259)]
    [InlineData(4, 0.25, 0.414213562373, 0.160188620509)]
    [InlineData(5, 0.207106781187, 0.370191908159, 0.139933250190, Traits = ["Category", "Long"])]
    [InlineData(6, 0.187680601147, 0.333333333333, 0.134876071695, Traits = ["Category", "Long"])]
    public void MoreBallsReachTheBestKnownPackings(int balls, double square, double disk, double triangle)
    {
        foreach ((string name, double radius) in (
            (string, double)[])[("square", 2 * square), ("disk", disk), ("triangle", 2 * triangle)])
        {
            Packing packing = Pack(Domain.Named(name), balls);
            Assert.Equal(radius, packing.Radius, 1e-9);
            Assert.Equal((balls, false), (packing.Centres.Count, packing.IsOptimal));
        }
    }

    [Theory]
    [InlineData("x^2 + 4*y^2 < 1", 1, 0.5)]
    [InlineData("x^2 + 4*y^2 < 1", 2, 0.4330127019)]
    [InlineData("1/9 < x^2 + y^2 < 1", 2, 1.0 / 3)]
    public void FormulasAreAsGoodAsTheirOutline(string formula, int balls, double radius)
    {
        Packing packing = Pack(Domain.FromFormula(formula, new Box(-1, 1, -1, 1)), balls);
        Assert.InRange(radius, packing.Radius - 1e-7, packing.UpperBound);
        Assert.InRange(packing.UpperBound - packing.Radius, 0, 4e-7);
    }

    [Fact]
    public void NoPairOfSamplePointsBeatsTheUpperBound()
    {
        for (int seed = 0; seed < 45; seed++)
        {
            Domain domain = RandomDomains.Make(seed).Domain;
            var random = new Random(seed);
            Point size = domain.Bounds.Size, corner = domain.Bounds.Min - domain.Origin;
            (Point At, double Depth)[] samples =
            [
                .. Enumerable.Range(0, 1500)
                    .Select(_ => corner + new Point(size.X * random.NextDouble(), size.Y * random.NextDouble()))
                    .Where(domain.Contains)
                    .Select(point => (point, domain.Region.NearestBoundary(point, size.Length)!.Value.DistanceTo(point))),
            ];
            (Packing one, Packing two) = (Pack(domain, 1), Pack(domain, 2));
            Assert.True(one.IsOptimal && two.IsOptimal, $"seed {seed}");
            Assert.InRange(samples.Max(sample => sample.Depth), 0.8 * one.Radius, one.UpperBound);
            double pair = samples.Max(a => samples.Max(b => Math.Min(Math.Min(a.Depth, b.Depth), a.At.DistanceTo(b.At) / 2)));
            Assert.InRange(pair, 0.7 * two.Radius, two.UpperBound);
        }
    }

    [Fact]
    public void TheCalipersFindTheFarthestPair()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            int cells = trial % 2 == 0 ? 4 : 1000;
            List<Point> points =
                [.. Enumerable.Range(0, 1 + trial % 23).Select(_ => new Point(random.Next(cells), random.Next(cells)))];
            double farthest = points.Max(a => points.Max(a.DistanceTo));
            (Point first, Point second) = new Hull(points).Diameter();
            Assert.Equal(farthest, first.DistanceTo(second));
        }
    }

    private static void AssertEncloses(Domain domain, int balls, double radius)
    {
        Packing packing = Pack(domain, balls);
        Assert.InRange(radius, packing.Radius * (1 - 1e-14), packing.UpperBound * (1 + 1e-14));
        Assert.InRange(packing.UpperBound / packing.Radius, 1, 1 + 1e-9);
        Assert.Equal(balls, packing.Centres.Count);
    }
}
