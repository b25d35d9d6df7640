using System.Text.Json;
using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

public sealed class RefereeTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public void ClosedFormsGoByName()
    {
        Assert.InRange(Gap(Saved("potential square --nodes 33"), "brustad"), 1e-4, 0.01);
        Assert.InRange(Gap(Saved("extend square --values abs(x)^(4/3)-abs(y)^(4/3) --nodes 33"), "aronsson"), 1e-4, 0.03);
        Assert.InRange(Gap(Saved("ground disk --nodes 33"), "a - sqrt(x^2 + y^2)", "--set", "a=1"), 0, 0.02);
    }

    [Fact]
    public void ValuesFromNumPyAndSciPyAreReadInEachFormat()
    {
        // The cone with one spike, on a grid of its own that is not square.
        string saved = Saved("ground disk --nodes 49");
        Python.Run("""
            import os, sys, numpy as np, scipy.io
            os.chdir(sys.argv[1])
            x, y = np.linspace(-1, 1, 31), np.linspace(-1, 1, 21)
            X, Y = np.meshgrid(x, y)
            u = np.maximum(0, 1 - np.hypot(X, Y)) + 0.1 * ((np.abs(X - 0.2) < 1e-9) & (np.abs(Y - 0.5) < 1e-9))
            np.save("bare.npy", u)
            np.savetxt("bare.csv", u, delimiter=",")
            np.savez("vectors.npz", x=x, y=y, u=u)
            np.savez("transposed.npz", x=x, y=y, u=u.T)
            np.savez("points.npz", points=np.c_[X.ravel(), Y.ravel()], u=u.ravel())
            scipy.io.savemat("surf.mat", dict(X=X, Y=Y, Z=u))
            np.savetxt("rows.csv", np.c_[X.ravel(), Y.ravel(), u.ravel()][::-1], delimiter=",", header="x,y,u", comments="")
            """, folder.Root);
        string[] names = ["bare.npy", "bare.csv", "vectors.npz", "transposed.npz", "points.npz", "surf.mat", "rows.csv"];
        foreach (string name in names)
        {
            string[] box = name.StartsWith("bare", StringComparison.Ordinal) ? ["--box", "-1", "1", "-1", "1"] : [];
            JsonElement found = Inflap.Json(0, ["compare", saved, folder.File(name), .. box, "--out", folder.File("gap.svg")]);
            Assert.Equal(-0.1, found.Number("lowest"), 0.01);
            Assert.Equal(
                [0.2, 0.5], found.GetProperty("position").EnumerateArray().Select(axis => Math.Round(axis.GetDouble(), 9)));
        }
        Inflap.Refuses("--box", "compare", saved, folder.File("bare.npy"));
    }

    [Fact]
    public void SignsAreAlignedWithAWord()
    {
        string saved = Saved("second interval --nodes 41");
        const string Negated = "max(min(2*x, 2 - 2*x), -2 - 2*x)";
        ProcessResult run = Inflap.Run("compare", saved, Negated, "--json");
        Assert.InRange(JsonElement.Parse(run.Output).Number("max_difference"), 0, 1e-9);
        Assert.Contains("signs were aligned", run.Error, StringComparison.Ordinal);
        Assert.Equal(2, Gap(saved, Negated, "--as-given"), 1e-9);
    }

    [Fact]
    public void AnArrayThatIsNormalisedOrOrderedOtherwiseIsNoted()
    {
        Solution ground = Ground("l-shape", new() { Nodes = 21 });
        double[] tall = Array.ConvertAll(ground.Values.ToArray(), value => -3 * value);
        Comparison scaled = InfinityLaplacian.CompareTo(ground, Reference.FromArray(tall, ground.Shape));
        Assert.True(scaled is { IsNegated: true, Largest: < 1e-12 });
        Assert.Contains(scaled.Warnings, warning => warning.Contains("normalised otherwise", StringComparison.Ordinal));

        double[] flipped = [.. ground.Values.ToArray().Chunk(21).Reverse().SelectMany(row => row)];
        Assert.Contains(
            InfinityLaplacian.CompareTo(ground, Reference.FromArray(flipped, ground.Shape)).Warnings,
            warning => warning.Contains("upside down", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ground l-shape --ridge grid", "")]
    [InlineData("ground heart --paper", "--paper")]
    [InlineData("second triangle --ridge grid", "")]
    [InlineData("potential square --ridge grid", "--problem potential")]
    [InlineData("extend disk --values x*y", "--values x*y")]
    public void ABareArrayIsWeighedOnAStatedDomain(string solve, string more)
    {
        string array = folder.File("u.npy");
        Solved.By($"{solve} --nodes 25 --stencil 5 --no-estimate", "--out", array);
        string[] verify = ["verify", array, .. Solved.Words($"--domain {solve.Split(' ')[1]} {more}".Trim()), "--stencil"];

        Assert.InRange(Inflap.Json(0, [.. verify, "5"]).Number("residual"), 0, 1e-12);
        Assert.InRange(Inflap.Json(3, [.. verify, "3"]).Number("residual"), 1e-4, 1);
    }

    [Fact]
    public void TheDistanceIsAGroundStateOfTheIntervalButNotOfTheSquare()
    {
        Assert.True(Weighed("1 - abs(x)", "interval").Converged);
        Assert.False(Weighed("1 - max(abs(x), abs(y))", "square").Converged);
        Assert.False(Weighed("0", "interval").Converged);

        static Solution Weighed(string formula, string name) => InfinityLaplacian.VerifyOn(
            Reference.FromFormula(formula), Domain.Named(name), options: new() { Nodes = 33 },
            cancellation: TestContext.Current.CancellationToken);
    }

    [Fact]
    public void AnArrayWithoutADomainIsNotCalledDamaged()
    {
        ResultFile.Write(Ground("disk", new() { Nodes = 17 }), folder.File("u.npy"));
        Inflap.Refuses("--domain", "verify", folder.File("u.npy"));
    }

    [Fact]
    public void ATableThatLacksAColumnIsRefused() => Inflap.Refuses(
        "1 of the 2 coordinates", "compare", Saved("ground disk --nodes 17"), folder.Write("u.csv", "x,y\n0,0.5\n0.5,0.25\n"));

    public void Dispose() => folder.Dispose();

    private static double Gap(params string[] arguments) => Inflap.Json(0, ["compare", .. arguments]).Number("max_difference");

    private string Saved(string line)
    {
        Inflap.Json(0, [.. Solved.Words(line), "--no-estimate", "--out", folder.File("u.npz")]);
        return folder.File("u.npz");
    }
}
