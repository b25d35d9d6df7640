using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Draws the key to a colour scale: the ramp, its levels, ticks and a caption; or the legend of its classes.</summary>
internal static class ColourBar
{
    public const float LevelWidth = 1.3f;

    /// <summary>The width of an upright legend of classes.</summary>
    public const int LegendWidth = 200;

    private const int GradientStops = 161, CaptionGap = 26, TipLength = 18, LyingLegendRows = 3;

    /// <summary>The least distance between the ticks of an upright bar.</summary>
    private const int TickSpacing = 30;

    /// <summary>Draws it upright or lying, as the rectangle is, with a line at each of the levels.</summary>
    public static void Draw(SKCanvas canvas, SKRectI bar, ColourScale scale, int mostParts, double[] levels)
    {
        bool upright = bar.Height > bar.Width;
        if (scale.Classes.Length > 0)
        {
            LegendEntry[] entries = [.. scale.Classes.Select((name, place) => LegendEntry.Swatch(name, Palette.At(place)))];
            int rows = upright ? bar.Height / Legend.RowHeight : LyingLegendRows;
            new Legend(entries, upright ? LegendWidth : bar.Width, rows, isColumn: upright).Draw(canvas, bar.Location);
            return;
        }

        DrawRamp(canvas, bar, scale, upright);
        foreach (double level in levels)
        {
            using SKPaint pen = Pens.Line(scale.InkAt(level), LevelWidth);
            if (upright)
                canvas.DrawLine(bar.Left, Axes.PixelCentre(PageY(level)), bar.Right, Axes.PixelCentre(PageY(level)), pen);
            else
                canvas.DrawLine(Axes.PixelCentre(PageX(level)), bar.Top, Axes.PixelCentre(PageX(level)), bar.Bottom, pen);
        }

        Axes.DrawFrame(canvas, bar);
        Ticks ticks = scale.TicksOf(upright ? Math.Min(mostParts, bar.Height / TickSpacing) : mostParts);
        string caption = ticks.Caption(scale.Label);
        if (upright)
        {
            Axes.DrawBeside(canvas, bar, SKTextAlign.Left, ticks, PageY);
            Axes.DrawUprightCaption(
                canvas, caption, new(bar.Right + Axes.NumberGap + ticks.Widest() + CaptionGap, bar.MidY), bar.Height);
        }
        else
        {
            Axes.DrawBeneath(canvas, bar, ticks, PageX);
            Lettering.Caption.Draw(canvas, caption, new(bar.MidX, bar.Bottom + Axes.CaptionDrop), SKTextAlign.Center, bar.Width);
        }

        double PageX(double value) => bar.Left - 0.5 + (bar.Width + 1) * scale.Fraction(value);

        double PageY(double value) => bar.Bottom + 0.5 - (bar.Height + 1) * scale.Fraction(value);
    }

    /// <summary>A pointed end says that values beyond it have its colour.</summary>
    private static void DrawRamp(SKCanvas canvas, SKRectI bar, ColourScale scale, bool upright)
    {
        var colours = new SKColor[GradientStops];
        for (int stop = 0; stop < colours.Length; stop++)
            colours[stop] = scale.ColourAt(double.Lerp(scale.Low, scale.High, stop / (colours.Length - 1.0)));
        SKPoint low = upright ? new(bar.MidX, bar.Bottom) : new(bar.Left, bar.MidY);
        SKPoint high = upright ? new(bar.MidX, bar.Top) : new(bar.Right, bar.MidY);
        using var gradient = SKShader.CreateLinearGradient(low, high, colours, SKShaderTileMode.Clamp);
        using var paint = new SKPaint { Shader = gradient };
        canvas.DrawRect(bar, paint);

        (SKPoint along, SKPoint across) = upright
            ? (new SKPoint(0, -TipLength), new SKPoint(bar.Width / 2f, 0))
            : (new SKPoint(TipLength, 0), new SKPoint(0, bar.Height / 2f));
        using SKPaint below = Pens.Fill(colours[0]), above = Pens.Fill(colours[^1]);
        if (scale.IsCut.Below)
            canvas.DrawPolygon([low - across, low - along, low + across], below);
        if (scale.IsCut.Above)
            canvas.DrawPolygon([high - across, high + along, high + across], above);
    }
}
