using InfLap.Graphs;

namespace InfLap.Solvers.Peaks;

/// <summary>
/// Moves peaks until they are jammed. No root has a tight peak that could gain room, even if the loose ones gave way as far as
/// they can. Peaks of one sign do not hinder each other, so the signs take turns, at one shortest-path search a turn.
/// </summary>
internal sealed class PeakSettler(
    double[] depth, Extremum[] first, bool[] support, Distances distances, Territories territories)
{
    private const int MaxTurns = 2000;

    private Extremum[] peaks = [.. first];
    private double[] rooms = new double[first.Length];
    private int turns;

    /// <summary>
    /// The arrangement of some peaks, as they are or after they have moved. If the loose ones have <c>yielded</c> already, the
    /// tight ones move first.
    /// </summary>
    public static Arrangement Settle(
        Layout layout, double[] depth, Extremum[] peaks, bool move, Workers workers, bool yielded = false)
    {
        bool[] support = Arrangement.SupportOf(layout.Graph, peaks);
        using var distances = new Distances(layout.Graph, support, workers);
        var jostle = new PeakSettler(depth, peaks, support, distances, new Territories(layout, support, workers));
        if (move)
            jostle.Jam(yielded);
        return jostle.Result();
    }

    private void Jam(bool yielded)
    {
        if (yielded)
        {
            double radius = Result().Radius;
            _ = Advance(0, radius) || Advance(1, radius);
        }

        for (bool gained = true; gained && turns < MaxTurns;)
        {
            for (int side = 0, still = 0; still < 2 && turns < MaxTurns; side = 1 - side)
                still = Advance(side, double.PositiveInfinity) ? 0 : still + 1;

            double radius = rooms.Min();
            if (Merge(radius))
                continue;
            if (!Array.Exists(rooms, room => room > radius * Arrangement.Roomier))
                return;
            Retreat(0, radius);
            Retreat(1, radius);
            gained = Advance(0, radius) || Advance(1, radius);
        }
    }

    /// <summary>Two peaks of one sign whose balls overlap are one, unless both are tight. Drops the one with less room.</summary>
    private bool Merge(double radius)
    {
        for (int peak = 0; peak < peaks.Length; peak++)
        {
            for (int other = 0; other < peaks.Length; other++)
            {
                bool yields = other != peak && peaks[other].Side == peaks[peak].Side && rooms[other] >= rooms[peak]
                    && rooms[other] > radius * Arrangement.Roomier;
                if (!yields || territories.Gap(peaks[other].Vertex, peaks[peak].Vertex) >= 2 * radius)
                    continue;
                (peaks, rooms) = ([.. peaks[..peak], .. peaks[(peak + 1)..]], [.. rooms[..peak], .. rooms[(peak + 1)..]]);
                return true;
            }
        }

        return false;
    }

    private Arrangement Result()
    {
        Measure(0);
        Measure(1);
        double radius = rooms.Min();
        ILookup<bool, Extremum> isLoose =
            peaks.Index().ToLookup(peak => rooms[peak.Index] > radius * Arrangement.Roomier, peak => peak.Item);
        return new Arrangement(radius, [.. isLoose[false].Distinct()], [.. isLoose[true].Distinct()], support);
    }

    /// <summary>
    /// Moves each peak with no more than the given room to the roomiest place in its territory. Tells whether any moved.
    /// </summary>
    private bool Advance(int side, double atMost)
    {
        double[] distance = Measure(side);
        bool[] may = Array.ConvertAll(rooms, room => room <= atMost * Arrangement.Roomier);
        bool moved = false;
        foreach ((int vertex, int peak) in Places(side, distance, Least(side)))
        {
            if (may[peak] && Room(vertex, distance) > rooms[peak] * Arrangement.Roomier)
                (peaks[peak], rooms[peak], moved) = (new Extremum(vertex, side), Room(vertex, distance), true);
        }

        return moved;
    }

    /// <summary>Moves each loose peak as far from the other sign as it can go and stay loose.</summary>
    private void Retreat(int side, double radius)
    {
        double[] distance = Measure(side);
        foreach ((int vertex, int peak) in Places(side, distance, radius))
        {
            if (rooms[peak] > radius * Arrangement.Roomier && distance[vertex] > distance[peaks[peak].Vertex])
                peaks[peak] = new Extremum(vertex, side);
        }
    }

    /// <summary>The vertices with more than the given room, each with the peak in whose territory it lies.</summary>
    private List<(int Vertex, int Peak)> Places(int side, double[] distance, double room)
    {
        (var places, Func<int, int> owner) = (new List<(int, int)>(), territories.Of(peaks, side));
        for (int vertex = 0; vertex < support.Length; vertex++)
        {
            if (support[vertex] && Room(vertex, distance) > room * Arrangement.Roomier)
                places.Add((vertex, owner(vertex)));
        }

        return places.FindAll(place => place.Item2 >= 0);
    }

    /// <summary>Updates the rooms of one side's peaks, and returns the distance to the other side's.</summary>
    private double[] Measure(int side)
    {
        turns++;
        double[] distance = distances.From([.. peaks.Where(peak => peak.Side != side).Select(peak => peak.Vertex)]);
        for (int peak = 0; peak < peaks.Length; peak++)
            rooms[peak] = peaks[peak].Side == side ? Room(peaks[peak].Vertex, distance) : rooms[peak];
        return distance;
    }

    private double Least(int side) => rooms.Where((_, peak) => peaks[peak].Side == side).Append(double.PositiveInfinity).Min();

    private double Room(int vertex, double[] distance) => Math.Min(depth[vertex], distance[vertex] / 2);
}
