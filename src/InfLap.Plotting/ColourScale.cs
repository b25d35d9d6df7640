using System.Runtime.CompilerServices;
using SkiaSharp;

namespace InfLap.Plotting;

/// <summary>The colours of a range of values, its round ticks, and those of them that get a level line.</summary>
internal sealed record ColourScale(double Low, double High, ColourMap Map, Ticks Ticks, double[] Levels)
{
    /// <summary>Values below this share of the largest are a solver's noise: they have no sign.</summary>
    public const double Noise = 1e-7;

    /// <summary>The luma, out of 255, above which a dark line shows better than a light one.</summary>
    private const double LightLuma = 135;

    /// <summary>The colour where a value is missing.</summary>
    public static SKColor Missing => new(0xB4, 0xB4, 0xB4);

    /// <summary>The largest absolute value on the scale.</summary>
    public double Magnitude => Math.Max(-Low, High);

    /// <summary>The scale from zero to the extreme value or, where the sign changes, the one centred on zero.</summary>
    public static ColourScale For(FieldPicture picture, int mostBands)
    {
        var (least, most) = Extremes(picture.Values.Span, picture.Interior.Span);
        double magnitude = Math.Max(-least, most);
        if (magnitude < Ticks.ShortestRange)
            return new ColourScale(0, 1, ColourMap.Sequential, Ticks.Between(0, 1, mostBands), []);

        bool negative = least < -Noise * magnitude, positive = most > Noise * magnitude;
        double low = negative ? -magnitude : 0, high = positive ? magnitude : 0;
        ColourMap map = negative && positive ? ColourMap.Diverging : ColourMap.Sequential;
        var ticks = Ticks.Between(low, high, mostBands);
        return new ColourScale(low, high, map, ticks, least == most ? [] : LevelsBetween(low, high, ticks));
    }

    /// <summary>Whether a value is a number that a scale can hold.</summary>
    public static bool CanShow(double value) => Math.Abs(value) <= Ticks.LongestRange;

    /// <summary>Where a value lies between <see cref="Low"/>, at 0, and <see cref="High"/>, at 1.</summary>
    public double Fraction(double value) => (value - Low) / (High - Low);

    /// <summary>A colour for the level line at a value that stands out from the value's own colour.</summary>
    public SKColor InkAt(double value)
    {
        SKColor ground = Map.At(Fraction(value));
        double luma = 0.299 * ground.Red + 0.587 * ground.Green + 0.114 * ground.Blue;
        return luma > LightLuma ? SKColors.Black.WithAlpha(135) : SKColors.White.WithAlpha(165);
    }

    private static double[] LevelsBetween(double low, double high, Ticks ticks)
    {
        double margin = Noise * (high - low);
        var levels = new List<double>();
        foreach (Tick tick in ticks.Marks)
        {
            if (low + margin < tick.Value && tick.Value < high - margin)
                levels.Add(tick.Value);
        }

        return [.. levels];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Least, double Most) Extremes(ReadOnlySpan<double> values, ReadOnlySpan<bool> interior)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        for (int node = 0; node < values.Length; node++)
        {
            double value = values[node];
            if ((value < least || value > most) && interior[node] && CanShow(value))
                (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return (least, most);
    }
}
