using System.Text.Json;
using InfLap.Domains;
using InfLap.IO;

namespace InfLap.Tests.Support;

/// <summary>Natural Earth's outlines, from the reference material.</summary>
internal static class NaturalEarth
{
    public static Domain Country(string name) =>
        DomainFile.Read(TestFiles.Shared("data/ne_110m_admin_0_countries.geojson"), new() { Feature = name });

    /// <summary>Each feature on its own, since many have no name.</summary>
    public static IEnumerable<Domain> Lakes()
    {
        using var folder = new ScratchFolder();
        using var collection = JsonDocument.Parse(File.ReadAllText(TestFiles.Shared("data/ne_50m_lakes.geojson")));
        foreach (JsonElement feature in collection.RootElement.GetProperty("features").EnumerateArray())
        {
            File.WriteAllText(folder.File("lake.geojson"), feature.GetRawText());
            yield return DomainFile.Read(folder.File("lake.geojson"));
        }
    }
}
