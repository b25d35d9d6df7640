using InfLap.Domains.Metrics;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>How long the implicit edges of a grid are.</summary>
/// <param name="Ruler">What measures a step. With factors, it has their typical value.</param>
/// <param name="Lengths">One for each offset of the stencil.</param>
internal sealed record GridScale(Ruler Ruler, double[] Lengths)
{
    public EdgeFactors? Factors { get; init; }

    public static GridScale Of(Ruler ruler, Lattice lattice, Stencil stencil) =>
        new(ruler, Array.ConvertAll(stencil.Offsets, offset => ruler.Length(lattice.Step(offset))));
}
