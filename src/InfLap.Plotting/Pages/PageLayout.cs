using InfLap.Domains;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Where the parts of a figure go on a page that is sized to its domain. One page unit is one pixel of a PNG.</summary>
internal sealed class PageLayout
{
    public const int LongerSide = 1400;

    /// <summary>The white border that text keeps clear of.</summary>
    public const int Margin = 30;

    public const int TitleBaseline = 62, SubtitleBaseline = 102;

    public const int Above = 165, Below = 105, Left = 115, Right = 60, Padding = 18;
    public const int BarGap = 40, BarThickness = 26, LyingBarLength = 900, RoomBeside = 210, RoomBeneath = Below + 135;

    private const int NarrowestFrame = 320, LowestFrame = 130, NarrowestPage = 860;

    /// <summary>A domain more than this many times as wide as high has its colour bar beneath it.</summary>
    private const double WideAspect = 2.2;

    /// <summary>Past this aspect the outline would hide the colours, so the thin axis is stretched by a power of ten.</summary>
    private const double ThinAspect = 100;

    /// <summary>The largest aspect that stretching leaves.</summary>
    private const double StretchedAspect = 30;

    public PageLayout(Box bounds, bool hasClasses = false, int longerSide = LongerSide)
    {
        Point size = bounds.Size;
        if (!(Math.Min(size.X, size.Y) >= Ticks.ShortestRange && Math.Max(size.X, size.Y) <= Ticks.LongestRange))
            throw new InputException("The outline has no finite width and height to draw. Plot a bounded domain in the plane.");

        (int stretchX, int stretchY) = (Stretch(size.X, size.Y), Stretch(size.Y, size.X));
        double factorX = Math.Pow(10, stretchX), factorY = Math.Pow(10, stretchY);
        double width = factorX * size.X, height = factorY * size.Y;
        bool wide = width > WideAspect * height;
        int beside = hasClasses ? BarGap + ColourBar.LegendWidth + Margin : RoomBeside;
        int aroundX = Left + (wide ? Right : beside), aroundY = Above + (wide ? RoomBeneath : Below);
        double scale = Math.Min((longerSide - aroundX - 2 * Padding) / width, (longerSide - aroundY - 2 * Padding) / height);

        Breadth = scale * Math.Min(width, height);
        var frame = new SKSizeI(Padded(scale * width, NarrowestFrame), Padded(scale * height, LowestFrame));
        Page = new SKSizeI(Math.Max(NarrowestPage, frame.Width + aroundX), frame.Height + aroundY);
        Frame = SKRectI.Create(Left + (Page.Width - frame.Width - aroundX) / 2, Above, frame.Width, frame.Height);
        Bar = wide
            ? SKRectI.Create(Frame.MidX - LyingBarLength / 2, Frame.Bottom + Below, LyingBarLength, BarThickness)
            : SKRectI.Create(Frame.Right + BarGap, Frame.Top, BarThickness, Frame.Height);
        var middle = new SKPoint(Frame.Left + frame.Width / 2f, Frame.Top + frame.Height / 2f);
        Panel = new Panel(Frame, new PageTransform(bounds.Centre, middle, scale * factorX, scale * factorY), stretchX, stretchY);
    }

    public SKSizeI Page { get; }

    /// <summary>The rectangle of the axes. The domain is centred in it.</summary>
    public SKRectI Frame { get; }

    /// <summary>The rectangle of the colour bar, upright or lying.</summary>
    public SKRectI Bar { get; }

    public Panel Panel { get; }

    public PageTransform Transform => Panel.Transform;

    /// <summary>The shorter side of the domain's box on the page.</summary>
    public double Breadth { get; }

    /// <summary>Draws a row of named marks between the heading and the figure.</summary>
    public static void DrawMarkLegend(SKCanvas canvas, SKSizeI page, IReadOnlyList<LegendEntry> entries) =>
        new Legend(entries, page.Width, mostRows: 1).Draw(canvas, new SKPoint(0, SubtitleBaseline + 13));

    private static int Stretch(double side, double otherSide) =>
        otherSide > ThinAspect * side ? (int)Math.Ceiling(Math.Log10(otherSide / StretchedAspect) - Math.Log10(side)) : 0;

    private static int Padded(double side, int least) => Math.Max(least, (int)Math.Round(side) + 2 * Padding);
}
