using System.Buffers.Binary;
using InfLap.IO.Maps;
using NetTopologySuite.Geometries;

namespace InfLap.IO.Outlines;

/// <summary>
/// Esri's Shapefile: shapes in a .shp file, with their index in a .shx, attributes in a .dbf and a coordinate system in a .prj
/// beside it. Only the chosen records are unpacked, and each count is checked against the file before anything is allocated.
/// </summary>
internal static class Shapefile
{
    public const int MaxMebibytes = 1024;

    private const int FileCode = 9994, HeaderBytes = 100, LengthOffset = 24, RecordHeaderBytes = 8;

    public static PolygonFile Read(string path, string? feature)
    {
        (List<ShapeRecord> chosen, string? name) = FeatureChoice.Make(Features(path), feature, path);
        var notes = new List<string>();
        IEnumerable<Polygon> polygons = chosen.SelectMany(record => RingNesting.Polygons(record.Rings(notes)));
        return new PolygonFile(PolygonRings.Of(polygons, FeatureChoice.Source(path, name)), name)
        {
            System = Sidecars.System(path),
            Notes = notes,
        };
    }

    public static List<ShapeRecord> Features(string path)
    {
        byte[] bytes = Content(path);
        List<long> starts = Sidecars.Beside(path, ".shx") is { } index ? Indexed(Content(index), index) : Scanned(bytes, path);
        DbfTable? table = Sidecars.Beside(path, ".dbf") is { } attributes ? new DbfTable(attributes) : null;
        if (table is not null && table.Rows != starts.Count)
        {
            throw new InputException($"{table.Path} has {table.Rows} rows for {starts.Count} shapes: it is damaged, or belongs " +
                "to another Shapefile. Export them again, and keep the .shx with them.");
        }

        return
        [
            .. from record in starts.Index()
               where table?.IsDeleted(record.Index) != true
               select new ShapeRecord(RecordAt(bytes, record.Item, path), table?.Row(record.Index) ?? [], path),
        ];
    }

    public static InputException Damaged(string path) => new($"{path} is truncated or damaged. Copy or export it again.");

    private static byte[] Content(string path)
    {
        byte[] bytes = SafeFile.ReadBytes(path, MaxMebibytes);
        if (bytes.Length < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            throw new InputException($"{path} is not a Shapefile. Check that its extension matches its content.");
        return LengthAt(bytes, LengthOffset) <= bytes.Length ? bytes : throw Damaged(path);
    }

    /// <summary>A file that was edited in place has stale records and gaps, and only its index knows those that count.</summary>
    private static List<long> Indexed(byte[] index, string path) => LengthAt(index, LengthOffset) >= HeaderBytes
        ? [.. Enumerable.Range(0, (int)(LengthAt(index, LengthOffset) - HeaderBytes) / RecordHeaderBytes)
            .Select(record => LengthAt(index, HeaderBytes + record * RecordHeaderBytes))]
        : throw Damaged(path);

    private static List<long> Scanned(byte[] bytes, string path)
    {
        var starts = new List<long>();
        long end = LengthAt(bytes, LengthOffset);
        for (long start = HeaderBytes; start + RecordHeaderBytes <= end;)
        {
            // Each record begins with its number.
            if (starts.Count > 0 && LengthAt(bytes, start) <= LengthAt(bytes, starts[^1]))
                throw new InputException($"{path} is damaged, or was edited in place. Put its .shx file beside it.");
            starts.Add(start);
            start += RecordHeaderBytes + RecordAt(bytes, start, path).Length;
        }

        return starts;
    }

    private static ReadOnlyMemory<byte> RecordAt(byte[] bytes, long start, string path) =>
        start >= HeaderBytes && bytes.Length - start - RecordHeaderBytes is >= 0 and var room
        && LengthAt(bytes, start + sizeof(int)) is >= sizeof(int) and var length && length <= room
            ? bytes.AsMemory((int)start + RecordHeaderBytes, (int)length)
            : throw Damaged(path);

    /// <summary>Lengths and offsets are big-endian, and count pairs of bytes.</summary>
    private static long LengthAt(byte[] bytes, long offset) =>
        2L * BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan((int)offset));
}
