using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

public sealed class BadInputTests : IDisposable
{
    /// <summary>Settings under which a solve takes hours, so only a refusal that comes before it passes.</summary>
    private static readonly string[] Endless = ["--method", "euler", "--rho", "1e-6", "--max-iterations", "2000000000"];

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Did you mean 'square'?", "sqare")]
    [InlineData("Did you mean '--nodes'?", "square", "--node", "9")]
    [InlineData("must be odd", "square", "--stencil", "4")]
    [InlineData("decimal point", "square", "--tol", "0,5")]
    [InlineData("whole number", "square", "--nodes", "9.5")]
    [InlineData("memory", "square", "--nodes", "1000000")]
    [InlineData("empty", "x^2 + y^2 < -1", "--box", "-1", "1", "-1", "1")]
    [InlineData("At character 7", "x^2 + < 1", "--box", "-1", "1", "-1", "1")]
    [InlineData("--box", "x^2 + y^2 < 1")]
    [InlineData("X0 X1 Y0 Y1", "x^2 + y^2 < 1", "--box", "-1", "1", "-1")]
    [InlineData("no such file", "absent.wkt")]
    [InlineData("no such file", "square", "--start", "absent.npz")]
    [InlineData("extension", "square", "--out", "u.unknown")]
    [InlineData("DOMAIN")]
    public void ABadLineIsRefusedBeforeTheSolve(string cause, params string[] arguments) =>
        Inflap.Refuses(cause, ["ground", .. arguments, .. Endless, "--json"]);

    [Fact]
    public void AMistypedCommandGetsASuggestion() => Inflap.Refuses("Did you mean 'ground'?", "grond", "square");

    [Theory]
    [InlineData("--out", "u.npz")]
    [InlineData("--out", "u.png")]
    [InlineData("--graph-out", "graph.npz")]
    public void AnUnwritableOutputIsRefusedBeforeTheSolve(string flag, string name)
    {
        Inflap.Refuses("does not exist", ["ground", "square", flag, scratch.File($"absent/{name}"), .. Endless]);
        Directory.CreateDirectory(scratch.File(name));
        Inflap.Refuses("is a folder", ["ground", "square", flag, scratch.File(name), .. Endless]);
    }

    [Fact]
    public void TwoOutputsCannotShareAFile() => Inflap.Refuses(
        "two outputs", ["ground", "square", "--out", scratch.File("u.npz"), "--graph-out", scratch.File("u.npz"), .. Endless]);

    [Fact]
    public void AFigureDoesNotReplaceTheMaskThatItComesFrom()
    {
        string original = TestFiles.Case("mask-1bit.png"), mask = scratch.File("mask.png");
        File.Copy(original, mask);

        Inflap.Refuses("holds the input", "ground", mask, "--out", scratch.File("./mask.png"));
        Assert.Equal(File.ReadAllBytes(original), File.ReadAllBytes(mask));
    }

    [Fact]
    public void ARefusalLeavesOutputsAsTheyWere()
    {
        string old = scratch.Write("old.npz", "kept");
        Inflap.Refuses("no domain", "ground", "sqare", "--out", old, "--out", scratch.File("new.png"));

        Assert.Equal([old], Directory.GetFileSystemEntries(scratch.Root));
        Assert.Equal("kept", File.ReadAllText(old));
    }

    [Fact]
    public void ADomainBetweenTheNodesIsRefused()
    {
        string splinter = scratch.Write("splinter.wkt", "POLYGON ((0 0, 1 0.999, 1 1, 0 0))");
        Inflap.Refuses("Raise --nodes", "ground", splinter, "--nodes", "17");
        Inflap.Refuses("No node", "ground", TestFiles.Case("sliver.wkt"));
    }
}
