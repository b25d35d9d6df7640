using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace InfLap.IO.Outlines;

/// <summary>Sorts bare rings into shells and holes by where they lie, whichever way they run.</summary>
internal static class RingNesting
{
    /// <summary>The ring through three or more corners, which need not repeat the first.</summary>
    public static LinearRing Close(IList<Coordinate> corners) =>
        new(corners[0].Equals2D(corners[^1]) ? [.. corners] : [.. corners, corners[0]]);

    /// <summary>A ring is a hole of the smallest ring around it, unless that is a hole itself.</summary>
    public static List<Polygon> Polygons(IEnumerable<LinearRing> unordered)
    {
        LinearRing[] rings = [.. unordered.OrderByDescending(ring => Area.OfRing(ring.Coordinates))];
        IndexedPointInAreaLocator[] locators = Array.ConvertAll(rings, ring => new IndexedPointInAreaLocator(ring));
        var boxes = new STRtree<int>();
        for (int ring = 0; ring < rings.Length; ring++)
            boxes.Insert(rings[ring].EnvelopeInternal, ring);

        var holesOfShells = new OrderedDictionary<int, List<LinearRing>>();
        foreach ((int index, LinearRing ring) in rings.Index())
        {
            int around = boxes.Query(ring.EnvelopeInternal).OrderDescending().FirstOrDefault(
                other => other < index && ring.Coordinates.All(corner => locators[other].Locate(corner) != Location.Exterior),
                    -1);
            if (holesOfShells.TryGetValue(around, out List<LinearRing>? holes))
                holes.Add(ring);
            else
                holesOfShells[index] = [];
        }

        return [.. holesOfShells.Select(shell => new Polygon(rings[shell.Key], [.. shell.Value]))];
    }
}
