namespace InfLap.IO;

/// <summary>Puts text from a file into a message, which stays one short line whatever the file holds.</summary>
internal static class Quoted
{
    private const int MaxLength = 60;
    private const int MaxListed = 12;

    public static string Text(string text) => $"'{Line(text, MaxLength)}'";

    /// <summary>The first few names, and the number of the others.</summary>
    public static string List(IReadOnlyCollection<string> names)
    {
        string listed = names.Count == 0 ? "nothing" : string.Join(", ", names.Take(MaxListed).Select(Text));
        return names.Count > MaxListed ? $"{listed} and {names.Count - MaxListed} more" : listed;
    }

    /// <summary>The start of the text, with spaces for its control characters.</summary>
    public static string Line(string text, int maxLength) =>
        string.Concat(text.Take(maxLength).Select(letter => char.IsControl(letter) ? ' ' : letter)) +
        (text.Length > maxLength ? "..." : "");
}
