using System.Text;
using InfLap.IO.Results;

namespace InfLap.IO.Vtk;

/// <summary>The .vtk format, version 3.0: lines of keywords, each followed by its numbers in big-endian binary.</summary>
internal static class LegacyFormat
{
    public static void Write(DataSet data, Stream stream)
    {
        Line(stream, $"# vtk DataFile Version 3.0\nInfLap {ResultJson.Version}\nBINARY");
        Line(stream, $"DATASET {(data.Lattice is null ? "UNSTRUCTURED_GRID" : "STRUCTURED_POINTS")}");
        WriteField(stream, data.FieldData);
        if (data.Lattice is { } lattice)
        {
            Line(stream, $"DIMENSIONS {lattice.CountX} {lattice.CountY} {lattice.CountZ}");
            Line(stream, $"ORIGIN {data.Origin}\nSPACING {data.Spacing}");
        }
        else
        {
            WriteUnstructured(stream, data);
        }

        // By default a reader takes only the first SCALARS, but all of a FIELD.
        DataArray shown = data.PointData[0];
        Line(stream, $"POINT_DATA {data.PointCount}");
        Block(stream, $"SCALARS {shown.Name} {shown.Type.Legacy} {shown.Components}\nLOOKUP_TABLE default", shown);
        WriteField(stream, data.PointData[1..]);
    }

    private static void WriteUnstructured(Stream stream, DataSet data)
    {
        (CellType type, int count, int corners, IEnumerable<int> points) = data.Cells;
        IEnumerable<int> counted = points.Chunk(corners).SelectMany(cell => cell.Prepend(corners));
        Block(stream, $"POINTS {data.PointCount} double", data.Points);
        Block(stream, $"CELLS {count} {count * (corners + 1L)}", DataArray.Of("cells", count, corners + 1, counted));
        Block(stream, $"CELL_TYPES {count}", DataArray.Of("types", count, 1, Enumerable.Repeat((int)type, count)));
    }

    private static void WriteField(Stream stream, DataArray[] arrays)
    {
        Line(stream, $"FIELD FieldData {arrays.Length}");
        foreach (DataArray array in arrays)
            Block(stream, $"{array.Name} {array.Components} {array.Tuples} {array.Type.Legacy}", array);
    }

    private static void Block(Stream stream, FormattableString heading, DataArray array)
    {
        Line(stream, heading);
        foreach (byte[] chunk in array.Chunks(littleEndian: false))
            stream.Write(chunk);
        stream.Write("\n"u8);
    }

    private static void Line(Stream stream, FormattableString text) =>
        stream.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant(text) + "\n"));
}
