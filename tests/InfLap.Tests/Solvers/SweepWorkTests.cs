using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Sweep;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Solvers;

/// <summary>The sweep's shortcuts save work. It is counted in visits to vertices, which do not depend on the machine.</summary>
public sealed class SweepWorkTests : IDisposable
{
    private readonly Workers workers = new(1, TestContext.Current.CancellationToken);

    private SolverContext Context => new(workers, Tolerance: 1e-12, MaxIterations: 1000, Progress: null);

    public void Dispose() => workers.Dispose();

    /// <summary>Each share is a third or more above what was measured, and a sweep without the cutoff has the share 1.</summary>
    [Theory]
    [InlineData(0.4, 40, 0.97)]
    [InlineData(0.9, 40, 0.5)]
    [InlineData(0.9, 80, 0.3)]
    [InlineData(0.99, 80, 0.2)]
    [InlineData(0.999, 40, 0.5)]
    public void OnALongTaperTheDecayCutoffSavesVisitsAndNeedsNoSecondSweep(double endWidth, int length, double share)
    {
        Problem problem = Taper(endWidth, length);
        (Answer quick, long visits) = WithShortcuts(problem, Context);
        Assert.Equal(StopReason.Converged, quick.Outcome.Reason);
        Assert.False(quick.Outcome.WasRepeated);
        AssertSaves(problem, quick, visits, share);
    }

    [Fact]
    public void ASweepThatIsRefusedIsRepeatedWithoutTheCutoffAndSaysSo()
    {
        SolverContext impossible = Context with { Tolerance = -1 };
        Assert.True(WithShortcuts(Taper(0.9, 40), impossible).Answer.Outcome.WasRepeated);
        Assert.False(WithShortcuts(Taper(0.9, 2), impossible).Answer.Outcome.WasRepeated);
    }

    [Fact]
    public void InABellWithoutAPeakContactExclusionSavesVisits()
    {
        const string Bells = "(x + 1.25)^2 + y^2 < 1 or (x - 1.25)^2 + y^2 < 0.995^2 or (abs(x) < 1 and abs(y) < 0.2)";
        Problem problem = ProblemOn(Domain.FromFormula(Bells, new Box(-2.5, 2.5, -1.25, 1.25)), new() { Nodes = 81 });
        Assert.Null(DecayCutoff.Of(problem, ShortestPaths.ToBoundary(problem.Graph, workers), workers));
        (Answer quick, long visits) = WithShortcuts(problem, Context);
        Assert.Equal(StopReason.Converged, quick.Outcome.Reason);
        AssertSaves(problem, quick, visits, share: 0.25);
    }

    [Fact]
    public void ASweepStallsSoonAfterItsBudgetIsSpentAndNotBefore()
    {
        Problem problem = ProblemOn(Domain.Named("l-shape"), new() { Nodes = 129 });
        long needed = WithShortcuts(problem, Context).Visits;
        Assert.Equal(StopReason.Converged, WithShortcuts(problem, Context, limit: needed).Answer.Outcome.Reason);

        (Answer stopped, long visits) = WithShortcuts(problem, Context, limit: needed / 10);
        Assert.Equal(StopReason.Stalled, stopped.Outcome.Reason);
        Assert.InRange(visits, needed / 10, needed / 3);
    }

    private static Problem Taper(double endWidth, int length) => ProblemOn(
        Domain.FromPolygon([[new(0, 0), new(length, 0), new(length, endWidth), new(0, 1)]]),
        new() { Nodes = 8 * length + 1, Stencil = 5 });

    private static Problem ProblemOn(Domain domain, SolveOptions options) =>
        Ground(domain, options with { Ridge = Ridge.Grid, Method = Method.Sweep }).Problem;

    private static double[] Start(Problem problem, double[] depth)
    {
        double[] u = Array.ConvertAll(depth, own => own * problem.Eigenvalue);
        Array.ForEach(problem.Pinned, vertex => u[vertex] = 1);
        return u;
    }

    private (Answer Answer, long Visits) WithShortcuts(Problem problem, SolverContext context, long limit = long.MaxValue)
    {
        double[] depth = ShortestPaths.ToBoundary(problem.Graph, workers);
        var budget = new WorkBudget(limit);
        Answer answer = SweepSolver.Solve(problem, () => Start(problem, depth), depth, countTies: true, context, budget);
        return (answer, budget.Visits);
    }

    /// <summary>A sweep without shortcuts gives the same values, and the quick one took at most a share of its visits.</summary>
    private void AssertSaves(Problem problem, Answer quick, long visits, double share)
    {
        double[] u = Start(problem, ShortestPaths.ToBoundary(problem.Graph, workers));
        var budget = new WorkBudget(long.MaxValue);
        var plain = new SweepState(problem.Graph, u, problem.FreeVertices(), new(problem, countTies: true), workers)
        {
            Budget = budget,
        };
        int bands = 0;
        SweepSolver.Sweep(plain, problem.Eigenvalue * Ceiling.Generous, 0, Context, ref bands);
        Assert.All(u.Zip(quick.U), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
        Assert.InRange((double)visits / budget.Visits, 0, share);
    }
}
