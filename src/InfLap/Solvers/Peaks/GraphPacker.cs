using InfLap.Domains.Packings;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Solvers.Peaks;

/// <summary>
/// The packing radii of a graph, after Deidda, Burger, Putti and Tudisco (arXiv 2410.19666): the largest r for which some K
/// interior vertices are r from the boundary and 2r from each other. It is exact for one and two balls. For more, seeded starts
/// are improved ball by ball, and a small graph is then searched to the end.
/// </summary>
internal sealed class GraphPacker(Layout layout, Depth depth, Workers workers)
{
    /// <summary>The starts, times the number of balls.</summary>
    private const int Effort = 48;

    private const int MaxRounds = 30;

    /// <summary>The search takes so many vertices that are deep enough, and so many steps.</summary>
    private const int MostSearched = 400, MostSteps = 2_000_000;

    private readonly Graph graph = layout.Graph;

    public Found Pack(int balls)
    {
        Packer.CheckCount(balls);
        if (graph.Interior.Count(true) is var inside && inside < balls)
            throw new InputException(
                $"{balls} balls need as many vertices inside, and there are {inside}. Lower {Option.Balls}.");
        if (balls == 1)
            return new Found([depth.Ridge[0]], depth.Radius, depth.Radius);
        Arrangement pair = SecondPeaks.Of(layout, depth, workers);
        int[] two = [.. pair.Tight.Concat(pair.Loose).Select(peak => peak.Vertex).Append(depth.Ridge[0]).Distinct().Take(2)];
        if (balls == 2)
            return new Found(two, pair.Radius, pair.Radius);
        using var distances = new Distances(graph, graph.Interior, workers);
        var random = new Random(0);
        int[] interior = [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => graph.Interior[vertex])];
        Found best = Enumerable.Range(0, Math.Max(2, Effort / balls))
            .Select(start => start == 0 ? two : [.. random.GetItems(interior, 1 + start % balls).Distinct()])
            .Select(seeds => Improved(seeds, balls, distances)).MaxBy(found => found.Radius)!;
        return Searched(best with { UpperBound = Math.Max(best.Radius, pair.Radius) }, distances);
    }

    /// <summary>Adds the roomiest vertex until there are enough, and then moves each ball in turn to the roomiest.</summary>
    private Found Improved(int[] seeds, int balls, Distances distances)
    {
        List<int> centres = [.. seeds];
        while (centres.Count < balls)
            centres.Add(Roomiest(distances.From([.. centres])));
        var rooms = new double[balls];
        for (int turn = 0, still = 0; still < balls; turn++)
        {
            int ball = turn % balls;
            double[] distance = distances.From([.. centres[..ball], .. centres[(ball + 1)..]]);
            int roomiest = Roomiest(distance);
            bool moves =
                turn < MaxRounds * balls && Room(roomiest, distance) > Room(centres[ball], distance) * Arrangement.Roomier;
            (centres[ball], still) = moves ? (roomiest, 0) : (centres[ball], still + 1);
            rooms[ball] = Room(centres[ball], distance);
        }
        return new Found([.. centres], rooms.Min(), double.PositiveInfinity);
    }

    private double Room(int vertex, double[] distance) => Math.Min(depth.Distance[vertex], distance[vertex] / 2);

    private int Roomiest(double[] distance)
    {
        (int best, double most) = (0, -1);
        for (int vertex = 0; vertex < distance.Length; vertex++)
        {
            if (graph.Interior[vertex] && Room(vertex, distance) is var room && room > most)
                (best, most) = (vertex, room);
        }
        return best;
    }

    /// <summary>Branch and bound over the vertices that are deep enough. If it ends, the packing is the best.</summary>
    private Found Searched(Found best, Distances distances)
    {
        int[] deep = [.. Enumerable.Range(0, graph.VertexCount)
            .Where(vertex => graph.Interior[vertex] && depth.Distance[vertex] > best.Radius * Arrangement.Roomier)];
        if (deep.Length > MostSearched)
            return best;
        double[][] halves = Array.ConvertAll(deep, vertex =>
            distances.From(vertex) is var distance ? Array.ConvertAll(deep, other => distance[other] / 2) : []);
        (var chosen, int steps) = (new int[best.Centres.Length], 0);
        Extend(0, double.PositiveInfinity, [.. deep.Select((vertex, place) => (place, depth.Distance[vertex]))]);
        return steps < MostSteps ? best with { UpperBound = best.Radius } : best;

        // Each candidate comes with its room among the balls chosen so far.
        void Extend(int count, double radius, (int Place, double Room)[] candidates)
        {
            if (count == chosen.Length)
                best = best with { Centres = [.. chosen], Radius = radius };
            for (int next = 0; count < chosen.Length && next <= candidates.Length - chosen.Length + count; next++)
            {
                (int place, double room) = candidates[next];
                double enough = best.Radius * Arrangement.Roomier;
                if (Math.Min(radius, room) <= enough || (steps += candidates.Length - next) >= MostSteps)
                    continue;
                chosen[count] = deep[place];
                Extend(count + 1, Math.Min(radius, room), [.. candidates[(next + 1)..]
                    .Select(other => (other.Place, Room: Math.Min(other.Room, halves[place][other.Place])))
                    .Where(other => other.Room > enough)]);
            }
        }
    }

    /// <summary>The vertices of the balls' centres, their radius, and one that no packing exceeds.</summary>
    public sealed record Found(int[] Centres, double Radius, double UpperBound);
}
