namespace InfLap.IO.Outlines;

/// <summary>Suggests what a mistyped or partial name may have meant.</summary>
internal static class NearestNames
{
    private const int Suggestions = 3;

    /// <summary>Only this many letters are compared, since the work grows with their square.</summary>
    private const int MaxLetters = 64;

    /// <summary>The names that contain the wanted one, then those that are the fewest edits away.</summary>
    public static List<string> To(string wanted, IEnumerable<string> names) =>
    [
        .. names
            .OrderBy(name => !name.Contains(wanted, StringComparison.OrdinalIgnoreCase))
            .ThenBy(name => EditDistance(Folded(wanted), Folded(name)))
            .Take(Suggestions),
    ];

    private static string Folded(string name) => name[..Math.Min(name.Length, MaxLetters)].ToUpperInvariant();

    /// <summary>Levenshtein's distance, keeping one row of its table.</summary>
    private static int EditDistance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int column = 1; column < row.Length; column++)
            {
                int replaced = diagonal + (letter == to[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replaced, 1 + Math.Min(row[column], row[column - 1]));
            }
        }

        return row[^1];
    }
}
