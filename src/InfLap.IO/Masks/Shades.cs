using InfLap.IO.Images;

namespace InfLap.IO.Masks;

/// <summary>Sorts the pixels of an image into transparent, light and dark, halfway between the extremes that it holds.</summary>
internal sealed class Shades
{
    /// <summary>The shares of red, green and blue in lightness, in thousandths, as JPEG has them.</summary>
    private const double Red = 299, Green = 587, Blue = 114;

    private readonly Bitmap image;
    private readonly double highestAlpha;

    public Shades(Bitmap image)
    {
        this.image = image;
        for (int pixel = 0; image.HasAlpha && pixel < image.Pixels; pixel++)
            highestAlpha = double.MaxNumber(highestAlpha, image[pixel, image.Channels - 1]);

        for (int pixel = 0; pixel < image.Pixels; pixel++)
        {
            if (IsOpaque(pixel))
                (Darkest, Lightest) = (Math.Min(Darkest, Grey(pixel)), Math.Max(Lightest, Grey(pixel)));
        }
    }

    /// <summary>The extremes among the opaque pixels. The colour under transparent ones does not count.</summary>
    public double Darkest { get; } = double.PositiveInfinity;

    public double Lightest { get; } = double.NegativeInfinity;

    public bool IsOneShade => Darkest >= Lightest;

    public double Grey(int pixel) => image.Channels < 3
        ? image[pixel, 0]
        : (Red * image[pixel, 0] + Green * image[pixel, 1] + Blue * image[pixel, 2]) / (Red + Green + Blue);

    /// <summary>Missing data count as transparent.</summary>
    public bool IsOpaque(int pixel) => (!image.HasAlpha || 2 * image[pixel, image.Channels - 1] >= highestAlpha)
        && image.NoData?[pixel] != true && (!image.Samples.IsFloat() || double.IsFinite(Grey(pixel)));

    public bool IsTransparent(int pixel) => !IsOpaque(pixel);

    public bool IsLight(int pixel) => IsOpaque(pixel) && Grey(pixel) > Darkest / 2 + Lightest / 2;

    public bool IsDark(int pixel) => IsOpaque(pixel) && !IsLight(pixel);
}
