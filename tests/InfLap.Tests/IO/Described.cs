using InfLap.Domains;
using InfLap.Domains.Networks;

namespace InfLap.Tests.IO;

/// <summary>What was read from a file, as short texts to compare.</summary>
internal static class Described
{
    public static string Ids(Network network) =>
        string.Join(' ', Enumerable.Range(0, network.Count).Select(node => network.Ids[node]));

    public static string Edges(Network network) => string.Join(' ', network.Edges!.Select(
        edge => FormattableString.Invariant($"{network.Ids[edge.From]}-{network.Ids[edge.To]}:{edge.Length}")));

    public static string Notes(Domain domain) => string.Join('\n', domain.Notes);

    /// <summary>The area of each triangle of a plane mesh, negative where it runs clockwise.</summary>
    public static double[] Areas(Network mesh) =>
    [
        .. mesh.Triangles.Select(mesh.Position).Chunk(3)
            .Select(corners => (corners[1] - corners[0]).Cross(corners[2] - corners[0]) / 2),
    ];
}
