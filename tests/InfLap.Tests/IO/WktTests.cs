using InfLap.Domains;
using InfLap.IO.Outlines;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class WktTests : IDisposable
{
    private const string Square = "((0 0, 2 0, 2 2, 0 2, 0 0))";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ARingKeepsItsDigitsAndLosesItsRepeatedPoint() => Assert.Equal(
        [new Point(500000, 5400000), new Point(500000.04, 5400000), new Point(500000, 5400000.03)],
        Assert.Single(Wkt.Read(TestFiles.Case("far-triangle.wkt")).Rings));

    [Theory]
    [InlineData("octagon.wkt", 8)]
    [InlineData("slit.wkt", 8)]
    [InlineData("sliver.wkt", 4)]
    public void ThinPartsAreKept(string name, int corners) =>
        Assert.Equal(corners, Assert.Single(Wkt.Read(TestFiles.Case(name)).Rings).Length);

    [Theory]
    [InlineData($"SRID=4326;polygon{Square};", 1, 4)]
    [InlineData($"\"POLYGON\u00A0{Square}\"\r\n", 1, 4)]
    [InlineData("POLYGON ((0 0, 2 0, 2 0, 0 \u22122))", 1, 2)]
    [InlineData("POLYGON Z ((0 0 1, 2 0 2, 0 2 3, 0 0 1))", 1, 2)]
    [InlineData("POLYGON ((0 0 1, 2 0 2, 0 2 3, 0 0 1))", 1, 2)]
    [InlineData("POLYGON M ((0 0 1, 2 0 2, 0 2 3, 0 0 4))", 1, 2)]
    [InlineData("SRID=4326;MULTIPOLYGON(((0 0 1 5,2 0 2 5,0 2 3 5,0 0 1 5)))", 1, 2)]
    [InlineData("POLYGON ZM ((0 0 1 5, 2 0 2 5, 0 2 3 5, 0 0 1 5))", 1, 2)]
    [InlineData("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))", 2, 15)]
    [InlineData("POLYGON ((0 0, 2 0, 1 1, 3 1, 2 0, 4 0, 4 4, 0 4, 0 0))", 2, 15)]
    [InlineData("POLYGON ((0 0, 2 0, 9 0, 2 0, 2 2, 0 2, 0 0))", 1, 4)]
    [InlineData($"MULTIPOLYGON ({Square}, ((1 1, 3 1, 3 3, 1 3, 1 1)))", 1, 7)]
    [InlineData($"MULTIPOLYGON ({Square}, ((2 0, 3 0, 3 2, 2 2, 2 0)))", 1, 6)]
    [InlineData($"GEOMETRYCOLLECTION (POINT (9 9), GEOMETRYCOLLECTION (POLYGON {Square}), POLYGON {Square})", 1, 4)]
    [InlineData($"POLYGON EMPTY\nPOLYGON {Square}\nPOLYGON ((5 0, 7 0, 5 1, 5 0))", 2, 5)]
    public void TheRingsEncloseTheUnion(string text, int rings, double area)
    {
        PolygonFile file = Wkt.Read(scratch.Write("a.wkt", text));
        Assert.Equal((rings, area), (file.Rings.Count, EvenOdd.Area(file)));
        Assert.All(file.Rings, ring => Assert.Distinct(ring));
    }

    [Theory]
    [InlineData("bow-tie.wkt", "crosses itself at (1, 1)")]
    [InlineData("infinite.wkt", "(Infinity, 0)")]
    public void AnInvalidRingIsRefusedWithItsPlace(string name, string cause) =>
        Refusal.Says(() => Wkt.Read(TestFiles.Case(name)), name, cause);

    [Theory]
    [InlineData("POLYGON EMPTY", "no polygon")]
    [InlineData("LINESTRING (0 0, 1 1)", "no polygon")]
    [InlineData("POLYGON ((0 0, 1 1, 2 2, 0 0))", "no area")]
    [InlineData("POLYGON ((0 0, NaN 0, 2 2, 0 0))", "(NaN, 0)")]
    [InlineData("POLYGON ((0 0, 1 0, 1 1, 1 0, 2 0, 2 2, 0 2, 0 0))", "slit at (1, 1)")]
    [InlineData("POLYGON ((0 0, 4 0, 0 4, 0 0), (5 5, 6 5, 5 6, 5 5))", "hole at (5, 5)")]
    [InlineData("POLYGON ((0 0, 1,5 0, 0 1,5, 0 0))", "not valid WKT")]
    [InlineData($"POLYGON {Square} and more", "'and more'")]
    [InlineData("POLYGON ((0 0, 1 0", "brackets")]
    public void UnusableTextIsRefused(string text, string cause) =>
        Refusal.Says(() => Wkt.Read(scratch.Write("a.wkt", text)), "a.wkt", cause);

    [Fact]
    public void DeepNestingIsRefused()
    {
        string text = string.Concat(Enumerable.Repeat("GEOMETRYCOLLECTION (", 100_000)) + new string(')', 100_000);
        Refusal.Says(() => Wkt.Read(scratch.Write("a.wkt", text)), "64 deep");
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused() => Refusal.IsTheOnlyFailure(
        scratch.Write("a.wkt", $"MULTIPOLYGON ({Square}, ((1 1, 9 1, 9 9, 1 9, 1 1), (3 3, 5 3, 4 6, 3 3)))"),
        2000,
        path => Assert.NotEmpty(Wkt.Read(path).Rings));
}
