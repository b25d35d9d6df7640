using System.Globalization;
using InfLap.IO.Tables;

namespace InfLap.IO.Networks;

/// <summary>The numbers in a line of a mesh or matrix file.</summary>
internal static class RowFields
{
    public static double Real(this TextRows row, int column) =>
        NumberText.Loosely(row[column]) is var value && double.IsFinite(value)
            ? value
            : throw Misplaced(row, column, "a finite number");

    public static int Whole(this TextRows row, int column)
    {
        if (int.TryParse(row[column], NumberStyles.None, CultureInfo.InvariantCulture, out int count))
            return count;
        return NumberText.Loosely(row[column]) is >= 0 and <= int.MaxValue and var value && double.IsInteger(value)
            ? (int)value
            : throw Misplaced(row, column, $"a whole number from 0 to {int.MaxValue}");
    }

    /// <summary>Moves to a line that the file has promised.</summary>
    public static void Expect(this TextRows rows, string what)
    {
        if (!rows.MoveNext())
            throw rows.Error($"the file ends before {what}. Copy or save it again.");
    }

    public static void ExpectEnd(this TextRows rows)
    {
        if (rows.MoveNext())
            throw rows.Error("the file has more lines than it declares. Correct the counts at its top.");
    }

    private static InputException Misplaced(TextRows row, int column, string expected) =>
        row.Error($"there is {row.Quote(column)} where {expected} belongs. Correct it, or export the file again.");
}
