using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using InfLap.Graphs;
using Eight = System.Runtime.Intrinsics.Vector512<double>;

namespace InfLap.Schemes;

/// <summary>
/// <see cref="Scheme.At"/> for the eight vertices of a group at once, with the same operations, and so with the same bits. Like
/// it, this shares no code with the solvers. It takes only the plain case: implicit edges of fixed lengths, and α = 1.
/// </summary>
internal static class GroupScheme
{
    public static bool Suits(Problem problem) => problem is
    {
        Source: null, Alpha: 1, Graph: { HasStencil: true, Factors: null }, Equation: not (Equation.Eikonal or Equation.PLaplace),
    };

    /// <summary>The largest |F̂[u]| among a group's members, which have no stored edges. It is NaN if they meet a NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Largest(Problem problem, Group group, double[] u, Span<int> buffer)
    {
        ReadOnlySpan<int> edges = OpenEdges(problem.Graph, group, buffer);
        Eight value = group.Read(u), level = value, steepest = Vector512.Create(double.NegativeInfinity), falling = default,
            rising = default;
        for (int round = 0, open = group.Lanes; open != 0 && round <= 2 * problem.Graph.Offsets.Length; round++)
        {
            if (!Steepest(
                problem.Graph, group, edges, level, u, out (Eight Value, Eight Length) up, out (Eight Value, Eight Length) down))
                return double.NaN;
            if (round == 0)
            {
                falling = value - down.Value - down.Length * problem.Eigenvalue * value;
                rising = value - up.Value - up.Length * problem.Eigenvalue * value;
            }

            Eight span = up.Length + down.Length, slope = (up.Value - down.Value) / span,
                isSteeper = Vector512.GreaterThan(slope, steepest);
            steepest = Vector512.ConditionalSelect(isSteeper, slope, steepest);
            level = Vector512.ConditionalSelect(isSteeper, (down.Length * up.Value + up.Length * down.Value) / span, level);
            open &= (int)isSteeper.ExtractMostSignificantBits();
        }

        Eight harmonic = value - level, residual = problem.Equation == Equation.Harmonic ? harmonic
            : problem.Equation == Equation.GroundState ? Vector512.Min(falling, harmonic)
            : Vector512.Min(falling, harmonic) + Vector512.Max(rising, harmonic) - harmonic;
        double largest = 0;
        foreach (int vertex in group)
            largest = Math.Max(largest,
                steepest[vertex - group.First] > double.NegativeInfinity ? Math.Abs(residual[vertex - group.First]) : double.NaN);
        return largest;
    }

    /// <summary>The ends and lengths of the edges of steepest rise and fall. Tells whether all slopes were numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Steepest(
        Graph graph, Group group, ReadOnlySpan<int> edges, Eight level, double[] u,
        out (Eight, Eight) up, out (Eight, Eight) down)
    {
        Eight highest = Vector512.Create(double.NegativeInfinity), lowest = -highest, sum = default;
        Eight above = default, below = default, rise = default, fall = default;
        int row = graph.ClosedRow[group.Index];
        foreach (int edge in edges)
        {
            Eight end = group.Read(u, graph.Offsets[edge]), length = Vector512.Create(graph.Lengths[edge]),
                slope = (end - level) / length;
            Eight isUp = Vector512.GreaterThanOrEqual(slope, highest), isDown = Vector512.LessThanOrEqual(slope, lowest);
            if (row != 0)
            {
                Eight isOpen = Vector512.IsZero(Group.Barrier(graph.Closed[row + edge]));
                (isUp, isDown, slope) = (isUp & isOpen, isDown & isOpen, slope & isOpen);
            }

            sum += slope;
            highest = Vector512.ConditionalSelect(isUp, slope, highest);
            above = Vector512.ConditionalSelect(isUp, end, above);
            rise = Vector512.ConditionalSelect(isUp, length, rise);
            lowest = Vector512.ConditionalSelect(isDown, slope, lowest);
            below = Vector512.ConditionalSelect(isDown, end, below);
            fall = Vector512.ConditionalSelect(isDown, length, fall);
        }

        (up, down) = ((above, rise), (below, fall));
        return group.Where(Vector512.IsNaN(sum)).Lanes == 0;
    }

    /// <summary>The implicit edges that some member has. The solvers list them in another way, which this checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<int> OpenEdges(Graph graph, Group group, Span<int> buffer)
    {
        ReadOnlySpan<byte> closed = graph.Closed.AsSpan(graph.ClosedRow[group.Index], graph.Offsets.Length);
        int count = 0;
        for (int edge = 0; edge < closed.Length; edge++)
        {
            if (group.Without(closed[edge]).Lanes != 0)
                buffer[count++] = edge;
        }

        return buffer[..count];
    }
}
