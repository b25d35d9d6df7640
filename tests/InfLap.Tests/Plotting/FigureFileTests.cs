using System.Text;
using System.Xml.Linq;
using InfLap.Domains;
using InfLap.Plotting;
using InfLap.Tests.Support;

namespace InfLap.Tests.Plotting;

public sealed class FigureFileTests : IDisposable
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly ScratchFolder scratch = new();
    private readonly Solution heart = Solve.Ground("heart", new() { Nodes = 33 });

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(FigureStyle.HeatMap, 1)]
    [InlineData(FigureStyle.LevelLines, 0)]
    [InlineData(FigureStyle.Surface, 1)]
    public void AnSvgIsSmallAndKeepsItsTitleAsText(FigureStyle style, int images)
    {
        const string Hostile = "</title><script>alert(1)</script> & ]]>";
        string path = scratch.File("u.SVG");
        Figure.Write(heart, path, new() { Style = style, Title = Hostile + "\0\uFFFF\uD800" });
        var svg = XElement.Load(path);
        Assert.Equal(Hostile + "  \uFFFD", svg.Element(Svg + "title")!.Value);
        Assert.StartsWith("Λ₁ = ", svg.Element(Svg + "desc")!.Value);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "script");
        Assert.Equal(images, svg.Descendants(Svg + "image").Count());
        Assert.InRange(svg.Descendants(Svg + "path").Count(), 30, 300);
        Assert.InRange(new FileInfo(path).Length, 0, 500_000);
    }

    [Fact]
    public void APdfHasOneImage()
    {
        Figure.WriteDifference(InfinityLaplacian.Compare(heart, heart), scratch.File("u.pdf"));
        string pdf = File.ReadAllText(scratch.File("u.pdf"), Encoding.Latin1);
        Assert.StartsWith("%PDF", pdf);
        Assert.EndsWith("%%EOF", pdf.TrimEnd());
        Assert.Equal(1, pdf.AsSpan().Count("/Subtype /Image"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ManyPointsAreOneImage(int dimension)
    {
        var (random, points) = (new Random(1), new double[20_000, dimension]);
        for (int entry = 0; entry < points.Length; entry++)
            points[entry / dimension, entry % dimension] = random.NextDouble();
        Figure.Write(Solve.Distance(Domain.FromPoints(points).WithBoundary(["0"])), scratch.File("u.svg"));
        var svg = XElement.Load(scratch.File("u.svg"));
        Assert.Single(svg.Descendants(Svg + "image"));
        Assert.InRange(svg.Descendants().Count(), 0, 500);
    }

    [Fact]
    public void ARefusedFigureLeavesNoFile()
    {
        Assert.Contains(
            ".png, .svg or .pdf", Assert.Throws<InputException>(() => Figure.Write(heart, scratch.File("u.jpg"))).Message);
        FigureOptions[] refused =
        [
            new() { Style = FigureStyle.Surface, Balls = true },
            new() { Style = FigureStyle.LevelLines, Layer = FigureLayer.Slope },
            new() { Layer = (FigureLayer)7 },
        ];
        Assert.All(refused, options => Assert.Throws<InputException>(() => Figure.Write(heart, scratch.File("u.png"), options)));
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Theory]
    [InlineData("a surface", SolutionKind.GroundState, 3, true, 1)]
    [InlineData("a surface", SolutionKind.Fill, 2, true, 3)]
    [InlineData("streamlines", SolutionKind.GroundState, 2, false, 1)]
    [InlineData("the nodal line", SolutionKind.Second, 1, true, 1)]
    [InlineData("the contact set", SolutionKind.Potential, 2, true, 1)]
    [InlineData("balls", SolutionKind.Extension, 2, true, 1)]
    [InlineData("the slope", null, 2, true, 1)]
    public void WhatCannotBeDrawnIsRefusedByName(string asked, SolutionKind? kind, int dimension, bool isGrid, int channels)
    {
        FigureOptions options = asked switch
        {
            "a surface" => new() { Style = FigureStyle.Surface },
            "streamlines" => new() { Streamlines = true },
            "the nodal line" => new() { NodalLine = true },
            "the contact set" => new() { ContactSet = true },
            "balls" => new() { Balls = true },
            _ => new() { Layer = FigureLayer.Slope },
        };
        Figure.Check(options, SolutionKind.Second, 2, isGrid: true);
        Assert.Contains(
            asked, Assert.Throws<InputException>(() => Figure.Check(options, kind, dimension, isGrid, channels)).Message);
    }
}
