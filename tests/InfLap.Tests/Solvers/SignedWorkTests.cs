using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO;
using InfLap.Problems;
using InfLap.Results;
using InfLap.Schemes;
using InfLap.Solvers;
using InfLap.Solvers.Laplace;
using InfLap.Solvers.Peaks;
using InfLap.Solvers.Sweep;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Solvers;

/// <summary>Inputs on which a function of two signs is easily made to cost the square of its size.</summary>
public sealed class SignedWorkTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>
    /// The rows need sign exclusion, the decay cutoff, and the passing over of intervals without an event. Each limit is a half
    /// or more above what was measured.
    /// </summary>
    [Theory]
    [InlineData("near-tie-strip.wkt", 129, 1.99999875006, 120)]
    [InlineData("thin-spiral.wkt", 129, 3.37302628765, 550)]
    [InlineData("thin-neck.wkt", 65, 1.27089021708, 550)]
    public void NodesNearlyAsDeepAsThePeaksCostFewVisits(string file, int nodes, double eigenvalue, int visitsPerVertex)
    {
        using var job = new GraphSolve(SolutionKind.Second, new() { Nodes = nodes, Threads = 1 }, [], Token);
        Discretisation on = job.Discretise(DomainFile.Read(TestFiles.Case(file)));
        Arrangement peaks = new SecondSetup(on, job.Options, job.Workers).Arrangements().First();
        var problem = new Problem(on.Layout.Graph, Equation.AnySign, [], 1 / peaks.Radius);
        var budget = new WorkBudget(long.MaxValue);
        Answer answer = PeakSweep.Solve(on.Layout, problem, peaks, on.Depth.Distance, job.Context, budget).Answer;

        Assert.Equal((StopReason.Converged, false), (answer.Outcome.Reason, answer.Outcome.WasRepeated));
        Assert.Equal(eigenvalue, answer.Problem.Eigenvalue, 1e-10);
        Assert.True(answer.U.Min() < 0 && answer.U.Max() > 0);
        Assert.InRange(budget.Visits / peaks.Support.Count(true), 0, visitsPerVertex);
    }

    /// <summary>The geometry's three balls have no root here, and with one left out they make a ground state.</summary>
    [Fact]
    public void HigherKeepsTwoSignsOnNodesBeforeItFallsToAGroundState()
    {
        const double Neck = 0.00997, Start = 0.27686, Half = 0.98492, End = Start + 2 * Half;
        Point[] lower = [new(-2, -1), new(0, -1), new(0, -Neck), new(Start, -Neck), new(Start, -Half), new(End, -Half)];
        var squares = Domain.FromPolygon([[.. lower, .. lower.Reverse().Select(corner => new Point(corner.X, -corner.Y))]]);
        Solution found = Higher(squares, new() { LaplaceMode = 3, Nodes = 49 });
        Assert.True(found.Converged);
        Assert.Contains(found.Values.ToArray(), value => value < 0);
        Assert.Contains(found.Values.ToArray(), value => value > 0);
    }

    /// <summary>On so many nodes no iteration could meet its tolerance, which would lie below the rounding.</summary>
    [Theory]
    [InlineData("abs(x) < 1", 20_001)]
    [InlineData("abs(x) < 1 and abs(x - 0.13) > 0.05", 301)]
    public void TheLaplaceModesOfTheLineAreExactAndInOrder(string formula, int nodes)
    {
        using var workers = new Workers(1, Token);
        var line = Domain.FromFormula(formula, new Box(-1, 1, 0, 0));
        Grid grid = GraphEvidence.Of(Distance(line, new() { Nodes = nodes })).Grid;
        int[] vertices = [.. Enumerable.Range(0, grid.Graph.VertexCount).Where(vertex => grid.Graph.Interior[vertex])];
        (double[] values, double[][] modes) = LaplaceMode.Lowest(grid, vertices, 5, workers);

        // The wave numbers of the two parts are the multiples of π over their lengths, to within a cell at each end.
        double[] lengths = nodes > 301 ? [2] : [1.08, 0.82];
        double[] waves = [.. lengths.SelectMany(length => Enumerable.Range(1, 5).Select(k => k * Math.PI / length)).Order()];
        foreach ((int mode, double[] u) in modes.Index())
        {
            Assert.Equal(1, Math.Sqrt(values[mode]) / grid.Lattice.Cell / waves[mode], 3 * grid.Lattice.Cell);
            Assert.Equal(1, SubspaceIteration.Dot(u, u), 1e-12);
            for (int row = 0; row < u.Length; row++)
                Assert.Equal(values[mode] * u[row], 2 * u[row] - Beside(row, -1) - Beside(row, 1), 1e-14);

            double Beside(int row, int step) =>
                vertices.ElementAtOrDefault(row + step) == vertices[row] + step ? u[row + step] : 0;
        }
    }
}
