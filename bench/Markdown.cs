namespace InfLap.Bench;

/// <summary>Prints a table.</summary>
internal static class Markdown
{
    public static void Head(string remark, params string[] columns)
    {
        if (remark.Length > 0)
            Console.WriteLine($"{remark}\n");
        Row(columns);
        Console.WriteLine($"|---{string.Concat(Enumerable.Repeat("|--:", columns.Length - 1))}|");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
