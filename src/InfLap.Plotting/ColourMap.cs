using InfLap.IO;
using SkiaSharp;

namespace InfLap.Plotting;

/// <summary>A ramp of colours over [0, 1].</summary>
internal sealed class ColourMap
{
    /// <summary>So many that neighbours differ by at most one step of an 8-bit channel.</summary>
    private const int Shades = 1025;

    private const uint Red = 0xF0283C, Amber = 0xFFB800, Cyan = 0x18D8F0;

    private const string Reversed = "_r";

    private readonly SKColor[] shades = new SKColor[Shades];
    private readonly uint[] stops;

    private ColourMap(uint[] stops, uint accent = Red)
    {
        (this.stops, Accent) = (stops, new SKColor(accent).WithAlpha(255));
        for (int shade = 0; shade < Shades; shade++)
        {
            double position = shade * (stops.Length - 1.0) / (Shades - 1);
            int stop = Math.Min((int)position, stops.Length - 2);
            shades[shade] = Mix(stops[stop], stops[stop + 1], position - stop);
        }
    }

    /// <summary>Viridis, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0), at 33 even steps.</summary>
    public static ColourMap Sequential { get; } = new(
    [
        0x440154, 0x470D60, 0x48186A, 0x482374, 0x472D7B, 0x453681, 0x424086, 0x3F4989, 0x3B528B, 0x375A8D, 0x33638D,
        0x2F6A8E, 0x2C728E, 0x297A8E, 0x26818E, 0x23898E, 0x21908C, 0x1F988B, 0x1F9F88, 0x21A685, 0x28AE80, 0x31B57B,
        0x3EBC74, 0x4CC26C, 0x5DC963, 0x6ECE58, 0x82D34C, 0x96D83F, 0xABDC32, 0xC0DF24, 0xD5E21A, 0xEAE51A, 0xFDE725,
    ]);

    /// <summary>Blue through near white to red. Oklab lightness falls linearly, and alike, to both ends.</summary>
    public static ColourMap Diverging { get; } = new(
    [
        0x1A448A, 0x1C54A3, 0x2066B9, 0x2A78CC, 0x3B8BDB, 0x519EE7, 0x6CB1EE, 0x8AC3F3, 0xABD4F5, 0xCFE4F4, 0xF3F3F3,
        0xF4DBD0, 0xF3C2AF, 0xEFA991, 0xE89077, 0xDE7861, 0xD0624F, 0xBF4D42, 0xAC3B38, 0x962C30, 0x7D222A,
    ], Amber)
    { IsDiverging = true };

    /// <summary>From black to white.</summary>
    public static ColourMap Grey { get; } = new([0x000000, 0xFFFFFF]);

    /// <summary>A colour that it lacks, to mark nodes with.</summary>
    public SKColor Accent { get; }

    /// <summary>Whether its middle is meant for zero.</summary>
    public bool IsDiverging { get; private init; }

    /// <summary>
    /// Magma, inferno and plasma are by Smith and van der Walt, and cividis is by Jamie Nuñez, Christopher Anderton and Ryan
    /// Renslow. Each is taken at 17 even steps.
    /// </summary>
    private static OrderedDictionary<string, ColourMap> ByName => field ??= new()
    {
        ["viridis"] = Sequential,
        ["magma"] = new(
        [
            0x000004, 0x0A0822, 0x1D1147, 0x36106B, 0x51127C, 0x6A1C81, 0x832681, 0x9C2E7F, 0xB73779,
            0xD0416F, 0xE75263, 0xF56B5C, 0xFC8961, 0xFEA772, 0xFEC488, 0xFDE2A3, 0xFCFDBF,
        ], Cyan),
        ["inferno"] = new(
        [
            0x000004, 0x0B0724, 0x210C4A, 0x3D0965, 0x57106E, 0x71196E, 0x8A226A, 0xA32C61, 0xBC3754,
            0xD24644, 0xE45A31, 0xF1731D, 0xF98E09, 0xFCAC11, 0xF9CB35, 0xF2EA69, 0xFCFFA4,
        ], Cyan),
        ["plasma"] = new(
        [
            0x0D0887, 0x310597, 0x4C02A1, 0x6600A7, 0x7E03A8, 0x9511A1, 0xAA2395, 0xBC3587, 0xCC4778,
            0xDA5A6A, 0xE66C5C, 0xF0804E, 0xF89540, 0xFDAC33, 0xFDC527, 0xF8DF25, 0xF0F921,
        ], Cyan),
        ["cividis"] = new(
        [
            0x00224E, 0x002E6A, 0x1A386F, 0x32436D, 0x434E6C, 0x535A6D, 0x61656F, 0x6F7073, 0x7D7C78,
            0x8C8878, 0x9B9476, 0xABA072, 0xBCAE6C, 0xCDBB63, 0xDEC958, 0xF0D846, 0xFEE838,
        ], Red),
        ["grey"] = Grey,
        ["blue-red"] = Diverging,
    };

    /// <exception cref="InputException">There is none of that name.</exception>
    public static ColourMap Named(string name)
    {
        bool isReversed = name.EndsWith(Reversed, StringComparison.OrdinalIgnoreCase);
        string plain = (isReversed ? name[..^Reversed.Length] : name).ToLowerInvariant() switch
        {
            "gray" => "grey",
            "coolwarm" => "blue-red",
            var other => other,
        };
        ColourMap map = ByName.GetAt(Words.Choose("The colour map", plain, [.. ByName.Keys])).Value;
        return isReversed ? new([.. map.stops.Reverse()], (uint)map.Accent) { IsDiverging = map.IsDiverging } : map;
    }

    /// <summary>The colour at a fraction of the ramp; beyond its ends, the colour of the end.</summary>
    public SKColor At(double fraction) => shades[Math.Clamp((int)(fraction * (Shades - 1) + 0.5), 0, Shades - 1)];

    private static SKColor Mix(SKColor from, SKColor to, double share)
    {
        return new SKColor(Channel(from.Red, to.Red), Channel(from.Green, to.Green), Channel(from.Blue, to.Blue));

        byte Channel(byte a, byte b) => (byte)Math.Round(a + share * (b - a));
    }
}
