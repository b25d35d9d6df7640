using InfLap.Domains;

namespace InfLap;

/// <summary>A place where an eigenfunction is held at its largest or its smallest value.</summary>
/// <param name="Position">Where it lies. The solver takes the nearest node that can be a peak.</param>
/// <param name="IsNegative">Whether it is a minimum.</param>
public readonly record struct Peak(Point Position, bool IsNegative = false)
{
    /// <summary>
    /// For a ground state, the peak's height as a share of the highest, above 0 and at most 1. The default, null, means 1.
    /// </summary>
    public double? Height { get; init; }

    /// <summary>On a graph, a point cloud or a mesh, the id of its vertex. The position then does not count.</summary>
    public string? Id { get; init; }
}
