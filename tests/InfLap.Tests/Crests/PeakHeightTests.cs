using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Crests;

/// <summary>The ground states of a dumbbell whose bells are equal, from that with one peak to that with two.</summary>
public sealed class PeakHeightTests : IDisposable
{
    private const string Formula = "hypot(abs(x) - 2, y) < 1 or (abs(x) < 2 and abs(y) < 0.5)";

    private static readonly Domain Dumbbell = Domain.FromFormula(Formula, new Box(-3, 3, -1, 1));
    private static readonly string[] Command = ["ground", Formula, "--box", "-3", "3", "-1", "1", "--nodes", "61"];
    private static readonly Peak Right = new(new(2, 0)), Left = new(new(-2, 0));

    private readonly ScratchFolder scratch = new();

    [Fact]
    public void EachIsTheGreaterOfTheTwoWithOnePeakAwayFromTheNeck()
    {
        (Solution right, Solution left) = (With(Right), With(Left));
        foreach (double height in (double[])[0.05, 0.5, 1])
        {
            Solution both = With(Right, Left with { Height = height });
            double[] greater = [.. right.Values.ToArray().Zip(left.Values.ToArray(), (a, b) => Math.Max(a, height * b))];
            Assert.All(Grids.InteriorNodes(both), node => Assert.InRange(
                both.Values.Span[node] - greater[node], -1e-12, Math.Abs(both.Position(node).X) > 2 ? 1e-12 : 0.05));
        }

        Assert.InRange(Grids.Gap(With(Right, Left), With()), 0, 1e-12);
    }

    [Fact]
    public void NewtonsMethodAgreesWithTheSweep()
    {
        Peak[] peaks = [Right, Left with { Height = 0.3 }];
        Solution newton = Solve.Ground(Dumbbell, new() { Nodes = 61, Peaks = peaks, Method = Method.Newton });
        Assert.InRange(Grids.Gap(newton, With(peaks)), 0, 1e-9);
    }

    [Fact]
    public void AHeightIsSavedAndVerified()
    {
        Inflap.Json(0, [.. Command, "--peak", "2,0", "--peak", "-2,0,0.25", "--out", scratch.File("u.npz")]);
        Solution read = ResultFile.Read(scratch.File("u.npz"));
        Assert.Equal([null, 0.25], read.Options.Peaks.Select(peak => peak.Height));
        Assert.Equal([0.25, 1], read.Problem.Pinned.Select(vertex => read.U[vertex]).Order());
        Assert.True(Inflap.Json(0, "verify", scratch.File("u.npz")).Converged());
    }

    [Theory]
    [InlineData("the higher peaks lift it to 0.0", "2,0", "-2,0,0.001")]
    [InlineData("Divide the heights", "2,0,0.5", "-2,0,0.5")]
    [InlineData("from 1e-100 to 1", "2,0", "-2,0,0")]
    [InlineData("from 1e-100 to 1", "2,0", "-2,0,2")]
    [InlineData("X,Y,HEIGHT", "2,0", "-2,0,0.5,+")]
    public void AHeightThatNoGroundStateHasIsRefused(string cause, string first, string second) =>
        Inflap.Refuses(cause, [.. Command, "--peak", first, "--peak", second]);

    [Theory]
    [InlineData("potential")]
    [InlineData("second")]
    public void OnlyAGroundStateHasHeights(string command) =>
        Inflap.Refuses("Leave the heights out", command, "two-disks", "--peak", "0.5,0", "--peak", "-0.5,0,0.5");

    public void Dispose() => scratch.Dispose();

    private static Solution With(params Peak[] peaks) => Solve.Ground(Dumbbell, new() { Nodes = 61, Peaks = peaks });
}
