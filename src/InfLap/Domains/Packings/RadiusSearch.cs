using InfLap.Domains.Outlines;

namespace InfLap.Domains.Packings;

/// <summary>The best centres that were found, and a radius that is too large.</summary>
internal sealed record Placement(Point[] Centres, double UpperBound);

/// <summary>
/// r₁ is the largest r for which the set of centres {dist ≥ r} is not empty, and r₂ the largest for which its diameter is at
/// least 2r. Both are found by bisection. A radius fits if centres are found that show it, and fails if all tracks are ruled out.
/// </summary>
internal sealed class RadiusSearch(Outline outline, int balls, CancellationToken cancellation)
{
    /// <summary>The relative gap between the bounds at which it stops.</summary>
    public const double Precision = 5e-10;

    private const int MaxBisections = 400, MaxRounds = 64, MaxStretches = 4_000_000;

    /// <summary>
    /// Two balls are first tried at this share of one's radius. Any nearer, all curves of a round part would tie.
    /// </summary>
    private const double Nearly = 0.99;

    private List<Stretch> alive = [.. Track.AllOf(outline).Select(track => new Stretch(track, 0, 1))];
    private Point[] best = [];

    /// <summary>
    /// How far past the boundary two balls may reach. The radii of the search are then the depths of their centres.
    /// </summary>
    public double Overhang { get; init; }

    /// <summary>Narrows the bounds on the radius.</summary>
    /// <param name="tooLarge">A radius known to be too large.</param>
    /// <param name="slack">How well the outline is known. The bounds need come no nearer.</param>
    public Placement Run(double tooLarge, double slack)
    {
        double fits = 0;
        for (int step = 0; step < MaxBisections && (tooLarge - fits > Gap(fits) || best.Length == 0); step++)
        {
            // Relaxed centres are often the best, which one radius just above theirs shows. Two balls often fit as well as one.
            bool hopeful = Overhang == 0 && fits > 0 && step % 3 == 2;
            double radius = hopeful ? fits + 0.99 * Gap(fits)
                : step == 0 && balls == 2 ? Nearly * tooLarge
                : (fits + tooLarge) / 2;
            if (Fits(radius))
                fits = Overhang > 0 ? radius : Math.Max(radius, RelaxBest(radius, slack));
            else
                tooLarge = radius;
        }

        return new Placement(best, tooLarge);

        double Gap(double radius) => Math.Max(Precision * radius, slack);
    }

    private double RelaxBest(double radius, double slack)
    {
        if (best.Length == 0)
            return 0;

        // In a long sliver, the rounding of a coordinate at its far end is a visible share of the radius.
        Point[] inward = Array.ConvertAll(best, centre => 0.5 * centre + 0.25 * (best[0] + best[^1]));
        SoftBalls relaxed =
            new SoftBalls(outline, best, cancellation).Under(0.01 * radius, Math.Max(1e-15 * radius, slack / 100));
        Point[][] rivals = [best, inward, relaxed.Centres];

        // Of placements that are as good but for rounding, the first has its balls farthest apart.
        double most = rivals.Max(rival => SoftBalls.RadiusOf(outline, rival));
        best = Array.Find(rivals, rival => SoftBalls.RadiusOf(outline, rival) >= most * (1 - 1e-13))!;
        return SoftBalls.RadiusOf(outline, best);
    }

    /// <summary>False only if the radius is proved too large. If the work runs out, the bounds merely stay apart.</summary>
    private bool Fits(double radius)
    {
        var centres = new Centres(outline, radius);
        List<Stretch> stretches = alive, afterFirstRound = alive;
        for (int round = 0; round < MaxRounds && stretches.Count < MaxStretches; round++)
        {
            var kept = new List<Stretch>();
            foreach (Stretch stretch in stretches)
            {
                cancellation.ThrowIfCancellationRequested();
                if (balls == 2 || centres.Found.Count == 0)
                    centres.Refine(stretch, kept);
                else if (!centres.IsRuledOutAtAGlance(stretch))
                    kept.Add(stretch);
            }

            stretches = balls == 1 ? kept : FarEnoughApart(kept, radius);
            afterFirstRound = round == 0 ? stretches : afterFirstRound;
            if (Witness(centres.Found, radius))
                break;
            if (stretches.Count == 0)
                return false;
        }

        alive = Rejoined(afterFirstRound);
        return true;
    }

    /// <summary>Undoes the halving, lest the stretches double with every radius.</summary>
    private static List<Stretch> Rejoined(List<Stretch> stretches)
    {
        var joined = new List<Stretch>();
        foreach (Stretch stretch in stretches)
        {
            if (joined.Count > 0 && joined[^1].Track == stretch.Track && joined[^1].To == stretch.From)
                joined[^1] = joined[^1] with { To = stretch.To };
            else
                joined.Add(stretch with { IsSettled = false });
        }

        return joined;
    }

    private bool Witness(List<Point> found, double radius)
    {
        if (found.Count == 0)
            return false;
        var hull = new Hull(found);
        (Point first, Point second) = hull.Diameter();
        found.Clear();
        found.AddRange(hull.Corners);
        if (balls == 2 && first.DistanceTo(second) < 2 * (radius + Overhang) * (1 - Precision / 10))
            return false;
        best = balls == 1 ? [first] : [first, second];
        return true;
    }

    /// <summary>The stretches that may be a ball's diameter away from another.</summary>
    private List<Stretch> FarEnoughApart(List<Stretch> stretches, double radius)
    {
        if (stretches.Count == 0)
            return stretches;
        var ends = new List<Point>();
        foreach (Stretch stretch in stretches)
            ends.AddRange([stretch.Track.At(stretch.From, radius), stretch.Track.At(stretch.To, radius)]);
        var hull = new Hull(ends);
        (Point first, Point second) = hull.Diameter();
        double bulge = stretches.Max(stretch => stretch.Bulge(radius)), needed = 2 * (radius + Overhang) - bulge;
        return first.DistanceTo(second) + bulge < needed
            ? []
            : stretches.FindAll(stretch => IsFar(stretch, stretch.From) || IsFar(stretch, stretch.To));

        bool IsFar(Stretch stretch, double t) => hull.Reaches(stretch.Track.At(t, radius), needed - stretch.Bulge(radius));
    }
}
