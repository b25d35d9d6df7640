using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Drivers;

/// <summary>Puts an array or an image on a grid with a node for each entry, and a free outer edge.</summary>
internal static class RasterSetup
{
    /// <summary>Its distances are within 3% in every direction. Wider stencils restore real data no better.</summary>
    private const int PlaneWidth = 5;

    public static Extension Of(Raster raster, SolveOptions options, Workers workers, List<string> warnings)
    {
        Grid whole = GridOf(raster, options);
        bool[] known = whole.ByVertex<bool>(Array.ConvertAll(raster.Planes[0], _ => true));
        foreach (double[] plane in raster.Planes)
        {
            if (Array.Exists(plane, double.IsInfinity))
                throw new InputException($"{raster.Name} holds an infinite value. Make it NaN, to have it filled.");
            for (int node = 0; node < plane.Length; node++)
                known[whole.Margin + node] &= !double.IsNaN(plane[node]);
        }

        if (!known.Contains(true))
            throw new InputException(
                $"{raster.Name} is all gaps. Leave at least one value known, or check --holes and --invert.");
        if (known.Count(true) == whole.Lattice.Count)
            warnings.Add($"{raster.Name} has no gaps, and comes back as it is. Mark them with NaN, or with --holes MASK.");

        double[][] fields = Array.ConvertAll(raster.Planes, _ => Extension.Gaps(whole.Graph));
        foreach ((double[] plane, double[] field) in raster.Planes.Zip(fields))
            plane.CopyTo(field, whole.Margin);
        return new Extension(Fences.Around(whole, known, workers), fields);
    }

    private static Grid GridOf(Raster raster, SolveOptions options)
    {
        if (options is not { Nodes: null, Paper: false, Neighbours: null, Radius: null, Rings: null })
            throw new InputException("An array is filled on its own entries. Of the options for a grid, give only --stencil.");
        int[] counts = [.. raster.LongSides.Reverse()];
        if (counts.Length == 0)
            throw new InputException($"{raster.Name} holds a single value. Give an array or an image with gaps.");

        var box = new Box(default, Point.Of([.. counts.Select(count => count - 1.0)]));
        Lattice lattice = GridChoice.Affordable(Lattice.Of(counts, box));
        int width = options.Stencil ?? (counts.Length == 2 ? PlaneWidth : 3);
        var stencil = new Stencil(GridChoice.WidthFor(lattice, options with { Stencil = width }), full: false, counts.Length);
        return new Grid(lattice, default, stencil, [.. Enumerable.Repeat(true, lattice.Count)], new([], [], []));
    }
}
