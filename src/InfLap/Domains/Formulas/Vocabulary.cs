namespace InfLap.Domains.Formulas;

/// <summary>The words of the language other than its functions, and what to say about a word it lacks.</summary>
internal static class Vocabulary
{
    public static bool IsKeyword(string word) => word.ToLowerInvariant() is "and" or "or" or "not";

    /// <summary>The variable or constant with this lower-case name.</summary>
    public static Term? Value(string name) => name switch
    {
        "x" => new Term.Variable(0),
        "y" => new Term.Variable(1),
        "z" => new Term.Variable(2),
        "pi" or "π" => new Term.Constant(Math.PI),
        "e" => new Term.Constant(Math.E),
        _ => null,
    };

    public static InputException Unknown(Token name)
    {
        var functions = string.Join(", ", Array.ConvertAll(Function.All, function => function.Name));
        var cure = Meant(name.ShortText.ToLowerInvariant()) is { } meant
            ? $"Write {meant}."
            : $"Use x, y, z, pi, e or one of the functions {functions}.";
        return name.Error($"the name '{name.ShortText}' is unknown. {cure}");
    }

    private static string? Meant(string name) => name switch
    {
        "ln" => "log",
        "arcsin" or "arccos" or "arctan" or "arctan2" => "a" + name["arc".Length..],
        [var first, var second] when Value($"{first}") is not null && Value($"{second}") is not null => $"{first}*{second}",
        _ => null,
    };
}
