using System.Text.Json;
using InfLap.Domains;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static System.FormattableString;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

/// <summary>Values from elsewhere that are wrong in ways which a referee could overlook.</summary>
public sealed class ForeignValueTests : IDisposable
{
    private const string Pyramid = "1-max(abs(x),abs(y))";

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData(double.NaN, true)]
    [InlineData(double.NaN, false)]
    [InlineData(double.PositiveInfinity, true)]
    [InlineData(double.NegativeInfinity, false)]
    public void AValueThatIsNotFiniteIsInfinitelyWrong(double wild, bool hasBox)
    {
        Solution ground = Ground("disk", new() { Nodes = 17 });
        double[] masked = [.. ground.Values.ToArray().Select((value, node) => ground.Interior.Span[node] ? value : double.NaN)];
        Assert.True(Compared() is { Largest: < 1e-12, NotFinite: 0 });

        masked[8 * 17 + 5] = wild;
        Assert.True(Compared() is { Largest: double.PositiveInfinity, NotFinite: 1, RootMeanSquare: < 1e-12 });
        Assert.Contains(Compared().Warnings, warning => warning.Contains("the first at (-0.375, 0)", StringComparison.Ordinal));

        Array.Fill(masked, wild);
        Assert.Contains("no finite value", Assert.Throws<InputException>(Compared).Message, StringComparison.Ordinal);

        Comparison Compared() => InfinityLaplacian.CompareTo(
            ground, Reference.FromArray(masked, ground.Shape, hasBox ? new Box(-1, 1, -1, 1) : null));
    }

    [Theory]
    [InlineData("square --values x --nodes 9", "x,y,u\n0,0,0\n0.5,0,nan\n0.25,0.5,\n0.5,0.5,0.5\n3,0,nan\n", 2)]
    [InlineData("@path.csv --values @ends.csv", "id,u\na,0\nb,NaN\n", 1)]
    public void ATablesGapsAreCounted(string problem, string table, int count)
    {
        folder.Write("path.csv", "from,to\na,b\nb,c\nc,d\n");
        folder.Write("ends.csv", "id,value\na,0\nd,3\n");
        Inflap.Json(0, Words($"extend {problem} --out @u.npz"));
        folder.Write("theirs.csv", table);
        JsonElement found = Inflap.Json(0, Words("compare @u.npz @theirs.csv --out @gap.svg --out @gap.html"));
        Assert.Equal((JsonValueKind.Null, count), (found.GetProperty("max_difference").ValueKind, found.Number("not_finite")));
    }

    [Fact]
    public void AFormulasSingularityIsCountedAndLeftOut() => Assert.True(
        InfinityLaplacian.CompareTo(Ground("interval", new() { Nodes = 9 }), Reference.FromFormula("(1-abs(x))*x/x"))
            is { NotFinite: 1, Largest: < 1e-12 });

    [Theory]
    [InlineData("ground square --ridge grid", "", 0.5)]
    [InlineData("ground square --paper", "--paper", 0.5)]
    [InlineData("potential square --ridge grid", "--problem potential", 0.5)]
    [InlineData("extend square --values (y+1)/2", "--values (y+1)/2", 0.5)]
    [InlineData("ground square --ridge grid --robin 2", "--robin 2", 0)]
    [InlineData("ground square --ridge grid --neumann y<-0.99", "--neumann y<-0.99", 0)]
    public void ASideThatMissesItsValuesIsNotVerified(string solve, string more, double miss)
    {
        Inflap.Json(0, Words($"{solve} --nodes 17 --stencil 5 --no-estimate --out @u.npy"));
        string[] verify = Words($"verify @u.npy --domain square --stencil 5 {more} --out @judged.npz");
        Inflap.Json(0, verify);
        Python.Run("import sys, numpy; u = numpy.load(sys.argv[1]); u[0, 3:-3] = 0.5; numpy.save(sys.argv[1], u)", verify[1]);

        int status = miss > 0 ? 3 : 0;
        Assert.Equal(miss, Inflap.Json(status, verify).Number("residual"), 1e-6);
        Assert.Equal(miss, Inflap.Json(status, Words("verify @judged.npz")).Number("residual"), 1e-6);
    }

    [Fact]
    public void AFormulaIsHeldToTheBoundaryAndToLabels()
    {
        // No node sees what the first adds: it begins beyond the last of them.
        string[] verify = Words("verify x+max(0,x-0.9) --domain square --values x --nodes 9");
        Assert.Equal(0.1, Inflap.Json(3, verify).Number("boundary_defect"), 1e-9);
        folder.Write("ends.csv", "x,value\n-0.5,-0.5\n0.5,1\n");
        verify = Words("verify x --domain interval --values @ends.csv --nodes 9");
        Assert.Equal(0.5, Inflap.Json(3, verify).Number("boundary_defect"));
    }

    [Theory]
    [InlineData(Pyramid, "", 0.024)]
    [InlineData(Pyramid, "--problem potential", 0.022)]
    [InlineData("x^2-y^2", "--problem extend", 0.016)]
    public void TheDefectOfAFalseSolutionStays(string formula, string more, double defect)
    {
        JsonElement[] both = [.. ((int[])[33, 129]).Select(nodes => Weighed(formula, nodes, more))];
        Assert.InRange(both[1].Number("residual"), 0, both[0].Number("residual") / 2);
        Assert.All(both, found => Assert.InRange(found.Number("cone_defect"), 0.75 * defect, 1.25 * defect));
    }

    [Theory]
    [InlineData("brustad", "--problem potential")]
    [InlineData("aronsson", "--problem extend")]
    public void ThatOfAClosedFormFalls(string name, string more) => Assert.InRange(
        Weighed(name, 129, more).Number("cone_defect"), 0, Math.Min(1e-3, Weighed(name, 33, more).Number("cone_defect") / 3));

    [Theory]
    [InlineData("ground", "l-shape")]
    [InlineData("second", "triangle")]
    [InlineData("potential", "l-shape")]
    public void ThatOfASolutionWithKinksIsSmall(string problem, string domain)
    {
        Inflap.Json(0, Words($"{problem} {domain} --method fronts --nodes 257 --out @u.npy"));
        JsonElement found = Inflap.Json(3, Words($"verify @u.npy --domain {domain} --problem {problem}"));
        Assert.InRange(found.Number("cone_defect"), 0, 5e-3);
    }

    [Fact]
    public void AxesInAnotherOrderAreNamed()
    {
        string Table(Func<int, int, double> value) => string.Join('\n', Enumerable.Range(0, 9)
            .Select(row => string.Join(',', Enumerable.Range(0, 9).Select(column => Invariant($"{value(row, column)}")))));
        folder.Write("ij.csv", Table((i, j) => (i - 4) / 4.0 + (j - 4) / 2.0));
        ProcessResult run = Inflap.Run(Words("verify @ij.csv --domain square --values x+2*y"));
        Assert.Contains("far better transposed", run.Error, StringComparison.Ordinal);

        Inflap.Json(0, Words("extend cube --values x+2*y+4*z --nodes 5 --out @u.npz"));
        Python.Run("""
            import sys, numpy as np
            for order in ["xy", "ij"]:
                x, y, z = np.meshgrid(*[np.linspace(-1, 1, 5)] * 3, indexing=order)
                np.save(f"{sys.argv[1]}/{order}.npy", x + 2 * y + 4 * z)
            """, folder.Root);
        Assert.Contains("as (ny, nx, nz)", Inflap.Run(Words("compare @u.npz @xy.npy")).Error, StringComparison.Ordinal);
        Assert.Contains("as (nx, ny, nz)", Inflap.Run(Words("compare @u.npz @ij.npy")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AGridsGradientIsPrintedAsRough()
    {
        Inflap.Json(0, Words("ground square --nodes 33 --out @u.npz"));
        Assert.Matches(@" 0\.\d{1,3}\r?\nThe gradient .* is rough", Inflap.Run(Words("probe @u.npz --at 0.6,0.6")).Output);
    }

    public void Dispose() => folder.Dispose();

    private JsonElement Weighed(string formula, int nodes, string more) =>
        Inflap.Json(3, Words($"verify {formula} --domain square --nodes {nodes} {more}"));

    /// <summary>A command line, in which @ marks a file of the folder.</summary>
    private string[] Words(string line) => Array.ConvertAll(
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => word[0] == '@' ? folder.File(word[1..]) : word);
}
