using InfLap.Domains;
using InfLap.IO;
using InfLap.IO.Outlines;
using InfLap.Tests.Support;
using NetTopologySuite.Features;
using NetTopologySuite.IO;

namespace InfLap.Tests.IO;

public sealed class ShapefileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly string path;

    public ShapefileTests()
    {
        path = scratch.File("lakes.shp");
        NetTopologySuite.IO.Esri.Shapefile.WriteAllFeatures(
            [
                Lake("Mälaren", "SE",
                    "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 1 3, 3 3, 3 1, 1 1)), ((5 0, 7 0, 5 1, 5 0)))"),
                Lake("Ладога", "RU", "MULTIPOLYGON (((10 0, 13 0, 10 2, 10 0)))"),
            ],
            path);

        static Feature Lake(string name, string country, string outline) =>
            new(new WKTReader().Read(outline), new AttributesTable { { "NAME", name }, { "COUNTRY", country } });
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("malaren", 13)]
    [InlineData("Ладога", 3)]
    [InlineData("RU", 3)]
    public void AFeatureIsPickedAsInGeoJson(string feature, double area) =>
        Assert.Equal(area, EvenOdd.Area(Shapefile.Read(path, feature)));

    [Fact]
    public void SeveralFeaturesNeedAChoice() => Refusal.Says(() => DomainFile.Read(path), "--feature", "'Mälaren'");

    [Theory]
    [InlineData("GEOGCS[\"GCS_WGS_1984\"]", 1)]
    [InlineData("PROJCS[\"SWEREF99_TM\",GEOGCS[\"GCS_SWEREF99\"]]", 0)]
    public void DegreesGetANote(string system, int notes)
    {
        scratch.Write("lakes.prj", system);
        Assert.Equal(notes, DomainFile.Read(path, new() { Feature = "SE" }).Notes.Count);
    }

    [Fact]
    public void AnOutlineTornByTheAntimeridianSaysSo()
    {
        Domain fiji = NaturalEarth.Country("Fiji"), iceland = NaturalEarth.Country("Iceland");
        Assert.Contains("180th meridian", Described.Notes(fiji), StringComparison.Ordinal);
        Assert.Contains("degrees", Assert.Single(iceland.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("lakes.shp")]
    [InlineData("lakes.dbf")]
    public void DamageIsRefused(string part) =>
        Refusal.IsTheOnlyFailure(scratch.File(part), 500, _ => DomainFile.Read(path, new() { Feature = "SE" }));
}
