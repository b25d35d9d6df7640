using InfLap.Domains;
using InfLap.IO.Arrays;
using InfLap.IO.Tables;
using InfLap.Options;

namespace InfLap.IO;

/// <summary>Reads values that another program has computed, with their coordinates if the file has them.</summary>
public static class ReferenceFile
{
    /// <summary>A table without names that is wider than this is a matrix.</summary>
    private const int MostColumnsOfPoints = 4;

    /// <summary>
    /// Reads .npy, .npz, .mat or a text table. An archive may have x, y and z beside the values: as vectors, or as arrays of the
    /// same shape. A table has a row x,y,u or id,u for each value, or is a matrix.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="box">Where the first and the last entry of an array without coordinates lie.</param>
    /// <param name="variable">The array or the column that holds the values, where that is not evident.</param>
    /// <exception cref="InputException">The file cannot be read, or its arrays do not fit together.</exception>
    public static Reference Read(string path, Box? box = null, string? variable = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return DomainFile.IsTable(path) ? FromTable(path, box, variable)
            : ArrayFile.HasExtension(path) ? FromArrays(path, box, variable)
            : throw new InputException($"The format of {path} is not known from its extension. Give .npy, .npz, .mat or .csv.");
    }

    /// <summary>Whether a file is one of our own results.</summary>
    internal static bool IsResult(string path)
    {
        if (DomainFile.IsTable(path) || Path.GetExtension(path).ToLowerInvariant() is ".npy" or ".mat")
            return false;
        using var archive = Npz.Open(path);
        return archive.Contains("pinned") || archive.Contains("outline_sizes");
    }

    internal static bool HasCoordinates(string path) =>
        DomainFile.IsTable(path) ? new Table(path, null).Axes.Length > 0 : ArrayFile.Find(path, "x") is not null;

    /// <summary>Values with their coordinates, each of which is a vector along its axis or an array like the values.</summary>
    internal static Reference Placed(string name, NpyArray values, NpyArray[] axes, IReadOnlyList<string> notes)
    {
        int[] shape = Sides(values);
        double[][] coordinates = Array.ConvertAll(axes, axis => axis.ToDoubles());
        int[] lengths = Array.ConvertAll(coordinates, axis => axis.Length);
        bool areWhole = Array.TrueForAll(axes, axis => Sides(axis).SequenceEqual(shape));
        bool isXLast = lengths.Reverse().SequenceEqual(shape);
        if (!areWhole && !isXLast && !lengths.SequenceEqual(shape))
        {
            throw new InputException($"{name} has values of the shape ({string.Join(", ", shape)}), and coordinates with " +
                $"{string.Join(" and ", lengths)} entries. Save a vector along each axis, or arrays of the values' shape.");
        }
        double[] entries = values.ToDoubles();
        return Reference.AtPoints(name, axes.Length, [.. entries.Select((_, entry) => Place(entry))], entries, notes);

        Point Place(int entry) =>
            Point.Of([.. coordinates.Select((along, axis) => along[areWhole ? entry : entry / Stride(axis) % along.Length])]);

        int Stride(int axis) => (isXLast ? lengths[..axis] : lengths[(axis + 1)..]).Aggregate(1, (all, length) => all * length);
    }

    private static Point[] Rows(double[] coordinates, int width) => [.. coordinates.Chunk(width).Select(row => Point.Of(row))];

    private static int[] Sides(NpyArray array) => [.. array.Shape.Where(side => side != 1)];

    private static Reference FromArrays(string path, Box? box, string? variable)
    {
        List<string> notes = [];
        NpyArray[] axes = box is null
            ? [.. "xyz".Select(axis => ArrayFile.Find(path, $"{axis}")).TakeWhile(axis => axis is not null)!]
            : [];
        NpyArray values = ArrayFile.Read(path, variable, ArrayUse.Reference, notes);
        // MATLAB's surf calls the values z.
        axes = [.. axes.Where(axis => axis.Name != values.Name)];
        string name = Path.GetFileName(path);
        if (axes is not [])
            return Placed(name, values, axes, notes);
        NpyArray? points = box is null ? ArrayFile.Find(path, "points") : null;
        return points is { Shape: [int rows, >= 1 and <= 3 and int width] } && Sides(values) is [int count] && rows == count
            ? Reference.AtPoints(name, width, Rows(points.ToDoubles(), width), values.ToDoubles(), notes)
            : Reference.OfArray(name, values.ToDoubles(), values.Shape, box, notes);
    }

    private static Reference FromTable(string path, Box? box, string? column)
    {
        (var table, string name) = (new Table(path, null), Path.GetFileName(path));
        bool hasPlaces = table.Axes.Length > 0 || table.Find(Role.Id) is not null;
        if (!hasPlaces && column is null && (box is not null || table.Columns.Length is 1 or > MostColumnsOfPoints))
        {
            var matrix = TextMatrix.Of(table);
            return Reference.OfArray(name, matrix.Values, matrix.Shape, box, matrix.Notes);
        }
        if (box is not null)
            throw new InputException($"{path} has its own coordinates. Leave out {Option.Box}.");

        // A row without a value is no label, but here it may be where a scheme diverged.
        (List<string> gapIds, List<double> gaps) = ([], []);
        KnownValues known = LabelTable.Read(table, new() { Field = column }, (id, axes) =>
        {
            if (id is int own && !table.Row[own].IsEmpty)
                gapIds.Add(table.Id(own).ToString());
            else if (Array.TrueForAll(axes, axis => table.TryNumber(axis) is not null))
                gaps.AddRange(axes.Select(table.Coordinate));
        });
        if (known.Classes.Length > 0 || known.Dimension > 3)
            throw new InputException($"{path} has words among its values, or over three coordinates. Give it the columns x,y,u.");
        if (known.Ids is { } ids)
            return Reference.AtVertices(name, [.. ids, .. gapIds], WithGaps(gapIds.Count), known.Notes);
        Point[] points = Rows([.. known.Coordinates, .. gaps], known.Dimension);
        return Reference.AtPoints(name, known.Dimension, points, WithGaps(gaps.Count / known.Dimension), known.Notes);

        double[] WithGaps(int count) => [.. known.Values, .. Enumerable.Repeat(double.NaN, count)];
    }
}
