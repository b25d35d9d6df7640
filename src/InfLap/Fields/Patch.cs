using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>
/// A function near one point, from scattered values about it: the plane that fits them best, the nearer the better. At one of
/// the places it has that place's value.
/// </summary>
internal sealed class Patch(Point centre, double pitch)
{
    /// <summary>In cells: no place counts as nearer than this for the plane, and for the value.</summary>
    private const double Blur = 0.5, Coincident = 1e-9;

    /// <summary>It keeps the slope at 0 in a direction in which the places do not spread.</summary>
    private const double Damping = 1e-9;

    private readonly List<(Point Step, double Value)> known = [];

    public bool IsEmpty => known.Count == 0;

    public void Add(Point place, double value) => known.Add((1 / pitch * (place - centre), value));

    public Sample Fit()
    {
        (double total, Point middle, double mean) = (0, default, 0);
        foreach ((Point step, double value) in known)
            (total, middle, mean) =
                (total + Weight(step, Blur), middle + Weight(step, Blur) * step, mean + Weight(step, Blur) * value);
        (middle, mean) = (1 / total * middle, mean / total);
        (Point x, Point y, Point z, Point right) = (new(Damping, 0), new(0, Damping), new(0, 0, Damping), default);
        foreach ((Point step, double value) in known)
        {
            (Point off, Point pull) = (step - middle, Weight(step, Blur) / total * (step - middle));
            (x, y, z, right) = (x + off.X * pull, y + off.Y * pull, z + off.Z * pull, right + (value - mean) * pull);
        }
        Point slope = 1 / x.Dot(y.Outer(z)) * new Point(right.Dot(y.Outer(z)), right.Dot(z.Outer(x)), right.Dot(x.Outer(y)));
        (double sum, total) = (0, 0);
        foreach ((Point step, double value) in known)
            (sum, total) = (sum + Weight(step, Coincident) * (value - slope.Dot(step)), total + Weight(step, Coincident));
        return new Sample(centre, sum / total, 1 / pitch * slope);
    }

    private static double Weight(Point step, double least) =>
        1 / (step.Dot(step) + least * least) / (step.Dot(step) + least * least);
}
