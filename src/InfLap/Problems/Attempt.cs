namespace InfLap.Problems;

/// <summary>
/// The end of a solve that an answer can do without, such as one on a second grid: a result, or why there is none.
/// </summary>
internal readonly record struct Attempt<T>(T? Result, InputException? Refusal)
    where T : class
{
    /// <summary>What the user must be told: a refusal of the input itself, which the main solve happened to miss.</summary>
    public string? Warning => Refusal is { IsUnresolved: false }
        ? $"A solve on another grid was refused, so this answer may not be sound. {Refusal.MessageIn(Dialect.Unspelled)}"
        : null;
}

internal static class Attempt
{
    public static Attempt<T> At<T>(Func<T> solve)
        where T : class
    {
        try
        {
            return new(solve(), null);
        }
        catch (InputException refusal)
        {
            return new(null, refusal);
        }
    }
}
