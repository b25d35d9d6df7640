using InfLap.Domains;
using InfLap.Domains.Outlines;

namespace InfLap.Fields;

/// <summary>
/// A function on a plane domain that is given in pieces, and not by nodes. This is all that its judge sees of it. The points of
/// these members are relative to the origin, where they have all their digits.
/// </summary>
internal abstract class Patchwork(Outline outline, Point origin) : Field
{
    public Outline Outline => outline;

    public Point Origin => origin;

    /// <summary>u and ∇u at a point of the closed domain, as the pieces give them.</summary>
    public abstract Sample Local(Point point);

    /// <summary>The value in each piece that holds a point; and if none does, the distance to the nearest.</summary>
    public abstract (IReadOnlyList<double> Values, double Distance) Claims(Point point);

    /// <summary>Points that are spread over its pieces, and so lie densely where those are small.</summary>
    public abstract IEnumerable<Point> Landmarks(int count);

    /// <summary>At most so many points of its kinks.</summary>
    public IEnumerable<Knot> AlongKinks(int count)
    {
        int stride = Kinks.Sum(curve => curve.Length) / count + 1;
        return Kinks.SelectMany(curve => curve).Where((_, index) => index % stride == 0)
            .Select(knot => knot with { Position = knot.Position - origin });
    }

    /// <summary>So many points that are spread evenly over the domain; fewer if that is a small part of its box.</summary>
    public IEnumerable<Point> Scattered(int count) => Enumerable.Range(0, 50 * count).Select(Scatter.At)
        .Select(shares => outline.Bounds.Min + new Point(shares.X * outline.Bounds.Size.X, shares.Y * outline.Bounds.Size.Y))
        .Where(outline.Contains).Take(count);
}
