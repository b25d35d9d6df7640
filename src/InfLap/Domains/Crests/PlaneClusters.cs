using InfLap.Domains.Outlines;
using InfLap.Domains.Packings;

namespace InfLap.Domains.Crests;

/// <summary>
/// The search in the plane. It is not enough that the tight balls are held, since no nodal domain may hold a
/// larger ball. So a place with more room gets a loose peak if it lies apart from the peaks of its sign. If it lies beside a
/// tight one, that moves there, and the balls grow again. Nothing here depends on the user's grid.
/// </summary>
internal sealed class PlaneClusters(Domain domain, CancellationToken cancellation) : IClusterSearch
{
    private const int MaxMoves = 40, MostAdded = 100, Affordable = 16;

    /// <summary>Places are tried on a lattice with so many cells to the inradius, or with at most so many nodes.</summary>
    private const double CellsPerRadius = 20, MostPlaces = 60_000;

    /// <summary>Room counts as more if it is so by this factor.</summary>
    private const double Roomier = 1 + 1e-5;

    /// <summary>The other sign is taken not to reach a peak if it is so many times as far away as the peak's own.</summary>
    private const double Screened = 1.5;

    private readonly Jamming jamming = new(domain, cancellation);

    /// <summary>The deepest come first.</summary>
    private (Point Centre, double Depth)[] Places => field ??= LayPlaces();

    public Cluster? AsGiven(Peak[] peaks) =>
        jamming.AsGiven(peaks) is { } held && Filled(held) is var cluster && Moved(cluster) is null ? cluster : null;

    public Cluster? From(Peak[] peaks)
    {
        // Around a tiny cluster, loose peaks flood the domain. Growing them costs the cube of their number.
        double work = MaxMoves * Math.Pow(Math.Max(peaks.Length, Affordable), 3);
        for (int move = 0; move < MaxMoves && (work -= Math.Pow(peaks.Length, 3)) >= 0; move++)
        {
            if (jamming.Grown(peaks) is not { } held)
                break;
            Cluster cluster = Filled(held);
            if (Moved(cluster) is not { } moved)
                return cluster;
            peaks = moved;
        }
        return null;
    }

    public Point[] Scattered(int count, Random random)
    {
        List<Point> centres = [];
        for (int choices = random.Next(1, 12); centres.Count < count && Places.Length > 0;)
        {
            centres.Add(random.GetItems(Places, choices)
                .MaxBy(place => centres.Select(other => other.DistanceTo(place.Centre) / 2).Append(place.Depth).Min()).Centre);
        }
        return centres is [] ? new Packer(domain, cancellation).Local(1).Centres : [.. centres.Distinct()];
    }

    private static double Gap(Peak[] peaks, Point place, bool isNegative)
    {
        double least = double.PositiveInfinity;
        foreach (Peak peak in peaks)
            least = peak.IsNegative == isNegative ? Math.Min(least, peak.Position.DistanceTo(place)) : least;
        return least;
    }

    /// <summary>
    /// Only a higher neighbour of the other sign can press a loose peak back. This finds one that has none, going outwards from
    /// the tight peaks.
    /// </summary>
    private static Peak? Unpressed(Cluster cluster)
    {
        (Peak[] higher, List<Peak> left) = (cluster.Tight, [.. cluster.Loose]);
        for (; left.Count > 0; left.Remove(higher[^1]))
        {
            Peak next = left.MinBy(loose => Math.Min(Gap(higher, loose.Position, false), Gap(higher, loose.Position, true)));
            if (Gap(higher, next.Position, !next.IsNegative) > Screened * Gap(higher, next.Position, next.IsNegative))
                return next;
            higher = [.. higher, next];
        }
        return null;
    }

    private (Point, double)[] LayPlaces()
    {
        (Outline outline, double inradius) = (domain.Outline!, new Packer(domain, cancellation).Local(1).Radius);
        Box box = outline.Bounds;
        double cell = Math.Max(inradius / CellsPerRadius, Math.Sqrt(box.Size.X * box.Size.Y / MostPlaces));
        (int across, int up) =
            ((int)Math.Min(MostPlaces, box.Size.X / cell) / 2, (int)Math.Min(MostPlaces, box.Size.Y / cell) / 2);
        return
        [
            .. from x in Enumerable.Range(-across, 2 * across + 1)
               from y in Enumerable.Range(-up, 2 * up + 1)
               let centre = box.Centre + cell * new Point(x, y)
               where outline.Contains(centre)
               let depth = outline.NearestFromAfar(centre, box.Size.Length)!.Value.DistanceTo(centre)
               orderby depth descending
               select (centre, depth),
        ];
    }

    /// <summary>Of the places that are wanted, the one with the most room among some peaks, if that exceeds a radius.</summary>
    private Peak? Roomiest(Peak[] peaks, double radius, Func<Peak, bool> isWanted)
    {
        cancellation.ThrowIfCancellationRequested();
        (Peak? best, double most) = (null, radius * Roomier);
        foreach ((Point centre, double depth) in Places.TakeWhile(place => place.Depth > most))
        {
            foreach (bool isNegative in (ReadOnlySpan<bool>)[false, true])
            {
                double room = Math.Min(depth, Gap(peaks, centre, !isNegative) / 2);
                if (room > most && isWanted(new Peak(centre, isNegative)))
                    (best, most) = (new Peak(centre, isNegative), room);
            }
        }
        return best;
    }

    /// <summary>Keeps the loose peaks that lie apart from the others of their sign, and adds all that can.</summary>
    private Cluster Filled(Cluster held)
    {
        Peak[] all = held.Tight;
        foreach ((int rank, Peak loose) in held.Loose.Index())
        {
            Peak yielded = Yielded(loose, [.. all, .. held.Loose[(rank + 1)..]], held.Radius);
            all = IsApart(yielded) ? [.. all, yielded] : all;
        }
        for (int added = 0; added < MostAdded && Roomiest(all, held.Radius, IsApart) is { } place; added++)
            all = [.. all, Yielded(place, all, held.Radius) is var yielded && IsApart(yielded) ? yielded : place];
        return held with { Loose = all[held.Tight.Length..] };

        bool IsApart(Peak place) => Gap(all, place.Position, place.IsNegative) >= 2 * held.Radius;
    }

    /// <summary>
    /// A loose peak is low, so the other sign presses it back until its own ball just fits. This is where it then lies.
    /// </summary>
    private Peak Yielded(Peak loose, Peak[] others, double radius)
    {
        for (int step = 0; step < MaxMoves; step++)
        {
            (Point from, double farthest) = (loose.Position, Gap(others, loose.Position, !loose.IsNegative));
            foreach ((Point centre, _) in Places.TakeWhile(place => place.Depth > radius))
            {
                if (centre.DistanceTo(from) < radius / 2 && Gap(others, centre, !loose.IsNegative) is var gap && gap > farthest)
                    (loose, farthest) = (loose with { Position = centre }, gap);
            }
            if (loose.Position == from)
                break;
        }
        return loose;
    }

    /// <summary>The peaks after a tight one has moved to a roomier place beside it, or null if there is none.</summary>
    private Peak[]? Moved(Cluster cluster)
    {
        Peak[] all = cluster.Peaks;
        return Roomiest(all, cluster.Radius, place => Gap(cluster.Tight, place.Position, place.IsNegative) < 2 * cluster.Radius)
            is { } roomier
            ? cluster.Replacing(roomier)
            : Unpressed(cluster) is { } loose ? cluster.Replacing(loose) : null;
    }
}
