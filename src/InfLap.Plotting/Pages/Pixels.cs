using System.Runtime.InteropServices;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Skia's pixels, which lie outside the heap. They are counted before they are taken.</summary>
internal static class Pixels
{
    /// <summary>Four bytes of colour, and room for the encoded file.</summary>
    private const double BytesEach = 4.5;

    /// <summary>Refuses a picture that there is no room for.</summary>
    public static void Check(double width, double height)
    {
        double bytes = BytesEach * width * height;
        if (MemoryBudget.HasRoomFor(bytes))
            return;
        throw new InputException(FormattableString.Invariant($"The figure is too large: {width:F0} × {height:F0} pixels need ") +
            $"about {MemoryBudget.Text(bytes)} of memory, and {MemoryBudget.Text(MemoryBudget.Room)} are available. " +
            "Lower its resolution or its size.");
    }

    public static SKBitmap Blank(SKImageInfo format)
    {
        Check(format.Width, format.Height);
        var bitmap = new SKBitmap();
        if (bitmap.TryAllocPixels(format))
            return bitmap;
        bitmap.Dispose();
        throw new InsufficientMemoryException(MemoryBudget.RanOut);
    }

    public static SKImage Copy(SKImageInfo format, SKColor[] colours)
    {
        Check(format.Width, format.Height);
        return SKImage.FromPixelCopy(format, MemoryMarshal.AsBytes(colours.AsSpan()))
            ?? throw new InsufficientMemoryException(MemoryBudget.RanOut);
    }
}
