using System.Text.Json;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>The commands second, higher and radii.</summary>
public sealed class EigenfunctionTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(2, "second", "l-shape")]
    [InlineData(4, "higher", "square", "--laplace-mode", "4")]
    [InlineData(4, "higher", "square", "--balls", "4")]
    [InlineData(2, "higher", "rectangle", "--peak", "-0.5,0,+", "--peak", "0.5,0,-", "--eigenvalue", "2.0000001")]
    public void AResultIsSavedWholeAndVerifies(int nodalDomains, params string[] line)
    {
        string[] outputs = ["--out", scratch.File("u.npz"), "--out", scratch.File("u.png"), "--show", "nodal-line,balls"];
        JsonElement solved = Inflap.Json(0, [.. line, "--nodes", "33", .. outputs]);
        Assert.Equal((2.0, nodalDomains), (Math.Round(solved.Number("eigenvalue"), 12), (int)solved.Number("nodal_domains")));
        Assert.Equal(nodalDomains, solved.GetProperty("extrema").GetArrayLength());

        JsonElement verified = Inflap.Json(0, "verify", scratch.File("u.npz"));
        foreach (string key in (string[])["kind", "geometric_eigenvalue", "residual", "extrema", "settings"])
            Assert.Equal(solved.GetProperty(key).GetRawText(), verified.GetProperty(key).GetRawText());
    }

    [Fact]
    public void AnEigenvalueWithoutARootExits3() =>
        Assert.False(
            Inflap.Json(3, "higher", "square", "--nodes", "17", "--laplace-mode", "4", "--eigenvalue", "2.2").Converged());

    [Fact]
    public void APolygonsResultHasItsGeometricEigenvalue()
    {
        JsonElement ground = Inflap.Json(0, "ground", TestFiles.Case("octagon.wkt"), "--nodes", "17");
        Assert.Equal(1 / (7 * Math.Cos(Math.PI / 8)), ground.Number("geometric_eigenvalue"), 1e-9);
    }

    [Fact]
    public void RadiiListsItsPackings()
    {
        JsonElement[] packings = [.. Inflap.Json(0, "radii", "rectangle").GetProperty("packings").EnumerateArray()];
        Assert.Equal([1, 2], packings.Select(packing => packing.Number("balls")));
        Assert.All(packings, packing => Assert.InRange(0.5, packing.Number("radius") - 1e-15, packing.Number("upper_bound")));
        Assert.Equal(0.5, packings[1].GetProperty("centres")[1][0].GetDouble(), 1e-8);
        Assert.Contains("the best found", Inflap.Run("radii", "square", "--balls", "3").Output);
    }

    [Theory]
    [InlineData("exactly one of", "higher", "square")]
    [InlineData("exactly one of", "higher", "square", "--balls", "3", "--laplace-mode", "3")]
    [InlineData("from 1 to 100", "higher", "square", "--laplace-mode", "0")]
    [InlineData("no Laplace mode 10", "higher", "square", "--laplace-mode", "10", "--nodes", "5", "--paper")]
    [InlineData("outside the domain", "higher", "disk", "--peak", "0,0,+", "--peak", "0.9,0.9,-")]
    [InlineData("same node", "higher", "disk", "--peak", "0,0,+", "--peak", "0.001,0,-", "--ridge", "grid")]
    [InlineData("too small", "higher", "square", "--nodes", "17", "--laplace-mode", "2", "--eigenvalue", "0.1")]
    [InlineData("from 1e-200", "higher", "disk", "--balls", "2", "--eigenvalue", "-1")]
    [InlineData("from 1 to 64", "radii", "disk", "--balls", "65")]
    [InlineData("Only one node", "second", "square", "--nodes", "3", "--ridge", "grid")]
    [InlineData("one sign", "second", "square", "--start", "distance")]
    [InlineData("--start random", "second", "square", "--nodes", "9", "--normalize")]
    [InlineData("Did you mean 'balls'", "second", "square", "--show", "ball")]
    public void ABadLineIsRefused(string cause, params string[] arguments) => Inflap.Refuses(cause, arguments);
}
