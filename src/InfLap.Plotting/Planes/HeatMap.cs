using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>The figure of a function on a plane domain: colours, level lines, outline, axes, colour bar and titles.</summary>
internal sealed class HeatMap : Page
{
    private const float OutlineWidth = 2;

    /// <summary>Corners of the outline nearer than this many pixels to the previous one cost time and do not show.</summary>
    private const float FinestDetail = 0.2f;

    private readonly FieldPicture picture;
    private readonly ColourScale scale;
    private readonly SKColor[] colours;
    private readonly LevelLines levelLines;

    /// <summary>Does all the arithmetic, while the font loads: Skia makes no paint until it has a typeface.</summary>
    public HeatMap(FieldPicture picture)
        : base(new Heading(picture.Title, picture.Subtitle))
    {
        long nodes = (long)picture.X.Length * picture.Y.Length;
        if (picture.Values.Length != nodes || picture.Interior.Length != nodes)
        {
            throw InputException.Because(
                $"The values do not fit the grid of {picture.X.Length} × {picture.Y.Length} nodes. Give one for each node.");
        }

        EmbeddedFont.Prepare();
        this.picture = picture;
        Layout = new PageLayout(picture.Bounds());
        (double least, double most) = ColourScale.Extremes(picture.Values.Span);
        scale = ColourScale.FromZero(least, most, picture.Label);
        var raster = FieldRaster.Sample(picture, Layout, scale.ValueOf(1));
        colours = Colours(raster.Values, scale);
        levelLines = new LevelLines(raster, scale);
    }

    /// <summary>The size of the page, and the transform with which an overlay finds its place on it.</summary>
    public PageLayout Layout { get; }

    public override SKSizeI Size => Layout.Page;

    protected override void DrawBody(SKCanvas canvas)
    {
        using SKPath outline = OutlinePath();
        DrawField(canvas, outline);
        using var pen = new SKPaint { Color = Lettering.Title.Colour, IsAntialias = true };
        (pen.IsStroke, pen.StrokeWidth, pen.StrokeMiter) = (true, OutlineWidth, 2);
        canvas.DrawPath(outline, pen);

        DrawBalls(canvas);
        Axes.Draw(canvas, Layout.Panel);
        ColourBar.Draw(canvas, Layout.Bar, scale, 14, scale.Levels(14));
    }

    /// <summary>Dark dashes on a light line show on every colour.</summary>
    private void DrawBalls(SKCanvas canvas)
    {
        using var dashes = SKPathEffect.CreateDash([12, 9], 0);
        using var under = new SKPaint { Color = SKColors.White, IsAntialias = true, IsStroke = true, StrokeWidth = 3 };
        using SKPaint over = under.Clone();
        (over.Color, over.PathEffect) = (SKColors.Black, dashes);
        foreach ((Point centre, double radius) in picture.Balls)
        {
            var size = new SKSize((float)(radius * Layout.Transform.ScaleX), (float)(radius * Layout.Transform.ScaleY));
            canvas.DrawOval(Layout.Transform.ToPage(centre), size, under);
            canvas.DrawOval(Layout.Transform.ToPage(centre), size, over);
        }
    }

    private void DrawField(SKCanvas canvas, SKPath outline)
    {
        var format = new SKImageInfo(Layout.Frame.Width, Layout.Frame.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        using var image = SKImage.FromPixelCopy(format, MemoryMarshal.AsBytes(colours.AsSpan()));

        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ClipPath(outline, antialias: true);
        canvas.Translate(Layout.Frame.Left, Layout.Frame.Top);
        canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Linear));
        levelLines.Draw(canvas, picture.NodalLine);
    }

    /// <summary>Pixels outside take the colour of zero, which is right for their part within the outline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SKColor[] Colours(float[] shares, ColourScale scale)
    {
        double zero = scale.Fraction(0), rise = scale.Fraction(scale.ValueOf(1)) - zero;
        SKColor missing = ColourScale.Missing;
        var colours = new SKColor[shares.Length];
        for (int pixel = 0; pixel < shares.Length; pixel++)
        {
            float share = shares[pixel] == LineInterpolator.Outside ? 0 : shares[pixel];
            colours[pixel] = float.IsNaN(share) ? missing : scale.Map.At(zero + rise * share);
        }

        return colours;
    }

    private SKPath OutlinePath()
    {
        using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
        foreach (Point[] ring in picture.Outline)
        {
            var corners = new List<SKPoint>();
            foreach (Point point in ring)
            {
                SKPoint corner = Layout.Transform.ToPage(point);
                if (corners.Count == 0 || SKPoint.Distance(corner, corners[^1]) > FinestDetail)
                    corners.Add(corner);
            }

            builder.AddPoly(corners.ToArray(), close: true);
        }

        return builder.Detach();
    }
}
