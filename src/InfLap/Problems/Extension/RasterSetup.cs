using InfLap.Fields;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Problems;

/// <summary>Puts an array or an image on a grid with a node for each entry, and a free outer edge.</summary>
internal static class RasterSetup
{
    public static Extension Of(GraphSolve job, Raster raster)
    {
        var whole = (Grid)job.Lay(new(null, job.Options) { Raster = raster });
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
                $"{raster.Name} is all gaps. Leave at least one value known, or check {Option.Holes} and {Option.Invert}.");
        if (known.Count(true) == whole.Lattice.Count)
            job.Warnings.Add(
                $"{raster.Name} has no gaps, and comes back as it is. " +
                $"Mark them with NaN, with {Option.Holes:MASK} or with {Option.NoData:V}.");

        double[][] fields = Array.ConvertAll(raster.Planes, _ => Extension.Gaps(whole.Graph));
        foreach ((double[] plane, double[] field) in raster.Planes.Zip(fields))
            plane.CopyTo(field, whole.Margin);
        Grid grid = Fences.Around(whole, known, job.Workers);
        if (job.Options.Inner && LeaveOutOpenGaps(grid) is var left and > 0)
            job.Warnings.Add($"{raster.Name}: {left} entries are in gaps that reach its edge, and {Option.Inner} leaves those.");
        return new Extension(grid, fields);
    }

    /// <summary>
    /// Takes the gaps that unit steps join to the edge out of the interior. No edge leads from one gap to another.
    /// </summary>
    private static int LeaveOutOpenGaps(Grid grid)
    {
        (Lattice lattice, bool[] interior) = (grid.Lattice, grid.Graph.Interior);
        Offset[] steps = [.. grid.AxisEdges.Select(edge => grid.Stencil.Offsets[edge])];
        var open = new List<int>();
        for (int node = 0; node < lattice.Count; node++)
        {
            if (interior[grid.Margin + node] && IsOnEdge(lattice.Place(node)))
                Take(node);
        }

        for (int next = 0; next < open.Count; next++)
        {
            foreach (Offset step in steps)
            {
                if (lattice.Place(open[next]) + step is var place && lattice.Holds(place)
                    && interior[grid.Margin + lattice.Index(place)])
                    Take(lattice.Index(place));
            }
        }

        return open.Count;

        bool IsOnEdge(Offset place) => Array.Exists(steps, step => !lattice.Holds(place + step));

        void Take(int node)
        {
            interior[grid.Margin + node] = false;
            open.Add(node);
        }
    }
}
