using System.Globalization;
using InfLap.Fields;
using InfLap.IO.Tables;

namespace InfLap.IO.Results;

/// <summary>A solution as a table, with a row for each node.</summary>
internal static class NodeTable
{
    public static void Write(Solution solution, Stream stream)
    {
        bool hasClasses = solution.Classes.Count > 0;
        List<Column> columns = [.. Places(solution)];
        if (hasClasses)
            columns.Add(
                new("class", node => solution.Values.Span[node] is var place and >= 0 ? solution.Classes[(int)place] : ""));
        foreach ((int channel, ReadOnlyMemory<double> values) in solution.Channels.Index())
        {
            string name = hasClasses ? $"score {solution.Classes[channel]}" : solution.Channels.Count > 1 ? $"u{channel}" : "u";
            columns.Add(Numbers(name, values));
        }

        columns.Add(new("interior", node => solution.Interior.Span[node] ? "1" : "0"));
        if (solution.Channels.Count == 1 && !hasClasses)
            columns.Add(Numbers("slope", solution.Slope));
        if (solution.Kind.HasContacts())
            columns.Add(new("contact", node => solution.Contact.Span[node] ? "1" : "0"));
        Write(columns, solution.Nodes.Count, stream);
    }

    public static void Write(Comparison comparison, Stream stream) =>
        Write([.. Places(comparison.Base), Numbers("difference", comparison.Values)], comparison.Values.Length, stream);

    private static void Write(List<Column> columns, int rows, Stream stream) => CsvWriter.Write(
        stream,
        columns.ConvertAll(column => column.Name),
        Enumerable.Range(0, rows).Select(node => columns.ConvertAll(column => column.Cell(node))));

    private static IEnumerable<Column> Places(Solution solution)
    {
        if (solution.Nodes is NetworkNodes { Network: var network })
        {
            return Enumerable.Range(0, network.Dimension)
                .Select(axis =>
                    new Column(network.Dimension > 3 ? $"x{axis + 1}" : $"{"xyz"[axis]}", node => Text(network.Row(node)[axis])))
                .Prepend(new Column("id", node => network.Ids[node]));
        }

        return Enumerable.Range(0, solution.Dimension).Select(axis =>
        {
            string[] coordinates = Array.ConvertAll(solution.Axes[axis].ToArray(), Text);
            return new Column($"{"xyz"[axis]}", node => coordinates[((GridNodes)solution.Nodes).Lattice.Place(node)[axis]]);
        });
    }

    private static Column Numbers(string name, ReadOnlyMemory<double> values) => new(name, node => Text(values.Span[node]));

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    private sealed record Column(string Name, Func<int, string> Cell);
}
