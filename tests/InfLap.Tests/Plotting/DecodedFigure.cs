using InfLap.Domains;
using InfLap.Plotting;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using SkiaSharp;

namespace InfLap.Tests.Plotting;

/// <summary>A heat map written as PNG and read back.</summary>
internal sealed class DecodedFigure
{
    private readonly SKColor[] pixels;

    public DecodedFigure(FieldPicture picture)
    {
        using var stream = new MemoryStream();
        new HeatMap(picture).Write(stream, FigureFormat.Png);
        using var bitmap = SKBitmap.Decode(stream.ToArray());
        (pixels, Size, Layout) = (bitmap.Pixels, bitmap.Info.Size, new PageLayout(picture.Bounds()));
    }

    public SKSizeI Size { get; }

    public PageLayout Layout { get; }

    public SKColor this[int column, int row] => pixels[row * Size.Width + column];

    public SKColor At(Point point) => this[(int)Layout.Transform.PageX(point.X), (int)Layout.Transform.PageY(point.Y)];

    /// <summary>The smallest rectangle around all in a region that is not white.</summary>
    public SKRectI Ink(SKRectI region)
    {
        SKRectI ink = SKRectI.Empty;
        for (int row = region.Top; row < region.Bottom; row++)
        {
            for (int column = region.Left; column < region.Right; column++)
            {
                var pixel = SKRectI.Create(column, row, 1, 1);
                if (this[column, row] != SKColors.White)
                    ink = ink.IsEmpty ? pixel : SKRectI.Union(ink, pixel);
            }
        }

        return ink;
    }

    /// <summary>The largest difference in any channel.</summary>
    public static int Gap(SKColor a, SKColor b) =>
        Math.Max(Math.Abs(a.Red - b.Red), Math.Max(Math.Abs(a.Green - b.Green), Math.Abs(a.Blue - b.Blue)));
}
