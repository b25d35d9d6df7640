using InfLap.Domains;

namespace InfLap.Commands;

/// <summary>What is known of a result before it is computed, and suffices to check the options that depend on it.</summary>
/// <param name="Kind">What is computed, or null for a difference.</param>
/// <param name="Dimension">The number of coordinates of a node.</param>
/// <param name="IsGrid">False for a graph, a point cloud or a mesh.</param>
/// <param name="Inputs">The arguments that may name files, which no output may replace.</param>
internal sealed record ExpectedResult(SolutionKind? Kind, int Dimension, bool IsGrid, string?[] Inputs)
{
    /// <summary>The number of classes, or of an image's channels.</summary>
    public int Channels { get; init; } = 1;

    /// <summary>The data of <c>fill</c>, whose outputs are data of the same kind.</summary>
    public Raster? Data { get; init; }

    public static ExpectedResult Of(SolutionKind kind, Domain domain, params string?[] inputs) =>
        new(kind, domain.Dimension, domain.Network is null, inputs);

    public static ExpectedResult Of(Raster data, params string?[] inputs) =>
        new(SolutionKind.Fill, data.LongSides.Length, IsGrid: true, inputs) { Channels = data.Planes.Length, Data = data };

    public static ExpectedResult Of(Solution solution, params string?[] inputs) =>
        new(solution.Kind, solution.Dimension, solution.IsGrid, inputs) { Channels = solution.Channels.Count };
}
