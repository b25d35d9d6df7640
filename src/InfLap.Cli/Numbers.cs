using System.CommandLine;
using System.Globalization;

namespace InfLap.Cli;

/// <summary>
/// Numbers on the command line. They take a decimal point in every locale, and a comma is never skipped in silence.
/// </summary>
internal static class Numbers
{
    public static bool LooksLikeOne(string word) => TryRead(word.Replace(',', '.'), out _);

    public static double Real(string word, string flag) => TryRead(word, out double value) && double.IsFinite(value)
        ? value
        : throw new InputException(
            $"{flag} needs a finite number, and '{word}' is none. Write it with a decimal point, such as 0.5 or 1e-7.");

    public static double? Real(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } word ? Real(word, option.Name) : null;

    public static int? Whole(this ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } word)
            return null;
        if (!TryRead(word, out double value) || !double.IsInteger(value))
            throw new InputException($"{option.Name} needs a whole number, and '{word}' is none. Write digits only, such as 5.");
        return Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw new InputException($"{option.Name} {word} is too large. Give a far smaller number.");
    }

    private static bool TryRead(string word, out double value) =>
        double.TryParse(word.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
