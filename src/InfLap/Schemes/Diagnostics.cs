using InfLap.Graphs;

namespace InfLap.Schemes;

/// <summary>What the scheme sees at each interior vertex. Elsewhere the numbers are NaN.</summary>
/// <param name="Slope">|∇u|: the largest |u_j − u_i| / d_j.</param>
/// <param name="Contact">Where an eigenfunction's slope is Λ|u|^α, and u is not 0.</param>
/// <param name="Residual">F̂[u], divided by max|u|.</param>
internal sealed record Diagnostics(double[] Slope, bool[] Contact, double[] Residual)
{
    private const int VerticesPerChunk = 2048;

    /// <summary>
    /// Slopes that agree to this share are equal: it covers the rounding of a difference over a short edge. An unfinished
    /// iteration is also allowed a few times its residual.
    /// </summary>
    private const double SameSlope = 1e-9, Unfinished = 2;

    /// <summary>The largest |u_j − u_i| / d_j.</summary>
    public static double SlopeAt(double[] u, int vertex, ReadOnlySpan<Edge> edges)
    {
        double slope = 0;
        foreach (Edge edge in edges)
            slope = double.MaxNative(slope, Math.Abs(u[edge.To] - u[vertex]) / edge.Length);
        return slope;
    }

    public static Diagnostics Of(Problem problem, double[] u, double residual, int threads)
    {
        var diagnostics = new Diagnostics(new double[u.Length], new bool[u.Length], new double[u.Length]);
        double height = u.Aggregate(double.Epsilon, (most, value) => double.MaxNumber(most, Math.Abs(value)));
        bool hasContacts = problem.Equation is Equation.GroundState or Equation.AnySign;
        bool[] judged = problem.Equation == Equation.Harmonic ? problem.FreeVertices() : problem.Graph.Interior;
        using var workers = new Workers(threads);
        workers.ForRanges(u.Length, VerticesPerChunk, (from, to, _) =>
        {
            Edge[] buffer = problem.Graph.NewBuffer();
            for (int vertex = from; vertex < to; vertex++)
            {
                (diagnostics.Slope[vertex], diagnostics.Residual[vertex]) = (double.NaN, double.NaN);
                if (!problem.Graph.Interior[vertex])
                    continue;
                ReadOnlySpan<Edge> edges = problem.Graph.Edges(vertex, buffer);
                (Edge up, Edge down) = Scheme.Steepest(u[vertex], edges, u);
                double slope = SlopeAt(u, vertex, edges);
                double least = problem.Eigenvalue * Math.Pow(Math.Abs(u[vertex]), problem.Alpha);
                double slack =
                    least * SameSlope + Unfinished * residual * Math.Abs(u[vertex]) / (u[vertex] > 0 ? down : up).Length;
                diagnostics.Slope[vertex] = slope;
                diagnostics.Contact[vertex] = hasContacts && u[vertex] != 0 && Math.Abs(slope - least) <= slack;
                diagnostics.Residual[vertex] = judged[vertex] ? Scheme.AtVertex(problem, vertex, edges, u) / height : 0;
            }
        });
        return diagnostics;
    }
}
