using InfLap.IO.Arrays;
using InfLap.IO.Networks;
using InfLap.IO.Tables;

namespace InfLap.IO;

/// <summary>How to take known values from a file.</summary>
public sealed record ValuesFileOptions
{
    /// <summary>Whether the values name classes even if they are numbers.</summary>
    public bool Classes { get; init; }

    /// <summary>The decimal mark of a table, where its numbers do not show it.</summary>
    public DecimalMark? DecimalMark { get; init; }
}

/// <summary>Reads the values that an extension starts from.</summary>
public static class ValuesFile
{
    /// <summary>
    /// Reads a table or an .npy array with the columns <c>id,value</c>, or with coordinates and then a value; or an .npy array
    /// with a value for each vertex. A value that is blank or NaN is no label.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or holds no values.</exception>
    public static KnownValues Read(string path, ValuesFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new();
        if (DomainFile.IsTable(path))
            return LabelTable.Read(new Table(path, options.DecimalMark), options.Classes);
        return path.EndsWith(".npy", StringComparison.OrdinalIgnoreCase)
            ? FromArray(RowArray.Load(path, null, "values", []), Path.GetFileName(path), options.Classes)
            : throw new InputException(
                $"The format of {path} is not known from its extension. Values are read from .csv, .tsv, .txt, .dat, " +
                ".xyz and .npy.");
    }

    /// <summary>Whether a text is meant as a file, and not as a formula: none ends in a point and letters.</summary>
    internal static bool IsPath(string text) =>
        Path.GetExtension(text) is [_, _, ..] extension && extension[1..].All(char.IsAsciiLetter);

    private static KnownValues FromArray(NpyArray array, string name, bool classes)
    {
        int width = array.Shape switch
        {
            [_] => 1,
            [_, > 0 and int columns] => columns,
            _ => throw RowArray.WrongShape(array, "a value for each vertex, or a row id,value or x,y,value for each label"),
        };

        double[] entries = array.ToDoubles();
        double[][] rows = [.. entries.Chunk(width).Where(row => !double.IsNaN(row[^1]))];
        string[]? ids = width == 2 ? Array.ConvertAll(rows, row => IdOf(row[0])) : null;
        double[] coordinates = width == 2 ? [] : [.. rows.SelectMany(row => row[..^1])];
        KnownValues known = classes
            ? KnownValues.ClassLabels(name, ids, coordinates, Array.ConvertAll(rows, row => NumberText.AsName(row[^1])), [])
            : KnownValues.Labels(name, ids, coordinates, Array.ConvertAll(rows, row => row[^1]), []);
        return width == 1 ? known.InOrderAt(Array.ConvertAll(entries, entry => !double.IsNaN(entry))) : known;

        string IdOf(double id) => NumberText.IsWhole(id)
            ? NumberText.AsName(id)
            : throw InputException.Because(
                $"{array.Name} has the id {id}. For points on a line, save a table with the header x,value.");
    }
}
