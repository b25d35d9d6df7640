using InfLap.Domains;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.Plotting.Views;
using InfLap.Results;
using InfLap.Tests.Cli;
using InfLap.Tests.Plotting;
using InfLap.Tests.Support;

namespace InfLap.Tests.Crests;

/// <summary>Fitted vertices in results, graphs, figures and differences.</summary>
public sealed class FittedFileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    /// <summary>The file is from <c>inflap second triangle --nodes 17</c>. It must never be made again.</summary>
    [Fact]
    public void AResultOfFormatTwoStillOpens()
    {
        string path = TestFiles.Case("result-format-2.npz");
        Solution old = ResultFile.Read(path);
        Assert.Equal((2, true, 2), (old.Provenance.FileFormat, old.IsFitted, old.NodalDomains));
        Assert.Equal(1 + Math.Sqrt(2), old.Eigenvalue, 1e-12);
        double[] fitted = GraphEvidence.Of(old).FittedValues.ToArray();
        Assert.Equal((-1, 1), (fitted.Min(), fitted.Max()));
        Assert.True(Inflap.Json(0, "verify", path).Converged());
    }

    [Fact]
    public void AResultComesBackWholeAndResumes()
    {
        Solution ground = Solve.Ground("triangle", new() { Nodes = 33 });
        ResultFile.Write(ground, scratch.File("u.npz"));
        Solution read = ResultFile.Read(scratch.File("u.npz"));
        Assert.Equal(ground.U, read.U);
        Assert.Equal(ground.Problem.Pinned, read.Problem.Pinned);
        Assert.Equal(ground.Residual, InfinityLaplacian.Verify(read), 1e-15);
        Assert.Equal(
            0, Solve.Ground("triangle", new() { Nodes = 33, Start = ResultFile.ReadStart(scratch.File("u.npz")) }).Iterations);
        Assert.True(Solve.Ground("triangle", new() { Nodes = 33, Start = Start.From(ground.Values.Span) }).Converged);
    }

    [Theory]
    [InlineData("offset_lengths")]
    [InlineData("fitted_lengths")]
    [InlineData("fitted_u")]
    public void TheSavedNumbersAreTheOnesThatAreJudged(string key)
    {
        Assert.False(Inflap.Json(3, "verify", Changed(key, value => 0.9 * value)).Converged());
        Assert.False(Inflap.Run("verify", Changed(key, _ => double.NaN)).ExitCode == 0);
    }

    [Fact]
    public void AFittedEdgeThatEndsNowhereIsDamage() =>
        Inflap.Refuses("ends at no vertex", "verify", Changed("fitted_edges", end => end + 1e6));

    [Fact]
    public void TheGraphThatIsWrittenOutHasTheSameRoot()
    {
        (string graph, string again) = (scratch.File("g.npz"), scratch.File("again.npz"));
        double eigenvalue =
            Inflap.Json(0, "ground", "notched-triangle", "--nodes", "30", "--graph-out", graph).Number("eigenvalue");
        Assert.Equal(eigenvalue, Inflap.Json(0, "ground", graph, "--out", again).Number("eigenvalue"), 1e-13);
        using Npz written = Npz.Open(graph);
        Assert.InRange(Grids.Gap(written.Read("u").ToDoubles(), ResultFile.Read(again).Values.Span), 0, 1e-12);
    }

    [Fact]
    public void APeakBetweenTheNodesIsDrawnAndComparedAtItsHeight()
    {
        Solution coarse = Solve.Ground("disk", new() { Nodes = 12 });
        Assert.InRange(coarse.Values.ToArray().Max(), 0.8, 0.9);
        var scale = Colouring.Values(coarse, new()).Scale;
        Assert.Equal(1, scale.High);
        DecodedFigure.AssertColour(scale.ColourAt(1), new DecodedFigure(coarse, new()).At(default(Point)));
        Assert.InRange(InfinityLaplacian.Compare(coarse, Solve.Ground("disk", new() { Nodes = 3 })).Largest, 0, 1e-9);
    }

    public void Dispose() => scratch.Dispose();

    private string Changed(string key, Converter<double, double> change) =>
        Archives.Changed(TestFiles.Case("result-format-2.npz"), key, change, scratch.File("changed.npz"));
}
