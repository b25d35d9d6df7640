using InfLap.Bench;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Crests;

/// <summary>Ground states as their users judge them: against closed forms, and turned against the grid.</summary>
public class FittedGroundStateTests
{
    private const string Bells = "hypot(x-1.1,y-0.2)<0.5 or hypot(x+1,y+0.13)<0.5 or (abs(x)<1 and abs(y)<0.07)";

    private static readonly Box Square = new(-1, 1, -1, 1);

    /// <summary>Along the grid, in the middle of the stencil's widest gap, on a diagonal, and in the millions.</summary>
    private static readonly Pose[] Poses =
        [default, new(0.0987, new(0.3, 0.1)), new(Math.PI / 4, new(-0.7, 0.2)), new(2.3, new(4_000_000.37, -2_500_000.11))];

    [Theory, Long]
    [InlineData("annulus", 6e-3, Traits = ["Category", "Long"])]
    [InlineData("stadium", 6e-3, Traits = ["Category", "Long"])]
    [InlineData("disk", 6e-3)]
    [InlineData("rectangle", 6e-3)]
    [InlineData("ellipse", 1.5e-2, Traits = ["Category", "Long"])]
    public void AShapeHasItsGroundStateInAnyPose(string name, double limit)
    {
        Shape shape =
            Array.Find([Shape.Annulus, Shape.Stadium, Shape.Disk, Shape.Rectangle, Shape.Ellipse], one => one.Name == name)!;
        Func<Point, double> reference = shape.Exact ?? Shape.Unmoved(Ground(shape.At(default), new() { Nodes = 449 }), default);
        foreach (Pose pose in Poses)
        {
            Solution ground = Ground(shape.At(pose));
            Assert.True(ground.Converged);
            Assert.Empty(ground.Warnings);
            Assert.InRange(Shape.Error(ground, pose, reference), 0, limit);
            Assert.Equal(1, ground.Eigenvalue * Pack(shape.At(pose), 1).Radius, 1e-6);
        }
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(3, 21, Traits = ["Category", "Long"])]
    public void ARandomPolygonAgreesWithItselfTurned(int firstSeed, int count)
    {
        foreach (int seed in Enumerable.Range(firstSeed, count))
        {
            (Shape shape, Pose pose) = (Shape.RandomPolygon(seed), Pose.Random(new Random(seed), seed % 3 == 2 ? 5e6 : 1));
            (Solution turned, Solution plain) = (Ground(shape.At(pose)), Ground(shape.At(default)));
            Assert.True(turned.Converged && plain.Converged, $"seed {seed}");
            Assert.InRange(Shape.Error(turned, pose, Shape.Unmoved(plain, default)), 0, 2.5e-2);
            Assert.Equal(1, turned.Eigenvalue * Pack(shape.At(pose), 1).Radius, 1e-8);
        }
    }

    [Theory]
    [InlineData("square")]
    [InlineData("dumbbell")]
    [InlineData("ellipse")]
    public void ASymmetricDomainHasASymmetricGroundState(string name)
    {
        Solution ground = Ground(name, new() { Nodes = 65 });
        Assert.InRange(Grids.Gap(ground.Values.Span, [.. ground.Values.ToArray().Reverse()]), 0, 1e-9);
    }

    [Fact]
    public void EqualBellsAreEquallyHigh()
    {
        Domain domain = Domain.FromFormula(Bells, new Box(-1.57, 1.73, -0.7, 0.77));
        foreach (Solution solution in (Solution[])[Ground(domain), Potential(domain)])
        {
            Func<Point, double> u = Shape.Unmoved(solution, default);
            Assert.All([new Point(1.1, 0.2), new(-1, -0.13)], centre => Assert.Equal(1, u(centre), 1e-5));
            Assert.Empty(solution.Warnings);
        }

        Assert.Equal(0, Shape.Unmoved(Ground(domain, new() { Ridge = Ridge.Grid }), default)(new(1.1, 0.2)), 1e-2);
    }

    [Fact]
    public void BellsTieWithinTheDecimalsOfTheirFile()
    {
        Point[] corners = [new(-3, -1), new(-1, -1), new(-1, -0.2), new(1, -0.2), new(1, -1), new(3, -1)];
        Point[] rounded =
        [
            .. corners.Concat(corners.Reverse().Select(corner => corner with { Y = -corner.Y }))
            .Select(corner => corner.Turned(0.4))
                .Select(corner => new Point(Math.Round(corner.X + 0.123456789, 6), Math.Round(corner.Y + 0.7654321, 6))),
        ];
        Func<Point, double> u = Shape.Unmoved(Ground(Domain.FromPolygon([rounded])), new(0.4, new(0.123456789, 0.7654321)));
        Assert.All([new Point(2, 0), new(-2, 0)], centre => Assert.Equal(1, u(centre), 1e-3));
    }

    /// <summary>
    /// The narrowest stencil makes paths too long by several cells, and a coarse grid has hardly a node to spare.
    /// </summary>
    [Theory]
    [InlineData(9, 3)]
    [InlineData(33, 21)]
    [InlineData(257, 3)]
    public void TheRidgeHasItsTrueDepthOnAnyGrid(int nodes, int stencil)
    {
        Solution ground = Ground(Shape.Annulus.At(Poses[1]), new() { Nodes = nodes, Stencil = stencil });
        Assert.True(ground.Converged);
        Assert.Equal(0.33, 1 / ground.Eigenvalue, 3e-7);
        Assert.All(ground.Problem.Pinned, peak =>
            Assert.Equal(1, Shape.Annulus.Exact!(Poses[1].Undo(ground.Layout.Position(peak))), 1e-5));
        Assert.InRange(Shape.Error(ground, Poses[1], Shape.Annulus.Exact!), 0, 0.1);
    }

