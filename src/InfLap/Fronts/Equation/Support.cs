using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>A front at one direction θ, whose unit vector is e. The difference of two fronts has one too.</summary>
/// <param name="Offset">W: the tangent with the normal e is the line x·e = W.</param>
/// <param name="Along">W_θ: where on that tangent the front touches it.</param>
/// <param name="Radius">ρ = W + W_θθ: the radius of curvature, which has the sign of u.</param>
internal readonly record struct Support(double Offset, double Along, double Radius)
{
    public static Support operator -(Support a, Support b) => new(a.Offset - b.Offset, a.Along - b.Along, a.Radius - b.Radius);

    public static Support operator *(int sign, Support a) => new(sign * a.Offset, sign * a.Along, sign * a.Radius);

    /// <summary>A point, as a front of radius 0.</summary>
    public static Support Of(Point point, Point direction) => new(point.Dot(direction), direction.Cross(point), 0);

    /// <summary>The front's own point, W e + W_θ e⊥.</summary>
    public Point Rim(Point e) => new(Offset * e.X - Along * e.Y, Offset * e.Y + Along * e.X);

    /// <summary>The centre of curvature: the point of the chain, where u = s ρ and ∇u = −s e.</summary>
    public Point Centre(Point e) => Rim(e) - Radius * e;
}
