using System.Text.Json;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

public sealed class VerifyTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Result => scratch.File("u.npz");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("ground", "l-shape")]
    [InlineData("ground", "disk", "--paper", "--stencil", "5")]
    [InlineData("ground", "heart", "--alpha", "0.5")]
    [InlineData("potential", "l-shape")]
    [InlineData("distance", "l-shape")]
    public void TheFileAloneGivesTheSameResidual(params string[] arguments)
    {
        JsonElement solved = Inflap.Json(0, [.. arguments, "--nodes", "25", "--out", Result]);
        Assert.Equal(solved.Number("residual"), Inflap.Json(0, "verify", Result).Number("residual"));
    }

    [Theory]
    [InlineData("a['u'][18, 6] += 1e-3")]
    [InlineData("a['u'][0, -1] = 1e-3")]
    [InlineData("a['u'][18, 6] = numpy.nan")]
    [InlineData("a['u'] *= 0")]
    [InlineData("a['eigenvalue'] *= 1.01")]
    [InlineData("a['eigenvalue'] *= numpy.nan")]
    [InlineData("a['wall_lengths'] *= 2")]
    public void AChangedNumberIsCaught(string change)
    {
        SaveWith(change);
        Assert.False(Inflap.Json(3, "verify", Result).Converged());
    }

    [Fact]
    public void TheSavedResidualIsNotBelieved()
    {
        SaveWith("a['residual'] = numpy.float64(0.5)");
        Assert.InRange(Inflap.Json(0, "verify", Result).Number("residual"), 0, 1e-7);
    }

    [Theory]
    [InlineData("del a['meta']", "no result of inflap")]
    [InlineData("a['u'] = a['u'][1:]", "damaged")]
    [InlineData("a['meta'] = numpy.array('{\"format\": 1}')", "damaged")]
    [InlineData("a['meta'] = numpy.array('{\"format\": 99}')", "format 99")]
    public void ADamagedResultIsRefused(string change, string cause)
    {
        SaveWith(change);
        Inflap.Refuses(cause, "verify", Result);
    }

    [Fact]
    public void AStricterToleranceCanFailAConvergedResult()
    {
        Inflap.Json(0, "ground", "l-shape", "--nodes", "25", "--method", "euler", "--tol", "1e-4", "--out", Result);
        Assert.False(Inflap.Json(3, "verify", Result, "--tol", "1e-9").Converged());
    }

    /// <summary>Saves a result, and has NumPy write it again after a statement on its arrays <c>a</c>.</summary>
    private void SaveWith(string change)
    {
        Inflap.Json(0, "ground", "l-shape", "--nodes", "25", "--out", Result);
        Python.Run($"import sys, numpy; a = dict(numpy.load(sys.argv[1])); {change}; numpy.savez(sys.argv[1], **a)", Result);
    }
}
