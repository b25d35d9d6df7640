namespace InfLap.Solvers.Newton;

/// <summary>
/// The μ in the term μ(u − u_old) that is added to each row. It is proportional to the residual, so the last steps are Newton's
/// own. Undamped steps cycle; so μ doubles whenever a step turns back on the one before, and eases while the steps agree.
/// </summary>
internal sealed class Damping(int vertexCount, double cell)
{
    private const double OnAverages = 3, OnContacts = 1, LeastCaution = 0.1, Agreement = 0.2;

    /// <summary>With this much, a step is about as short as one of Algorithm 1, which needs no more.</summary>
    private const double Most = 1;

    private readonly float[] lastMoves = new float[vertexCount];
    private double caution = 1, average, contact, lastSquares;

    public double Of(Row row) => row.IsContact ? contact : average;

    public void Prepare(double residual) => (average, contact) =
        (Math.Min(Most, OnAverages * caution * residual), Math.Min(Most, OnContacts * caution * residual / cell));

    /// <summary>Compares the moves of a step with those of the last.</summary>
    public void Observe(ReadOnlySpan<int> vertices, double[] moves)
    {
        double product = 0, squares = 0;
        foreach (int vertex in vertices)
            (product, squares) = (product + moves[vertex] * lastMoves[vertex], squares + moves[vertex] * moves[vertex]);
        Array.Clear(lastMoves);
        foreach (int vertex in vertices)
            lastMoves[vertex] = (float)moves[vertex];

        double cosine = product / Math.Sqrt(squares * lastSquares);
        caution = cosine < -Agreement ? 2 * caution : cosine > Agreement ? Math.Max(LeastCaution, caution / 1.5) : caution;
        lastSquares = squares;
    }
}
