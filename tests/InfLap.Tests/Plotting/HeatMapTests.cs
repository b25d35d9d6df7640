using InfLap.Domains;
using InfLap.Plotting;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using SkiaSharp;
using static InfLap.Tests.Plotting.DecodedFigure;

namespace InfLap.Tests.Plotting;

public class HeatMapTests
{
    private static readonly SKColor ViridisQuarter = new(0x3B, 0x52, 0x8B), ViridisThreeQuarters = new(0x5D, 0xC9, 0x63);

    [Theory]
    [InlineData(33)]
    [InlineData(2501)]
    public void ValuesHaveTheirViridisColours(int nodes)
    {
        var figure = new DecodedFigure(Pictures.Cone(nodes));
        Assert.All(Pictures.Circle(0.75), point => AssertColour(ViridisQuarter, figure.At(point)));
        Assert.All(Pictures.Circle(0.25), point => AssertColour(ViridisThreeQuarters, figure.At(point)));
    }

    [Fact]
    public void TheRimHasNoFringeAndAllBeyondItIsWhite()
    {
        var figure = new DecodedFigure(Pictures.Cone(17));
        Assert.All(Pictures.Circle(0.993), point => AssertColour(ColourMap.Sequential.At(0.007), figure.At(point)));
        Assert.All(Pictures.Circle(1), point => Assert.InRange(figure.At(point).Green, 0, 110));
        Assert.All(Pictures.Circle(1.005), point => Assert.Equal(SKColors.White, figure.At(point)));
    }

    [Fact]
    public void AHoleIsWhiteWhicheverWayItsRingTurns()
    {
        var figure = new DecodedFigure(Pictures.Cone() with { Outline = [Pictures.Circle(1), Pictures.Circle(0.32)] });
        Assert.All(Pictures.Circle(0.3), point => Assert.Equal(SKColors.White, figure.At(point)));
        AssertColour(ViridisQuarter, figure.At(new Point(0.75, 0)));
    }

    [Fact]
    public void TheNodalLineIsBoldWhereTheSignChangesAndNowhereElse()
    {
        FieldPicture fading = Pictures.OnDisk(65, point => (1 - point.Length) * point.Y * Math.Max(0, 0.5 - point.Y));
        var figure = new DecodedFigure(fading with { Options = new() { NodalLine = true } });
        Assert.Equal(SKColors.Black, figure.At(new Point(0.3, 0)));
        Assert.NotEqual(SKColors.Black, new DecodedFigure(fading).At(new Point(0.3, 0)));
        Assert.InRange(figure.At(new Point(0.3, 0.5)).Green, 200, 255);
    }

    [Fact]
    public void ABallIsADashedCircle()
    {
        var figure = new DecodedFigure(Pictures.Cone() with { Balls = [(new Point(0.2, 0), 0.45)] });
        SKColor[] rim = [.. Pictures.Circle(0.45).Select(point => figure.At(point + new Point(0.2, 0)))];
        Assert.InRange(rim.Count(colour => colour == SKColors.Black), 200, 500);
        Assert.InRange(rim.Count(colour => colour == SKColors.White), 200, 500);
    }

    [Fact]
    public void AChangeOfSignIsRedAboveZeroAndBlueBelow()
    {
        var figure = new DecodedFigure(Pictures.OnDisk(65, point => (1 - point.Length) * point.Y * (point.Y > 0 ? 1 : 0.5)));
        AssertColour(ColourMap.Diverging.At(1), figure.At(new Point(0, 0.5)));
        AssertColour(ColourMap.Diverging.At(0.25), figure.At(new Point(0, -0.5)));
        Assert.True(ColourMap.Diverging.At(1).Red > 2 * ColourMap.Diverging.At(1).Blue);
    }

