using System.Text.Json;
using InfLap.Results;

namespace InfLap.IO.Results;

/// <summary>The defects of someone else's values. Our own results have no such keys.</summary>
internal static class DefectsJson
{
    private const string Boundary = "boundary_defect", Cones = "cone_defect";

    public static void Write(Utf8JsonWriter json, Defects? defects)
    {
        if (defects is null)
            return;
        // Null would say that it was not judged.
        ResultJson.WriteNumber(json, Boundary, defects.Boundary is double miss ? Math.Min(miss, double.MaxValue) : null);
        ResultJson.WriteNumber(json, Cones, defects.Cones);
    }

    public static Defects? Read(JsonElement meta) =>
        meta.TryGetProperty(Boundary, out _) ? new(ResultJson.Optional(meta, Boundary), ResultJson.Optional(meta, Cones)) : null;
}
