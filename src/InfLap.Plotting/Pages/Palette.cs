using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>Colours that tell series or classes apart.</summary>
internal static class Palette
{
    /// <summary>Hues this many degrees apart never repeat, and neighbours in the order differ widely.</summary>
    private const float GoldenAngle = 137.508f;

    /// <summary>The first seven are Okabe and Ito's, which readers with any common colour blindness can tell apart.</summary>
    private static ReadOnlySpan<uint> First =>
        [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0xF0E442, 0x5B2A86, 0x7A4A21, 0x9BD770];

    public static SKColor At(int index) => index < First.Length
        ? new SKColor(First[index]).WithAlpha(255)
        : SKColor.FromHsl(index * GoldenAngle % 360, 60, 35 + index % 3 * 17);

    /// <summary>The colour that is a share of the way from one to another.</summary>
    public static SKColor Mix(SKColor from, SKColor to, float share) => new(
        (byte)(from.Red + share * (to.Red - from.Red) + 0.5f),
        (byte)(from.Green + share * (to.Green - from.Green) + 0.5f),
        (byte)(from.Blue + share * (to.Blue - from.Blue) + 0.5f));
}
