using InfLap.Domains;
using InfLap.Tests.Cli;
using InfLap.Tests.Studies;
using InfLap.Tests.Support;

namespace InfLap.Tests.Workbench;

public sealed class FamilyTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact, Long]
    public void TheRectanglesMeetTheirClosedForm()
    {
        string study = File.ReadAllText(Path.Combine(TestFiles.Root, "examples", "studies", "rectangles.toml"));
        Dictionary<string, string>[] rows =
            Run(study.Replace("nodes = 65", "nodes = 25\nno_estimate = true", StringComparison.Ordinal));

        Assert.Equal(14, rows.Length);
        Assert.All(rows, row =>
        {
            double a = row.Number("a"), radius = row["command"] == "ground" || a >= 2 ? 0.5 : (a + 1 - Math.Sqrt(2 * a)) / 2;
            Assert.Equal(1 / radius, row.Number("geometric_eigenvalue"), 1e-6);
            Assert.Equal(1 / radius, row.Number("eigenvalue"), 1e-5);
        });
        Assert.Contains("a = 1.4", File.ReadAllText(folder.File("results/report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void AStudyGivesTheOrderOfTheEigenvaluesError()
    {
        Dictionary<string, string>[] rows =
            Run("domain = 'square'\np = 2\nnodes = [9, 17, 129]\nreference = 'finest'\nno_estimate = true");
        Assert.Equal(2, rows[1].Number("eigenvalue_order"), 0.1);
    }

    [Fact]
    public void AStudyReadsAPointAndTheRowsOfASpectrum()
    {
        Dictionary<string, string>[] rows =
            Run("domain = 'interval'\ncommand = 'spectrum'\ncount = [1, 2, 3]\nnodes = 61\nprobe = '0'");
        Assert.Equal([1, 2, 3], rows.Select(row => Math.Round(row.Number("eigenvalue"), 9)));
        Assert.Equal([1, 0, 1], rows.Select(row => Math.Round(Math.Abs(row.Number("probed_u")), 9)));
    }

    [Fact]
    public void AParameterStandsInTheFormulaAndInItsBox()
    {
        Assert.Equal(
            0.25, 1 / Solved.By("ground x^2+(y/b)^2<1 --box -1 1 -b b --set b=0.25 --nodes 33").Solution.Eigenvalue, 1e-6);
        Domain disk = Domain.FromFormula("x^2 + y^2 < r^2", new(-1, 1, -1, 1), new Dictionary<string, double> { ["r"] = -0.5 });
        Assert.Equal(0.5, Solve.Pack(disk, 1).Radius, 1e-6);
    }

    [Theory]
    [InlineData("--set", "ground x^2+y^2<a --box -1 1 -1 1")]
    [InlineData("'x'", "ground x^2+y^2<1 --box -1 1 -1 1 --set x=1")]
    [InlineData("a=", "ground x^2+y^2<a --box -1 1 -1 1 --set a")]
    public void ABadParameterIsRefused(string cause, string line) => Inflap.Refuses(cause, Solved.Words(line));

    public void Dispose() => folder.Dispose();

    private Dictionary<string, string>[] Run(string study)
    {
        Inflap.Json(0, "study", folder.Write("study.toml", study), "--out", folder.File("results"));
        return Rows.Of(folder.File("results"));
    }
}
