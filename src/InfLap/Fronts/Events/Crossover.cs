using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>
/// Two fronts, or two turns of one, get the same W and W_θ in one direction. A straight streamline then joins their chains, and
/// they swap their halves. If their signs differ, a nodal line starts from it.
/// </summary>
/// <param name="Upper">The front whose chain is the higher there.</param>
/// <param name="Lower">The other.</param>
/// <param name="Shift">The full turns from an angle of the upper front to the same direction on the lower.</param>
/// <param name="Near">An angle of the upper front near the touch.</param>
internal sealed record Crossover(int Upper, int Lower, double Shift, double Near) : Event
{
    /// <summary>The difference of two fronts is looked at in steps of at most this angle, and at least so many times.</summary>
    private const double Stride = 0.04;

    private const int FewestLooks = 12;

    /// <summary>
    /// A minimum can appear, pass 0 and vanish within a long step. So the looks are at most this far apart in time.
    /// </summary>
    private const double Interval = 0.005;

    /// <summary>A difference in W_θ below this is rounding, and its sign says nothing.</summary>
    private const double Noise = Margin / 1e4;

    /// <summary>A minimum that is farther than this angle from where one was seen is another.</summary>
    private const double Drift = 0.2;

    /// <summary>The minima of the differences of fronts that lie near each other, in the course of a step.</summary>
    public static IEnumerable<Event> In(Pocket before, Pocket after)
    {
        if (before.Fronts is [{ Span: <= Math.Tau }])
            yield break;
        int parts = (int)Math.Ceiling((after.Time - before.Time) / Interval);
        Pocket[] states = [before, .. Enumerable.Range(1, parts).Select(part => before.Towards(after, (double)part / parts))];
        Box[] boxes = [.. before.Fronts.Select((front, index) => front.Bounds.Union(after.Fronts[index].Bounds))];
        for (int one = 0; one < boxes.Length; one++)
        {
            for (int other = one; other < boxes.Length; other++)
            {
                foreach (double shift in boxes[one].Meets(boxes[other]) ? Shifts(before.Fronts[one], before.Fronts[other]) : [])
                {
                    foreach (Pocket pocket in states)
                    {
                        foreach (Crossover crossover in new Crossover(one, other, shift, 0).Extremes(pocket))
                            yield return crossover;
                    }
                }
            }
        }
    }

    /// <summary>
    /// A minimum can rise through 0 and flatten out within one step. The difference where it was has then passed 0 too.
    /// </summary>
    public override double Gap(Pocket pocket) => Difference(pocket, Bottom(pocket) ?? Near).Offset;

    public override Pocket[] Apply(Pocket pocket)
    {
        (Front upper, Front lower) = (pocket.Fronts[Upper], pocket.Fronts[Lower]);
        double angle = Bottom(pocket)!.Value, onUpper = upper.Wrapped(angle), onLower = lower.Wrapped(angle + Shift);
        if (Upper != Lower)
        {
            return Surgery.Connect(
                pocket,
                new(pocket.Places[Upper], upper.Slice(onUpper, upper.High), upper.Slice(upper.Low, onUpper)),
                new(pocket.Places[Lower], lower.Slice(onLower, lower.High), lower.Slice(lower.Low, onLower)));
        }

        (double first, double second) = (Math.Min(onUpper, onLower), Math.Max(onUpper, onLower));
        return Surgery.Connect(
            pocket,
            new(pocket.Places[Upper], upper.Slice(second, upper.High), upper.Slice(first, second)),
            new(pocket.Places[Upper], null, upper.Slice(upper.Low, first)));
    }

    protected override bool IsReal(Pocket pocket)
    {
        if (Bottom(pocket) is not { } angle)
            return false;
        (Support upper, Support lower) = (pocket.Fronts[Upper].At(angle), pocket.Fronts[Lower].At(angle + Shift));
        Point direction = Plane.Direction(angle);
        return upper.Radius - lower.Radius > Margin
            && pocket.IsFree(upper.Centre(direction), upper.Radius, lower.Centre(direction), lower.Radius);
    }

    /// <summary>The multiples of 2π at which the angles of two fronts overlap.</summary>
    private static IEnumerable<double> Shifts(Front one, Front other)
    {
        bool isSame = ReferenceEquals(one, other);
        double pad = one.IsClosed || other.IsClosed ? 2 * Stride : 0;
        double last = isSame && one.IsClosed ? one.Span - Math.PI : other.High - one.Low + pad;
        for (double shift = isSame ? Math.Tau : Plane.Above(other.Low - one.High - pad, 0); shift < last; shift += Math.Tau)
            yield return shift;
    }

    /// <summary>One for each extreme of the difference. A maximum is a minimum with the two fronts swapped.</summary>
    private List<Crossover> Extremes(Pocket pocket)
    {
        var extremes = new List<Crossover>();
        (double from, double to) = Overlap(pocket);
        if (!(from < to))
            return extremes;

        // The looks avoid simple fractions of the range, where a symmetric shape has its joints.
        int looks = Math.Max(FewestLooks, (int)((to - from) / Stride));
        (double last, Support atLast) = (from, Difference(pocket, from));
        for (int look = 0; look <= looks; look++)
        {
            double angle = look == looks ? to : from + (to - from) * (look + Plane.OffCentre) / looks;
            Support at = Difference(pocket, angle);
            if (atLast.Along < 0 != at.Along < 0 && Math.Min(Math.Abs(atLast.Along), Math.Abs(at.Along)) > Noise)
            {
                double near = last + (angle - last) * atLast.Along / (atLast.Along - at.Along);
                extremes.Add(at.Along > 0 ? this with { Near = near } : new(Lower, Upper, -Shift, near + Shift));
            }

            (last, atLast) = (angle, at);
        }

        return extremes;
    }

    /// <summary>The angles of the upper front that the lower has too. A closed front reaches a little past its seam.</summary>
    private (double From, double To) Overlap(Pocket pocket)
    {
        (Front upper, Front lower) = (pocket.Fronts[Upper], pocket.Fronts[Lower]);
        return (Math.Max(upper.Low + Inset(upper), lower.Low + Inset(lower) - Shift),
            Math.Min(upper.High - Inset(upper), lower.High - Inset(lower) - Shift));

        static double Inset(Front front) => front.IsClosed ? -4 * Stride : Margin;
    }

    /// <summary>The minimum near where it was seen, if there is one.</summary>
    private double? Bottom(Pocket pocket)
    {
        (double from, double to) = Overlap(pocket);
        (from, to) = (Math.Max(from, Near - Drift), Math.Min(to, Near + Drift));
        double angle = LocalMinimum.Downhill(angle => Difference(pocket, angle), Math.Clamp(Near, from, to), from, to);
        return angle > from && angle < to ? angle : null;
    }

    private Support Difference(Pocket pocket, double angle) =>
        pocket.Fronts[Upper].At(angle) - pocket.Fronts[Lower].At(angle + Shift);
}
