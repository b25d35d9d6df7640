using InfLap.Domains;
using InfLap.Fields;
using InfLap.Plotting;
using InfLap.Plotting.Planes;
using InfLap.Plotting.Reports;
using InfLap.Tests.Support;

namespace InfLap.Tests.Plotting;

/// <summary>What a report computes for its views, which needs no browser.</summary>
public sealed class ReportGeometryTests
{
    [Theory]
    [InlineData(33)]
    [InlineData(10)]
    public void TheRimOfASurfaceLiesOnTheBoundary(int mostAlong)
    {
        Sheet cone = SheetOf(Solve.Ground("disk", new SolveOptions { Nodes = 33 }), mostAlong);
        Assert.All(RimOf(cone), point => Assert.Equal(0, point.Z));

        // The outline is a polygon.
        Assert.All(RimOf(cone), point => Assert.Equal(1, point.Length, 1e-3));
    }

    [Fact]
    public void TheRimOfAnExtensionHasItsBoundaryValues() => Assert.All(RimOf(SheetOf(Specimens.Named("extension"), 33)), point =>
    {
        Assert.Equal(1, double.Hypot(point.X, point.Y), 1e-9);
        Assert.Equal(2 + point.X * point.X - point.Y * point.Y, point.Z, 1e-9);
    });

    [Fact]
    public void TheLinesOfAConeAreCirclesAndRays()
    {
        Field cone = Pictures.Cone(81).Function.Field;
        List<Sample[]> rays = new Streamlines(cone, new(new(-1, 1), default, 400, 400), _ => false).Within([], new(800, 800));
        Assert.InRange(rays.Count, 40, 200);
        Assert.All(rays, ray => Assert.InRange(ray[^1].Value, 0.9, 1));
        Assert.All(rays, ray => Assert.All(ray, sample => Assert.Equal(0, sample.Position.Cross(ray[0].Position), 0.01)));

        (List<Point[]> segments, double step) = Contours.Of(SheetOf(Solve.Ground("disk", new SolveOptions { Nodes = 65 }), 65));
        Point[] ends = [.. segments.SelectMany(segment => segment)];
        Assert.Equal((0.1, 9), (step, ends.DistinctBy(end => Math.Round(end.Z, 9)).Count()));
        Assert.All(ends, end => Assert.Equal(1 - end.Z, double.Hypot(end.X, end.Y), 0.01));
    }

    [Theory]
    [InlineData("line")]
    [InlineData("plane")]
    [InlineData("space")]
    [InlineData("image")]
    [InlineData("mesh")]
    public void ThinningKeepsEveryMarkedNodeVisible(string name)
    {
        Solution solution = Specimens.Named(name);
        Thinning thinning = name == "mesh" ? Thinning.InBins(solution, 100) : Thinning.OfGrid(solution, 7);
        Assert.InRange(thinning.Kept.Length, 7, name == "mesh" ? 100 : Math.Pow(7, solution.Shape.Count));
        for (int node = 0; node < solution.Values.Length; node += 7)
        {
            double[] shown = thinning.Values(new Layer("one", other => other == node ? 1 : 0) { KeepsLargest = true });
            double gap = solution.Position(thinning.Kept[Array.IndexOf(shown, 1.0)]).DistanceTo(solution.Position(node));
            Assert.InRange(gap, 0, name == "image" ? 3 : 0.4);
        }
    }

    [Fact]
    public void AMillionNodesMakeASmallFile()
    {
        using var folder = new ScratchFolder();
        Solution solution = Solve.Distance(Domain.Named("square"), new SolveOptions { Nodes = 1025, Stencil = 3 });
        Report.Write(solution, folder.File("large.html"));
        string page = File.ReadAllText(folder.File("large.html"));
        Assert.InRange(page.Length, 0, 11_000_000);
        Assert.Contains("of the 1,050,625 nodes", page, StringComparison.Ordinal);
        Assert.Contains("content=\"default-src 'none';", page, StringComparison.Ordinal);
    }

    private static Sheet SheetOf(Solution solution, int mostAlong) =>
        Sheet.OfGrid(Content.Of(solution), Thinning.OfGrid(solution, mostAlong));

    /// <summary>The ends of the edges that only one triangle has.</summary>
    private static Point[] RimOf(Sheet sheet)
    {
        Point[] rim =
        [
            .. from corners in sheet.Triangles.Chunk(3)
               from side in corners.Zip([corners[1], corners[2], corners[0]])
               group side.First by (Math.Min(side.First, side.Second), Math.Max(side.First, side.Second)) into edge
               where edge.Count() == 1
               select sheet.Points[edge.First()],
        ];
        Assert.NotEmpty(rim);
        return rim;
    }
}
