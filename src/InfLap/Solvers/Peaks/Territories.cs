using InfLap.Graphs;

namespace InfLap.Solvers.Peaks;

/// <summary>
/// Shares the vertices out among peaks: each belongs to the nearest. On a grid that is as the crow flies. A network's
/// coordinates, if it has any, say little about its paths, so there it is along the edges.
/// </summary>
internal sealed class Territories(Layout layout, bool[] support, Workers workers)
{
    private readonly Dictionary<int, double[]> distancesFrom = [];

    public double Gap(int peak, int vertex)
    {
        if (layout is Grid)
            return layout.Ruler.Length(layout.Position(vertex) - layout.Position(peak));
        if (!distancesFrom.TryGetValue(peak, out double[]? distance))
        {
            using var distances = new Distances(layout.Graph, support, workers);
            distancesFrom[peak] = distance = distances.From(peak);
        }
        return distance[vertex];
    }

    /// <summary>For a vertex, the place of its peak among those of a side; or −1 if the side has none.</summary>
    public Func<int, int> Of(Extremum[] peaks, int side)
    {
        distancesFrom.Keys.Except(peaks.Select(peak => peak.Vertex)).ToList().ForEach(old => distancesFrom.Remove(old));
        int[] own = [.. Enumerable.Range(0, peaks.Length).Where(peak => peaks[peak].Side == side)];
        if (own.Length < 2)
            return _ => own is [int only] ? only : -1;
        return vertex =>
        {
            (double least, int owner) = (double.PositiveInfinity, -1);
            foreach (int peak in own)
            {
                if (Gap(peaks[peak].Vertex, vertex) is var gap && gap < least)
                    (least, owner) = (gap, peak);
            }
            return owner;
        };
    }
}
