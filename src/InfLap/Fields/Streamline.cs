using InfLap.Domains;
using InfLap.Domains.Metrics;

namespace InfLap.Fields;

/// <summary>Follows a streamline. Each step must gain height, so it ends at an extremum or on the boundary.</summary>
internal static class Streamline
{
    /// <summary>The shortest step, as a share of the longest.</summary>
    private const double Shortest = 2e-7;

    private const int MaxSteps = 100_000, MaxShortSteps = 200, Turns = 8;

    /// <summary>A step that gains this share of what the gradient promises has crossed no kink.</summary>
    private const double Smooth = 0.9;

    /// <summary>The samples after the first, uphill (1) or downhill (−1), and at most a stride apart.</summary>
    public static IEnumerable<Sample> From(Field field, Sample at, int sign, double stride)
    {
        double length = stride;
        for (int step = 0, shortSteps = 0; step < MaxSteps && shortSteps < MaxShortSteps && length > Shortest * stride; step++)
        {
            Sample next = Step(field, at, sign, length * field.Ruler.Least);
            shortSteps = length < stride ? shortSteps + 1 : 0;
            if (!(sign * (next.Value - at.Value) > 0))
            {
                length /= 4;
                continue;
            }

            length = Math.Min(stride, 2 * length);
            yield return at = next;
        }
    }

    /// <summary>
    /// The midpoint rule, with lengths as the field measures them. Across a crest the gradient turns, and the best way lies
    /// between its two directions: a bisection finds it.
    /// </summary>
    private static Sample Step(Field field, Sample at, int sign, double length)
    {
        Ruler ruler = field.Ruler;
        Point near = ruler.Across(at.Gradient);
        Sample middle = Towards(near, length / 2), best = Towards(middle.HasValue ? ruler.Across(middle.Gradient) : near, length);
        if (sign * (best.Value - at.Value) >= Smooth * length * at.Slope)
            return best;

        Point far = ruler.Across(Towards(near, length).Gradient);
        for (int turn = 0; turn < Turns && far.IsFinite; turn++)
        {
            Point way = 1 / ruler.Length(near + far) * (near + far);
            Sample trial = Towards(way, length);
            best = trial.HasValue && !(sign * (best.Value - trial.Value) >= 0) ? trial : best;
            double lengthening = ruler.Gradient(ruler.Chart(way)).Dot(ruler.Chart(far - near));
            (near, far) = trial.Gradient.Dot(far - near) > trial.Gradient.Dot(way) * lengthening ? (way, far) : (near, way);
        }

        return best;

        Sample Towards(Point way, double distance) =>
            at.Position + sign * distance * way is { IsFinite: true } end ? field.At(end) : Sample.None(at.Position);
    }
}
