using InfLap.Domains.Packings;

namespace InfLap.Domains.Crests;

/// <summary>The two largest equal balls that fit in a domain. Their centres are the peaks of a second eigenfunction.</summary>
/// <param name="Positive">The centre for the positive peak, relative to the domain's origin.</param>
/// <param name="Negative">The other.</param>
/// <param name="Radius">1/Λ₂.</param>
/// <param name="Divide">The wall between them, if each is held in place by the other.</param>
internal sealed record BallPair(Point Positive, Point Negative, double Radius, Divide? Divide)
{
    /// <summary>Balls that come this near the largest radius, as a share of it, are another best placement.</summary>
    private const double AsGood = 1e-6;

    /// <summary>The step with which a ball tries to gain depth, as a share of its radius.</summary>
    private const double Stride = 0.01;

    /// <summary>Whether each sits on a peak or a flat ridge of the depth, where it can gain no room.</summary>
    public bool AreBothOnRidges { get; private init; }

    public Cluster Cluster =>
        new(Radius, [new(Positive), new(Negative, IsNegative: true)], Divide is null ? [] : [(0, 1)]);

    /// <summary>The pair, or null where balls cannot be packed.</summary>
    /// <param name="domain">The domain.</param>
    /// <param name="wanted">Two peaks of opposite signs. If a best placement lies near them, it is taken.</param>
    /// <param name="cancellation">Ends the search.</param>
    public static BallPair? Of(Domain domain, IReadOnlyList<Peak> wanted, CancellationToken cancellation)
    {
        var packer = new Packer(domain, cancellation);
        if (!packer.CanPack)
            return null;
        (Point[] centres, double radius) = packer.Local(2);
        if (wanted is not [var first, var second] || first.IsNegative == second.IsNegative)
            return Settled(domain, centres, radius);

        Point[] own = [.. wanted.OrderBy(peak => peak.IsNegative).Select(peak => peak.Position - domain.Origin)];
        if (domain.Outline is not { } outline)
            return null;
        if (Array.TrueForAll(own, outline.Contains) && SoftBalls.RadiusOf(outline, own) < radius * (1 - Cluster.Precision))
            own = new SoftBalls(outline, own, cancellation).Under(0.1 * radius, 1e-15 * radius).Centres;
        double reached = SoftBalls.RadiusOf(outline, own);
        return reached >= radius * (1 - AsGood) ? Settled(domain, own, reached, keepsOrder: true) : null;
    }

    /// <summary>Whether a point has the lower x; or at the same x the lower y, and so on. It gets the positive peak.</summary>
    public static bool ComesFirst(Point point, Point other)
    {
        // Far more than the error of a centre, and far less than a user would see.
        double same = 1e-3 * point.DistanceTo(other);
        int axis = Math.Abs(point.X - other.X) > same ? 0 : Math.Abs(point.Y - other.Y) > same ? 1 : 2;
        return point[axis] < other[axis];
    }

    /// <summary>
    /// A ball that cannot gain depth sits on a peak of the depth, and sets the radius without the other's help.
    /// </summary>
    private static BallPair Settled(Domain domain, Point[] centres, double radius, bool keepsOrder = false)
    {
        if (!keepsOrder && !ComesFirst(centres[0], centres[1]))
            centres = [centres[1], centres[0]];
        var axis = new MedialAxis(domain);
        double slack = Math.Max(domain.PrecisionAt(radius), Cluster.Precision * radius);
        Ball[] tops = Array.ConvertAll(
            centres, centre => axis.Climb(axis.Lift(axis.At(centre), Stride * radius), Stride * radius));
        Ball[] held = Array.FindAll(tops, top => top.Depth <= radius + slack);
        var divide = new Divide(centres[0], centres[1]);
        if (held.Length == 0 && divide.Radius <= radius + slack)
            return new BallPair(centres[0], centres[1], divide.Radius, divide);

        // Each goes up to its peak, unless they would then overlap.
        Point[] both = Array.ConvertAll(tops, top => top.Centre);
        Point[] heldOnly = [.. tops.Zip(centres, (top, centre) => top.Depth <= radius + slack ? top.Centre : centre)];
        Point[] placed = Array.Find([both, heldOnly], pair => pair[0].DistanceTo(pair[1]) >= 2 * (radius - slack)) ?? centres;
        return new BallPair(placed[0], placed[1], held.Select(top => top.Depth).Append(radius).Max(), null)
        {
            AreBothOnRidges = held.Length == 2,
        };
    }
}
