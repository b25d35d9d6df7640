using InfLap.Domains;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Where the parts of a flat figure go. Unless the page has a given size, it is sized to the domain.</summary>
internal sealed class PageLayout
{
    public const int LongerSide = 1400, Padding = 18, LyingBarLength = 900;

    /// <summary>However many words there are, a frame keeps this side.</summary>
    public const int LeastFrame = 60;

    private const int NarrowestFrame = 320, LowestFrame = 130, NarrowestPage = 860, SmallPadding = 8;

    /// <summary>A domain more than this many times as wide as high has its colour bar beneath it.</summary>
    private const double WideAspect = 2.2;

    /// <summary>Past this aspect the outline would hide the colours, so the thin axis is stretched by a power of ten.</summary>
    private const double ThinAspect = 100;

    /// <summary>The largest aspect that stretching leaves.</summary>
    private const double StretchedAspect = 30;

    public PageLayout(Box bounds, PageSetup? setup = null, bool hasClasses = false, int longerSide = LongerSide)
    {
        setup ??= new(new("title", "subtitle"));
        Point size = bounds.Size;
        if (!(Math.Min(size.X, size.Y) >= Ticks.ShortestRange && Math.Max(size.X, size.Y) <= Ticks.LongestRange))
            throw new InputException("The outline has no finite width and height to draw. Plot a bounded domain in the plane.");
        (int stretchX, int stretchY) = (Stretch(size.X, size.Y), Stretch(size.Y, size.X));
        double factorX = Math.Pow(10, stretchX), factorY = Math.Pow(10, stretchY);
        double width = factorX * size.X, height = factorY * size.Y;
        (SKSizeI limit, int padding) = (setup.Size ?? new(longerSide, longerSide), setup.IsSmall ? SmallPadding : Padding);
        bool wide = setup.Size is null ? width > WideAspect * height : Scale(Room(true)) > Scale(Room(false));
        (SKSizeI room, double scale) = (Room(wide), Scale(Room(wide)));
        Breadth = scale * Math.Min(width, height);
        var frame = new SKSizeI(
            Padded(scale * width, Math.Min(room.Width, setup.IsSmall ? NarrowestFrame / 2 : NarrowestFrame)),
            Padded(scale * height, Math.Min(room.Height, setup.IsSmall ? LeastFrame : LowestFrame)));
        SKSizeI taken = frame + limit - room;
        Page = setup.Size ?? new SKSizeI(Math.Max(NarrowestPage, taken.Width), taken.Height);
        Frame = SKRectI.Create(
            setup.Left + (Page.Width - taken.Width) / 2, setup.Above + (Page.Height - taken.Height) / 2, frame.Width,
            frame.Height);
        int length = Math.Min(LyingBarLength, setup.Size is null ? Page.Width : Frame.Width);
        Bar = wide
            ? SKRectI.Create(Frame.MidX - length / 2, Frame.Bottom + setup.Below, length, setup.BarThickness)
            : SKRectI.Create(Frame.Right + setup.BarGap, Frame.Top, setup.BarThickness, Frame.Height);
        var middle = new SKPoint(Frame.Left + frame.Width / 2f, Frame.Top + frame.Height / 2f);
        Panel = new Panel(Frame, new PageTransform(bounds.Centre, middle, scale * factorX, scale * factorY), stretchX, stretchY);

        SKSizeI Room(bool isWide) => new(
            Math.Max(LeastFrame, limit.Width - setup.Left - (isWide ? setup.Right : setup.Beside(hasClasses))),
            Math.Max(LeastFrame, limit.Height - setup.Above - (isWide ? setup.Beneath : setup.Below)));

        double Scale(SKSizeI within) => Math.Min((within.Width - 2 * padding) / width, (within.Height - 2 * padding) / height);

        int Padded(double side, int least) => Math.Max(least, (int)Math.Round(side) + 2 * padding);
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

    private static int Stretch(double side, double otherSide) =>
        otherSide > ThinAspect * side ? (int)Math.Ceiling(Math.Log10(otherSide / StretchedAspect) - Math.Log10(side)) : 0;
}
