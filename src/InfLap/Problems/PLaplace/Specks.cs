using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Problems.PLaplace;

/// <summary>
/// The punctures, and the holes that are small enough to lie within one element. The mesh has a point with u = 0 at each. Above
/// p = 2 a point has capacity, and that converges. Up to 2 a puncture does not count, and a hole counts by its size.
/// </summary>
internal sealed class Specks(Domain domain, Grid grid)
{
    /// <summary>Up to p = 2 the mesh's point acts as a hole of about a fifth of a cell, so one far smaller is left out.</summary>
    private const double LeastUpToTwo = 0.02;

    /// <summary>Above this p, a hole's size changes the answer little more than moving it by as much.</summary>
    private const double SizeMattersUpTo = 4;

    private readonly Box[] boxes =
    [
        .. from ring in domain.Outline?.Rings ?? []
           let box = ring.Select(curve => curve.Bounds).Aggregate((all, next) => all.Union(next))
           where box.LongestSide < grid.Lattice.Cell && !(box.LongestSide > 0 && domain.Region.Contains(box.Centre))
           select box,
    ];

    /// <summary>How many of them count at some p.</summary>
    public int CountAt(double p) => At(p).Length;

    public Grid GridFor(double p) => (Grid)grid.With(new Fitting(At(p), []));

    public string? Warning(double p) => p <= SizeMattersUpTo && Array.Exists(boxes, box => box.LongestSide > 0)
        ? "A hole is smaller than a cell, and the mesh does not feel its true size, which matters for so small a p. " +
            $"Raise {Option.Nodes}."
        : null;

    private FittedVertex[] At(double p) =>
    [
        .. boxes.Where(box => p > 2 || box.LongestSide >= LeastUpToTwo * grid.Lattice.Cell)
            .Select(box => new FittedVertex(box.Centre, IsInterior: false)),
    ];
}
