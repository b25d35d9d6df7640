using System.Text;

namespace InfLap.Cli;

/// <summary>A command's surroundings.</summary>
/// <param name="Output">For the answer, and nothing else.</param>
/// <param name="Error">For progress, warnings and errors.</param>
/// <param name="IsInteractive">Whether <paramref name="Error"/> is a screen, on which a line can be redrawn.</param>
/// <param name="Interruption">Set by Ctrl-C.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive, CancellationToken Interruption)
{
    /// <summary>Whether something that was asked for could not be delivered.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Whether the command only reads results, and so has no iterate that an interruption should wait for.</summary>
    public bool HasNothingToSave { get; set; }

    /// <summary>The standard streams, in UTF-8 whatever the locale.</summary>
    public static Terminal OfProcess(CancellationToken interruption)
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;
        StandardWriter output = new(Console.OpenStandardOutput), error = new(Console.OpenStandardError);
        return new Terminal(output, error, !Console.IsErrorRedirected, interruption);
    }

    /// <summary>Text from a file or an argument, without the control characters that could drive a terminal.</summary>
    public static string Plain(string text) => string.Create(text.Length, text, static (plain, text) =>
    {
        for (int at = 0; at < text.Length; at++)
            plain[at] = char.IsControl(text[at]) && text[at] != '\n' ? ' ' : text[at];
    });

    /// <summary>A heading, and beneath it cells in columns.</summary>
    public static string Table(string heading, string[][] cells)
    {
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        IEnumerable<string> lines =
            cells.Select(row => string.Concat(row.Zip(widths, (cell, width) => $"  {cell.PadRight(width)}")).TrimEnd());
        return Plain(string.Join('\n', lines.Prepend(heading)));
    }

    public void Tell(string message) => Error.WriteLine($"inflap: {Plain(Flag.Dialect.Spell(message))}");

    /// <summary>Delivers one thing. If that fails it says why, and the command goes on with the others.</summary>
    public void Attempt(string what, Action deliver)
    {
        try
        {
            deliver();
        }
        catch (Exception failure) when (failure is InputException or OutOfMemoryException)
        {
            Fail((failure as InputException)?.MessageIn(Flag.Dialect) ?? $"Cannot write {what}. {MemoryBudget.RanOut}");
        }
    }

    public void Fail(string message)
    {
        HasFailed = true;
        Tell(message);
    }
}
