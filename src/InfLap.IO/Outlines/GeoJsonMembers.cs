using System.Text.Json;

namespace InfLap.IO.Outlines;

/// <summary>Looks into JSON values that need not be what GeoJSON prescribes.</summary>
internal static class GeoJsonMembers
{
    /// <summary>The member with this key in any letter case, or an undefined value.</summary>
    public static JsonElement Member(this JsonElement element, string key)
    {
        if (element.ValueKind != JsonValueKind.Object)
            return default;
        if (element.TryGetProperty(key, out JsonElement exact))
            return exact;
        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (property.Name.Equals(key, StringComparison.OrdinalIgnoreCase))
                return property.Value;
        }

        return default;
    }

    /// <summary>A string, trimmed, or a number as it is written. Null for a blank and for all else.</summary>
    public static string? Text(this JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String when element.GetString()!.Trim() is { Length: > 0 } text => text,
        JsonValueKind.Number => element.GetRawText(),
        _ => null,
    };

    /// <summary>The object's <c>type</c>, in capitals.</summary>
    public static string? Kind(this JsonElement element) => element.Member("type").Text()?.ToUpperInvariant();
}
