using InfLap.Domains;

namespace InfLap.IO.Outlines;

/// <summary>The outline that a file describes.</summary>
/// <param name="Rings">
/// All shells and holes, in either direction, to be read with the even-odd rule. They meet in single points at most,
/// and none repeats its first point.
/// </param>
/// <param name="Name">The name that the file gives the outline.</param>
internal sealed record PolygonFile(IReadOnlyList<Point[]> Rings, string? Name)
{
    /// <summary>Whether the file claims to be in longitude and latitude.</summary>
    public bool IsGeographic { get; init; }
}
