using InfLap.Bench;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.Graphs;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.Studies.Exact;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Crests;

/// <summary>The stencil that is chosen node by node. The benchmarks take it to four digits.</summary>
public sealed class AdaptedStencilTests : IDisposable
{
    private static readonly SolveOptions Adapted = new() { Directions = Directions.Adapted, Nodes = 65 };

    private readonly ScratchFolder scratch = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0.3, 64)]
    [InlineData(0.05, 64)]
    [InlineData(1e-9, 1e9)]
    public void NoGapIsWiderThanAskedForAndTheOffsetsAreFew(double widest, double longest)
    {
        var even = new EvenAngles(widest, longest);
        double[] angles = [.. even.Stencil.Offsets.Select(EvenAngles.AngleOf).Order()];
        Assert.InRange(angles.Zip(angles.Skip(1), (low, high) => high - low).Max(), 1e-9, 1.02 * even.WidestGap);
        Assert.InRange(angles.Length, Math.Tau / even.WidestGap / 1.02, 20 / even.WidestGap);
        Assert.Equal(angles.Length, angles.Distinct().Count());
        Assert.Equal(new Stencil(5, full: false, 2).Offsets.ToHashSet(), even.Stencil.Offsets[^16..].ToHashSet());
    }

    [Fact]
    public void ThePotentialOfTheSquareIsFarNearerToBrustadsAndKeepsItsSymmetry()
    {
        Solution potential = InfinityLaplacian.Potential(Domain.Named("square"), Adapted with { Nodes = 257 }, Token);
        double error = ExactSolutions.Error(
            potential, ExactSolutions.For("brustad", potential.Kind, potential.DomainName, 2, () => null!)).Largest;

        // The square stencil has 1.0e-3.
        Assert.InRange(error, 0, 3.5e-4);
        Assert.InRange(potential.ErrorEstimate!.Value / error, 1, 4);
        double[] mirrored = [.. potential.Values.ToArray().Chunk(257).SelectMany(row => row.Reverse())];
        Assert.InRange(Grids.Gap(mirrored, potential.Values.Span), 0, 1e-12);
    }

    [Fact]
    public void AnAccuracyTakesItForAnExtension()
    {
        var values = KnownValues.FromFormula(ExactSolutions.Aronsson);
        Solution extension = InfinityLaplacian.Extend(Domain.Named("square"), values, new() { Accuracy = 1.5e-3 }, Token);
        Assert.Equal((Directions.Adapted, null), (extension.Options.Directions, extension.Options.Stencil));
        Assert.InRange(Grids.Error(extension, Formula.Parse(ExactSolutions.Aronsson).At), 0, extension.ErrorEstimate!.Value);
        Assert.InRange(extension.ErrorEstimate.Value, 0, 1.5e-3);
    }

    [Fact]
    public void TheNarrowingStripDecaysAtItsRateHoweverItLies()
    {
        foreach (Pose pose in (Pose[])[default, new(0.4, default)])
        {
            Solution ground = Solve.Ground(Shape.Strip.At(pose), Adapted with { Nodes = 257 });
            Assert.InRange(Shape.StripDecay(Shape.Unmoved(ground, pose), ground.Eigenvalue, 1.5), 0.93, 1.07);
        }
    }

    [Fact]
    public void TheEstimateCoversTheErrorOfTurnedShapes()
    {
        var random = new Random(5);
        foreach (Shape shape in (Shape[])[Shape.Disk, Shape.Annulus, Shape.Stadium])
        {
            Pose pose = Pose.Random(random);
            Solution ground = InfinityLaplacian.GroundState(shape.At(pose), Adapted with { Nodes = random.Next(90, 110) }, Token);
            Assert.True(ground.Grid.Stencil.IsAdapted);
            Assert.InRange(ground.ErrorEstimate!.Value / Shape.Error(ground, pose, shape.Exact!), 1, 12);
        }
    }

    [Theory]
    [InlineData("ground", "l-shape")]
    [InlineData("second", "triangle")]
    [InlineData("potential", "heart")]
    [InlineData("extend", "notched-triangle", "--values", "x*y+abs(x)")]
    public void TheGraphIsUndirectedAndSavedWhole(params string[] command)
    {
        (string saved, string single) = (scratch.File("u.npz"), scratch.File("single.npz"));
        string[] line = [.. command, "--directions", "adapted", "--nodes", "97"];
        Assert.Equal(
            "adapted", Inflap.Json(0, [.. line, "--out", saved]).GetProperty("settings").GetProperty("directions").GetString());
        Assert.InRange(Inflap.Json(0, "verify", saved).Number("residual"), 0, 1e-12);
        Inflap.Json(0, [.. line, "--threads", "1", "--out", single]);
        Solution read = ResultFile.Read(saved);
        Assert.Equal(read.U, ResultFile.Read(single).U);

        Graph graph = read.Grid.Graph;
        HashSet<(int From, int To, double Length)> edges =
        [
            .. from vertex in Grids.InteriorVertices(graph)
               from edge in Grids.EdgesOf(graph, vertex)
               where graph.Interior[edge.To]
               select (vertex, edge.To, edge.Length),
        ];
        Assert.DoesNotContain(edges, edge => !edges.Contains((edge.To, edge.From, edge.Length)));
        Assert.InRange(edges.Count / read.InteriorNodes, 16, graph.Offsets.Length / 2);
    }

    [Fact]
    public void EveryMethodAndTheListedGraphHaveTheSameRoot()
    {
        (string swept, string graph, string again) = (scratch.File("u.npz"), scratch.File("g.npz"), scratch.File("again.npz"));
        Inflap.Json(0, "ground", "l-shape", "--directions", "adapted", "--nodes", "65", "--out", swept, "--graph-out", graph);
        Inflap.Json(0, "ground", graph, "--out", again);
        using Npz written = Npz.Open(graph);
        Assert.InRange(Grids.Gap(written.Read("u").ToDoubles(), ResultFile.Read(again).Values.Span), 0, 1e-12);
        Assert.InRange(
            Grids.Gap(ResultFile.Read(swept), Solve.Ground("l-shape", Adapted with { Method = Method.Newton })), 0, 1e-9);
        Assert.InRange(
            Grids.Gap(ResultFile.Read(swept), Solve.Ground("l-shape", Adapted with { Method = Method.Euler })), 0, 1e-3);
    }

    [Fact]
    public void NoEdgeCrossesASlit()
    {
        var slit = Domain.FromFormula("x^2+y^2<1 and (abs(y-0.003)>0 or x>0)", new Box(-1, 1, -1, 1));
        Solution ground = Solve.Ground(slit, Adapted with { Nodes = 97 });
        Assert.True(ground.Grid.Stencil.IsAdapted);
        Assert.DoesNotContain(ground.Edges, edge =>
            (ground.Position(edge.From), ground.Position(edge.To)) is var (a, b) && (a.Y < 0.003) != (b.Y < 0.003)
            && double.Lerp(a.X, b.X, (0.003 - a.Y) / (b.Y - a.Y)) < -1e-6);
    }

    /// <summary>
    /// The file is from <c>inflap ground disk --nodes 65 --directions adapted</c>. It must never be made again.
    /// </summary>
    [Fact]
    public void ASavedOneStillOpensAndItsMenusAreChecked()
    {
        string path = TestFiles.Case("result-format-2-adapted.npz"), changed = scratch.File("changed.npz");
        Assert.True(Inflap.Json(0, "verify", path).Converged());
        Assert.InRange(Grids.Error(ResultFile.Read(path), point => 1 - point.Length), 0, 1e-3);

        using Npz original = Npz.Open(path);
        NpyArray beyond = NpyArray.Of(Enumerable.Repeat(1 << 20, 65 * 65).ToArray(), 65, 65);
        SafeFile.Write(changed, stream =>
            Npz.Write(stream, original.Names.Select(name => (name, name == "menu_of_node" ? beyond : original.Read(name)))));
        Inflap.Refuses("'menu_of_node' does not fit", "verify", changed);
    }

    [Fact]
    public void APunctureIsFeltThoughItCutsNoEdge()
    {
        var hole = new Point(0.013, 0.021);
        (Domain disk, var values) =
            (Domain.Named("disk").WithPunctures([hole]), KnownValues.FromFormula("hypot(x-0.013, y-0.021)"));
        Assert.InRange(
            Grids.Error(InfinityLaplacian.Extend(disk, values, Adapted with { Nodes = 97 }, Token), hole.DistanceTo), 0, 1.5e-3);
    }

    [Theory]
    [InlineData("--stencil", "7")]
    [InlineData("--ridge", "grid")]
    [InlineData("--directions", "square")]
    [InlineData("--norm", "3")]
    public void AnAccuracyKeepsTheSquareStencilWhereOtherOptionsMeanIt(params string[] options) => Assert.InRange(
        Inflap.Json(0, ["ground", "disk", "--nodes", "65", "--accuracy", "0.1", .. options]).GetProperty(
            "settings").Number("stencil"),
        7, 9);

    [Fact]
    public void OnTooCoarseAGridItSaysThatTheStencilIsSquare()
    {
        Solution ground = InfinityLaplacian.GroundState(Domain.Named("ellipse"), Adapted, Token);
        Assert.Equal(Directions.Square, ground.Options.Directions);
        Assert.Contains(ground.Warnings, warning => warning.Contains("too coarse to adapt", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("in the plane", "ball")]
    [InlineData("its own offsets", "disk", "--stencil", "5")]
    [InlineData("its own offsets", "disk", "--paper")]
    [InlineData("Euclidean lengths", "disk", "--robin", "1")]
    [InlineData("too large", "disk", "--nodes", "5000")]
    public void WhereItCannotBeHadItIsRefused(string cause, params string[] arguments) =>
        Inflap.Refuses(cause, ["ground", .. arguments, "--directions", "adapted"]);

    public void Dispose() => scratch.Dispose();
}
