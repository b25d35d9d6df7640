using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Schemes;

/// <summary>
/// Compares a function in the plane with cones, as <see cref="ConeJudge"/> does, but knows only its values and not its kinks. Let
/// M(r) be the greatest value on a circle about x that lies in the domain. The true solution stays below every cone from x that
/// lies above it on the circle and is a supersolution:
/// <code>
/// M(r/2) ≤ u(x) + s r/2,   with s = max(0, (M(r) − u(x)) / r, s₀).
/// </code>
/// For an eigenfunction s₀ = Λ u(x) / (1 − Λr), so that the cone is nowhere flatter than Λ times its height. For a potential
/// whose ridge may lie in the ball, s₀ makes the cone reach 1 before it can meet the ridge. Otherwise s₀ is 0. The same holds of
/// −u, and an eigenfunction also falls by at least Λ r |u(x)| towards 0.
/// A residual is taken over a few cells, and so shrinks with them for any smooth function. These circles keep their size.
/// </summary>
/// <param name="field">The function.</param>
/// <param name="kind">What it claims to be: an ∞-eigenfunction, a potential of height 1, or an ∞-harmonic extension.</param>
/// <param name="eigenvalue">Λ, which for a potential is 1 over the inradius.</param>
/// <param name="depth">The distance of a point from the boundary.</param>
internal sealed class ValueJudge(Field field, SolutionKind kind, double eigenvalue, Func<Point, double> depth)
{
    /// <summary>A centre has at most so many circles, each half as wide as the last.</summary>
    private const int Circles = 4;

    /// <summary>The widest circle, as a share of the depth and of 1/Λ.</summary>
    private const double Widest = 0.95;

    /// <summary>The search for an extreme begins at so many points, and narrows the best few turns by halves.</summary>
    private const int Points = 64, Turns = 3, Halvings = 10;

    /// <summary>The largest defect, in the units of u, and its centre; or null if no circle is wider than a cell.</summary>
    public Knot? Worst(Point[] centres, Workers workers)
    {
        var defects = new double[centres.Length];
        workers.For(centres.Length, (at, _) => defects[at] = workers.IsCancelled ? double.NaN : Defect(centres[at]));
        workers.ThrowIfCancelled();
        Knot[] judged = [.. centres.Zip(defects, (centre, defect) => new Knot(centre, defect)).Where(knot => knot.Value >= 0)];
        return judged is [] ? null : judged.MaxBy(knot => knot.Value);
    }

    /// <summary>NaN if nothing could be judged.</summary>
    private double Defect(Point centre)
    {
        (double u, double deep, double defect) = (field.ValueAt(centre), depth(centre), double.NaN);
        double widest = Widest * (kind.IsExtension() ? deep : Math.Min(deep, 1 / eigenvalue));
        foreach (int sign in (ReadOnlySpan<int>)[1, -1])
        {
            double radius = widest, own = sign * u, outer = radius / 2 < field.Pitch ? double.NaN : Most(centre, radius, sign);
            for (int circle = 1; circle < Circles && radius / 2 >= field.Pitch; circle++, radius /= 2)
            {
                double inner = Most(centre, radius / 2, sign);
                double slope = Math.Max(Math.Max(0, (outer - own) / radius), LeastSlope(own, deep, radius, sign));
                defect = double.MaxNumber(defect, Math.Max(0, inner - own - slope * radius / 2));
                if (kind.HasContacts() && own < 0)
                    defect = double.MaxNumber(defect, -eigenvalue * radius * own - (outer - own));
                outer = inner;
            }
        }

        return defect;
    }

    /// <summary>s₀ for u times a sign. The ridge lies at the depth 1/Λ, and the depth changes no faster than the place.</summary>
    private double LeastSlope(double value, double deep, double radius, int sign) =>
        kind.HasContacts() ? eigenvalue * value / (1 - eigenvalue * radius)
        : kind == SolutionKind.Potential && sign > 0 && 1 / eigenvalue - deep is var away && away <= radius
            ? away > 0 ? (1 - value) / away : double.PositiveInfinity
            : 0;

    /// <summary>The greatest value of u times a sign on a circle, or NaN if it lacks a value there.</summary>
    private double Most(Point centre, double radius, int sign)
    {
        const double Step = Math.Tau / Points;
        double[] ring = [.. Enumerable.Range(0, Points).Select(point => At(point * Step))];
        return Array.Exists(ring, double.IsNaN) ? double.NaN : Enumerable.Range(0, Points)
            .Where(point => ring[point] >= Math.Max(ring[(point + 1) % Points], ring[(point + Points - 1) % Points]))
            .OrderByDescending(point => ring[point]).Take(Turns).Max(point => Climb(point * Step, ring[point]));

        double At(double angle) => sign * field.ValueAt(centre + new Point(radius, 0).Turned(angle));

        double Climb(double angle, double best)
        {
            double reach = Step / 2;
            for (int halving = 0; halving < Halvings; halving++, reach /= 2)
            {
                (double before, double after) = (At(angle - reach), At(angle + reach));
                if (Math.Max(before, after) > best)
                    (angle, best) = after > before ? (angle + reach, after) : (angle - reach, before);
            }

            return best;
        }
    }
}
