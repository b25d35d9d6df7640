using System.Globalization;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO.Results;
using InfLap.Options;

namespace InfLap.IO;

/// <summary>
/// The values of options, as they are typed on the command line or in a study. Numbers take a decimal point in every locale, and
/// a comma is never skipped in silence.
/// </summary>
internal static class Words
{
    public static bool LooksLikeANumber(string word) => TryRead(word.Replace(',', '.'), out _);

    public static double Real(string word, string option) => TryRead(word, out double value) && double.IsFinite(value)
        ? value
        : throw new InputException(
            $"{option} needs a finite number, and '{word}' is none. Write it with a decimal point, such as 0.5 or 1e-7.");

    public static int Whole(string word, string option)
    {
        if (!TryRead(word, out double value) || !double.IsInteger(value))
            throw new InputException($"{option} needs a whole number, and '{word}' is none. Write digits only, such as 5.");
        return Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw new InputException($"{option} {word} is too large. Give a far smaller number.");
    }

    /// <summary>The place of a word among those that an option takes, in any letter case.</summary>
    public static int Choose(string option, string word, string[] names) =>
        Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase)) is var place and >= 0
            ? place
            : throw new InputException(
                $"{option} does not take {Quoted.Text(word)}. " +
                $"{Spelling.Suggest(word, names)}Give one of {string.Join(", ", names)}.");

    public static T Choose<T>(string option, string word)
        where T : struct, Enum =>
            Enum.GetValues<T>()[Choose(option, word, Array.ConvertAll(Enum.GetValues<T>(), ResultJson.Name))];

    /// <summary>The id of a vertex and perhaps a sign, such as <c>b,-</c>.</summary>
    public static Peak PeakAtVertex(string text) =>
        text.TrimEnd() is [.. var id, ',', '+' or '-']
            ? new(default, text.TrimEnd()[^1] == '-') { Id = id }
            : new(default) { Id = text };

    /// <summary>Pairs such as <c>a=1.5</c>.</summary>
    public static Parameters Parameters(IEnumerable<string> pairs) => new(pairs.Select(pair =>
        pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
            ? KeyValuePair.Create(name, Real(value, $"The parameter {name}"))
            : throw new InputException(
                $"{Option.Parameters} needs NAME=VALUE, and got {Quoted.Text(pair)}. Write, for example, a=1.5.")));

    /// <summary>Coordinates and perhaps a sign or a height, such as <c>0.5,0,-</c> or <c>0.5,0,0.25</c>.</summary>
    public static Peak Peak(string text, int dimension)
    {
        string[] words = text.Split(',', StringSplitOptions.TrimEntries);
        string form = "X,Y,Z"[..(2 * dimension - 1)], example = "0.5,0,0"[..(2 * dimension + 1)];
        double[] numbers =
            Array.ConvertAll(words is [.., "+" or "-"] ? words[..^1] : words, word => Real(word, $"{Option.Peaks}"));
        if (numbers.Length < dimension || words.Length > dimension + 1)
        {
            throw new InputException(
                $"{Option.Peaks} needs {form} or {form},+ or {form},- or {form},HEIGHT and got '{text}'. " +
                $"Write, for example, {Option.Peaks.At(example)}.");
        }

        return new Peak(Domains.Point.Of(numbers.AsSpan()[..dimension]), words is [.., "-"])
        {
            Height = numbers.Length > dimension ? numbers[dimension] : null,
        };
    }

    /// <summary>Coordinates, such as <c>0.5,0</c>.</summary>
    public static Point Point(string text, string option, int dimension) =>
        text.Split(',', StringSplitOptions.TrimEntries) is var numbers && numbers.Length == dimension
            ? Domains.Point.Of(Array.ConvertAll(numbers, number => Real(number, option)))
            : throw new InputException($"{option} needs {"X,Y,Z"[..(2 * dimension - 1)]} and got '{text}'. " +
                $"Write, for example, {option} {"0.5,0,0"[..(2 * dimension + 1)]}.");

    private static bool TryRead(string word, out double value) =>
        double.TryParse(word.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
