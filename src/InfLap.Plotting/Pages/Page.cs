using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>The two lines of text above a figure.</summary>
internal sealed record Heading(string Title, string Subtitle);

/// <summary>
/// A figure that can be written in any format. Its constructor should do the arithmetic, while the font loads: Skia makes no
/// paint until it has a typeface.
/// </summary>
internal abstract class Page
{
    /// <summary>A PDF has this many points to a page unit, which makes a page about as wide as a sheet of paper.</summary>
    private const float PointsPerUnit = 0.4f;

    /// <summary>One filter and a low level: several times quicker than the default, for a slightly larger file.</summary>
    private static readonly SKPngEncoderOptions Quick = new(SKPngEncoderFilterFlags.Up, zLibLevel: 2);

    private readonly Heading heading;

    protected Page(Heading heading)
    {
        EmbeddedFont.Prepare();
        this.heading = heading;
    }

    public abstract SKSizeI Size { get; }

    /// <summary>
    /// Encodes in memory, so that a failing stream throws here and not inside native code. The stream stays open.
    /// </summary>
    public void Write(Stream stream, FigureFormat format)
    {
        using SKData data = format switch { FigureFormat.Png => Png(), FigureFormat.Svg => Svg(), _ => Pdf() };
        if (format == FigureFormat.Svg)
            SvgFile.Write(data, Size, heading, stream);
        else
            stream.Write(data.AsSpan());
    }

    /// <summary>Draws all but the white paper and the heading.</summary>
    protected abstract void DrawBody(SKCanvas canvas);

    private void Draw(SKCanvas canvas)
    {
        using SKPaint paper = Pens.Fill(SKColors.White);
        canvas.DrawRect(SKRect.Create(Size), paper);
        DrawBody(canvas);
        float middle = Size.Width / 2f, room = Size.Width - 2 * PageLayout.Margin;
        Lettering.Title.Draw(canvas, heading.Title, new(middle, PageLayout.TitleBaseline), SKTextAlign.Center, room);
        Lettering.Subtitle.Draw(canvas, heading.Subtitle, new(middle, PageLayout.SubtitleBaseline), SKTextAlign.Center, room);
    }

    private SKData Png()
    {
        using var bitmap = new SKBitmap(Size.Width, Size.Height, isOpaque: true);
        using (var canvas = new SKCanvas(bitmap))
            Draw(canvas);
        using SKPixmap pixels = bitmap.PeekPixels();
        return pixels.Encode(Quick) ?? throw new IOException("The picture could not be encoded as PNG.");
    }

    private SKData Svg()
    {
        using var memory = new SKDynamicMemoryWStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(Size), memory))
            Draw(canvas);
        return memory.DetachAsData();
    }

    private SKData Pdf()
    {
        using var memory = new SKDynamicMemoryWStream();
        SKDocumentPdfMetadata about =
            SKDocumentPdfMetadata.Default with { Title = Lettering.Clean(heading.Title), Creator = "InfLap" };
        using (var document = SKDocument.CreatePdf(memory, about))
        {
            SKCanvas canvas =
                document.BeginPage(MathF.Ceiling(PointsPerUnit * Size.Width), MathF.Ceiling(PointsPerUnit * Size.Height));
            canvas.Scale(PointsPerUnit);
            Draw(canvas);
            document.EndPage();
            document.Close();
        }

        return memory.DetachAsData();
    }
}
