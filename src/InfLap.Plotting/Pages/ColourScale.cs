using System.Runtime.CompilerServices;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>
/// The colours of a range of values. Pictures hold values as <b>shares</b>, which run from 0, at the point of the range that is
/// nearest to zero, to ±1. So single precision does for any range, and a change of sign stays exact.
/// </summary>
internal sealed class ColourScale
{
    /// <summary>Values below this share of the largest are a solver's noise: they have no sign.</summary>
    public const double Noise = 1e-7;

    /// <summary>The luma, out of 255, above which a dark line shows better than a light one.</summary>
    private const double LightLuma = 135;

    private readonly double origin, unit, fractionAtOrigin, fractionPerShare;

    /// <summary>Where the sign changes, a diverging map has its middle at zero, and is as steep to either side.</summary>
    public ColourScale(double low, double high, ColourMap map, string label)
    {
        (Low, High, Map, Label) = (low, high, map, label);
        origin = Math.Clamp(0, low, high);
        unit = Math.Max(high - origin, origin - low);
        (fractionAtOrigin, fractionPerShare) = IsDiverging ? (0.5, 0.5) : (Fraction(origin), unit / (high - low));
    }

    /// <summary>The colour where a value is missing.</summary>
    public static SKColor Missing => new(0xB4, 0xB4, 0xB4);

    public double Low { get; }

    public double High { get; }

    public ColourMap Map { get; }

    /// <summary>What the values measure.</summary>
    public string Label { get; }

    /// <summary>The names of the values 0, 1, 2 and so on, if they are classes. Each has a colour of its own.</summary>
    public string[] Classes { get; private init; } = [];

    /// <summary>Whether the values are logarithms to base ten.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>Whether some values lie beyond an end, and take its colour.</summary>
    public (bool Below, bool Above) IsCut { get; init; }

    /// <summary>Whether the function is smooth enough to have level lines, and not constant.</summary>
    public bool HasLevels { get; init; }

    /// <summary>A colour that the map lacks, to mark nodes with.</summary>
    public SKColor Accent => Map.Accent;

    private bool IsDiverging => Map.IsDiverging && Low < 0 && High > 0;

    /// <summary>The scale from zero to the extreme value or, where the sign changes, the one centred on zero.</summary>
    public static ColourScale FromZero(double least, double most, string label)
    {
        double magnitude = Math.Max(-least, most);
        if (magnitude is not (>= Ticks.ShortestRange and <= Ticks.LongestRange))
            return new ColourScale(0, 1, ColourMap.Sequential, label);

        bool negative = least < -Noise * magnitude, positive = most > Noise * magnitude;
        ColourMap map = negative && positive ? ColourMap.Diverging : ColourMap.Sequential;
        return new ColourScale(negative ? -magnitude : 0, positive ? magnitude : 0, map, label) { HasLevels = least < most };
    }

    /// <summary>The scale of just this range. It diverges if the sign changes.</summary>
    public static ColourScale Between(double least, double most, string label)
    {
        if (!Ticks.CanPart(least, most))
            return FromZero(most, most, label);
        ColourMap map = Math.Min(-least, most) > Noise * (most - least) ? ColourMap.Diverging : ColourMap.Sequential;
        return new ColourScale(least, most, map, label) { HasLevels = true };
    }

    /// <summary>The share of a class is its number.</summary>
    public static ColourScale OfClasses(string[] classes) => new(0, 1, ColourMap.Sequential, "class") { Classes = classes };

    /// <summary>One scale that holds several, or null if they are not of one sort.</summary>
    public static ColourScale? Joined(ColourScale[] scales)
    {
        if (Array.Exists(scales, scale => scale.Classes.Length > 0 || scale.IsLogarithmic != scales[0].IsLogarithmic))
            return null;
        (double low, double high) = (scales.Min(scale => scale.Low), scales.Max(scale => scale.High));
        ColourMap map = Array.Find(scales, scale => scale.Map.IsDiverging)?.Map ?? scales[0].Map;
        return new ColourScale(low, high, map, string.Join(", ", scales.Select(scale => scale.Label).Distinct()))
        {
            IsLogarithmic = scales[0].IsLogarithmic,
            IsCut = (scales.Any(scale => scale.IsCut.Below), scales.Any(scale => scale.IsCut.Above)),
            HasLevels = scales.Any(scale => scale.HasLevels),
        };
    }

    /// <summary>The same range in other colours. Classes keep theirs.</summary>
    public ColourScale In(ColourMap map) => Classes.Length > 0
        ? this
        : new(Low, High, map, Label) { IsLogarithmic = IsLogarithmic, IsCut = IsCut, HasLevels = HasLevels };

    /// <summary>Whether a value is a number that a scale can hold.</summary>
    public static bool CanShow(double value) => Math.Abs(value) <= Ticks.LongestRange;

    /// <summary>The least and the greatest value that a scale can hold. Without any, they are +∞ and −∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Least, double Most) Extremes(ReadOnlySpan<double> values)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (double value in values)
        {
            if ((value < least || value > most) && CanShow(value))
                (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return (least, most);
    }

    public Ticks TicksOf(int mostParts) =>
        IsLogarithmic ? Ticks.Logarithmic(Low, High, mostParts) : Ticks.Between(Low, High, mostParts);

    /// <summary>The ticks strictly within the range, if they get level lines.</summary>
    public double[] Levels(int mostParts)
    {
        double margin = Noise * (High - Low);
        var levels = new List<double>();
        foreach (Tick tick in HasLevels ? TicksOf(mostParts).Marks : [])
        {
            if (Low + margin < tick.Value && tick.Value < High - margin)
                levels.Add(tick.Value);
        }

        return [.. levels];
    }

    /// <summary>Where a value lies between <see cref="Low"/>, at 0, and <see cref="High"/>, at 1.</summary>
    public double Fraction(double value) => (value - Low) / (High - Low);

    /// <summary>NaN for a value that cannot be shown, and 0 for noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Share(double value)
    {
        double share = CanShow(value) ? (value - origin) / unit : double.NaN;
        return Math.Abs(share) < Noise ? 0 : (float)share;
    }

    public double ValueOf(float share) => origin + share * unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SKColor ColourOf(float share) =>
        float.IsNaN(share) ? Missing
        : Classes.Length > 0 ? Palette.At((int)share)
        : Map.At(fractionAtOrigin + fractionPerShare * share);

    public SKColor ColourAt(double value) => ColourOf(Share(value));

    /// <summary>A colour for the level line at a value that stands out from the value's own colour.</summary>
    public SKColor InkAt(double value) =>
        Luma(ColourAt(value)) > LightLuma ? SKColors.Black.WithAlpha(135) : SKColors.White.WithAlpha(165);

    /// <summary>The colour of a value, deepened as far as a line on white paper needs. A pale tint keeps its hue.</summary>
    public SKColor OnPaperAt(double value)
    {
        const double LightestLuma = 175;
        SKColor colour = ColourAt(value);
        return Luma(colour) <= LightestLuma ? colour
            : IsDiverging ? Palette.Mix(SKColors.White, colour, (float)((255 - LightestLuma) / (255 - Luma(colour))))
            : Palette.Mix(SKColors.Black, colour, (float)(LightestLuma / Luma(colour)));
    }

    private static double Luma(SKColor colour) => 0.299 * colour.Red + 0.587 * colour.Green + 0.114 * colour.Blue;
}
