using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;

namespace InfLap.Discretise;

/// <summary>What a solution on a plane grid tells a finer one: where its gradient points, and how steep it is.</summary>
internal sealed class Flow
{
    private const int NodesPerChunk = 4096;

    /// <summary>The logarithm of |∇u| at each node that is inside or next to one. At others it is NaN.</summary>
    private readonly float[] steepness;

    public Flow(Grid grid, double[] u, SolutionKind kind, double eigenvalue, Workers workers)
    {
        Lattice = grid.Lattice;
        HasContacts = kind.HasContacts();
        double[]? depth = kind.HasRidge() ? ShortestPaths.ToBoundary(grid.Graph, workers) : null;
        Radius = kind.HasRidge() ? 1 / eigenvalue : double.PositiveInfinity;
        (steepness, Heading) = (new float[Lattice.Count], new float[Lattice.Count]);
        Descent = depth is null ? null : new float[Lattice.Count];
        workers.ForRanges(Lattice.Count, NodesPerChunk, (from, to, _) =>
        {
            workers.ThrowIfCancelled();
            Edge[] buffer = grid.Graph.NewBuffer();
            for (int node = from, vertex = grid.VertexOf(from); node < to; node++, vertex++)
            {
                bool isInside = grid.Graph.Interior[vertex];
                steepness[node] = isInside ? Steepness(u, vertex, grid.Graph.Edges(vertex, buffer)) : float.NaN;
                Heading[node] = isInside ? Angle(grid, u, vertex) : float.NaN;
                Descent?[node] = isInside ? Angle(grid, depth!, vertex) : float.NaN;
            }
        });
        steepness = Widened(steepness);
    }

    public Lattice Lattice { get; }

    /// <summary>Whether the function is an eigenfunction, and not ∞-harmonic.</summary>
    public bool HasContacts { get; }

    /// <summary>1/Λ, or infinity if the function has no ridge.</summary>
    public double Radius { get; }

    /// <summary>The angle of ∇u at each node. It is NaN outside.</summary>
    public float[] Heading { get; }

    /// <summary>The same for the depth. A fitted crest needs short paths to the boundary, whichever way u falls.</summary>
    public float[]? Descent { get; }

    /// <summary>The logarithm of |∇u| at a place that is counted in cells. Outside it is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float SteepnessAt(float x, float y)
    {
        (int column, int row, int width) =
            (Math.Min((int)x, Lattice.CountX - 2), Math.Min((int)y, Lattice.CountY - 2), Lattice.CountX);
        if (x < 0 || y < 0 || x > width - 1 || y > Lattice.CountY - 1)
            return float.NaN;
        (float[] at, int node, float across, float up) = (steepness, row * width + column, x - column, y - row);
        float low = at[node] + across * (at[node + 1] - at[node]);
        return low + up * (at[node + width] + across * (at[node + width + 1] - at[node + width]) - low);
    }

    /// <summary>The slope of the steepest edge holds on a kink too, where differences would cancel.</summary>
    private static float Steepness(double[] u, int vertex, ReadOnlySpan<Edge> edges) =>
        (float)Math.Log(Math.Max(double.Epsilon, Schemes.Diagnostics.SlopeAt(u, vertex, edges)));

    /// <summary>By differences along the axes, which are one-sided beside a wall.</summary>
    private static float Angle(Grid grid, double[] field, int vertex)
    {
        (Point rise, Point steps) = (default, default);
        foreach (int edge in grid.AxisEdges)
        {
            if (!grid.Graph.Joins(vertex, edge))
                continue;
            Offset step = grid.Stencil.Offsets[edge];
            rise += (field[vertex + grid.Graph.Offsets[edge]] - field[vertex]) * new Point(step.X, step.Y);
            steps += new Point(Math.Abs(step.X), Math.Abs(step.Y));
        }

        return (float)Math.Atan2(rise.Y / Math.Max(1, steps.Y), rise.X / Math.Max(1, steps.X));
    }

    /// <summary>
    /// Gives a node that has no value the mean of those around it, so that the cells on the boundary have all four.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Widened(float[] values)
    {
        (float[] wider, int width, int height) = ([.. values], Lattice.CountX, Lattice.CountY);
        for (int node = 0; node < values.Length; node++)
        {
            if (!float.IsNaN(values[node]))
                continue;
            (int column, int row, float sum, int count) = (node % width, node / width, 0, 0);
            for (int y = Math.Max(0, row - 1); y <= Math.Min(height - 1, row + 1); y++)
            {
                for (int x = Math.Max(0, column - 1); x <= Math.Min(width - 1, column + 1); x++)
                    (sum, count) = float.IsNaN(values[y * width + x]) ? (sum, count) : (sum + values[y * width + x], count + 1);
            }

            wider[node] = sum / count;
        }

        return wider;
    }
}
