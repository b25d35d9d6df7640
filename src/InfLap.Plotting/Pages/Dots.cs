using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>A coloured point of the page. Of two that overlap, the one of less depth shows.</summary>
internal readonly record struct Dot(SKPoint Place, float Depth, SKColor Colour);

/// <summary>Draws dots: a few as shapes, and many as one image, whose size does not grow with their number.</summary>
internal static class Dots
{
    /// <summary>So many circles take about 400 kB of SVG.</summary>
    private const int MostShapes = 1500;

    /// <summary>A dot of this radius has a darker rim, which parts it from its neighbours and from the paper.</summary>
    private const float RimmedRadius = 3, RimShade = 0.35f;

    public static void Draw(SKCanvas canvas, SKRectI frame, Dot[] dots, float radius)
    {
        if (dots.Length > MostShapes)
        {
            var image = new DepthImage(frame);
            foreach (Dot dot in dots)
                image.Add(dot, radius, radius >= RimmedRadius ? RimOf(dot) : dot.Colour);
            image.Draw(canvas);
            return;
        }

        using SKPaint paint = Pens.Fill(default), rim = Pens.Line(default);
        foreach (Dot dot in dots.OrderByDescending(dot => dot.Depth))
        {
            (paint.Color, rim.Color) = (dot.Colour, RimOf(dot));
            canvas.DrawCircle(dot.Place, radius, paint);
            if (radius >= RimmedRadius)
                canvas.DrawCircle(dot.Place, radius, rim);
        }
    }

    private static SKColor RimOf(Dot dot) => Palette.Mix(dot.Colour, SKColors.Black, RimShade);
}
