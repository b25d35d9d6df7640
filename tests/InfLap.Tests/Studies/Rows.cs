using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace InfLap.Tests.Studies;

/// <summary>The table of a study, read by a parser that is not ours.</summary>
internal static class Rows
{
    public static Dictionary<string, string>[] Of(string folder)
    {
        using var parser = new TextFieldParser(Path.Combine(folder, "results.csv")) { Delimiters = [","] };
        string[] header = parser.ReadFields()!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } cells)
            rows.Add(header.Zip(cells).ToDictionary());
        return [.. rows];
    }

    /// <summary>The table as text, without the times.</summary>
    public static string[] Timeless(string folder) =>
        Array.ConvertAll(
            Of(folder), row => string.Join('|', row.Where(cell => cell.Key != "seconds").Select(cell => cell.Value)));

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);
}
