using System.Globalization;
using System.Text.Json;
using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>What a run prints, and the status that it ends with.</summary>
public sealed class ReportTests
{
    [Theory]
    [InlineData("ground")]
    [InlineData("potential")]
    [InlineData("distance")]
    public void JsonHasTheKeysThatScriptsRelyOn(string command)
    {
        JsonElement json = Inflap.Json(0, command, "rectangle", "--nodes", "17");

        Assert.Equal(2, json.Number("eigenvalue"), 1e-12);
        Assert.Equal(2, json.Number("geometric_eigenvalue"), 1e-12);
        Assert.InRange(json.Number("residual"), 0, 1e-7);
        Assert.True(json.Converged());
        Assert.NotEmpty(json.GetProperty("method").GetString()!);
        Assert.True(json.GetProperty("iterations").GetInt32() >= 0);
        Assert.Equal(15 * 7, json.GetProperty("interior_nodes").GetInt32());
        Assert.True(json.Number("seconds") > 0);
    }

    [Fact]
    public void TheSummaryGivesTheEigenvalueAndTheVerdict()
    {
        ProcessResult result = Inflap.Run("ground", "rectangle", "--nodes", "17");

        Assert.Equal(0, result.ExitCode);
        Assert.Matches(@"eigenvalue +2\s", result.Output);
        Assert.Contains(", converged", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void AnUnfinishedRunEndsWithThreeAndIsSavedAsSuch()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.File("u.npz");
        ProcessResult result = Inflap.Run(
            "ground", "square", "--nodes", "17", "--method", "euler", "--max-iterations", "3", "--out", path, "--json");
        var json = JsonElement.Parse(result.Output);

        Assert.Equal((3, false, 3.0), (result.ExitCode, json.Converged(), json.Number("iterations")));
        Assert.Contains("--max-iterations", result.Error, StringComparison.Ordinal);
        Assert.Equal(StopReason.IterationLimit, ResultFile.Read(path).StopReason);
        Assert.Equal(json.Number("residual"), Inflap.Json(3, "verify", path).Number("residual"));
    }

    [Fact]
    public void ADecimalCommaLocaleChangesNoNumber()
    {
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = german;
        try
        {
            ProcessResult result = Inflap.Run("ground", "--box", "-0.4", "0.4", "-0.4", "0.4", "x < 1.5", "--nodes", "17");
            Assert.Matches(@"eigenvalue +2\.5\s", result.Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void DomainsListsEveryName() => Assert.Equal(
        Domain.Names,
        Inflap.Json(0, "domains").GetProperty("domains").EnumerateArray().Select(entry => entry.GetProperty("name").GetString()));

    [Fact]
    public void NoArgumentsGiveTheHelp()
    {
        ProcessResult result = Inflap.Run();

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("inflap ground", result.Output, StringComparison.Ordinal);
    }
}
