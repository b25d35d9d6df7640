using System.Runtime.InteropServices;
using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>
/// A function near one point, from scattered values about it: the plane that fits them best, the nearer the better. At one of
/// the places it has that place's value.
/// </summary>
internal sealed class Patch(Point centre, double pitch, int capacity = 0)
{
    /// <summary>In cells: no place counts as nearer than this for the plane, and for the value.</summary>
    private const double Blur = 0.5, Coincident = 1e-9;

    /// <summary>It keeps the slope at 0 in a direction in which the places do not spread.</summary>
    private const double Damping = 1e-9;

    private readonly List<(Point Step, double Value)> known = new(capacity);

    public bool IsEmpty => known.Count == 0;

    public void Add(Point place, double value) => known.Add((1 / pitch * (place - centre), value));

    /// <summary>Whether some place's value has the sign of this one.</summary>
    public bool HasSign(double value) => known.Exists(place => value > 0 ? place.Value > 0 : place.Value < 0);

    public Sample Fit()
    {
        double total = 0, mean = 0;
        Point middle = default, right = default;
        foreach ((Point step, double value) in CollectionsMarshal.AsSpan(known))
        {
            double weight = Weight(step, Blur);
            total += weight;
            middle += weight * step;
            mean += weight * value;
        }

        middle = 1 / total * middle;
        mean /= total;
        Point x = new(Damping, 0), y = new(0, Damping), z = new(0, 0, Damping);
        foreach ((Point step, double value) in CollectionsMarshal.AsSpan(known))
        {
            Point off = step - middle, pull = Weight(step, Blur) / total * off;
            (x, y, z) = (x + off.X * pull, y + off.Y * pull, z + off.Z * pull);
            right += (value - mean) * pull;
        }

        // The second solve takes back what the damping took, so that a plane is met up to rounding.
        Point slope = Solve(right + Damping * Solve(right));
        double sum = 0, weights = 0;
        foreach ((Point step, double value) in CollectionsMarshal.AsSpan(known))
        {
            double weight = Weight(step, Coincident);
            sum += weight * (value - slope.Dot(step));
            weights += weight;
        }

        return new Sample(centre, sum / weights, 1 / pitch * slope);

        Point Solve(Point side) =>
            1 / x.Dot(y.Outer(z)) * new Point(side.Dot(y.Outer(z)), side.Dot(z.Outer(x)), side.Dot(x.Outer(y)));
    }

    private static double Weight(Point step, double least)
    {
        double squared = step.Dot(step) + least * least;
        return 1 / (squared * squared);
    }
}
