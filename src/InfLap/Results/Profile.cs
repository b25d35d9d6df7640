using InfLap.Domains;

namespace InfLap;

/// <summary>A solution at some points, along a section, or along a streamline.</summary>
public sealed class Profile
{
    internal Profile(Solution solution, Sample[] samples, string? curve)
    {
        (Solution, Samples, Curve) = (solution, samples, curve);
        var distances = new double[curve is null ? 0 : samples.Length];
        for (int next = 1; next < distances.Length; next++)
            distances[next] = distances[next - 1] + samples[next].Position.DistanceTo(samples[next - 1].Position);
        Distances = distances;
    }

    /// <summary>In the order of the points, or along the curve. A streamline runs uphill.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>How far along the curve each sample lies. Single points have none.</summary>
    public IReadOnlyList<double> Distances { get; }

    /// <summary>What the user should know: which points have no value, and whether the solution converged.</summary>
    public IReadOnlyList<string> Warnings =>
    [
        .. Solution.Converged ? [] : (string[])["The result holds an iterate that did not converge."],
        .. Samples.Count(sample => !sample.HasValue) is var outside and > 0 ? (string[])[Outside(outside)] : [],
    ];

    internal Solution Solution { get; }

    /// <summary>The curve in words, or null for single points.</summary>
    internal string? Curve { get; }

    private string Outside(int count)
    {
        Point first = Samples.First(sample => !sample.HasValue).Position;
        string where = Solution.Kind.IsExtension()
            ? "outside the domain, or where no known value reaches,"
            : "outside the domain,";
        return count == 1
            ? $"The point {first} lies {where} and has no value."
            : FormattableString.Invariant(
                $"{count:N0} of the {Samples.Count:N0} points lie {where} and have no value. The first is {first}.");
    }
}
