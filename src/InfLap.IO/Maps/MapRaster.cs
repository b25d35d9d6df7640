using InfLap.Domains;
using InfLap.Domains.Rasters;
using InfLap.Fields;

namespace InfLap.IO.Maps;

/// <summary>A solution on a grid as a map: a pixel about each node, and the top row first.</summary>
internal static class MapRaster
{
    /// <summary>Filled data are as they came. Classes have the place of each node's class.</summary>
    public static Raster Of(Solution solution)
    {
        if (solution.Provenance.Format is not null)
            return solution.ToRaster();
        int[] shape = [.. solution.Shape];
        var nodes = (GridNodes)solution.Nodes;
        GridNodes pixels = nodes with { IsTopFirst = true };
        double[] values =
            [.. Enumerable.Range(0, nodes.Count).Select(pixel => solution.Values.Span[nodes.At(pixels.Place(pixel))])];
        Point cell = nodes.Lattice.Spacing, first = pixels.Position(0);
        var format = new RasterFormat(Samples.Float64, IsImage: true) { NoData = double.NaN };
        return new Raster(shape, [values], shape.Length == 2
            ? format with
            {
                Map = new MapFrame(first, new(cell.X, 0), new(0, -cell.Y)).Shifted(-0.5),
                System = solution.Provenance.System
            }
            : format with { Voxel = shape.Length == 3 ? cell : null })
        { Name = solution.DomainName };
    }
}
