using SkiaSharp;

namespace InfLap.Plotting;

/// <summary>Draws the key to a colour scale: the ramp, its levels, ticks and a caption.</summary>
internal static class ColourBar
{
    private const int GradientStops = 161, CaptionGap = 34;

    public static void Draw(SKCanvas canvas, SKRectI bar, ColourScale scale, string label)
    {
        if (bar.Height > bar.Width)
            DrawUpright(canvas, bar, scale, label);
        else
            DrawLying(canvas, bar, scale, label);
        Axes.DrawFrame(canvas, bar);
    }

    private static void DrawLying(SKCanvas canvas, SKRectI bar, ColourScale scale, string label)
    {
        DrawRamp(canvas, bar, scale.Map, new SKPoint(bar.Left, 0), new SKPoint(bar.Right, 0));
        foreach (double level in scale.Levels)
        {
            using SKPaint pen = LevelLines.Pen(scale.InkAt(level));
            float x = Axes.PixelCentre(PageX(level));
            canvas.DrawLine(x, bar.Top, x, bar.Bottom, pen);
        }

        Axes.DrawBeneath(canvas, bar, scale.Ticks, PageX);
        var beneath = new SKPoint(bar.MidX, bar.Bottom + Axes.CaptionDrop);
        Lettering.Caption.Draw(canvas, scale.Ticks.Caption(label), beneath, SKTextAlign.Center, bar.Width);

        double PageX(double value) => bar.Left - 0.5 + (bar.Width + 1) * scale.Fraction(value);
    }

    private static void DrawUpright(SKCanvas canvas, SKRectI bar, ColourScale scale, string label)
    {
        DrawRamp(canvas, bar, scale.Map, new SKPoint(0, bar.Bottom), new SKPoint(0, bar.Top));
        foreach (double level in scale.Levels)
        {
            using SKPaint pen = LevelLines.Pen(scale.InkAt(level));
            float y = Axes.PixelCentre(PageY(level));
            canvas.DrawLine(bar.Left, y, bar.Right, y, pen);
        }

        Axes.DrawBeside(canvas, bar, SKTextAlign.Left, scale.Ticks, PageY);
        float widest = 0;
        foreach (Tick tick in scale.Ticks.Marks)
            widest = Math.Max(widest, Lettering.Number.Width(tick.Text));

        string caption = scale.Ticks.Caption(label);
        var beside = new SKPoint(bar.Right + Axes.NumberGap + widest + CaptionGap, bar.MidY);
        using var restore = new SKAutoCanvasRestore(canvas);
        // A lone symbol reads best upright; anything longer runs along the bar.
        if (caption.Length > 2)
            canvas.RotateDegrees(-90, beside.X, beside.Y);
        else
            beside.Y += Lettering.Caption.HalfHeight;
        Lettering.Caption.Draw(canvas, caption, beside, SKTextAlign.Center, bar.Height);

        double PageY(double value) => bar.Bottom + 0.5 - (bar.Height + 1) * scale.Fraction(value);
    }

    private static void DrawRamp(SKCanvas canvas, SKRectI bar, ColourMap map, SKPoint low, SKPoint high)
    {
        var colours = new SKColor[GradientStops];
        for (int stop = 0; stop < colours.Length; stop++)
            colours[stop] = map.At(stop / (colours.Length - 1.0));
        using var gradient = SKShader.CreateLinearGradient(low, high, colours, SKShaderTileMode.Clamp);
        using var paint = new SKPaint { Shader = gradient };
        canvas.DrawRect(bar, paint);
    }
}
