using System.Globalization;
using static System.FormattableString;

namespace InfLap.Results;

/// <summary>
/// An eigenvalue for people to read: the domain's own where that is known, and only the digits that are supported.
/// </summary>
internal static class EigenvalueText
{
    /// <summary>A curved wall in a chart is a polygon that is good to about this share.</summary>
    private const double Charted = 1e-6;

    /// <summary>The best value, with at most so many digits; and its estimated error, if that hides some of them.</summary>
    public static string Of(Solution solution, int digits)
    {
        if (solution.EigenvalueError is not > 0)
            return Rounded(solution.Eigenvalue, digits);
        if (solution.GeometricEigenvalue is double known)
            return Rounded(known, solution.Options is { IsEuclidean: true, IsDirichlet: true } ? digits : Math.Min(digits, 7));
        double error = solution.EigenvalueError.Value;
        int supported = (int)(Math.Floor(Math.Log10(solution.Eigenvalue)) - Math.Floor(Math.Log10(error))) + 1;
        return supported >= digits
            ? Rounded(solution.Eigenvalue, digits)
            : Invariant($"{Rounded(solution.Eigenvalue, Math.Max(1, supported))} ± {error:G1}");
    }

    /// <summary>Whether the graph's eigenvalue is the domain's own, but for the precision of the outline.</summary>
    public static bool IsOwn(Solution solution, double known) => Math.Abs(solution.Eigenvalue - known) <= Charted * known;

    private static string Rounded(double value, int digits) => value.ToString($"G{digits}", CultureInfo.InvariantCulture);
}
