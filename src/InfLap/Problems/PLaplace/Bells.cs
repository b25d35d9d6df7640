using InfLap.Graphs;

namespace InfLap.Problems.PLaplace;

/// <summary>
/// Finds out whether a p-eigenfunction hangs on a near-tie. If two bells have almost the same eigenvalue each on its own, and a
/// neck couples them weakly, then the mesh's error decides their heights, and a small residual says nothing about them.
/// </summary>
internal static class Bells
{
    /// <summary>A bell stands above its neck by at least this share of its height. Less is a bump on a ridge.</summary>
    private const double Prominent = 0.05;

    /// <summary>Heights this near are equal by a symmetry.</summary>
    private const double Equal = 1e-6;

    public static string? OfGroundState(ScaledEquations found)
    {
        (double[] u, double p) = (found.U, found.P);
        foreach ((bool[] bell, double height, double neck) in Lesser(found))
        {
            double gap = Math.Abs(LogRootOn(found, bell) - found.LogRoot) + Math.Pow(neck / height, p) / p;
            if (gap < MeshError(found) && height < u.Max() * (1 - Equal))
                return Warning(height / u.Max());
        }
        return null;
    }

    public static string? OfSecond(ScaledEquations second, double firstLogRoot)
    {
        double lesser = Math.Max(0, Math.Min(second.U.Max(), -second.U.Min()));
        return second.LogRoot - firstLogRoot < MeshError(second) / 10 && lesser < 1 - Prominent ? Warning(lesser) : null;
    }

    private static string Warning(double height) =>
        "Two eigenvalues nearly coincide, more nearly than this mesh can tell. " + FormattableString.Invariant(
        $"So the heights of the bells, 1 and {height:G2}, mean nothing. The eigenvalue and the shape of each bell hold.");

    /// <summary>About the relative error of λ^(1/p): of the second order in the cell, and for a large p of the first.</summary>
    private static double MeshError(ScaledEquations found) =>
        Math.Exp(found.LogRoot) is var cell ? cell * Math.Min(0.1, found.P * cell / 8) : 0;

    /// <summary>
    /// As the level falls, each bell that meets a higher one: its nodes above that level, its height and the level.
    /// </summary>
    private static List<(bool[] Nodes, double Height, double Neck)> Lesser(ScaledEquations found)
    {
        double[] u = found.U, tops = [.. u];
        List<(bool[] Nodes, double, double)> bells = [];
        var sets = new DisjointSets(new int[u.Length]);
        IEnumerable<(int Low, int High)> edges =
            from element in found.Mesh.Elements
            from one in element.Corners
            from other in element.Corners
            where (u[one.Unknown], one.Unknown).CompareTo((u[other.Unknown], other.Unknown)) < 0 && u[one.Unknown] > 0
            select (one.Unknown, other.Unknown);
        foreach ((int low, int high) in edges.OrderByDescending(edge => u[edge.Low]))
        {
            (int one, int other) = (sets.Find(low), sets.Find(high));
            (int lesser, double top) = tops[one] < tops[other] ? (one, tops[other]) : (other, tops[one]);
            if (one != other && u[low] < (1 - Prominent) * tops[lesser])
            {
                bells.Add((new bool[u.Length], tops[lesser], u[low]));
                for (int node = 0; node < u.Length; node++)
                    bells[^1].Nodes[node] = sets.Find(node) == lesser;
            }
            sets.Join(one, other);
            tops[sets.Find(one)] = top;
        }
        return bells;
    }

    /// <summary>The logarithm of the p-th root of Rayleigh's quotient over the elements at some nodes.</summary>
    private static double LogRootOn(ScaledEquations found, bool[] nodes) =>
        found.LogQuotient(element => Array.Exists(element.Corners, corner => nodes[corner.Unknown])) / found.P;
}
