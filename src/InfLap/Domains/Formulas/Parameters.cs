using System.Globalization;
using System.Text.RegularExpressions;

namespace InfLap.Domains.Formulas;

/// <summary>
/// Named numbers that stand in formulas. They are written into the text, so that a result's formula says all about its domain.
/// </summary>
internal sealed partial class Parameters
{
    private readonly Dictionary<string, double> values = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InputException">A name is taken, is no name or is given twice, or a value is not finite.</exception>
    public Parameters(IEnumerable<KeyValuePair<string, double>> given)
    {
        foreach ((string name, double value) in given)
        {
            if (!IsFree(name))
                throw new InputException(
                    $"'{name}' cannot name a parameter. Take a word that formulas do not know, such as a or width.");
            if (!double.IsFinite(value) || !values.TryAdd(name, value))
                throw new InputException($"The parameter {name} needs one finite value. Give it once.");
        }
    }

    public IEnumerable<string> Names => values.Keys;

    /// <summary>Whether a word can name a parameter.</summary>
    public static bool IsFree(string name) => name.Length > 0 && Name().Match(name).Value == name && !Vocabulary.IsKeyword(name)
        && Vocabulary.Value(Vocabulary.Plain(name)) is null && Function.Named(Vocabulary.Plain(name)) is null;

    public static bool Mentions(string text, string name) =>
        Name().Matches(text).Any(word => word.Value.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A formula with the values in place of their names.</summary>
    public string In(string formula) => values.Count == 0 ? formula : Name().Replace(formula, word =>
        !values.TryGetValue(word.Value, out double value) ? word.Value
        : double.IsNegative(value) || IsGlued(formula, word) ? $"({Text(value)})"
        : Text(value));

    /// <summary>A list of numbers, such as a box, in which each entry that names a parameter is worked out.</summary>
    public string InNumbers(string list) => values.Count == 0 ? list : Entry().Replace(list, entry =>
        In(entry.Value) is var formula && formula == entry.Value ? formula
        : Formula.Parse(formula) is { AxesNamed: 0 } constant ? Text(constant.At(default))
        : throw new InputException($"'{entry.Value}' stands for a number, and so cannot depend on x, y or z. Correct it."));

    /// <summary>MATLAB's a.^2 must not become part of the number.</summary>
    private static bool IsGlued(string formula, Match word) => formula.ElementAtOrDefault(word.Index + word.Length) == '.';

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<![\w.])\p{L}\w*")]
    private static partial Regex Name();

    [GeneratedRegex("[^ ,]+")]
    private static partial Regex Entry();
}
