using System.Text.Json;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>The files of the Cases folder, from the command line to the answer.</summary>
public sealed class AwkwardFileTests
{
    public static TheoryData<string, double> Outlines => new()
    {
        { "octagon.wkt", 7 * Math.Cos(Math.PI / 8) },
        { "far-triangle.wkt", 0.01 },
        { "tiny-plot.geojson", 3e-5 },
        { "slit.wkt", 0.5 },
    };

    [Theory]
    [MemberData(nameof(Outlines))]
    public void AnOutlineOfAnySizeGivesItsInradius(string name, double inradius)
    {
        const int Nodes = 33;
        string path = TestFiles.Case(name);
        JsonElement json = Inflap.Json(0, "ground", path, "--nodes", $"{Nodes}");

        // Some node lies within a cell of the incentre.
        Assert.Equal(inradius, 1 / json.Number("eigenvalue"), DomainFile.Read(path).Bounds.LongestSide / (Nodes - 1));
        Assert.True(json.Converged());
    }

    [Theory]
    [InlineData("bow-tie.wkt", "crosses itself at (1, 1)")]
    [InlineData("infinite.wkt", "(Infinity, 0)")]
    [InlineData("empty.npy", "nothing inside")]
    [InlineData("truncated.png", "is truncated")]
    public void ABrokenFileIsRefused(string name, string cause) => Inflap.Refuses(cause, "ground", TestFiles.Case(name));

    [Theory]
    [InlineData("mask-fortran-big-endian.npy")]
    [InlineData("mask-16bit-dim.png")]
    [InlineData("mask-1bit.png")]
    [InlineData("mask-alpha-only.png")]
    [InlineData("mask-black-on-white.png")]
    [InlineData("mask-zero-one.png")]
    public void EveryFormOfOneMaskGivesTheSameFunction(string name)
    {
        Solution plain = GroundState("mask.npy"), other = GroundState(name);

        Assert.Equal(306, other.InteriorNodes);
        Assert.Equal(plain.Values.ToArray(), other.Values.ToArray());
    }

    [Theory]
    [InlineData("mask-1bit.png", "took the light pixels")]
    [InlineData("mask-black-on-white.png", "took the dark pixels")]
    [InlineData("mask-alpha-only.png", "took the opaque pixels")]
    [InlineData("all-inside.npy", "edge of its array")]
    public void HowAMaskWasReadIsSaidApartFromTheJson(string name, string note)
    {
        ProcessResult result = Inflap.Run("ground", TestFiles.Case(name), "--json");

        Assert.Contains(note, result.Error, StringComparison.Ordinal);
        Assert.True(JsonElement.Parse(result.Output).Converged());
    }

    [Fact]
    public void AFeaturesNameStaysText()
    {
        JsonElement json = Inflap.Json(0, "ground", TestFiles.Case("tiny-plot.geojson"), "--nodes", "17");
        Assert.Equal("</script><b>=1+1", json.GetProperty("domain").GetString());
    }

    private static Solution GroundState(string name)
    {
        using var scratch = new ScratchFolder();
        Inflap.Json(0, "ground", TestFiles.Case(name), "--out", scratch.File("u.npz"));
        return ResultFile.Read(scratch.File("u.npz"));
    }
}
