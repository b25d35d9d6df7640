using InfLap.Options;

namespace InfLap.Domains.Formulas;

/// <summary>The words of the language other than its functions, and what to say about a word it lacks.</summary>
internal static class Vocabulary
{
    public static bool IsKeyword(string word) => word.ToLowerInvariant() is "and" or "or" or "not";

    /// <summary>Our name for one that may be spelled as in NumPy or MATLAB.</summary>
    public static string Plain(string name) => name[(name.LastIndexOf('.') + 1)..].ToLowerInvariant() switch
    {
        "absolute" or "fabs" => "abs",
        "minimum" or "fmin" => "min",
        "maximum" or "fmax" => "max",
        "power" => "pow",
        ['a', 'r', 'c', .. var rest] when Function.Named($"a{rest}") is not null => $"a{rest}",
        var other => other,
    };

    /// <summary>What one of NumPy's logical functions does, if the call is one.</summary>
    public static SyntaxKind? Logical(Syntax call) => (Plain(call.Token.Text), call.Operands.Length) switch
    {
        ("logical_and", 2) => SyntaxKind.And,
        ("logical_or", 2) => SyntaxKind.Or,
        ("logical_not", 1) => SyntaxKind.Not,
        _ => null,
    };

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
            : $"Use x, y, z, pi, e or one of the functions {functions}. A parameter needs a value, by " +
                $"{Option.Parameters:NAME=VALUE}.";
        return name.Error($"the name '{name.ShortText}' is unknown. {cure}");
    }

    private static string? Meant(string name) => name switch
    {
        "ln" => "log",
        "lambda" => "only what follows the colon",
        [var first, var second] when Value($"{first}") is not null && Value($"{second}") is not null => $"{first}*{second}",
        _ => null,
    };
}
