namespace InfLap.Solvers.Laplace;

/// <summary>All eigenpairs of a small symmetric matrix, by Jacobi's rotations.</summary>
internal static class SymmetricEigen
{
    private const int MaxSweeps = 60;

    /// <summary>The eigenvalues in ascending order, and an eigenvector for each. The matrix is overwritten.</summary>
    public static (double[] Values, double[][] Vectors) Of(double[][] matrix)
    {
        int size = matrix.Length;
        double[][] vectors = [.. Enumerable.Range(0, size).Select(row => new double[size])];
        for (int row = 0; row < size; row++)
            vectors[row][row] = 1;

        double negligible = 1e-16 * matrix.Sum(row => row.Sum(Math.Abs)) / size;
        for (int sweep = 0, rotations = 1; sweep < MaxSweeps && rotations > 0; sweep++)
        {
            rotations = 0;
            for (int p = 0; p < size; p++)
            {
                for (int q = p + 1; q < size; q++)
                {
                    if (Math.Abs(matrix[p][q]) <= negligible)
                        continue;
                    (double sine, double cosine) = Math.SinCos(Math.Atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2);
                    Rotate(matrix[p], matrix[q], sine, cosine);
                    Rotate(vectors[p], vectors[q], sine, cosine);
                    foreach (double[] row in matrix)
                        (row[p], row[q]) = (cosine * row[p] - sine * row[q], sine * row[p] + cosine * row[q]);
                    rotations++;
                }
            }
        }

        double[] values = [.. matrix.Select((row, index) => row[index])];
        Array.Sort(values, vectors);
        return (values, vectors);
    }

    private static void Rotate(double[] first, double[] second, double sine, double cosine)
    {
        for (int at = 0; at < first.Length; at++)
            (first[at], second[at]) = (cosine * first[at] - sine * second[at], sine * first[at] + cosine * second[at]);
    }
}
