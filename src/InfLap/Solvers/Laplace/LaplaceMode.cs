using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Solvers.Laplace;

/// <summary>A Dirichlet eigenfunction of the five-point Laplacian on a grid. An edge that is closed ends on a zero.</summary>
internal static class LaplaceMode
{
    /// <summary>Eigenvalues that agree to this share are one multiple eigenvalue.</summary>
    private const double Multiple = 1e-7;

    /// <summary>So many more modes are computed, to see the whole of a multiple eigenspace.</summary>
    private const int Beyond = 3;

    /// <summary>The given mode, counted from 1, by vertex.</summary>
    public static double[] Of(Grid grid, int mode, Workers workers) => UpTo(grid, mode, workers).ElementAtOrDefault(mode - 1)
        ?? throw InputException.Unresolved(
            $"A grid with {grid.Graph.Interior.Count(true)} nodes inside has no Laplace mode {mode}. Raise {Option.Nodes}.");

    /// <summary>The first modes by vertex, as far as the grid has so many.</summary>
    public static IEnumerable<double[]> UpTo(Grid grid, int count, Workers workers)
    {
        int[] vertices = [.. Enumerable.Range(0, grid.Graph.VertexCount).Where(vertex => grid.Graph.Interior[vertex])];
        return Lowest(grid, vertices, count, workers).Modes.Select(mode =>
        {
            var byVertex = new double[grid.Graph.VertexCount];
            for (int row = 0; row < vertices.Length; row++)
                byVertex[vertices[row]] = mode[row];
            return byVertex;
        });
    }

    /// <summary>
    /// The first eigenpairs on some vertices, which ascend. With X and Y running from −1 to 1 over the grid, a multiple
    /// eigenspace is ordered by the falling mean of XY + X²/1000 + X/10⁶ under u². So the square's second mode has its peaks on a
    /// diagonal. The sign makes the mean of u · exp(−X − 1.3Y) positive.
    /// </summary>
    public static (double[] Values, double[][] Modes) Lowest(Grid grid, int[] vertices, int count, Workers workers)
    {
        count = Math.Min(count, vertices.Length);
        int wanted = Math.Min(vertices.Length, count + Beyond);
        (double[] values, double[][] vectors) = grid.Dimension == 1
            ? Sines(grid, vertices, wanted)
            : SubspaceIteration.Lowest(Laplacian(grid, vertices), wanted, workers);
        Point[] places = Array.ConvertAll(vertices, vertex => Scaled(grid, vertex));
        double[] tilt = Array.ConvertAll(places, p => Math.Exp(-p.X - 1.3 * p.Y));

        var modes = new List<double[]>();
        while (modes.Count < count)
        {
            int last = Array.FindLastIndex(values, value => value - values[modes.Count] <= Multiple * value);
            double[][] space = SubspaceIteration.Diagonalise(
                vectors[modes.Count..(last + 1)],
                vector => [.. vector.Zip(places, (u, p) => -u * p.X * (p.Y + 1e-3 * p.X + 1e-6))],
                workers).Vectors;
            modes.AddRange(space.Select(mode => SubspaceIteration.Dot(mode, tilt) < 0 ? Array.ConvertAll(mode, u => -u) : mode));
        }

        return (values[..count], [.. modes[..count]]);
    }

    /// <summary>
    /// On the line the modes are known: on a run of n joined vertices, mode k is sin(jθ) at the j-th, with θ = kπ/(n + 1) and the
    /// eigenvalue 4 sin²(θ/2). An iteration would take the square of n, and rounding would keep it from its tolerance.
    /// </summary>
    private static (double[] Values, double[][] Vectors) Sines(Grid grid, int[] vertices, int count)
    {
        int forward = Array.Find(grid.AxisEdges, edge => grid.Graph.Offsets[edge] > 0);
        List<(int First, int Length, double Angle)> all = [];
        for (int first = 0, next = 1; next <= vertices.Length; next++)
        {
            if (next < vertices.Length && vertices[next] == vertices[next - 1] + grid.Graph.Offsets[forward]
                && grid.Graph.IsOpen(vertices[next - 1], forward))
                continue;
            for (int mode = 1; mode <= Math.Min(count, next - first); mode++)
                all.Add((first, next - first, mode * Math.PI / (next - first + 1)));
            first = next;
        }

        (int First, int Length, double Angle)[] lowest = [.. all.OrderBy(mode => mode.Angle).Take(count)];
        return (Array.ConvertAll(lowest, mode => Math.Pow(2 * Math.Sin(mode.Angle / 2), 2)), Array.ConvertAll(lowest, mode =>
        {
            var vector = new double[vertices.Length];
            for (int at = 0; at < mode.Length; at++)
                vector[mode.First + at] = Math.Sqrt(2.0 / (mode.Length + 1)) * Math.Sin((at + 1) * mode.Angle);
            return vector;
        }));
    }

    private static Point Scaled(Grid grid, int vertex)
    {
        Box box = grid.Lattice.Box;
        return 2 / box.LongestSide * (grid.Position(vertex) - grid.Origin - box.Centre);
    }

    /// <summary>In units of the smallest cell. A missing neighbour is the node itself, with weight 0.</summary>
    private static SymmetricOperator Laplacian(Grid grid, int[] vertices)
    {
        (Graph graph, int[] axes) = (grid.Graph, grid.AxisEdges);
        double[] weights = Array.ConvertAll(axes, edge => Math.Pow(grid.Lattice.Cell / graph.Lengths[edge], 2));
        var links = new (int Row, double Weight)[vertices.Length * axes.Length];
        for (int link = 0; link < links.Length; link++)
        {
            (int row, int axis) = Math.DivRem(link, axes.Length);
            int other = graph.IsOpen(vertices[row], axes[axis])
                ? Array.BinarySearch(vertices, vertices[row] + graph.Offsets[axes[axis]])
                : -1;
            links[link] = other >= 0 ? (other, weights[axis]) : (row, 0);
        }

        double diagonal = weights.Sum();
        return new SymmetricOperator(vertices.Length, 2 * diagonal, (vector, product) =>
        {
            for (int row = 0; row < vector.Length; row++)
            {
                double sum = diagonal * vector[row];
                foreach ((int other, double weight) in links.AsSpan(row * axes.Length, axes.Length))
                    sum -= weight * vector[other];
                product[row] = sum;
            }
        });
    }
}
