using InfLap.Domains;
using InfLap.Domains.Metrics;

namespace InfLap.Fields;

/// <summary>
/// The slope along a streamline, from how fast it climbs. Where others run into it, or it follows a kink, the flanks beside it
/// are steeper than it is. The nodes lie on those flanks, so their slopes are too steep for it, while the values on it are right.
/// </summary>
internal static class Climb
{
    /// <summary>The climb is taken over so many cells before and after a sample. Within a cell the values ripple.</summary>
    private const double Reach = 2;

    /// <summary>The samples of a streamline, uphill, with none steeper than the curve climbs there.</summary>
    public static Sample[] Limit(Sample[] samples, Field field)
    {
        var along = new double[samples.Length];
        for (int next = 1; next < samples.Length; next++)
            along[next] = along[next - 1] + samples[next].Position.DistanceTo(samples[next - 1].Position);
        return [.. samples.Select((sample, at) =>
        {
            double reach = Math.Min(Reach * field.Pitch, Math.Min(along[at], along[^1] - along[at]));
            if (reach < field.Pitch)
                return sample;
            (Knot low, Knot high) = (At(along[at] - reach), At(along[at] + reach));
            Point chord = high.Position - low.Position;
            double slope = (high.Value - low.Value) / field.Ruler.Length(chord);
            return !(slope < sample.Slope) ? sample
                : field.Ruler == Ruler.Euclidean ? sample with { Gradient = slope / chord.Length * chord }
                : sample with { Gradient = slope / sample.Slope * sample.Gradient, Slope = slope };
        })];

        Knot At(double distance)
        {
            int found = Array.BinarySearch(along, distance), next = Math.Clamp(found < 0 ? ~found : found, 1, along.Length - 1);
            (Sample from, Sample to) = (samples[next - 1], samples[next]);
            double share = (distance - along[next - 1]) / (along[next] - along[next - 1]);
            return new(from.Position + share * (to.Position - from.Position), double.Lerp(from.Value, to.Value, share));
        }
    }
}
