using InfLap.IO;
using InfLap.Options;

namespace InfLap.Commands;

/// <summary>The values of p as a user types them.</summary>
internal static class Exponents
{
    public static double[] Read(string? list) => list is null
        ? throw new InputException($"The exponent is missing. Add, for example, {Option.P.At(10)}.")
        : [.. list.Split(',', StringSplitOptions.TrimEntries).Select(ReadExponent).Distinct().Order()];

    private static double ReadExponent(string word) => word.ToLowerInvariant() is "inf" or "infinity" or "∞"
        ? throw new InputException("p must be finite. For the limit, use 'ground' or 'second'.")
        : Words.Real(word, $"{Option.P}");
}
