using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap.Discretise;

/// <summary>
/// The nearest boundary point of a solid that can only search for it. From deep inside such a search may settle on the wrong
/// wall, so it begins at the nearest of the boundary points that the grid has found.
/// </summary>
internal sealed class WallSamples
{
    private readonly Region region;
    private readonly Point[] ends;
    private readonly double cell;
    private readonly NearbyPoints nearby;

    public WallSamples(Region region, Grid grid, Workers workers)
    {
        // The nodes next to the boundary sample it about once a cell. Those behind them would only repeat that.
        double limit = Math.Max(grid.Lattice.Cell * 1.001, grid.Fit.Walls.Min(wall => wall.Length));
        ends = [.. grid.Fit.Walls.Where(wall => wall.Length <= limit).Select(wall => wall.End)];
        cell = grid.Lattice.Cell;
        (this.region, nearby) = (region, new NearbyPoints(ends, workers));
    }

    /// <inheritdoc cref="Region.NearestBoundary"/>
    public Point? Nearest(Point point, double reach)
    {
        Point foot = region.NearestFrom(point, ends[nearby.NearestTo(point)]);

        // On a ridge the opposite wall is as near, and the samples are too far apart to tell which is nearer.
        Point opposite = ends[nearby.NearestTo(point + (point - foot))];
        if (opposite.DistanceTo(point) < foot.DistanceTo(point) + cell && (opposite - point).Dot(foot - point) < 0
            && region.NearestFrom(point, opposite) is var rival && rival.DistanceTo(point) < foot.DistanceTo(point))
        {
            foot = rival;
        }

        return foot.DistanceTo(point) <= reach ? foot : null;
    }
}
