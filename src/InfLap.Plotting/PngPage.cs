using SkiaSharp;

namespace InfLap.Plotting;

/// <summary>Turns a drawing into a PNG file.</summary>
internal static class PngPage
{
    /// <summary>One filter and a low level: several times quicker than the default, for a slightly larger file.</summary>
    private static readonly SKPngEncoderOptions Quick = new(SKPngEncoderFilterFlags.Up, zLibLevel: 2);

    /// <summary>Writes what <paramref name="draw"/> paints, which must cover the page. The stream stays open.</summary>
    public static void Write(SKSizeI page, Action<SKCanvas> draw, Stream stream)
    {
        using var bitmap = new SKBitmap(page.Width, page.Height, isOpaque: true);
        using (var canvas = new SKCanvas(bitmap))
            draw(canvas);

        // Encoded in memory, so that a failing stream throws here and not inside native code.
        using SKPixmap pixels = bitmap.PeekPixels();
        using SKData png = pixels.Encode(Quick) ?? throw new IOException("The picture could not be encoded as PNG.");
        stream.Write(png.AsSpan());
    }
}
