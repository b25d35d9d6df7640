using System.Text.Json;

namespace InfLap.IO.Outlines;

/// <summary>A feature, or a bare geometry, whose coordinates are still unread.</summary>
internal sealed class GeoJsonFeature(JsonElement element) : IFeature
{
    public JsonElement Geometry { get; } = element.Kind() is "FEATURE" or null ? element.Member("geometry") : element;

    public string? Name { get; } = element.Member("properties").Member("name").Text();

    public bool MayHaveArea => Geometry.Kind() is not (null or "POINT" or "MULTIPOINT" or "LINESTRING" or "MULTILINESTRING");

    public IEnumerable<string> Aliases()
    {
        JsonElement properties = element.Member("properties");
        if (element.Member("id").Text() is { } id)
            yield return id;
        if (properties.Member("id").Text() is { } idProperty)
            yield return idProperty;
        if (properties.ValueKind != JsonValueKind.Object)
            yield break;
        foreach (JsonProperty property in properties.EnumerateObject())
        {
            if (property.Value.ValueKind == JsonValueKind.String && property.Value.Text() is { } text)
                yield return text;
        }
    }
}
