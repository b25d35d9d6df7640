using InfLap.Domains;
using InfLap.Plotting;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using InfLap.Plotting.Space;
using InfLap.Plotting.Views;
using SkiaSharp;

namespace InfLap.Tests.Plotting;

/// <summary>A page written as PNG and read back.</summary>
internal sealed class DecodedFigure
{
    /// <summary>A colour is read up to half a pixel from its place, and is rounded to eight bits.</summary>
    private const int ColourTolerance = 4;

    private readonly SKColor[] pixels;

    public DecodedFigure(Page page)
    {
        using var stream = new MemoryStream();
        page.Write(stream, FigureFormat.Png);
        using var bitmap = SKBitmap.Decode(stream.ToArray());
        (pixels, Size, Page) = (bitmap.Pixels, bitmap.Info.Size, page);
    }

    public DecodedFigure(FieldPicture picture, string heading = "")
        : this(new MapPage(picture, new PageSetup(new(heading, heading))))
    {
    }

    public DecodedFigure(Solution solution, FigureOptions? options = null)
        : this(Scene.Of(solution, options ?? new()).ToPage())
    {
    }

    public Page Page { get; }

    public SKSizeI Size { get; }

    public PageLayout Layout => ((MapPage)Page).Layout;

    public SKColor this[int column, int row] => pixels[row * Size.Width + column];

    public SKColor this[SKPoint place] => this[(int)place.X, (int)place.Y];

    public static void AssertColour(SKColor expected, SKColor actual, int tolerance = ColourTolerance) =>
        Assert.True(Gap(expected, actual) <= tolerance, $"expected {expected}, found {actual}");

    /// <summary>The largest difference in any channel.</summary>
    public static int Gap(SKColor a, SKColor b) =>
        Math.Max(Math.Abs(a.Red - b.Red), Math.Max(Math.Abs(a.Green - b.Green), Math.Abs(a.Blue - b.Blue)));

    /// <summary>The colour at a point of the plane or of space.</summary>
    public SKColor At(Point point) => this[Page switch
    {
        SurfacePage surface => surface.Camera.ToPage(point),
        NetworkPage network => network.Camera?.ToPage(point) ?? network.Panel!.Transform.ToPage(point),
        _ => Layout.Transform.ToPage(point),
    }];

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
}
