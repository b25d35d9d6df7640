using System.Globalization;
using InfLap.Domains.Formulas;
using InfLap.IO;
using Tomlyn.Model;

namespace InfLap.Studies.Plans;

/// <summary>The values of a study file as <see cref="Settings"/>.</summary>
internal static class TomlSettings
{
    /// <summary>The keys in whose values a parameter can stand, without any s at their end.</summary>
    private static readonly string[] FormulaKeys =
        ["domain", "formula", "box", "value", "weight", "rh", "neumann", "metric", "peak", "puncture", "reference"];

    /// <summary>The name of a setting, which may also be written in the plural, with hyphens, or in any letter case.</summary>
    public static string KeyOf(string written)
    {
        string key = written.ToLowerInvariant().Replace('-', '_');
        return key switch
        {
            "file" or "formula" => "domain",
            "grid" or "grids" => "nodes",
            "peak" => "peaks",
            "puncture" => "punctures",
            "unlabeled" => "unlabelled",
            "neighbors" => "neighbours",
            _ when Settings.IsParameter(key) => key,
            _ when Settings.Keys.Contains(key) => key,
            [.. var singular, 's'] when Settings.Keys.Contains(singular) => singular,
            _ => throw new InputException(
                $"There is no setting {Quoted.Text(written)}. " +
                $"{Spelling.Suggest(key, [.. Settings.Keys, "reference", "title", "axis"])}" +
                "Use the names of the command line's options, such as nodes, or of a parameter that stands in a formula."),
        };
    }

    /// <summary>
    /// Marks as parameters the entries of each table 'set', and each key that is no setting and stands in one of the file's
    /// formulas.
    /// </summary>
    public static void MarkParameters(TomlTable top)
    {
        (string Key, object? Value)[] entries =
            [.. Tables(top).SelectMany(table => table.Select(entry => (entry.Key, (object?)entry.Value)))];
        string[] formulas =
            [.. entries.Where(entry => FormulaKeys.Contains(entry.Key.TrimEnd('s'))).SelectMany(entry => Texts(entry.Value))];
        foreach (TomlTable table in Tables(top).ToArray())
        {
            foreach ((string key, object value) in table.ToArray())
            {
                IEnumerable<KeyValuePair<string, object>> parameters = key == "set" && value is TomlTable named ? named
                    : IsParameter(key) ? [new(key, value)]
                    : [];
                foreach ((string name, object numbers) in parameters.ToArray())
                {
                    table.Remove(key);
                    if (!table.TryAdd(Settings.Parameter + name.ToLowerInvariant(), numbers))
                    {
                        throw new InputException($"The parameter {name} is set twice, since letter case does not tell two " +
                            "parameters apart. Give each a name of its own.");
                    }
                }
            }
        }

        bool IsParameter(string key) => Parameters.IsFree(key) && formulas.Any(formula => Parameters.Mentions(formula, key))
            && !Settings.Keys.Contains(key) && key is not ("title" or "series" or "name" or "axis" or "reference" or "probe");

        static IEnumerable<TomlTable> Tables(object? value) => value switch
        {
            TomlTable table => table.Where(entry => entry.Key != "set").SelectMany(entry => Tables(entry.Value)).Prepend(table),
            IEnumerable<object?> items => items.SelectMany(Tables),
            _ => [],
        };

        static IEnumerable<string> Texts(object? value) =>
            value is string text ? [text] : value is IEnumerable<object?> items ? items.SelectMany(Texts) : [];
    }

    /// <summary>What a key can be: the items of its list, or its one value. A table sets several keys at once.</summary>
    public static Settings[] Choices(string key, object value)
    {
        bool isOneValue = value is TomlArray { Count: > 0 } list && key is "box" or "metric" or "priors" or "peaks" or "punctures"
            && list.All(
                item => item is not (TomlArray or TomlTable) && (item is not string || key is not ("metric" or "priors")));
        object?[] items = value is IEnumerable<object?> many && !isOneValue ? [.. many] : [value];
        return items.Length > 0
            ? Array.ConvertAll(items, item => item is TomlTable table ? Of(table) : Settings.None.With(key, Text(key, item)))
            : throw new InputException($"The list of {key} is empty. Give at least one, or leave it out.");
    }

    public static Settings Of(TomlTable table) =>
        Named(table).Aggregate(Settings.None, (all, entry) => all.With(entry.Key, Text(entry.Key, entry.Value)));

    /// <summary>Entries under the names of their settings, or under one of some other keys. No two may mean the same.</summary>
    public static OrderedDictionary<string, object> Named(IEnumerable<KeyValuePair<string, object>> table, params string[] others)
    {
        var named = new OrderedDictionary<string, object>();
        foreach ((string written, object value) in table)
        {
            string key = others.Contains(written) ? written : KeyOf(written);
            if (!named.TryAdd(key, value))
                throw new InputException($"{Quoted.Text(written)} sets {key} a second time. Keep one, or give a list.");
        }

        return named;
    }

    private static string Text(string key, object? value) => value switch
    {
        string text => text,
        bool flag when key == "header" => flag ? "yes" : "no",
        long whole when key is "feature" or "unlabelled" && Math.Abs((double)whole) >= 1e15 =>
            whole.ToString(CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : Settings.Default,
        long or double => Convert.ToDouble(value, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture),
        TomlArray { Count: 0 } when key is "peaks" or "punctures" => Settings.Default,
        TomlArray parts when key is "box" or "metric" or "priors" or "peaks" or "punctures" && parts.All(
            part => part is string or long or double) =>
            string.Join(' ', parts.Select(part => Text(key, part).Replace(" ", "", StringComparison.Ordinal))),
        _ => throw new InputException($"A value of {key} is a list within a list, or a date. Give a number or a text."),
    };
}
