using System.Diagnostics;
using System.Text.Json;
using InfLap.Domains;
using InfLap.Options;

namespace InfLap.IO.Results;

/// <summary>The <c>settings</c> of a result: each option of the table under its id, and the exponent p.</summary>
internal static class SettingsJson
{
    public static void Write(Utf8JsonWriter json, SolveOptions options)
    {
        json.WriteStartObject("settings");
        foreach (SolveOption option in Option.Table)
        {
            Action write = option switch
            {
                SolveOption<int?> whole => () => ResultJson.WriteNumber(json, option.Id, whole.Get(options)),
                SolveOption<double?> real when real.Get(options) == double.PositiveInfinity =>
                    () => json.WriteString(option.Id, option.Choices[0]),
                SolveOption<IReadOnlyList<double>?> list => list.Get(options) is { } numbers
                    ? () => ResultJson.WriteArray(json, option.Id, numbers, json.WriteNumberValue)
                    : () => json.WriteNull(option.Id),
                SolveOption<ScalarField?> field => () => json.WriteString(option.Id, field.Get(options)?.Name),
                SolveOption<double?> real => () => ResultJson.WriteNumber(json, option.Id, real.Get(options)),
                SolveOption<bool> truth => () => json.WriteBoolean(option.Id, truth.Get(options)),
                SolveOption<string?> choice => () => json.WriteString(option.Id, choice.Get(options)),
                SolveOption<Start?> start => () => json.WriteString(option.Id, start.Get(options)?.Name),
                SolveOption<IReadOnlyList<Peak>> peaks =>
                    () => ResultJson.WriteArray(json, option.Id, peaks.Get(options), peak => WritePeak(json, peak)),
                _ => throw new UnreachableException(option.Id),
            };
            write();
        }

        ResultJson.WriteNumber(json, Option.P.Id, options.P);
        json.WriteEndObject();
    }

    /// <summary>An option that the file lacks has its default, but a result cannot be judged without its tolerance.</summary>
    public static SolveOptions Read(JsonElement settings)
    {
        var options = new SolveOptions
        {
            P = ResultJson.Optional(settings, Option.P.Id),
            Tolerance = settings.GetProperty(Option.Tolerance.Id).GetDouble(),
        };
        foreach (SolveOption option in Option.Table)
        {
            if (settings.TryGetProperty(option.Id, out JsonElement value) && value.ValueKind != JsonValueKind.Null)
                options = Set(options, option, value);
        }

        // Nobody may ask for fewer than three nodes, but a raster with a free edge can have fewer.
        (options.Nodes is 1 or 2 ? options with { Nodes = null } : options).Check();
        return options;
    }

    private static SolveOptions Set(SolveOptions options, SolveOption option, JsonElement value) => option switch
    {
        SolveOption<int?> whole => whole.Set(options, (int)value.GetDouble()),
        SolveOption<double?> real =>
            real.Set(options, value.ValueKind == JsonValueKind.String ? double.PositiveInfinity : value.GetDouble()),
        SolveOption<IReadOnlyList<double>?> list =>
            list.Set(options, [.. value.EnumerateArray().Select(entry => entry.GetDouble())]),
        SolveOption<ScalarField?> field => field.Set(options, ScalarField.FromFormula($"{value}")),
        SolveOption<string?> { Choices: [] } text => text.Set(options, value.GetString()),
        SolveOption<bool> truth => truth.Set(options, value.GetBoolean()),
        SolveOption<string?> choice => choice.Set(options, option.Choices.First(value.ValueEquals)),
        SolveOption<Start?> start => start.Set(options, Start.Named($"{value}") ?? Start.From([], null, $"{value}")),
        SolveOption<IReadOnlyList<Peak>> peaks => peaks.Set(options, [.. value.EnumerateArray().Select(ReadPeak)]),
        _ => throw new UnreachableException(option.Id),
    };

    private static void WritePeak(Utf8JsonWriter json, Peak peak)
    {
        json.WriteStartObject();
        json.WriteNumber("x", peak.Position.X);
        json.WriteNumber("y", peak.Position.Y);
        json.WriteNumber("z", peak.Position.Z);
        json.WriteNumber("sign", peak.IsNegative ? -1 : 1);
        ResultJson.WriteNumber(json, "height", peak.Height);
        if (peak.Id is not null)
            json.WriteString("id", peak.Id);
        json.WriteEndObject();
    }

    private static Peak ReadPeak(JsonElement peak) => new(
        new Point(peak.GetProperty("x").GetDouble(), peak.GetProperty("y").GetDouble(), peak.GetProperty("z").GetDouble()),
        peak.GetProperty("sign").GetInt32() < 0)
    {
        Height = ResultJson.Optional(peak, "height"),
        Id = ResultJson.OptionalText(peak, "id"),
    };
}
