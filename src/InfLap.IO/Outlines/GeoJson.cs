using System.Text.Json;
using NetTopologySuite.Geometries;

namespace InfLap.IO.Outlines;

/// <summary>GeoJSON: a geometry, a feature or a collection of features. Coordinates are taken as they stand.</summary>
internal static class GeoJson
{
    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = PolygonRings.MaxNesting,
    };

    /// <summary>Reads the features that answer to <paramref name="feature"/>, or else the file's only outline.</summary>
    public static PolygonFile Read(string path, string? feature)
    {
        using JsonDocument document = Parse(path);
        try
        {
            List<GeoJsonFeature> features = FeaturesOf(document.RootElement, path);
            (List<GeoJsonFeature> chosen, string? name) = FeatureChoice.Make(features, feature, path);
            string source = FeatureChoice.Source(path, name);
            var polygons = new List<Polygon>();
            foreach (GeoJsonFeature part in chosen)
                Collect(part.Geometry, polygons, source);
            return new PolygonFile(PolygonRings.Of(polygons, source), name) { IsGeographic = true };
        }
        catch (InvalidOperationException failure)
        {
            // Strings are unescaped only as they are used.
            throw new InputException($"{path} holds a \\u escape that is half a character. Export it again.", failure);
        }
    }

    private static JsonDocument Parse(string path)
    {
        try
        {
            return JsonDocument.Parse(TextFile.Read(path), Options);
        }
        catch (JsonException failure)
        {
            throw new InputException(
                $"{path} is not valid JSON at line {failure.LineNumber + 1}, column {failure.BytePositionInLine + 1}. " +
                $"Check that it is complete, has plain quotes and numbers, and nests at most {Options.MaxDepth} deep.",
                failure);
        }
    }

    private static List<GeoJsonFeature> FeaturesOf(JsonElement root, string path)
    {
        if (root.Kind() is null or "TOPOLOGY")
            throw new InputException($"{path} is not GeoJSON. Export a Polygon, a Feature or a FeatureCollection.");
        if (root.Kind() != "FEATURECOLLECTION")
            return [new GeoJsonFeature(root)];

        var features = new List<GeoJsonFeature>();
        foreach (JsonElement feature in Items(root.Member("features"), "features", path))
            features.Add(new GeoJsonFeature(feature));
        return features;
    }

    private static void Collect(JsonElement geometry, List<Polygon> polygons, string source)
    {
        switch (geometry.Kind())
        {
            case "POLYGON":
                polygons.Add(ToPolygon(geometry.Member("coordinates"), source));
                break;
            case "MULTIPOLYGON":
                foreach (JsonElement rings in Items(geometry.Member("coordinates"), "polygons", source))
                    polygons.Add(ToPolygon(rings, source));
                break;
            case "GEOMETRYCOLLECTION":
                foreach (JsonElement member in Items(geometry.Member("geometries"), "geometries", source))
                    Collect(member, polygons, source);
                break;
            case "POINT" or "MULTIPOINT" or "LINESTRING" or "MULTILINESTRING":
            case null when geometry.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined:
                break;
            default:
                throw Misplaced(geometry, "a geometry such as a Polygon", source);
        }
    }

    private static Polygon ToPolygon(JsonElement element, string source)
    {
        var rings = new List<LinearRing>();
        foreach (JsonElement ring in Items(element, "rings", source))
        {
            var corners = new CoordinateList();
            foreach (JsonElement position in Items(ring, "positions", source))
                corners.Add(ToCoordinate(position, source));
            if (corners.Count < 3)
                throw Misplaced(ring, "a ring of three or more positions", source);
            corners.CloseRing();
            rings.Add(new LinearRing(corners.ToCoordinateArray()));
        }

        return rings.Count == 0 ? Polygon.Empty : new Polygon(rings[0], [.. rings[1..]]);
    }

    private static Coordinate ToCoordinate(JsonElement position, string source) =>
        position.ValueKind == JsonValueKind.Array && position.GetArrayLength() >= 2 &&
        position[0].ValueKind == JsonValueKind.Number && position[0].TryGetDouble(out double x) &&
        position[1].ValueKind == JsonValueKind.Number && position[1].TryGetDouble(out double y)
            ? new Coordinate(x, y)
            : throw Misplaced(position, "a position of two numbers, such as [9.5, 47.25],", source);

    private static JsonElement.ArrayEnumerator Items(JsonElement list, string what, string source) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : throw Misplaced(list, $"a list of {what}", source);

    private static InputException Misplaced(JsonElement found, string expected, string source)
    {
        string text = found.ValueKind == JsonValueKind.Undefined ? "nothing" : Quoted.Text(found.GetRawText());
        return new InputException($"{source} has {text} where {expected} belongs. Correct it, or export the file again.");
    }
}
