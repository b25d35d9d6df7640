using System.Globalization;
using System.Text;

namespace InfLap.IO.Outlines;

/// <summary>Makes spellings of a name equal that differ only in letter case, spacing or Latin accents.</summary>
internal static class LooseName
{
    private const char FirstAccented = 'À';

    /// <summary>The letters from U+00C0 to U+017F without their accents. Invariant globalization cannot normalise text.</summary>
    private const string Unaccented =
        "AAAAAAÆCEEEEIIIIÐNOOOOO×ØUUUUYÞßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþyAaAaAaCcCcCcCcDdĐđEeEeEeEeEeGgGg" +
        "GgGgHhĦħIiIiIiIiIıĲĳJjKkĸLlLlLlĿŀŁłNnNnNnŉŊŋOoOoOoŒœRrRrRrSsSsSsSsTtTtŦŧUuUuUuUuUuUuWwYyYZzZzZzſ";

    public static string Of(string name)
    {
        var letters = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            if (char.IsWhiteSpace(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark)
                continue;
            int index = letter - FirstAccented;
            letters.Append(char.ToUpperInvariant(index >= 0 && index < Unaccented.Length ? Unaccented[index] : letter));
        }

        return letters.ToString();
    }
}