    [Fact]
    public void RoundingBelowZeroIsNoChangeOfSign() =>
        Assert.Same(ColourMap.Sequential, ColourScale.FromZero(-1e-15, 1, "u").Map);

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.9)]
    public void LevelLinesShowOnTheMapAndOnTheBar(double level)
    {
        var figure = new DecodedFigure(Pictures.Cone(129));
        SKColor ground = ColourMap.Sequential.At(level);
        Assert.All(Pictures.Circle(1 - level), point => Assert.InRange(Gap(ground, figure.At(point)), 25, 255));
        SKRectI bar = figure.Layout.Bar;
        int row = (int)(bar.Bottom + 0.5 - level * (bar.Height + 1));
        Assert.InRange(Gap(ground, figure[bar.MidX, row]), 60, 255);
        AssertColour(ground, figure[bar.MidX, row + 2]);
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3.7, 1, 3.7)]
    [InlineData(1, 6.1, 1 / 6.1)]
    [InlineData(60, 1, 60)]
    [InlineData(2e6, 1, 20)]
    public void TheAspectIsTrueButForAHairline(double width, double height, double shown)
    {
        var figure = new DecodedFigure(Pictures.Cone().Mapped(width, height));
        SKRectI ink = figure.Ink(figure.Layout.Frame);
        Assert.Equal(1400, Math.Max(figure.Size.Width, figure.Size.Height));
        // The outline's pen adds two to four pixels to either side.
        Assert.InRange(shown, (ink.Width - 4.0) / (ink.Height - 2), (ink.Width - 2.0) / (ink.Height - 4));
    }

    [Fact]
    public void ASmallDomainFarAwayLooksLikeOneAtTheOrigin()
    {
        var centre = new Point(500000.01, 5400000.03);
        var figure = new DecodedFigure(Pictures.Cone().Mapped(0.02, 0.02, centre));
        Assert.All(Pictures.Circle(0.015), point => AssertColour(ViridisQuarter, figure.At(centre + point)));
    }

    [Theory]
    [InlineData("Λ₁ ∞ ∇ Ладога", 1)]
    [InlineData("a long\ntitle 🙂 ", 5000)]
    public void TitlesShowAndStayWithinTheMargins(string words, int repeats)
    {
        string text = string.Concat(Enumerable.Repeat(words, repeats));
        var figure = new DecodedFigure(Pictures.Cone().Mapped(1, 9), text);
        foreach (int baseline in new[] { 62, 102 })
        {
            SKRectI ink = figure.Ink(new SKRectI(0, baseline - 12, figure.Size.Width, baseline));
            Assert.InRange(ink.Width, 100, figure.Size.Width - 2 * 30 + 2);
        }
    }

    [Fact]
    public void TheEmbeddedFontHasTheLettersAndSignsOfTitles()
    {
        using var font = new SKFont(EmbeddedFont.Typeface);
        Assert.Equal("InfLapSans", EmbeddedFont.Typeface.FamilyName);
        Assert.True(font.ContainsGlyphs("éłșΛαЖ₁₂⁻⁰⁹∞∇×−≈≤·…"));
    }

    [Theory]
    [InlineData(0, 0x440154)]
    [InlineData(7e-200, 0xFDE725)]
    [InlineData(-3, 0x440154)]
    [InlineData(double.NaN, 0xB4B4B4)]
    [InlineData(double.NegativeInfinity, 0xB4B4B4)]
    public void AConstantOrMissingFieldHasOneColour(double value, uint colour)
    {
        var figure = new DecodedFigure(Pictures.OnDisk(33, _ => value));
        Assert.All(Pictures.Circle(0.6), point => AssertColour(colour, figure.At(point)));
    }

    [Fact]
    public void AMissingValueSpoilsOnlyItsOwnCells()
    {
        var figure = new DecodedFigure(Pictures.OnDisk(33, point => point == new Point(0.5, 0) ? double.NaN : 1 - point.Length));
        AssertColour(ColourScale.Missing, figure.At(new Point(0.5, 0)));
        AssertColour(ViridisQuarter, figure.At(new Point(0.75, 0)));
    }

    [Fact]
    public void APictureWithoutAreaIsRefused()
    {
        FieldPicture cone = Pictures.Cone();
        Assert.Throws<InputException>(() => new DecodedFigure(cone with { Outline = [] }));
        Assert.Throws<InputException>(() => new DecodedFigure(cone.Mapped(1, 0)));
        Assert.Throws<InputException>(() => new DecodedFigure(cone.Mapped(double.NaN, 1)));
    }
}
