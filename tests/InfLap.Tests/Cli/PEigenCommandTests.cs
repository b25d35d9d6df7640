using System.Text.Json;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

public sealed class PEigenCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public void AResultIsSavedVerifiedDrawnAndCompared()
    {
        (string p, string limit) = (folder.File("p.npz"), folder.File("limit.npz"));
        JsonElement report =
            Inflap.Json(0, "p-eigen", "heart", "-p", "40", "--nodes", "41", "--out", p, "--out", folder.File("p.html"));
        Inflap.Json(0, "ground", "heart", "--nodes", "81", "--out", limit);

        Assert.Equal(1, Math.Pow(report.Number("eigenvalue_root"), 40) / report.Number("eigenvalue"), 1e-13);
        Assert.Equal(report.Number("residual"), Inflap.Json(0, "verify", p).Number("residual"), 1e-14);
        Assert.InRange(Inflap.Json(0, "compare", p, limit).Number("max_difference"), 0.01, 0.15);
        Assert.Equal(0, Inflap.Run("plot", p, "--show", "slope,streamlines", "--out", folder.File("p.svg")).ExitCode);
        Inflap.Refuses("∞-eigenfunction", "plot", p, "--show", "contact", "--out", folder.File("p.svg"));
    }

    [Fact]
    public void AListIsTabulatedAndEachPCanBeSaved()
    {
        JsonElement report = Inflap.Json(
            0, "p-eigen", "disk", "-p", "50,2,10", "--nodes", "41", "--out", folder.File("t.csv"), "--out", folder.File(
                "t.pdf"), "--out", folder.File("u{p}.npz"));
        JsonElement[] rows = [.. report.GetProperty("table").EnumerateArray()];

        Assert.Equal([2, 10, 50], rows.Select(row => row.Number("p")));
        Assert.Equal(1, report.Number("infinity_eigenvalue"));
        foreach (string column in (string[])["eigenvalue_root", "from_infinity", "from_distance"])
            Assert.True(rows[2].Number(column) < rows[1].Number(column) && rows[1].Number(column) < rows[0].Number(column));
        Assert.Equal(rows[1].Number("eigenvalue"), ResultFile.Read(folder.File("u10.npz")).Eigenvalue);
        Assert.Equal(4, File.ReadAllLines(folder.File("t.csv")).Length);
    }

    [Fact]
    public void AListMayHaveSpaces() => Assert.Equal(
        [2, 3, 4],
        Inflap.Json(0, "p-eigen", "-p", "2", "3,", "4", "interval").GetProperty("table").EnumerateArray()
            .Select(row => row.Number("p")));

    [Fact]
    public void TheHistoryOfRivalBranchesDoesNotDependOnTheThreads()
    {
        Assert.NotEmpty(History(1));
        Assert.Equal(History(1), History(4));

        (int, double)[] History(int threads)
        {
            Inflap.Json(
                0, "p-eigen", "square", "--second", "-p", "6", "--nodes", "21", "--threads", $"{threads}",
                "--out", folder.File("u.npz"));
            return ResultFile.Read(folder.File("u.npz")).Evidence.History;
        }
    }

    [Fact]
    public void TooFewStepsAreNotConverged() =>
        Assert.False(Inflap.Json(3, "p-eigen", "disk", "-p", "50", "--nodes", "33", "--max-iterations", "2").Converged());

    [Theory]
    [InlineData("missing", "disk")]
    [InlineData("decimal point", "disk", "-p", "1,5")]
    [InlineData("use 'ground'", "disk", "-p", "inf")]
    [InlineData("plane and the line", "cube", "-p", "3")]
    [InlineData("no option --stencil", "disk", "-p", "3", "--stencil", "5")]
    public void ABadLineIsRefused(string cause, params string[] arguments) => Inflap.Refuses(cause, ["p-eigen", .. arguments]);

    public void Dispose() => folder.Dispose();
}
