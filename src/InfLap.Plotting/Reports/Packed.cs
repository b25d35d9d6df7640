using System.Runtime.InteropServices;
using System.Text.Json;
using InfLap.Domains;

namespace InfLap.Plotting.Reports;

/// <summary>Writes arrays as a type and base64, which the page turns into typed arrays.</summary>
internal static class Packed
{
    /// <summary>Single precision serves numbers within this factor of 1.</summary>
    private const double SingleScale = 1e30;

    /// <summary>It would blur numbers whose range is below this share of their size, such as a plot's map coordinates.</summary>
    private const double SingleRange = 0.01;

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WritePropertyName(name);
        json.WriteNumbers(numbers);
    }

    /// <summary>A number that is not finite becomes NaN.</summary>
    public static void WriteNumbers(this Utf8JsonWriter json, IEnumerable<double> numbers)
    {
        double[] all = [.. numbers.Select(number => double.IsFinite(number) ? number : double.NaN)];
        (double low, double high) = (all.Aggregate(double.NaN, double.MinNumber), all.Aggregate(double.NaN, double.MaxNumber));
        double size = Math.Max(-low, high);
        if (size is > SingleScale or (> 0 and < 1 / SingleScale) || high - low < SingleRange * size)
            Write<double>(json, "f8", all);
        else
            Write<float>(json, "f4", Array.ConvertAll(all, number => (float)number));
    }

    public static void WriteExact(this Utf8JsonWriter json, IEnumerable<double> numbers) =>
        Write<double>(json, "f8", [.. numbers]);

    public static void WriteIndices(this Utf8JsonWriter json, string name, int[] indices)
    {
        json.WritePropertyName(name);
        if (Array.TrueForAll(indices, index => index <= byte.MaxValue))
            Write<byte>(json, "u1", Array.ConvertAll(indices, index => (byte)index));
        else if (Array.TrueForAll(indices, index => index <= ushort.MaxValue))
            Write<ushort>(json, "u2", Array.ConvertAll(indices, index => (ushort)index));
        else
            Write<int>(json, "i4", indices);
    }

    /// <summary>An array for each of the first coordinates.</summary>
    public static void WritePoints(this Utf8JsonWriter json, string name, Point[] points, int dimension)
    {
        json.WriteStartArray(name);
        for (int axis = 0; axis < dimension; axis++)
            json.WriteNumbers(points.Select(point => point[axis]));
        json.WriteEndArray();
    }

    /// <summary>The points of the lines, with NaN after each line. Nothing is written if there are none.</summary>
    public static void WriteLines(this Utf8JsonWriter json, string name, List<Point[]> lines)
    {
        var gap = new Point(double.NaN, double.NaN, double.NaN);
        if (lines.Count > 0)
            json.WritePoints(name, [.. lines.SelectMany(line => line.Append(gap))], 3);
    }

    private static void Write<T>(Utf8JsonWriter json, string type, ReadOnlySpan<T> numbers)
        where T : unmanaged
    {
        json.WriteStartObject();
        json.WriteString("dtype", type);
        json.WriteBase64String("bdata", MemoryMarshal.AsBytes(numbers));
        json.WriteEndObject();
    }
}
