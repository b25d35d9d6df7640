using System.Diagnostics;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>The tool as a process in a shell whose links, streams and limits are awkward.</summary>
public sealed class NothingLostTests : IDisposable
{
    private const string Square = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))";

    private readonly ScratchFolder scratch = new();

    public NothingLostTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "needs Linux");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void DotsBehindALinkLeadWhereTheSystemGoes()
    {
        Directory.CreateSymbolicLink(scratch.File("link"), Directory.CreateDirectory(scratch.File("real/deep")).FullName);
        scratch.Write("real/a.wkt", Square);
        scratch.Write("a.wkt", "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))");
        string unrelated = scratch.Write("u.csv", "mine");

        Solved solved = Solved.By("distance --nodes 9", scratch.File("link/../a.wkt"), "--out", scratch.File("link/../u.csv"));
        Assert.Equal((1, "mine", true), (solved.U.Max(), File.ReadAllText(unrelated), File.Exists(scratch.File("real/u.csv"))));
        Inflap.Refuses("no such file", "distance", scratch.File("missing/../a.wkt"));

        string input = scratch.Write("real/deep/a.csv", "1,nan,3\n1,2,3\n");
        Inflap.Refuses("holds the input", "fill", input, "--out", scratch.File("link/a.csv"));
        Inflap.Refuses("holds the input", "fill", scratch.File("link/../deep/a.csv"), "--out", input);
        File.CreateSymbolicLink(scratch.File("loop.csv"), "loop.csv");
        Inflap.Refuses("circle", "fill", input, "--out", scratch.File("loop.csv"));
    }

    [Theory]
    [InlineData("2>/dev/full", 0)]
    [InlineData("2>&-", 0)]
    [InlineData(">/dev/full", 2)]
    [InlineData(">&-", 2)]
    public void AResultIsSavedWhateverBecomesOfTheStreams(string redirection, int status)
    {
        ProcessResult result = Shell($"inflap ground \"$2\" --out u.npz {redirection}", TestFiles.Case("all-inside.npy"));
        Assert.Equal(status, result.ExitCode);
        AssertOnlyTheResultIsThere(result);
    }

    [Fact]
    public void AFileThatFailsCostsNoOther()
    {
        // The limit, in blocks of 512 bytes, lets the result through and stops the report. The runtime's own mapping must fit.
        ProcessResult result =
            Shell("export DOTNET_EnableWriteXorExecute=0; ulimit -f 400; inflap ground disk --nodes 17 --out u.html --out u.npz");
        Assert.Equal(2, result.ExitCode);
        Assert.Contains("Cannot write u.html", result.Error, StringComparison.Ordinal);
        AssertOnlyTheResultIsThere(result);
    }

    [Fact]
    public void ABlockedReadEndsOnRequest()
    {
        ProcessResult result = Shell("mkfifo a.csv; timeout --preserve-status -k 20 4 inflap ground a.csv");
        Assert.Equal(130, result.ExitCode);
    }

    [Fact]
    public void MemoryIsCountedInUnitsThatMeanSomething()
    {
        ProcessResult result = Shell("DOTNET_GCHeapHardLimit=6000000 inflap ground disk --nodes 1025");
        Assert.Equal(2, result.ExitCode);
        Assert.Matches(@"need about 2\d\d MB of memory, and 101 MB", result.Error);
        Assert.Throws<InsufficientMemoryException>(() => MemoryBudget.Take(MemoryBudget.Limit));
    }

    [Fact]
    public void FrontsThatOutgrowTheMemoryAskForLessAccuracy()
    {
        ProcessResult result = Shell("DOTNET_GCHeapHardLimit=4000000 inflap ground l-shape --accuracy 1e-7");
        Assert.Equal(2, result.ExitCode);
        Assert.Matches("The memory ran out.*Raise --accuracy", result.Error);
    }

    private void AssertOnlyTheResultIsThere(ProcessResult result)
    {
        Assert.DoesNotContain("   at ", result.Error, StringComparison.Ordinal);
        Assert.True(ResultFile.Read(Assert.Single(Directory.GetFiles(scratch.Root))).Converged);
    }

    private ProcessResult Shell(string script, string argument = "") => ProcessResult.Of(
        new ProcessStartInfo("sh", ["-c", script.Replace("inflap", "\"$0\" \"$1\""), Inflap.Host, Inflap.Assembly, argument])
        {
            WorkingDirectory = scratch.Root,
        });
}