    [Fact]
    public void AFittedGraphIsUndirectedAndHasEachEdgeOnce()
    {
        Graph graph = Ground(Shape.Channel.At(Poses[1]), new() { Nodes = 49 }).Problem.Graph;
        Assert.All(Grids.InteriorVertices(graph), vertex =>
        {
            Edge[] edges = Grids.EdgesOf(graph, vertex);
            Assert.Distinct(edges.Select(edge => edge.To));
            Assert.All(
                edges.Where(edge => graph.Interior[edge.To]),
                edge => Assert.Contains(edge with { To = vertex }, Grids.EdgesOf(graph, edge.To)));
        });
    }

    [Fact]
    public void AllMethodsAndThreadCountsAgreeOnAFittedGraph()
    {
        Domain channel = Shape.Channel.At(Poses[1]);
        Assert.Equal(
            Ground(channel, new() { Nodes = 257, Threads = 1 }).U, Ground(channel, new() { Nodes = 257, Threads = 3 }).U);
        foreach (int seed in Enumerable.Range(0, 6))
        {
            (Domain domain, var options) = (Shape.RandomPolygon(seed).At(default), new SolveOptions { Nodes = 25, Threads = 1 });
            Solution swept = Ground(domain, options);
            Assert.InRange(Grids.Gap(swept, Ground(domain, options with { Method = Method.Newton })), 0, 1e-9);
            Assert.InRange(Grids.Gap(swept, Ground(domain, options with { Method = Method.Euler, Tolerance = 1e-13 })), 0, 1e-8);
        }
    }

    [Fact]
    public void WhereAlgorithm1CyclesOnACrestItHalvesItsStep()
    {
        (Domain domain, SolveOptions options) = RandomDomains.Make(44);
        Solution ground = Ground(domain, options with { Ridge = Ridge.Fitted, Method = Method.Euler, Start = Start.Zero });
        Assert.True(ground.Converged);
        Assert.Contains("half the step size", Assert.Single(ground.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ATorusIsFittedInSpace()
    {
        Domain torus = Domain.FromFormula(
            "(hypot(x - 0.013, y + 0.02) - 0.65)^2 + (z - 0.007)^2 < 0.09", new Box(new(-1, -1, -0.35), new(1, 1, 0.35)));
        Solution ground = Ground(torus, new() { Nodes = 49, Stencil = 5 });
        Assert.Equal(0.3, 1 / ground.Eigenvalue, 1e-5);
        Assert.InRange(
            Grids.Error(ground, p => 1 - double.Hypot(double.Hypot(p.X - 0.013, p.Y + 0.02) - 0.65, p.Z - 0.007) / 0.3), 0,
                0.03);
    }

    [Theory]
    [InlineData("0 < x^2 + y^2 < 1", 0.5)]
    [InlineData("0 < (x - 0.1)^2 + y^2 and x^2 + y^2 < 1", 0.55)]
    [InlineData("hypot(x - 0.06, y - 0.08) > 0.0002 and x^2 + y^2 < 1", 0.5499)]
    [InlineData("x^2 + y^2 < 1 and atan2(y, x) < 4", 1)]
    public void APunctureOrATinyHoleOfAFormulaIsFound(string formula, double radius)
    {
        Solution ground = Ground(Domain.FromFormula(formula, Square), new() { Nodes = 40 });
        Assert.Equal(radius, 1 / ground.Eigenvalue, 3e-7);
        Assert.Equal(radius, 1 / ground.GeometricEigenvalue!.Value, 3e-7);
        Assert.Equal(radius, Pack(Domain.FromFormula(formula, Square), 1).Radius, 3e-7);
    }

    [Theory]
    [InlineData("interval")]
    [InlineData("disk")]
    [InlineData("ball")]
    public void APointCanBeTakenOutOfAnyRegion(string name)
    {
        Domain punctured = Domain.Named(name).WithPunctures([new(0.1234, 0)]);
        Assert.Equal(1.1234 / 2, 1 / Ground(punctured, new() { Nodes = 21 }).Eigenvalue, 1e-6);
        Assert.Throws<InputException>(() => punctured.WithPunctures([new(1.5, 0)]));
    }

    [Fact]
    public void InSpaceAPunctureIsFoundAndAThreadIsWarnedOf()
    {
        var cube = new Box(new(-1, -1, -1), new(1, 1, 1));
        Domain ball = Domain.FromFormula("0 < (x - 0.06)^2 + (y - 0.08)^2 + z^2 and x^2 + y^2 + z^2 < 1", cube);
        Assert.Equal(0.55, 1 / Ground(ball, new() { Nodes = 16 }).Eigenvalue, 2e-3);
        Assert.Empty(ball.Notes);
        Assert.Contains("threads", Assert.Single(Domain.FromFormula("(x - y)^2 + (y - z - 0.1)^2 > 0 or x > 2", cube).Notes),
            StringComparison.Ordinal);
    }
}
