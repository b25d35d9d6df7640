using InfLap.Domains;

namespace InfLap.Results;

/// <summary>What is wrong with someone else's values, beside their residual. Each is null where it cannot be judged.</summary>
/// <param name="Boundary">How far they miss the values on the boundary and the labels, as a share of max|u|.</param>
/// <param name="Cones">How far they fail the comparison with cones, as a share of their height.</param>
internal sealed record Defects(double? Boundary, double? Cones)
{
    /// <summary>Where the first is largest. A saved result does not keep it.</summary>
    public Point? BoundaryAt { get; init; }

    /// <summary>The centre of the circles on which the second is largest, likewise.</summary>
    public Point? ConesAt { get; init; }
}
