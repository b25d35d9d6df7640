using InfLap.Domains;

namespace InfLap.Results;

/// <summary>Follows a streamline. Each step must gain height, so it ends at an extremum or on the boundary.</summary>
internal static class Ascent
{
    /// <summary>The longest and the shortest step, in cells.</summary>
    private const double Longest = 0.5, Shortest = 1e-7;

    private const int MaxSteps = 100_000, MaxShortSteps = 200, Turns = 8;

    /// <summary>A step that gains this share of what the gradient promises has crossed no kink.</summary>
    private const double Smooth = 0.9;

    /// <summary>The samples after the first, uphill (1) or downhill (−1).</summary>
    public static IEnumerable<Sample> From(ISampler sampler, Sample at, int sign)
    {
        double length = Longest * sampler.Pitch;
        int shortSteps = 0;
        for (int step = 0; step < MaxSteps && shortSteps < MaxShortSteps && length > Shortest * sampler.Pitch; step++)
        {
            Sample next = Step(sampler, at, sign, length);
            shortSteps = length < Longest * sampler.Pitch ? shortSteps + 1 : 0;
            if (!(sign * (next.Value - at.Value) > 0))
            {
                length /= 4;
                continue;
            }
            length = Math.Min(Longest * sampler.Pitch, 2 * length);
            yield return at = next;
        }
    }

    /// <summary>
    /// The midpoint rule. Across a crest the gradient turns, and the best way lies between its two directions: a bisection finds
    /// it.
    /// </summary>
    private static Sample Step(ISampler sampler, Sample at, int sign, double length)
    {
        Sample middle = Towards(at.Gradient, length / 2), best = Towards(middle.HasValue ? middle.Gradient : at.Gradient, length);
        if (sign * (best.Value - at.Value) >= Smooth * length * at.Gradient.Length)
            return best;
        (Point near, Point far) = (Unit(at.Gradient), Unit(Towards(at.Gradient, length).Gradient));
        for (int turn = 0; turn < Turns && far.IsFinite; turn++)
        {
            Point way = Unit(near + far);
            Sample trial = Towards(way, length);
            best = trial.HasValue && !(sign * (best.Value - trial.Value) >= 0) ? trial : best;
            (near, far) = trial.Gradient.Dot(far - near) > trial.Gradient.Dot(way) * way.Dot(far - near)
                ? (way, far)
                : (near, way);
        }
        return best;

        Sample Towards(Point gradient, double distance) =>
            at.Position + sign * distance * Unit(gradient) is { IsFinite: true } end
            ? sampler.At(end)
            : Sample.None(at.Position);
    }

    private static Point Unit(Point way) => 1 / way.Length * way;
}
