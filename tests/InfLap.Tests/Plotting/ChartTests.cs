using InfLap.Plotting;
using InfLap.Plotting.Charts;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Tests.Plotting;

public class ChartTests
{
    [Fact]
    public void APowerLawIsStraightOnLogarithmicAxesAndBadPointsAreSkipped()
    {
        var page = Page(true, new Series("h²", [(1, 1), (3, 0), (5, double.NaN), (-7, 2), (100, 1e-4)]));
        var figure = new DecodedFigure(page);
        DecodedFigure.AssertColour(Palette.At(0), figure[page.ToPage((10, 1e-2))], 40);
        Assert.Equal(Palette.At(0), figure[page.ToPage((100, 1e-4)) + new SKPoint(3, 3)]);
        Assert.Equal(page.Frame.MidX, page.ToPage((10, 1e-2)).X, tolerance: 0.01);
    }

    [Fact]
    public void AReferenceIsDashedAndTakesNoColour()
    {
        var page = Page(false, new("", [(0, 0.33), (1, 0.33)], SeriesStyle.Reference), new("", [(0, 0), (1, 1)]));
        var figure = new DecodedFigure(page);
        SKColor[] line = [.. Enumerable.Range(0, 500).Select(step => figure[page.ToPage((0.5 + step / 1000.0, 0.33))])];
        Assert.InRange(line.Count(colour => colour.Red < 150), 250, 400);
        Assert.Equal(Palette.At(0), figure[page.ToPage((1, 1))]);
    }

    [Fact]
    public void TheLegendStandsBeneathTheDataAndIsBounded()
    {
        var figure = new DecodedFigure(Page(false, [.. Enumerable.Repeat(new Series(new string('w', 300), [(1, 1)]), 99)]));
        SKRectI legend =
            figure.Ink(new SKRectI(0, ((ChartPage)figure.Page).Frame.Bottom + 90, figure.Size.Width, figure.Size.Height));
        Assert.InRange(legend.Height, 300, 450);
        Assert.InRange(legend.Right, 0, ((ChartPage)figure.Page).Frame.Right + 1);
    }

    [Fact]
    public void AnEmptyChartSaysSo()
    {
        var figure = new DecodedFigure(Page(true, new Series("none", [(0, 0)])));
        Assert.InRange(figure.Ink(SKRectI.Inflate(((ChartPage)figure.Page).Frame, -2, -2)).Height, 10, 30);
    }

    [Theory]
    [InlineData(true, 5e-324, 1e308)]
    [InlineData(true, 5e-324, 5e-324)]
    [InlineData(false, -1e300, 1e300)]
    [InlineData(false, 1, 1 + 2e-16)]
    [InlineData(false, 0, 0)]
    public void ExtremeRangesKeepTheirPoints(bool isLogarithmic, double low, double high)
    {
        var page = Page(isLogarithmic, new Series("", [(low, low), (high, high)]));
        Assert.Equal(Palette.At(0), new DecodedFigure(page)[page.ToPage((high, high))]);
    }

    private static ChartPage Page(bool isLogarithmic, params Series[] series) =>
        new(new Chart("title", new("x", isLogarithmic), new("y", isLogarithmic), series));
}
