using System.Buffers.Binary;
using System.Text;
using System.Xml;

namespace InfLap.IO.Vtk;

/// <summary>The .vti, .vtu and .vtp formats: one piece, with each array inline as base64 of its length and its bytes.</summary>
internal static class XmlFormat
{
    public static void Write(DataSet data, Stream stream, string extension)
    {
        string type = extension switch { ".vti" => "ImageData", ".vtp" => "PolyData", _ => "UnstructuredGrid" };
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) };
        using var xml = XmlWriter.Create(stream, settings);
        Open(xml, "VTKFile", ("type", type), ("version", "1.0"), ("byte_order", "LittleEndian"), ("header_type", "UInt64"));
        if (extension == ".vti" && data.Lattice is { } lattice)
        {
            string extent = FormattableString.Invariant($"0 {lattice.CountX - 1} 0 {lattice.CountY - 1} 0 {lattice.CountZ - 1}");
            Open(xml, type, ("WholeExtent", extent), ("Origin", data.Origin), ("Spacing", data.Spacing));
            WriteArrays(xml, "FieldData", data.FieldData);
            Open(xml, "Piece", ("Extent", extent));
        }
        else
        {
            Open(xml, type);
            WriteArrays(xml, "FieldData", data.FieldData);
            OpenUnstructured(xml, data, isPolyData: extension == ".vtp");
        }

        WriteArrays(xml, "PointData", data.PointData, ("Scalars", data.PointData[0].Name));
        xml.WriteEndDocument();
    }

    /// <summary>Opens a piece, and writes its points and cells. Poly data has a list for each type of cell.</summary>
    private static void OpenUnstructured(XmlWriter xml, DataSet data, bool isPolyData)
    {
        (CellType type, int count, int corners, IEnumerable<int> points) = data.Cells;
        string list = !isPolyData ? "Cells" : type switch { CellType.Vertex => "Verts", CellType.Line => "Lines", _ => "Polys" };
        DataArray[] cells =
        [
            DataArray.Of("connectivity", checked(count * corners), 1, points),
            DataArray.Of("offsets", count, 1, Enumerable.Range(1, count).Select(cell => cell * corners)),
            DataArray.Of("types", count, 1, Enumerable.Repeat((byte)type, count)),
        ];
        Open(xml, "Piece", ("NumberOfPoints", XmlConvert.ToString(data.PointCount)));
        xml.WriteAttributeString($"NumberOf{list}", XmlConvert.ToString(count));
        WriteArrays(xml, "Points", [data.Points]);
        WriteArrays(xml, list, isPolyData ? cells[..^1] : cells);
    }

    private static void WriteArrays(XmlWriter xml, string element, DataArray[] arrays, params (string, string)[] attributes)
    {
        Open(xml, element, attributes);
        foreach (DataArray array in arrays)
        {
            Open(xml, "DataArray", ("type", array.Type.Xml), ("Name", array.Name), ("format", "binary"));
            xml.WriteAttributeString("NumberOfTuples", XmlConvert.ToString(array.Tuples));
            if (array.Components > 1)
                xml.WriteAttributeString("NumberOfComponents", XmlConvert.ToString(array.Components));

            var length = new byte[sizeof(long)];
            BinaryPrimitives.WriteInt64LittleEndian(length, array.ByteCount);
            foreach (byte[] chunk in array.Chunks(littleEndian: true).Prepend(length))
                xml.WriteBase64(chunk, 0, chunk.Length);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void Open(XmlWriter xml, string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element);
        foreach ((string name, string value) in attributes)
            xml.WriteAttributeString(name, value);
    }
}
