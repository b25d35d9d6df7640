using Pixel = InfLap.IO.Masks.GreyImage.Pixel;

namespace InfLap.IO.Masks;

/// <summary>Masks in images. The background is what fills most of the frame, the outermost pixels; the rest is inside.</summary>
internal static class ImageMask
{
    public static Mask Read(string path, bool invert)
    {
        var image = GreyImage.Read(path);
        (Func<Pixel, bool> isShape, string shape, string background) = Separate(image);

        bool[] inside = new bool[image.Pixels.Length];
        for (int row = 0; row < image.Height; row++)
        {
            ReadOnlySpan<Pixel> pixels = image.Pixels.AsSpan((image.Height - 1 - row) * image.Width, image.Width);
            for (int column = 0; column < pixels.Length; column++)
                inside[row * image.Width + column] = isShape(pixels[column]) != invert;
        }

        if (!inside.AsSpan().Contains(true))
            throw new InputException($"{path} has nothing inside: it is all one shade. Draw the domain in black on white.");
        string note = invert
            ? $"{path}: took the {background} pixels as inside, since --invert swaps inside and outside."
            : $"{path}: took the {shape} pixels as inside, since the frame is {background}; --invert swaps them.";
        return new Mask(image.Width, image.Height, inside, [note]);
    }

    /// <summary>Tells the shape from the background, and names both. The colour under transparent pixels never counts.</summary>
    private static (Func<Pixel, bool> IsShape, string Shape, string Background) Separate(GreyImage image)
    {
        int highestAlpha = 0;
        foreach (Pixel pixel in image.Pixels)
            highestAlpha = Math.Max(highestAlpha, pixel.Alpha);

        int darkest = ushort.MaxValue, lightest = 0;
        foreach (Pixel pixel in image.Pixels)
        {
            if (IsOpaque(pixel))
                (darkest, lightest) = (Math.Min(darkest, pixel.Grey), Math.Max(lightest, pixel.Grey));
        }

        if (CountInFrame(image, IsTransparent) > CountInFrame(image, IsOpaque))
            return (IsOpaque, "opaque", "transparent");
        if (darkest == lightest)
            return (IsTransparent, "transparent", "opaque");
        return CountInFrame(image, IsLight) > CountInFrame(image, IsDark)
            ? (IsDark, "dark", "light")
            : (IsLight, "light", "dark");

        bool IsOpaque(Pixel pixel) => 2 * pixel.Alpha >= highestAlpha;
        bool IsTransparent(Pixel pixel) => !IsOpaque(pixel);
        bool IsLight(Pixel pixel) => IsOpaque(pixel) && 2 * pixel.Grey > darkest + lightest;
        bool IsDark(Pixel pixel) => IsOpaque(pixel) && !IsLight(pixel);
    }

    private static int CountInFrame(GreyImage image, Func<Pixel, bool> counts)
    {
        int count = 0;
        for (int row = 0; row < image.Height; row++)
        {
            int step = row == 0 || row == image.Height - 1 ? 1 : Math.Max(image.Width - 1, 1);
            for (int column = 0; column < image.Width; column += step)
                count += counts(image.Pixels[row * image.Width + column]) ? 1 : 0;
        }

        return count;
    }
}
