using System.Diagnostics;
using System.Text.Json;
using InfLap.Domains;
using InfLap.IO.Results;

namespace InfLap.Commands;

/// <summary>What <c>radii</c> finds.</summary>
internal sealed record Packings(Domain Domain, Packing[] All, double Seconds)
{
    public IEnumerable<string> Notes => Domain.Notes.Concat(All[0].Notes);

    /// <summary>Those of so many balls, or by default of one and of two.</summary>
    public static Packings Of(Domain domain, SolveOptions options, int? balls, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        Packing[] all = Array.ConvertAll<int, Packing>(
            balls is int only ? [only] : [1, 2], count => InfinityLaplacian.RadiusInMetric(domain, options, count, cancellation));
        return new Packings(domain, all, Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("domain", Domain.Name);
        ResultJson.WriteArray(json, "packings", All, packing =>
        {
            json.WriteStartObject();
            json.WriteNumber("balls", packing.Centres.Count);
            json.WriteNumber("radius", packing.Radius);
            json.WriteNumber("upper_bound", packing.UpperBound);
            json.WriteBoolean("optimal", packing.IsOptimal);
            ResultJson.WriteArray(
                json, "centres", packing.Centres,
                centre => ResultJson.WritePoint(json, centre, Domain.Dimension));
            if (packing.Ids.Count > 0)
                ResultJson.WriteArray(json, "ids", packing.Ids, json.WriteStringValue);
            json.WriteEndObject();
        });
        json.WriteNumber("seconds", Seconds);
    }
}
