using System.Buffers.Binary;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri.Dbf;

namespace InfLap.IO.Outlines;

/// <summary>
/// Esri's Shapefile: polygons in a .shp file, with names in a .dbf and a coordinate system in a .prj beside it. Only the
/// chosen records are unpacked, and each count is checked against the file before anything is allocated.
/// </summary>
internal static class Shapefile
{
    private const int MaxMebibytes = 1024, FileCode = 9994, HeaderBytes = 100, LengthOffset = 24, RecordHeaderBytes = 8;

    public static PolygonFile Read(string path, string? feature)
    {
        List<ReadOnlyMemory<byte>> records = RecordsOf(SafeFile.ReadBytes(path, MaxMebibytes), path);
        List<ShapeRecord> features = Beside(path, ".dbf") is { } table
            ? WithAttributes(records, table)
            : records.ConvertAll(record => new ShapeRecord(record, null));
        (List<ShapeRecord> chosen, string? name) = FeatureChoice.Make(features, feature, path);

        string source = FeatureChoice.Source(path, name);
        IEnumerable<Polygon> polygons = chosen.SelectMany(record => RingNesting.Polygons(record.Rings() ?? throw Damaged(path)));
        return new PolygonFile(PolygonRings.Of(polygons, source), name)
        {
            IsGeographic = Beside(path, ".prj") is { } system &&
                TextFile.Read(system).TrimStart().StartsWith("GEO", StringComparison.OrdinalIgnoreCase),
        };
    }

    /// <summary>Lengths are big-endian, and count pairs of bytes.</summary>
    private static List<ReadOnlyMemory<byte>> RecordsOf(byte[] bytes, string path)
    {
        if (bytes.Length < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            throw new InputException($"{path} is not a Shapefile. Check that its extension matches its content.");
        long end = LengthAt(LengthOffset);
        if (end > bytes.Length)
            throw Damaged(path);

        var records = new List<ReadOnlyMemory<byte>>();
        for (int start = HeaderBytes + RecordHeaderBytes; start <= end; start += records[^1].Length + RecordHeaderBytes)
        {
            long length = LengthAt(start - sizeof(int));
            records.Add(
                length >= sizeof(int) && length <= end - start ? bytes.AsMemory(start, (int)length) : throw Damaged(path));
        }

        return records;

        long LengthAt(int offset) => 2L * BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(offset));
    }

    private static List<ShapeRecord> WithAttributes(List<ReadOnlyMemory<byte>> records, string path)
    {
        try
        {
            using var table = new DbfReader(path);
            var features = new List<ShapeRecord>();
            foreach (ReadOnlyMemory<byte> record in records)
            {
                if (!table.Read(out IAttributesTable attributes, out bool isDeleted))
                    throw new EndOfStreamException();
                if (!isDeleted)
                    features.Add(new ShapeRecord(record, attributes));
            }

            return features;
        }
        catch (Exception failure)
        {
            // The reader lets through whatever its streams, code pages and number parsers throw.
            throw new InputException($"{path} is damaged, or belongs to another Shapefile. Export both again.", failure);
        }
    }

    private static string? Beside(string path, string extension) => Array.Find(
        [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())],
        other => new FileInfo(other) is { Exists: true, Length: > 0 });

    private static InputException Damaged(string path) => new($"{path} is truncated or damaged. Copy or export it again.");
}
