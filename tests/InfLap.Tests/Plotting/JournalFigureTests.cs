using System.Globalization;
using System.Text;
using System.Xml.Linq;
using InfLap.Domains;
using InfLap.Plotting;
using InfLap.Plotting.Space;
using InfLap.Plotting.Views;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using SkiaSharp;

namespace InfLap.Tests.Plotting;

public sealed class JournalFigureTests : IDisposable
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly FigureOptions Column = new() { Size = (3.3, 2.8) };

    private readonly ScratchFolder folder = new();
    private readonly Solution ground = Solve.Ground("l-shape", new() { Nodes = 25 });

    [Theory]
    [InlineData("3x2", "300", 900, 600)]
    [InlineData("7.62x5.08cm", "100", 300, 200)]
    public void SizeAndResolutionGiveThePixels(string size, string dpi, int width, int height)
    {
        Solved.By($"ground disk --nodes 17 --size {size} --dpi {dpi}", "--out", folder.File("u.png"));
        using var bitmap = SKBitmap.Decode(folder.File("u.png"));
        Assert.Equal((width, height), (bitmap.Width, bitmap.Height));
    }

    [Theory]
    [InlineData("plane", FigureStyle.HeatMap)]
    [InlineData("plane", FigureStyle.Surface)]
    [InlineData("space", FigureStyle.HeatMap)]
    [InlineData("line", FigureStyle.HeatMap)]
    [InlineData("mesh", FigureStyle.HeatMap)]
    public void InOneColumnAllTextIsRealAndOfAtLeastSixPoints(string specimen, FigureStyle style)
    {
        Figure.Write(Specimens.Named(specimen), folder.File("u.svg"), Column with { Style = style });
        var svg = XElement.Load(folder.File("u.svg"));
        double pointsPerUnit = 3.3 * 72 / Number(svg.Attribute("viewBox")!.Value.Split(' ')[2]);
        Assert.InRange(svg.Descendants(Svg + "text").Count(), 8, 100);
        Assert.All(svg.Descendants(Svg + "text"),
            text => Assert.InRange(pointsPerUnit * Number(text.Attribute("font-size")!.Value), 6, 12));
    }

    [Fact]
    public void APdfHasItsSizeAndItsFont()
    {
        Figure.Write(ground, folder.File("u.pdf"), new() { Size = (4, 3) });
        string pdf = File.ReadAllText(folder.File("u.pdf"), Encoding.Latin1);
        Assert.All((string[])["/MediaBox [0 0 288 216]", "/FontFile2", "/ToUnicode"],
            part => Assert.Contains(part, pdf, StringComparison.Ordinal));
    }

    [Fact]
    public void AnEmptyHeadingIsNone()
    {
        Assert.Contains("mine", Texts(path => Figure.Write(ground, path, new() { Subtitle = "mine" })));
        Assert.DoesNotContain(
            Texts(path => Figure.Write(ground, path, new() { Title = "", Subtitle = "" })), text => text.Length > 6);
    }

    [Fact]
    public void PanelsAreLetteredAndShareOneColourBar()
    {
        Solution[] all = [ground, Solve.Second(Domain.Named("disk"), new() { Nodes = 25 }), ground];
        string[] texts = Texts(path => Figure.WritePanels(all, path));
        Assert.Equal(["(a)", "(b)", "(c)"], texts.Where(text => text.StartsWith('(')).Select(text => text[..3]));
        Assert.Single(texts, "u");
    }

    [Fact]
    public void AColourMapCanBeChosenAndReversed()
    {
        SKColor AtPeak(string map) =>
            new DecodedFigure(Solve.Ground("disk", new() { Nodes = 25 }), new() { ColourMap = map }).At(new(0.02, 0));
        Assert.InRange(AtPeak("grey").Red, 235, 255);
        Assert.InRange(AtPeak("grey_r").Red, 0, 20);
        Inflap.Refuses("viridis", "ground", "disk", "--cmap", "viridi", "--out", folder.File("u.png"));
    }

    [Fact]
    public void AViewTurnsAMeshAndLaysItOnItsSide()
    {
        Solution dome = Specimens.Named("mesh");
        Camera Seen(FigureView view) => ((NetworkPage)Scene.Of(dome, new() { View = view }).ToPage()).Camera!;
        SKPoint Step(FigureView view, Point along) => Seen(view).ToPage(along) - Seen(view).ToPage(default);

        Assert.True(Step(new(0, 0), new(0, 0, 1)) is { X: > -1 and < 1, Y: < -50 });
        Assert.True(Step(new(0, 0), new(1, 0, 0)) is { X: > 50, Y: > -1 and < 1 });
        Assert.True(Step(new(180, 0), new(1, 0, 0)).X < -50);
        Assert.Equal(2, Seen(new(0, 0, 'y')).Box.Size.Z, 0.2);
    }

    [Fact]
    public void AFilledArrayShowsTheOutlineOfItsGaps()
    {
        Solution filled =
            Solve.Fill([.. Enumerable.Range(0, 100).Select(at => at is 44 or 45 or 54 or 55 ? double.NaN : 0)], [10, 10]);
        (DecodedFigure plain, DecodedFigure outlined) = (new(filled), new(filled, new() { Gaps = true }));
        bool IsDrawnAt(double x) => DecodedFigure.Gap(plain.At(new(x, 4.5)), outlined.At(new(x, 4.5))) > 30;
        Assert.Equal([false, true, false, true], ((double[])[1, 3, 4.5, 6]).Select(IsDrawnAt));
        Inflap.Refuses("gaps", "ground", "disk", "--show", "gaps", "--out", folder.File("u.png"));
    }

    [Theory]
    [InlineData("--size", "3", "--size")]
    [InlineData("--size", "0.5x0.5", "0.5 inches")]
    [InlineData("--dpi", "0", "resolution")]
    [InlineData("--view", "30", "--view")]
    public void ABadSettingIsRefusedBeforeTheSolve(string flag, string value, string cause) =>
        Inflap.Refuses(cause, "ground", "disk", "--style", "surface", flag, value, "--out", folder.File("u.png"));

    public void Dispose() => folder.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private string[] Texts(Action<string> write)
    {
        write(folder.File("u.svg"));
        return [.. XElement.Load(folder.File("u.svg")).Descendants(Svg + "text").Select(text => text.Value.Trim())];
    }
}
