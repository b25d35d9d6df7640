using InfLap.Cli;
using InfLap.Domains;
using InfLap.Refinement;
using InfLap.Tests.Support;

namespace InfLap.Tests.Crests;

/// <summary>The forecast of a long refinement. Its grids get made-up times and estimates, so no test reads a clock.</summary>
public sealed class TimeForecastTests
{
    private static readonly Solution Small = Solve.Ground("square", new() { Nodes = 33 });

    private readonly List<string> told = [];
    private readonly SquareGrids grids = new(new GridRuns((_, _) => Small));

    /// <summary>
    /// An eighth of the error takes 1.15 · 8^(3/2) = 26 times the nodes a side, and 1.5 · 26^(8/3) = 8,900 times the time.
    /// </summary>
    [Theory]
    [InlineData(true, "Method.Fronts")]
    [InlineData(false, "A larger SolveOptions.Accuracy")]
    public void ALongWaitIsToldAfterTheSecondGridAndAgainOnlyIfItWasWrong(bool suitsFronts, string cure)
    {
        var forecast = new TimeForecast(notice => told.Add(Dialect.CSharp.Spell(notice)), suitsFronts);
        forecast.After(grids, Timed(0.02), 0.01);
        Assert.Empty(told);
        forecast.After(grids, Timed(0.02), 0.01);
        forecast.After(grids, Timed(0.03), 0.01);
        Assert.Contains("about 860 nodes a side, and roughly 3 minutes more", Assert.Single(told), StringComparison.Ordinal);
        Assert.Contains(cure, told[0], StringComparison.Ordinal);
        forecast.After(grids, Timed(0.8), 0.01);
        Assert.Contains("roughly 2 hours more", told[1], StringComparison.Ordinal);
    }

    [Fact]
    public void AShortWaitIsNotTold()
    {
        var forecast = new TimeForecast(told.Add, suitsFronts: true);
        forecast.After(grids, Timed(0.02), 0.04);
        forecast.After(grids, Timed(0.02), 0.04);
        Assert.Empty(told);
    }

    [Fact]
    public void ASlowFirstGridIsToldAtOnceAndSoIsAnAccuracyThatCannotFit()
    {
        new TimeForecast(told.Add, suitsFronts: false).After(grids, Timed(5), 1e-12);
        Assert.Contains("fit in memory", Assert.Single(told), StringComparison.Ordinal);
    }

    /// <summary>No machine would reach this accuracy soon, so the run is ended by its own forecast.</summary>
    [Fact]
    public void TheForecastReachesTheListenerBeforeTheRunEnds()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(TestContext.Current.CancellationToken);
        using StringWriter error = new();
        using var bar = new ProgressBar(new Terminal(TextWriter.Null, error, IsInteractive: false, stop.Token));
        var options = new SolveOptions { Accuracy = 2e-4, Progress = new UntilNotice(bar, stop) };
        var shape = Domain.FromPolygon([[new(0, 0), new(2, 0), new(2, 0.8), new(1, 0.8), new(1, 1.7), new(0, 1.7)]]);
        Solution best = Dispatcher.Solve(
            new Request(SolutionKind.GroundState, shape) { Options = options, Dialect = Flag.Dialect }, stop.Token)[0];
        Assert.True(best.Converged);
        Assert.Matches("inflap: The accuracy 0.0002 seems to need .* roughly .* --method fronts solves", error.ToString());
    }

    private static Solution Timed(double seconds) =>
        Small.With(Small.Evidence with { Elapsed = TimeSpan.FromSeconds(seconds), ErrorEstimate = 0.08 });

    private sealed class UntilNotice(ProgressBar bar, CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            bar.Report(value);
            if (value.Notice is not null)
                stop.Cancel();
        }
    }
}
