using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>The level lines of a raster, traced and ready to draw.</summary>
internal sealed class LevelLines
{
    private const float LineWidth = 1.3f, BoldWidth = 4;

    /// <summary>A point nearer than this many pixels to the chord that skips it adds nothing that shows.</summary>
    private const float Straight = 0.01f;

    /// <summary>The longest such chord, in pixels. It keeps a line from drifting off a gentle curve.</summary>
    private const float LongestChord = 12;

    private readonly ColourScale scale;
    private readonly List<SKPoint[]>[] lines;

    public LevelLines(FieldRaster raster, ColourScale scale)
    {
        var shares = new float[scale.Levels(14).Length];
        for (int level = 0; level < shares.Length; level++)
            shares[level] = (float)(scale.Levels(14)[level] / scale.ValueOf(1));
        this.scale = scale;
        lines = MarchingSquares.Trace(raster, shares);
        if (Array.IndexOf(scale.Levels(14), 0) is var zero and >= 0)
            lines[zero].RemoveAll(line => !Array.Exists(line, point => IsNearNegative(raster, point)));
    }

    /// <summary>Draws the lines with the raster's top left corner at the canvas's origin.</summary>
    public void Draw(SKCanvas canvas, bool boldZero)
    {
        for (int level = 0; level < lines.Length; level++)
        {
            using SKPaint pen = Pen(scale.InkAt(scale.Levels(14)[level]));
            if (boldZero && scale.Levels(14)[level] == 0)
                (pen.Color, pen.StrokeWidth) = (SKColors.Black, BoldWidth);
            foreach (SKPoint[] line in lines[level])
            {
                using SKPath path = PathAlong(line);
                canvas.DrawPath(path, pen);
            }
        }
    }

    public static SKPaint Pen(SKColor ink) =>
        new() { Color = ink, IsStroke = true, StrokeWidth = LineWidth, StrokeJoin = SKStrokeJoin.Bevel, IsAntialias = true };

    /// <summary>Where a positive function merely fades into the noise, there is no nodal line.</summary>
    private static bool IsNearNegative(FieldRaster raster, SKPoint point)
    {
        for (int row = Math.Max(0, (int)point.Y - 2); row <= Math.Min(raster.Height - 1, (int)point.Y + 2); row++)
        {
            for (int column = Math.Max(0, (int)point.X - 2); column <= Math.Min(raster.Width - 1, (int)point.X + 2); column++)
            {
                if (raster.Values[row * raster.Width + column] is < 0 and > float.NegativeInfinity)
                    return true;
            }
        }

        return false;
    }

    private static SKPath PathAlong(SKPoint[] line)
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
        return builder.Detach();
    }
}
