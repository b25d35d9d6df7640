using System.Text.Json;
using InfLap.IO;
using InfLap.Tests.Studies;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>Input that invites a plausible answer which is wrong.</summary>
public sealed class PitfallTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Chain => folder.Write("chain.csv", "from,to,length\nl,a,1\na,b,1e-9\nb,r,3\n");

    private string Ends => folder.Write("ends.csv", "id,value\nl,1\nr,0\n");

    [Fact]
    public void AnIterationWarnsOfAVeryShortEdge() => Assert.Contains(
        "differ in length", Inflap.Run("extend", Chain, "--values", Ends, "--method", "euler").Error, StringComparison.Ordinal);

    [Fact]
    public void ALargeOffsetDoesNotHideAnUnfinishedIteration() => Assert.False(
        Inflap.Json(3, "extend", "square", "--nodes", "33", "--values", "1e6+x*y", "--method", "euler", "--max-iterations", "3")
            .GetProperty("converged").GetBoolean());

    [Fact]
    public void ARivalThatWasCutShortLeavesTheSecondEigenpairInDoubt() => Assert.False(
        Inflap.Json(3, "p-eigen", "square", "--second", "-p", "2.5", "--nodes", "25", "--max-iterations", "4")
            .GetProperty("converged").GetBoolean());

    [Fact]
    public void AListOfPIsConvergedOnlyIfEachIs() => Assert.False(
        Inflap.Json(3, "p-eigen", "square", "-p", "1.2,3", "--nodes", "25", "--max-iterations", "8")
            .GetProperty("converged").GetBoolean());

    [Fact]
    public void TheLimitOfAMaskIsTakenOnTheGridThatWasAskedFor()
    {
        string mask = folder.Write("m.txt", string.Join('\n', Enumerable.Repeat(string.Join(' ', Enumerable.Repeat(1, 21)), 11)));
        JsonElement report = Inflap.Json(
            0, "p-eigen", mask, "--as", "mask", "--box", "0", "1", "0", "1", "--nodes", "21", "-p", "2,3",
            "--title", "Mine", "--out", folder.File("limit.html"));
        Assert.InRange(report.GetProperty("table")[1].Number("from_distance"), 0.01, 0.5);
        Assert.Contains("<h1>Mine</h1>", File.ReadAllText(folder.File("limit.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void ColumnsOfDifferentQuantitiesAreNotFilledIntoEachOther() =>
        Inflap.Refuses("would mix", "fill", folder.Write("t.csv", "year,temp\n2000,10\n2001,\n2002,13\n"));

    [Fact]
    public void AColumnIsFilledAsASeries()
    {
        Inflap.Json(0, "fill", folder.Write("t.csv", "temp\n10\nNaN\nNaN\n13\n"), "--out", folder.File("o.csv"));
        Assert.Equal(["10", "11", "12", "13"], File.ReadAllLines(folder.File("o.csv")));
    }

    [Fact]
    public void VanishingWeightsAreNoEdges() => Assert.Contains(
        "below 1e-100",
        Inflap.Run("extend", folder.Write("w.csv", "from,to,weight\nl,a,1\na,r,1\nl,r,1e-128\n"), "--values", Ends).Error,
        StringComparison.Ordinal);

    [Fact]
    public void CloudsAreComparedByTheirPointsAndClassesByTheirNames()
    {
        string first = Classify("a", "0,0\n1,0\n3,0\n4,0\n", "0,0,elm\n4,0,oak\n");
        string second = Classify("b", "4,0\n3,0\n1,0\n0,0\n", "0,0,elm\n3,0,oak\n4,0,ash\n");
        JsonElement report = Inflap.Json(0, "compare", first, second);
        Assert.Equal((1, 0.5), (report.Number("max_difference"), report.Number("rms")));

        string Classify(string name, string points, string labels)
        {
            Inflap.Json(
                0, "extend", folder.Write($"{name}.csv", $"x,y\n{points}"), "--as", "points", "--neighbours", "2",
                "--values", folder.Write($"{name}-labels.csv", $"x,y,class\n{labels}"), "--out", folder.File($"{name}.npz"));
            return folder.File($"{name}.npz");
        }
    }

    [Theory]
    [InlineData("2,0,1\n3,1,1\n2,1,1\n", "0,0\n3,3\n", new double[] { 0, 2, 1, 3 })]
    [InlineData("3,1,1\n4,2,1\n3,2,1\n", "1,0\n4,3\n", new double[] { 0, 2, 1, 3 })]
    [InlineData("3,1,1\n5,2,1\n3,2,1\n", "1,0\n5,3\n", new double[] { 1, 0, 3, 2 })]
    public void VerticesThatAreNumberedWithoutAGapComeOutInThatOrder(string edges, string labels, double[] expected)
    {
        Inflap.Json(
            0, "extend", folder.Write("e.csv", $"from,to,length\n{edges}"),
            "--values", folder.Write("v.csv", $"id,value\n{labels}"), "--out", folder.File("u.npz"));
        Assert.Equal(expected, ResultFile.Read(folder.File("u.npz")).Values.ToArray());
    }

    [Fact]
    public void ColumnsThatAreGuessedToBeCoordinatesAreNamed() => Assert.Contains(
        "'mass', 'span', 'kind' for the coordinates",
        Inflap.Run(
            "extend", folder.Write("c.csv", "mass,span,kind\n0.5,0,1\n1,0.5,2\n0,1,2\n"), "--as", "points",
            "--values", folder.Write("v.csv", "id,value\n0,1\n")).Error,
        StringComparison.Ordinal);

    [Fact]
    public void LabelsFarFromACloudAreWarnedOf()
    {
        string cloud = folder.Write("c.csv", "x,y\n0,0\n1,0\n0,1\n"), far = folder.Write("v.csv", "x,y,value\n100,0,1\n0,1,2\n");
        ProcessResult result = Inflap.Run("extend", cloud, "--as", "points", "--values", far);
        Assert.Contains("(1 of 2)", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sin(pi*x)")]
    [InlineData("-sin(pi*x)")]
    public void AStudyTakesAnEigenfunctionWithEitherSign(string reference)
    {
        string study = folder.Write("s.toml", $"domain = 'interval'\nsecond = true\np = 2\nreference = '{reference}'");
        Inflap.Json(0, "study", study, "--out", folder.File("out"));
        Assert.InRange(Rows.Of(folder.File("out"))[0].Number("error"), 0, 1e-6);
    }

    [Theory]
    [InlineData("domain = 'default'")]
    [InlineData("domain = 'disk'\nreference = { domain = 'default' }")]
    public void ADomainHasNoDefault(string study) =>
        Inflap.Refuses("no domain", "study", folder.Write("s.toml", study), "--out", folder.File("out"));

    public void Dispose() => folder.Dispose();
}
