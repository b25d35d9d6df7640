using System.Numerics;

namespace InfLap.Solvers.Laplace;

/// <summary>A symmetric positive definite matrix, known by its action.</summary>
/// <param name="Size">Its number of rows.</param>
/// <param name="Bound">An upper bound on its eigenvalues.</param>
/// <param name="Apply">Writes the product with the first vector to the second.</param>
internal sealed record SymmetricOperator(int Size, double Bound, Action<double[], double[]> Apply);

/// <summary>
/// The lowest eigenpairs of a large sparse matrix. A Chebyshev polynomial damps all above a block of vectors, and the
/// Rayleigh–Ritz step sorts out the block. It needs no factorisation, and finds multiple eigenvalues whole.
/// </summary>
internal static class SubspaceIteration
{
    private const int SpareVectors = 8, MaxRounds = 200, MaxDegree = 2000;

    /// <summary>A pair is done when its residual is this share of its eigenvalue.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>One round amplifies the lowest mode by about e to this power. More would drown the others in rounding.</summary>
    private const double Growth = 14;

    /// <summary>The first <paramref name="count"/> eigenpairs, ascending and orthonormal.</summary>
    public static (double[] Values, double[][] Vectors) Lowest(SymmetricOperator matrix, int count, Workers workers)
    {
        var random = new Random(0);
        int size = Math.Min(matrix.Size, count + Math.Max(SpareVectors, count / 4));
        double[][] block = [.. Enumerable.Range(0, size).Select(_ => new double[matrix.Size])];
        foreach (double[] vector in block)
        {
            foreach (ref double entry in vector.AsSpan())
                entry = random.NextDouble() - 0.5;
        }

        for (int round = 0; ; round++)
        {
            Orthonormalise(block);
            (double[] values, block) = Diagonalise(block, vector => Product(matrix, vector), workers);
            if (round == MaxRounds || Enumerable.Range(0, count).All(pair => IsDone(matrix, values[pair], block[pair])))
                return (values[..count], block[..count]);
            double cut = Math.Min(values[^1], 0.9 * matrix.Bound);
            workers.For(size, (vector, _) => block[vector] = Filter(matrix, block[vector], cut, workers));
        }
    }

    /// <summary>The basis of an orthonormal block's span in which a symmetric map is diagonal, and that diagonal.</summary>
    public static (double[] Values, double[][] Vectors) Diagonalise(
        double[][] block, Func<double[], double[]> map, Workers workers)
    {
        double[][] small = new double[block.Length][], turned = new double[block.Length][];
        workers.For(block.Length, (row, _) =>
        {
            double[] image = map(block[row]);
            small[row] = Array.ConvertAll(block, other => Dot(other, image));
        });
        (double[] values, double[][] mixes) = SymmetricEigen.Of(small);
        workers.For(block.Length, (row, _) =>
        {
            turned[row] = new double[block[row].Length];
            for (int other = 0; other < block.Length; other++)
                AddMultiple(turned[row], mixes[row][other], block[other]);
        });
        return (values, turned);
    }

    /// <summary>Four running sums, so that the processor's vector width changes no bit.</summary>
    public static double Dot(double[] first, double[] second)
    {
        double a = 0, b = 0, c = 0, d = 0;
        int at = 0;
        for (; at + 3 < first.Length; at += 4)
        {
            (a, b) = (a + first[at] * second[at], b + first[at + 1] * second[at + 1]);
            (c, d) = (c + first[at + 2] * second[at + 2], d + first[at + 3] * second[at + 3]);
        }

        for (; at < first.Length; at++)
            a += first[at] * second[at];
        return a + b + c + d;
    }

    private static double[] Product(SymmetricOperator matrix, double[] vector)
    {
        var product = new double[vector.Length];
        matrix.Apply(vector, product);
        return product;
    }

    private static bool IsDone(SymmetricOperator matrix, double value, double[] vector)
    {
        double[] residual = Product(matrix, vector);
        AddMultiple(residual, -value, vector);
        return Math.Sqrt(Dot(residual, residual)) <= Tolerance * value;
    }

    /// <summary>Applies the Chebyshev polynomial that stays within ±1 from the cut to the bound.</summary>
    private static double[] Filter(SymmetricOperator matrix, double[] vector, double cut, Workers workers)
    {
        double middle = (matrix.Bound + cut) / 2, half = (matrix.Bound - cut) / 2;
        int degree = (int)Math.Clamp(Growth / Math.Acosh(middle / half), 2, MaxDegree);
        double[] previous = new double[vector.Length], product = new double[vector.Length];
        for (int step = 0; step < degree; step++)
        {
            workers.ThrowIfCancelled();
            matrix.Apply(vector, product);
            double scale = (step == 0 ? 1 : 2) / half;
            for (int at = 0; at < vector.Length; at++)
                previous[at] = scale * (product[at] - middle * vector[at]) - previous[at];
            (previous, vector) = (vector, previous);
        }

        return vector;
    }

    /// <summary>Gram–Schmidt, done twice, since the filter leaves the vectors nearly parallel.</summary>
    private static void Orthonormalise(double[][] block)
    {
        for (int next = 0; next < block.Length; next++)
        {
            for (int other = 0; other < 2 * next; other++)
                AddMultiple(block[next], -Dot(block[next], block[other % next]), block[other % next]);
            double length = Math.Sqrt(Dot(block[next], block[next]));
            foreach (ref double entry in block[next].AsSpan())
                entry /= length;
        }
    }

    private static void AddMultiple(double[] target, double factor, double[] source)
    {
        int at = 0;
        for (; at <= target.Length - Vector<double>.Count; at += Vector<double>.Count)
            (new Vector<double>(target, at) + factor * new Vector<double>(source, at)).CopyTo(target, at);
        for (; at < target.Length; at++)
            target[at] += factor * source[at];
    }
}
