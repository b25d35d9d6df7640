using InfLap.Domains;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Draws frames, ticks and their numbers.</summary>
internal static class Axes
{
    /// <summary>How far a caption's baseline lies below an edge that has ticks beneath it.</summary>
    public const int CaptionDrop = 68;

    /// <summary>How far the numbers stand from their edge.</summary>
    public const int NumberGap = 13;

    private const int TickLength = 7, CaptionRise = 14, LongestSymbol = 2;

    /// <summary>The least distance between ticks, which leaves room for their numbers.</summary>
    private const int SpacingAcross = 95, SpacingUp = 75;

    /// <summary>The parts allowed on a short side, where ticks stand closer so that they still give the scale.</summary>
    private const int FewestAcross = 4, FewestUp = 5;

    /// <summary>Draws a panel's frame, with one coordinate beneath it and the other to its left.</summary>
    public static void Draw(SKCanvas canvas, Panel panel, string nameAcross = "x", string nameUp = "y")
    {
        (SKRectI frame, PageTransform transform) = (panel.Frame, panel.Transform);
        Point low = transform.ToWorld(new SKPoint(frame.Left, frame.Bottom));
        Point high = transform.ToWorld(new SKPoint(frame.Right, frame.Top));
        var across = Ticks.Between(low.X, high.X, Math.Max(FewestAcross, frame.Width / SpacingAcross));
        var up = Ticks.Between(low.Y, high.Y, Math.Max(FewestUp, frame.Height / SpacingUp));

        DrawFrame(canvas, frame);
        DrawBeneath(canvas, frame, across, transform.PageX);
        DrawBeside(canvas, frame, SKTextAlign.Right, up, transform.PageY);
        var beneath = new SKPoint(frame.MidX, frame.Bottom + CaptionDrop);
        Lettering.Caption.Draw(canvas, Caption(nameAcross, across, panel.StretchX), beneath, SKTextAlign.Center);
        var above = new SKPoint(frame.Left - NumberGap - Lettering.Caption.Width(nameUp), frame.Top - CaptionRise);
        Lettering.Caption.Draw(canvas, Caption(nameUp, up, panel.StretchY), above, SKTextAlign.Left);
    }

    /// <summary>Draws a line of whole pixels just outside a rectangle.</summary>
    public static void DrawFrame(SKCanvas canvas, SKRectI frame)
    {
        using SKPaint pen = Pens.Line(Pens.Rule);
        canvas.DrawRect(SKRect.Inflate(frame, 0.5f, 0.5f), pen);
    }

    /// <summary>Draws ticks under a rectangle. Where their numbers would touch, only every other one is written.</summary>
    public static void DrawBeneath(SKCanvas canvas, SKRectI frame, Ticks ticks, Func<double, double> pageX)
    {
        using SKPaint pen = Pens.Line(Pens.Rule);
        float baseline = frame.Bottom + NumberGap + 2 * Lettering.Number.HalfHeight, taken = 0;
        foreach (Tick tick in ticks.Marks)
        {
            float x = PixelCentre(pageX(tick.Value)), halfWidth = Lettering.Number.Width(tick.Text) / 2;
            canvas.DrawLine(x, frame.Bottom, x, frame.Bottom + TickLength, pen);
            if (x - halfWidth < taken)
                continue;
            Lettering.Number.Draw(canvas, tick.Text, new SKPoint(x, baseline), SKTextAlign.Center);
            taken = x + halfWidth + NumberGap;
        }
    }

    /// <summary>Draws ticks left of a rectangle for numbers aligned right, and right of it for numbers aligned left.</summary>
    public static void DrawBeside(
        SKCanvas canvas, SKRectI frame, SKTextAlign align, Ticks ticks, Func<double, double> pageY, float room = float.MaxValue)
    {
        using SKPaint pen = Pens.Line(Pens.Rule);
        var (edge, outward) = align == SKTextAlign.Right ? (frame.Left, -1) : (frame.Right, 1);
        float last = float.PositiveInfinity;
        foreach (Tick tick in ticks.Marks)
        {
            float y = PixelCentre(pageY(tick.Value));
            canvas.DrawLine(edge, y, edge + outward * TickLength, y, pen);
            if (Math.Abs(y - last) < Lettering.Number.Size)
                continue;
            last = y;
            var at = new SKPoint(edge + outward * NumberGap, y + Lettering.Number.HalfHeight);
            Lettering.Number.Draw(canvas, tick.Text, at, align, room);
        }
    }

    /// <summary>
    /// Writes the caption of an upright axis about a point. A lone symbol stands; anything longer runs along it.
    /// </summary>
    public static void DrawUprightCaption(SKCanvas canvas, string caption, SKPoint centre, float room)
    {
        Lettering lettering = Lettering.Caption;
        if (caption.Length > LongestSymbol)
            lettering.DrawUpwards(canvas, caption, centre + new SKPoint(lettering.HalfHeight, 0), SKTextAlign.Center, room);
        else
            lettering.Draw(canvas, caption, centre + new SKPoint(0, lettering.HalfHeight), SKTextAlign.Center);
    }

    /// <summary>"x", "y" or "z".</summary>
    public static string Name(int axis) => "xyz".Substring(axis, 1);

    /// <summary>The nearest place where a line one pixel wide is sharp.</summary>
    public static float PixelCentre(double place) => (float)Math.Floor(place) + 0.5f;

    /// <summary>The caption of an axis that may be stretched by a power of ten.</summary>
    public static string Caption(string name, Ticks ticks, int stretch) =>
        stretch == 0 ? ticks.Caption(name) : $"{ticks.Caption(name)}  (axis stretched × {Ticks.PowerOfTen(stretch)})";
}
