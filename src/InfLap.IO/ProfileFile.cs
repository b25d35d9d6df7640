using System.Globalization;
using System.Text.Json;
using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.IO.Arrays;
using InfLap.IO.Matlab;
using InfLap.IO.Networks;
using InfLap.IO.Results;
using InfLap.IO.Tables;

namespace InfLap.IO;

/// <summary>Reads the points for a <see cref="Probe"/>, and saves what it found.</summary>
public static class ProfileFile
{
    /// <summary>Reads a table or an .npy array with a point a row.</summary>
    /// <exception cref="InputException">The file cannot be read, or its points have another number of coordinates.</exception>
    public static IReadOnlyList<Point> ReadPoints(string path, int dimension) => ReadPoints(path, dimension, []);

    /// <summary>Saves the samples as .csv, .npz or .mat. A point outside has no value: a blank, or NaN.</summary>
    /// <exception cref="InputException">The format is not known, or the file cannot be written.</exception>
    public static void Write(Profile profile, string path)
    {
        ArgumentNullException.ThrowIfNull(profile);
        CheckFormat(path, "");
        Action<Stream> write = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".npz" => stream => Npz.Write(stream, Arrays(profile)),
            ".mat" => stream => Mat.Write(stream, Arrays(profile)),
            _ => stream => CsvWriter.Write(stream, Header(profile), Rows(profile, "R", "R")),
        };
        SafeFile.Write(path, write);
    }

    internal static void CheckFormat(string path, string others)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".csv" or ".npz" or ".mat"))
            throw new InputException($"Samples cannot be saved as {path}. Use .csv, .npz or .mat{others}.");
    }

    internal static Point[] ReadPoints(string path, int dimension, List<string> notes)
    {
        if (!DomainFile.IsTable(path))
            return Points(RowArray.Load(path, null, "points", notes), dimension);
        var table = new Table(path, null);
        Network read = PointTable.Read(table);
        notes.AddRange(table.Notes);
        return Points(NpyArray.Of(read.Coordinates, read.Count, read.Dimension), dimension, path);
    }

    internal static Point[] Points(NpyArray array, int dimension, string? name = null) =>
        (array.Shape is [_, int width]
            ? width == dimension
            : array.Shape is [int count] && (dimension == 1 || count == dimension))
            ? [.. array.ToDoubles().Chunk(dimension).Select(row => Point.Of(row))]
            : throw new InputException(
                $"{name ?? array.Name} has the shape ({string.Join(", ", array.Shape)}), " +
                $"and the result has {dimension} coordinates. " +
                $"Give a row {"x,y,z"[..(2 * dimension - 1)]} for each point.");

    internal static IEnumerable<(string, NpyArray)> Arrays(Profile profile)
    {
        int dimension = profile.Solution.Dimension;
        yield return ("position", PointArrays.Of([.. profile.Samples.Select(sample => sample.Position)], dimension));
        yield return ("u", NpyArray.Of(profile.Samples.Select(sample => sample.Value).ToArray(), profile.Samples.Count));
        yield return ("gradient", PointArrays.Of([.. profile.Samples.Select(sample => sample.Gradient)], dimension));
        yield return ("slope", NpyArray.Of(profile.Samples.Select(sample => sample.Slope).ToArray(), profile.Samples.Count));
        if (profile.Curve is not null)
            yield return ("distance", NpyArray.Of(profile.Distances.ToArray(), profile.Samples.Count));
    }

    internal static string[] Header(Profile profile)
    {
        string[] axes = [.. "xyz"[..profile.Solution.Dimension].Select(axis => $"{axis}")];
        string[] along = profile.Curve is null ? [] : ["distance"];
        return [.. along, .. axes, "u", .. axes.Select(axis => $"du_d{axis}"), "slope"];
    }

    internal static IEnumerable<string[]> Rows(Profile profile, string format, string slopeFormat)
    {
        IEnumerable<int> axes = Enumerable.Range(0, profile.Solution.Dimension);
        return profile.Samples.Select((sample, at) => (string[])
        [
            .. profile.Curve is null ? [] : (string[])[Text(profile.Distances[at], format)],
            .. axes.Select(axis => Text(sample.Position[axis], format)),
            Text(sample.Value, format),
            .. axes.Select(axis => Text(sample.Gradient[axis] + 0, slopeFormat)),
            Text(sample.Slope, slopeFormat),
        ]);

        static string Text(double number, string format) =>
            double.IsNaN(number) ? "" : number.ToString(format, CultureInfo.InvariantCulture);
    }

    internal static void WriteJson(Utf8JsonWriter json, Profile profile) =>
        ResultJson.WriteArray(json, "samples", profile.Samples.Index(), entry =>
        {
            (int at, Sample sample) = entry;
            json.WriteStartObject();
            json.WritePropertyName("position");
            ResultJson.WritePoint(json, sample.Position, profile.Solution.Dimension);
            ResultJson.WriteNumber(json, "u", sample.Value);
            json.WritePropertyName("gradient");
            if (sample.Gradient.IsFinite)
                ResultJson.WritePoint(json, sample.Gradient, profile.Solution.Dimension);
            else
                json.WriteNullValue();
            ResultJson.WriteNumber(json, "slope", sample.Slope);
            if (profile.Curve is not null)
                json.WriteNumber("distance", profile.Distances[at]);
            json.WriteEndObject();
        });
}
