using System.Globalization;

namespace InfLap.Plotting.Pages;

/// <summary>A mark on an axis and the number written beside it.</summary>
internal readonly record struct Tick(double Value, string Text);

/// <summary>Round marks on an axis. A mark's text reads (value − Offset) / 10^Power.</summary>
internal sealed record Ticks(Tick[] Marks, double Offset, int Power)
{
    /// <summary>The lengths of range within which steps and their reciprocals neither overflow nor underflow.</summary>
    public const double ShortestRange = 1e-300, LongestRange = 1e300;

    /// <summary>A range further from zero than this many of its lengths gets an offset.</summary>
    private const double FarAway = 100;

    /// <summary>The share of a step by which rounding may have moved the end of a range past a mark.</summary>
    private const double Slack = 1e-6;

    /// <summary>The powers of ten of a step that is written out in full.</summary>
    private const int LowestPlainPower = -3, HighestPlainPower = 3;

    /// <summary>A range shorter than this share of its ends is rounding, and has too few numbers in it for ticks.</summary>
    private const double Rounding = 1e-13;

    /// <summary>The decades that a logarithmic axis needs for marks at 1, 2 and 5, and for powers of ten alone.</summary>
    private const double FewDecades = 1, ManyDecades = 2.5;

    /// <summary>Whether a range is long enough to have ticks.</summary>
    public static bool CanPart(double low, double high) =>
        high - low >= Math.Max(ShortestRange, Rounding * Math.Max(Math.Abs(low), Math.Abs(high)));

    /// <summary>The multiples of the least step, 1, 2 or 5 times a power of ten, that gives few enough parts.</summary>
    public static Ticks Between(double low, double high, int mostParts)
    {
        var (digit, stepPower) = RoundUp((high - low) / mostParts);
        double step = digit * Math.Pow(10, stepPower);
        double offset = OffsetOf(low, high);
        int power = stepPower is < LowestPlainPower or > HighestPlainPower ? stepPower : 0;
        string format = "F" + Plain(Math.Max(0, power - stepPower));

        long first = (long)Math.Ceiling((low - offset) / step - Slack), last = (long)Math.Floor((high - offset) / step + Slack);
        var marks = new Tick[Math.Clamp(last - first + 1, 0, mostParts + 1)];
        for (int mark = 0; mark < marks.Length; mark++)
        {
            double shown = (first + mark) * digit * Math.Pow(10, stepPower - power);
            string text = shown.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
            marks[mark] = new Tick(offset + (first + mark) * step, text);
        }

        return new Ticks(marks, offset, power);
    }

    /// <summary>Marks for a range of logarithms to base ten. Their values are logarithms too.</summary>
    public static Ticks Logarithmic(double low, double high, int mostParts)
    {
        (double least, double most) = (Math.Pow(10, low), Math.Pow(10, high));
        if (high - low < FewDecades && CanPart(least, most) && double.IsFinite(most))
        {
            Ticks even = Between(least, most, mostParts);
            return even with { Marks = Array.ConvertAll(even.Marks, tick => tick with { Value = Math.Log10(tick.Value) }) };
        }

        int stride = (int)Math.Max(1, Math.Ceiling((high - low) / mostParts));
        bool isPlain = high - low < ManyDecades && low >= LowestPlainPower - 1 && high <= HighestPlainPower + 2;
        int[] digits = high - low < ManyDecades ? [1, 2, 5] : [1];
        var marks = new List<Tick>();
        for (int power = (int)Math.Floor(low / stride) * stride; power <= high + Slack; power += stride)
        {
            foreach (int digit in digits)
            {
                string text = isPlain ? (digit * Math.Pow(10, power)).ToString("0.#####", CultureInfo.InvariantCulture)
                    : digit > 1 ? $"{Plain(digit)}×{PowerOfTen(power)}"
                    : power == 0 ? "1" : PowerOfTen(power);
                if (power + Math.Log10(digit) is var place && place >= low - Slack && place <= high + Slack)
                    marks.Add(new Tick(place, text));
            }
        }

        return new Ticks([.. marks], 0, 0);
    }

    /// <summary>The width on the page of the widest text.</summary>
    public float Widest()
    {
        float widest = 0;
        foreach (Tick tick in Marks)
            widest = Math.Max(widest, Lettering.Number.Width(tick.Text));
        return widest;
    }

    /// <summary>Ten to a power, written with a superscript.</summary>
    public static string PowerOfTen(int power)
    {
        string text = "10";
        foreach (char sign in Plain(power))
            text += sign == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign - '0'];
        return power == 1 ? "10" : text;
    }

    /// <summary>What the marks' texts measure, given the name of the quantity: "x", or "(x − 9.5) / 10⁻⁵".</summary>
    public string Caption(string name)
    {
        string size = Math.Abs(Offset).ToString("G15", CultureInfo.InvariantCulture).Replace('E', 'e');
        string shifted = Offset == 0 ? name : $"{name} {(Offset > 0 ? '−' : '+')} {size}";
        if (Power == 0)
            return shifted;
        return shifted.Contains(' ') ? $"({shifted}) / {PowerOfTen(Power)}" : $"{shifted} / {PowerOfTen(Power)}";
    }

    private static (int Digit, int Power) RoundUp(double step)
    {
        int power = (int)Math.Floor(Math.Log10(step));
        return (step / Math.Pow(10, power) - Slack) switch
        {
            <= 1 => (1, power),
            <= 2 => (2, power),
            <= 5 => (5, power),
            _ => (1, power + 1),
        };
    }

    private static double OffsetOf(double low, double high)
    {
        if (Math.Abs(low) <= FarAway * (high - low))
            return 0;
        double unit = Math.Pow(10, Math.Ceiling(Math.Log10(high - low)));
        return Math.Floor(high / unit) * unit;
    }

    private static string Plain(int number) => number.ToString(CultureInfo.InvariantCulture);
}
