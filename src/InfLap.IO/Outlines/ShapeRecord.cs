using System.Buffers.Binary;
using System.Globalization;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;

namespace InfLap.IO.Outlines;

/// <summary>A record of a Shapefile, whose coordinates are still unread.</summary>
internal sealed class ShapeRecord(ReadOnlyMemory<byte> content, IAttributesTable? attributes) : IFeature
{
    private const int Polygon = 5, PolygonZ = 15, PolygonM = 25;

    /// <summary>After the type and a bounding box come the numbers of rings and corners, and where each ring starts.</summary>
    private const int CountsOffset = 36, StartsOffset = 44, CornerBytes = 16;

    public string? Name => Text("name");

    public bool MayHaveArea => IntAt(0) is Polygon or PolygonZ or PolygonM;

    public IEnumerable<string> Aliases() => (attributes?.GetValues() ?? []).OfType<string>().Select(text => text.Trim())
        .Prepend(Text("id") ?? "").Where(text => text != "");

    /// <summary>Shells and holes alike, or null if the record is damaged.</summary>
    public List<LinearRing>? Rings()
    {
        if (!MayHaveArea)
            return [];
        if (content.Length < StartsOffset)
            return null;
        (int count, int corners) = (IntAt(CountsOffset), IntAt(CountsOffset + sizeof(int)));
        long first = StartsOffset + (long)count * sizeof(int);
        if (count < 0 || corners < 0 || first + (long)corners * CornerBytes > content.Length)
            return null;

        var rings = new List<LinearRing>();
        for (int ring = 0; ring < count; ring++)
        {
            int start = StartOf(ring), end = ring + 1 < count ? StartOf(ring + 1) : corners;
            if (start < 0 || end > corners || (long)end - start < 3)
                return null;
            Coordinate[] points =
                [.. Enumerable.Range(start, end - start).Select(corner => CornerAt((int)first + corner * CornerBytes))];
            if (!Array.TrueForAll(points, point => point.IsValid))
                return null;
            rings.Add(RingNesting.Close(points));
        }

        return rings;
    }

    private int StartOf(int ring) => IntAt(StartsOffset + ring * sizeof(int));

    private int IntAt(int offset) => BinaryPrimitives.ReadInt32LittleEndian(content.Span[offset..]);

    private Coordinate CornerAt(int offset) => new(
        BinaryPrimitives.ReadDoubleLittleEndian(content.Span[offset..]),
        BinaryPrimitives.ReadDoubleLittleEndian(content.Span[(offset + sizeof(double))..]));

    private string? Text(string field) =>
        attributes?.GetNames().FirstOrDefault(name => name.Equals(field, StringComparison.OrdinalIgnoreCase)) is { } key &&
        Convert.ToString(attributes[key], CultureInfo.InvariantCulture)?.Trim() is { Length: > 0 } text
            ? text
            : null;
}
