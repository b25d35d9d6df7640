using InfLap.Bench;
using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Crests;

/// <summary>Near-ties get a warning, and the tolerance that it names mends them.</summary>
public sealed class RidgeToleranceTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Fact]
    public void APixelAnnulusSagsUntilACellIsTolerated()
    {
        Domain annulus = Mask(161, point => Radius(point) is > 25 and < 75);
        Solution widened = Mended(options => Ground(annulus, options), 1);
        Assert.InRange(Grids.Error(widened, point => 1 - Math.Abs(Radius(point) - 50) / 25), 0, 0.06);

        static double Radius(Point point) => point.DistanceTo(new(80.3, 79.6));
    }

    [Fact, Long]
    public void SoDoesATorusOfVoxels()
    {
        var inside = new bool[29, 77, 77];
        for (int entry = 0; entry < inside.Length; entry++)
            inside[entry / 77 / 77, entry / 77 % 77, entry % 77] =
                FromCore(new(entry % 77, entry / 77 % 77, entry / 77 / 77)) < 12.5;
        Solution widened = Mended(options => Ground(Domain.FromVoxels(inside), options), 1);
        Assert.InRange(Grids.Error(widened, point => 1 - FromCore(point) / 12.5), 0, 0.07);

        // The largest error is that of the voxels' own staircase, which is not a torus.
        Assert.InRange(Grids.Error(widened, point => FromCore(point) < 9 ? 1 - FromCore(point) / 12.5 : Own(point)), 0, 0.06);

        double Own(Point point) => widened.Grid.Interpolate(widened.U, point);

        static double FromCore(Point point) => double.Hypot(double.Hypot(point.X - 38.2, point.Y - 37.9) - 24, point.Z - 14.1);
    }

    [Fact]
    public void APixelEllipseHasATruePeakAndNoWarning() =>
        Assert.Empty(Ground(Mask(161, point =>
            (point - new Point(80.3, 79.6)).Turned(0.4) is var p && double.Hypot(p.X / 75, p.Y / 30) < 1)).Warnings);

    [Fact]
    public void AShallowerBellIsKeptOnlyWithinTheTolerance()
    {
        Domain bells = Bells(0.498);
        Func<Point, double> ground = Shape.Unmoved(Mended(options => Ground(bells, options), 0.003), default);
        Assert.Equal(1, ground(new(-1, 0)), 1e-5);
        Assert.Equal(0.996, ground(new(1.1, 0.2)), 0.005);
        Assert.Equal(0, Mended(options => Second(bells, options), 0.003).U.Min() + 1, 1e-9);
        Assert.Empty(Ground(Bells(0.49)).Warnings);

        static Domain Bells(double radius) => Domain.FromFormula(
            FormattableString.Invariant($"hypot(x-1.1,y-0.2)<{radius} or hypot(x+1,y)<0.5 or (abs(x)<1 and abs(y)<0.07)"),
            new Box(-1.57, 1.73, -0.7, 0.77));
    }

    [Fact]
    public void OnAGraphTheWidenedRidgeIsSavedAndWrittenOut()
    {
        string edges = scratch.Write("two.csv", "from,to,length\ns,a,5\na,b,5\ns,c,5\nc,d,4.95\n"), boundary =
            scratch.Write("s.txt", "s\n");
        (string result, string graph) = (scratch.File("u.npz"), scratch.File("g.npz"));
        Assert.Contains("the vertex 'd' is only 0.5% less deep", Inflap.Run("ground", edges, "--boundary", boundary).Error,
            StringComparison.Ordinal);

        Inflap.Json(
            0, "ground", edges, "--boundary", boundary, "--ridge-tolerance", "0.06", "--out", result, "--graph-out", graph);
        Assert.InRange(Grids.Gap([0, 0.5, 1, 0.5, 0.995], ResultFile.Read(result).Values.Span), 0, 1e-12);
        Assert.True(Inflap.Json(0, "verify", result).Converged());
        Inflap.Json(0, "ground", graph, "--out", result);
        Assert.InRange(Grids.Gap([0, 0.5, 1, 0.5, 0.995, 1], ResultFile.Read(result).Values.Span), 0, 1e-12);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Checks for the warning, and returns the solution with a tolerance, which has none.</summary>
    private static Solution Mended(Func<SolveOptions, Solution> solve, double tolerance)
    {
        Assert.Contains(solve(new()).Warnings, warning => warning.Contains("RidgeTolerance = ", StringComparison.Ordinal));
        Solution widened = solve(new() { RidgeTolerance = tolerance });
        Assert.True(widened.Converged);
        Assert.Empty(widened.Warnings);
        return widened;
    }

    private static Domain Mask(int side, Func<Point, bool> inside)
    {
        var mask = new bool[side, side];
        for (int entry = 0; entry < mask.Length; entry++)
            mask[entry / side, entry % side] = inside(new Point(entry % side, entry / side));
        return Domain.FromMask(mask);
    }
}
