using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Paints, and the few shapes that all figures draw with them.</summary>
internal static class Pens
{
    /// <summary>A point nearer than this many pixels to the chord that skips it adds nothing that shows.</summary>
    private const float Straight = 0.02f;

    /// <summary>The longest such chord, in pixels. It keeps a line from drifting off a gentle curve.</summary>
    private const float LongestChord = 12;

    public static SKColor Ink => new(0x1A, 0x1A, 0x1A);

    /// <summary>The colour of frames and ticks.</summary>
    public static SKColor Rule => new(0xA0, 0xA0, 0xA0);

    /// <summary>The colour of grid lines.</summary>
    public static SKColor Faint => new(0xE4, 0xE4, 0xE4);

    public static SKPaint Fill(SKColor colour) => new() { Color = colour, IsAntialias = true };

    public static SKPaint Line(SKColor colour, float width = 1) =>
        new() { Color = colour, IsStroke = true, StrokeWidth = width, StrokeJoin = SKStrokeJoin.Bevel, IsAntialias = true };

    public static SKPaint Dashed(SKColor colour, float width, float dash = 12, float gap = 9)
    {
        using var dashes = SKPathEffect.CreateDash([dash, gap], 0);
        SKPaint pen = Line(colour, width);
        pen.PathEffect = dashes;
        return pen;
    }

    /// <summary>Draws a line through points. It is closed if it ends where it starts.</summary>
    public static void DrawCurve(this SKCanvas canvas, SKPoint[] line, SKPaint pen)
    {
        List<SKPoint> kept = [line[0]];
        for (int point = 1; point + 1 < line.Length; point++)
        {
            SKPoint step = line[point] - kept[^1], chord = line[point + 1] - kept[^1];
            float length = chord.Length, area = Math.Abs(step.X * chord.Y - step.Y * chord.X);
            if (area > Straight * length || length > LongestChord || length < step.Length)
                kept.Add(line[point]);
        }

        kept.Add(line[^1]);
        using var builder = new SKPathBuilder();
        builder.AddPoly(kept.ToArray(), close: line[0] == line[^1]);
        using SKPath path = builder.Detach();
        canvas.DrawPath(path, pen);
    }

    public static void DrawPolygon(this SKCanvas canvas, ReadOnlySpan<SKPoint> corners, SKPaint paint)
    {
        using var builder = new SKPathBuilder();
        builder.AddPoly(corners, close: true);
        using SKPath path = builder.Detach();
        canvas.DrawPath(path, paint);
    }

    /// <summary>Draws one colour for each pixel of a frame, top row first.</summary>
    public static void DrawPixels(this SKCanvas canvas, SKColor[] colours, SKRectI frame, SKAlphaType alpha = SKAlphaType.Opaque)
    {
        var format = new SKImageInfo(frame.Width, frame.Height, SKColorType.Bgra8888, alpha);
        using SKImage image = Pixels.Copy(format, colours);
        canvas.DrawImage(image, frame.Left, frame.Top, new SKSamplingOptions(SKFilterMode.Linear));
    }
}
