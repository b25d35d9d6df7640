namespace InfLap.Domains;

/// <summary>Equal disjoint balls in a domain. For one and two balls, the largest radius is 1/Λ₁ and 1/Λ₂.</summary>
public sealed class Packing
{
    internal Packing(double radius, double upperBound, Point[] centres, bool isOptimal) =>
        (Radius, UpperBound, Centres, IsOptimal) = (radius, upperBound, centres, isOptimal);

    /// <summary>A radius at which balls about the <see cref="Centres"/> fit.</summary>
    public double Radius { get; }

    /// <summary>No packing of as many balls has a larger radius.</summary>
    public double UpperBound { get; }

    /// <summary>One centre a ball.</summary>
    public IReadOnlyList<Point> Centres { get; }

    /// <summary>
    /// Whether the bounds agree to 1e-9, or as well as the boundary is known. Otherwise this is only the best packing found.
    /// </summary>
    public bool IsOptimal { get; }

    /// <summary>On a graph, a point cloud or a mesh, the ids of the centres. A region has none.</summary>
    public IReadOnlyList<string> Ids { get; internal init; } = [];

    /// <summary>What the user should know about the graph.</summary>
    internal string[] Notes { get; init; } = [];
}
