using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;

namespace InfLap.IO.Outlines;

/// <summary>Counts where a polygon's edges cross, and gives up early: corners in no order cross quadratically often.</summary>
internal sealed class Crossings : ISegmentIntersector
{
    /// <summary>More crossings than this are no slips of rounding, and repairing them could take hours.</summary>
    private const int MaxRepaired = 10_000;

    private readonly RobustLineIntersector intersector = new();
    private int count;

    public bool IsDone => count > MaxRepaired;

    public static bool AreTooMany(Polygon polygon)
    {
        var crossings = new Crossings();
        new MCIndexNoder(crossings).ComputeNodes(SegmentStringUtil.ExtractSegmentStrings(polygon));
        return crossings.IsDone;
    }

    public void ProcessIntersections(ISegmentString e0, int segIndex0, ISegmentString e1, int segIndex1)
    {
        intersector.ComputeIntersection(
            e0.Coordinates[segIndex0], e0.Coordinates[segIndex0 + 1], e1.Coordinates[segIndex1], e1.Coordinates[segIndex1 + 1]);
        count += intersector.IsProper ? 1 : 0;
    }
}
