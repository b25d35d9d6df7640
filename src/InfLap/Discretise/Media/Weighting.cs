using System.Numerics;
using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Discretise;

/// <summary>
/// The mean of a weight along each edge of a grid. It is the trapezoidal rule at the grid lines that an edge crosses, so that no
/// long edge jumps a thin barrier.
/// </summary>
internal sealed class Weighting
{
    /// <summary>The factors have single precision, and the lengths of a path must still add up.</summary>
    private const double WidestRange = 1e15;

    private const int NodesPerChunk = 4096;

    private readonly Grid grid;
    private readonly PlacedField field;
    private readonly Func<Point, double> weight;
    private readonly Workers workers;

    /// <summary>By vertex, over the typical weight. Outside the domain it is NaN, unless it goes on much as inside.</summary>
    private readonly float[] shares;

    public Weighting(Grid grid, PlacedField field, Func<Point, double> weight, Workers workers)
    {
        (this.grid, this.field, this.weight, this.workers) = (grid, field, weight, workers);
        var values = new double[grid.NodeCount];
        workers.ForRanges(values.Length, NodesPerChunk, (from, to, _) =>
        {
            for (int node = from; node < to; node++)
                values[node] = weight(grid.Local(grid.VertexOf(node)));
        });
        double[] inside = [.. Enumerable.Range(0, values.Length).Where(node => grid.Graph.Interior[grid.VertexOf(node)])
            .Select(node => field.Allows(values[node]) ? values[node] : At(grid.Local(grid.VertexOf(node))))];
        (double least, double most) = (inside.Min(), inside.Max());
        if (most > WidestRange * least)
            throw InputException.Because($"{Option.Weight} runs from {least:G3} to {most:G3}. Keep it within a factor of 1e15.");

        Typical = Math.Exp(inside.Average(Math.Log));
        shares = [.. Enumerable.Repeat(float.NaN, grid.FirstWallVertex + Vector<float>.Count)];
        foreach ((int node, double value) in values.Index())
            shares[grid.VertexOf(node)] = value >= least / 2 && value <= 2 * most ? (float)(value / Typical) : float.NaN;
    }

    /// <summary>The geometric mean over the interior.</summary>
    public double Typical { get; }

    /// <summary>Room for the factors of a grid, all 1.</summary>
    public static float[] NewPlanes(Grid grid)
    {
        long count = (long)grid.FirstWallVertex * grid.Stencil.Offsets.Length / 2;
        if (count > Math.Min(Array.MaxLength, MemoryBudget.Limit / 2 / sizeof(float)))
        {
            throw InputException.Unresolved(
                $"Lengths that vary need {MemoryBudget.Text(count * sizeof(float))} on this grid, which is " +
                $"too much. Lower {Option.Nodes} or {Option.Stencil}.");
        }

        float[] planes = GC.AllocateUninitializedArray<float>((int)count);
        planes.AsSpan().Fill(1);
        return planes;
    }

    /// <summary>The planes of <see cref="EdgeFactors"/>, relative to the typical weight.</summary>
    public float[] Planes()
    {
        float[] planes = NewPlanes(grid);
        workers.For(grid.Stencil.Offsets.Length / 2, (pair, _) =>
        {
            workers.ThrowIfCancelled();
            Fill(planes.AsSpan(pair * grid.FirstWallVertex, grid.FirstWallVertex), 2 * pair);
        });
        return planes;
    }

    /// <summary>The mean along a straight way, by the midpoint rule. The weight must be sound at its end too.</summary>
    public double Along(Point from, Point to)
    {
        int steps = 2 + (int)(from.DistanceTo(to) / grid.Lattice.Cell);
        double sum = 0 * At(to);
        for (int step = 0; step < steps; step++)
            sum += At(from + (step + 0.5) / steps * (to - from));
        return sum / steps;
    }

    private double At(Point point) => weight(point) is var value && field.Allows(value)
        ? value
        : field.Checked(value, () => $"at {grid.Origin + point}");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Span<float> plane, int edge)
    {
        (Offset offset, Graph graph) = (grid.Stencil.Offsets[edge], grid.Graph);
        (int Shift, float Share)[] taps = TapsOf(offset);
        Span<float> means = stackalloc float[Vector<float>.Count];
        for (int first = grid.Margin, end = first + grid.NodeCount; first < end; first += means.Length)
        {
            if (!graph.Interior.AsSpan(first, means.Length).Contains(true))
                continue;
            Vector<float> sum = default;
            foreach ((int shift, float share) in taps)
                sum += share * new Vector<float>(shares, first + shift);
            bool isKnown = Vector.EqualsAll(sum, sum);
            sum.CopyTo(isKnown ? plane[first..] : means);
            for (int vertex = first; !isKnown && vertex < Math.Min(end, first + means.Length); vertex++)
            {
                plane[vertex] = !float.IsNaN(means[vertex - first]) ? means[vertex - first]
                    : graph.Interior[vertex] && graph.IsOpen(vertex, edge) && grid.Lattice.Holds(
                        grid.Lattice.Place(vertex - grid.Margin) + offset)
                        ? (float)(Along(grid.Local(vertex), grid.Local(vertex + graph.Offsets[edge])) / Typical)
                    : 1;
            }
        }
    }

    /// <summary>The rule as shares of nodes: between the nodes the weight is multilinear.</summary>
    private (int Shift, float Share)[] TapsOf(Offset offset)
    {
        int steps = Math.Max(Math.Abs(offset.X), Math.Max(Math.Abs(offset.Y), Math.Abs(offset.Z)));
        IEnumerable<(int Shift, double Share)> all =
            from step in Enumerable.Range(0, steps + 1)
            from x in Around(offset.X * step)
            from y in Around(offset.Y * step)
            from z in Around(offset.Z * step)
            select (grid.Lattice.Index(new(x.Node, y.Node, z.Node)),
                x.Share * y.Share * z.Share / steps / (step % steps == 0 ? 2 : 1));
        return [.. all.Select(tap => (tap.Shift, (float)tap.Share))];

        (int Node, double Share)[] Around(int place)
        {
            double exact = (double)place / steps, low = Math.Floor(exact);
            return exact == low ? [((int)low, 1)] : [((int)low, low + 1 - exact), ((int)low + 1, exact - low)];
        }
    }
}
