using System.Text.Json;

namespace InfLap.IO.Outlines;

/// <summary>A feature, or a bare geometry, whose coordinates are still unread.</summary>
internal sealed class GeoJsonFeature(JsonElement element)
{
    public JsonElement Geometry { get; } = element.Kind() is "FEATURE" or null ? element.Member("geometry") : element;

    /// <summary>The property <c>name</c>, in any letter case.</summary>
    public string? Name { get; } = element.Member("properties").Member("name").Text();

    /// <summary>False for markers, lines and features without a geometry.</summary>
    public bool MayHaveArea => Geometry.Kind() is not (null or "POINT" or "MULTIPOINT" or "LINESTRING" or "MULTILINESTRING");

    /// <summary>What a message calls the feature.</summary>
    public string? Label => Name ?? Aliases().FirstOrDefault();

    /// <summary>The id and every text property.</summary>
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
