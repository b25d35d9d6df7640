using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Crests;
using InfLap.Graphs;
using InfLap.Solvers.Peaks;

namespace InfLap.Problems;

/// <summary>Where the peaks of a second eigenfunction are, and so what its eigenvalue is.</summary>
internal sealed class SecondSetup(Discretisation discretisation, SolveOptions options, Workers workers)
{
    private readonly Layout layout = discretisation.Layout;

    private Arrangement BestOfGraph => field ??= SecondPeaks.Of(layout, discretisation.Depth, workers);

    /// <summary>The arrangements to try: those of the geometry's two balls, and then the graph's own best pair.</summary>
    public IEnumerable<Arrangement> Arrangements()
    {
        if (discretisation.Ridge.Pair is { } pair && AtCentres(pair) is { } centres)
        {
            // More than two peaks say how a long ridge is to be shared.
            if (options.Peaks.Count > 2 && Settle(FirstPeaks.OnVertices(layout, options.Peaks), move: false) is var given
                && Math.Abs(given.Radius / pair.Radius - 1) < Arrangement.Same)
            {
                yield return given with { IsFirstChoice = true };
            }

            // Balls that hold each other are jammed already, unless a path that is too long makes a vertex beside them deep.
            Arrangement placed = Settle(centres, move: false);
            if (pair.Divide is not null)
                yield return Signed(placed) with { IsFirstChoice = true };
            if (pair.AreBothOnRidges)
                yield return Settle(SharedRidge(centres, placed), move: false) with { IsFirstChoice = true };
            Arrangement moved = Settle(centres, move: true);
            if (pair.Divide is null && moved.Radius > placed.Radius * (1 + Arrangement.Same))
                yield return Signed(placed) with { IsFirstChoice = true };
            yield return Signed(moved);
        }

        yield return options.Peaks.Count == 0
            ? Signed(BestOfGraph)
            : AsGoodAsTheBest(Settle(FirstPeaks.Given(discretisation, options.Peaks), move: true));
    }

    private Arrangement Settle(Extremum[] peaks, bool move) =>
        PeakSettler.Settle(layout, discretisation.Depth.Distance, peaks, move, workers);

    /// <summary>The vertices at the centres, unless the grid is too coarse to hold them, or does not join them.</summary>
    private Extremum[]? AtCentres(BallPair pair)
    {
        Point[] places =
            [layout.Origin + layout.Ruler.Unchart(pair.Positive), layout.Origin + layout.Ruler.Unchart(pair.Negative)];
        int[] vertices = Array.ConvertAll(places, layout.NearestInterior), parts = Components.Label(layout.Graph, vertices[0]);
        bool areDeep =
            Array.TrueForAll(vertices, vertex => discretisation.Depth.Distance[vertex] >= pair.Radius * (1 - Arrangement.Same));
        return areDeep && vertices[0] != vertices[1] && parts[vertices[0]] == parts[vertices[1]]
            ? [new(vertices[0], 0), new(vertices[1], 1)]
            : null;
    }

    /// <summary>
    /// A long ridge can be shared between the signs in many ways. Each gets its half, less the gap that two balls need.
    /// </summary>
    private Extremum[] SharedRidge(Extremum[] centres, Arrangement placed)
    {
        using var distances = new Distances(layout.Graph, placed.Support, workers);
        double[] toPositive = [.. distances.From(centres[0].Vertex)], toNegative = distances.From(centres[1].Vertex);
        double[] depth = discretisation.Depth.Distance;
        List<Extremum> peaks = [.. centres];
        for (int vertex = 0; vertex < depth.Length; vertex++)
        {
            double lead = toNegative[vertex] - toPositive[vertex];
            if (Math.Abs(depth[vertex] - placed.Radius) <= Depth.SameLength * placed.Radius
                && Math.Abs(lead) >= 2 * placed.Radius)
                peaks.Add(new Extremum(vertex, lead > 0 ? 0 : 1));
        }

        return [.. peaks];
    }

    /// <summary>
    /// With a fitted crest the higher peak is positive, and of two that are equally high the one that comes first.
    /// </summary>
    private Arrangement Signed(Arrangement peaks)
    {
        if (!discretisation.Ridge.IsFitted || options.Peaks.Count > 0)
            return peaks;
        Extremum first = peaks.Tight.Aggregate((one, other) =>
            BallPair.ComesFirst(layout.Position(one.Vertex), layout.Position(other.Vertex)) ? one : other);
        return first.Side == 0 ? peaks : peaks.Negated();
    }

    private Arrangement AsGoodAsTheBest(Arrangement own)
    {
        double best = BestOfGraph.Radius;
        return own.Radius * Arrangement.Roomier >= best && own.Radius <= best * Arrangement.Roomier
            ? own
            : throw InputException.Unresolved(FormattableString.Invariant(
                $"These peaks lead to Λ = {1 / own.Radius:G6}, and Λ₂ is {1 / best:G6}. Leave them out, or use 'higher'."));
    }
}
