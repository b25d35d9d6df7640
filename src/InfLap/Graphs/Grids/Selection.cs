using System.Numerics;
using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>
/// Which offsets of an adapted stencil each node wants. Nodes that want the same share a <b>menu</b>. An edge exists only if both
/// of its ends want it, so the graph is undirected whatever the menus hold.
/// </summary>
/// <param name="Stencil">All the offsets.</param>
/// <param name="MenuOfNode">The number of each node's menu.</param>
/// <param name="Menus">One after another, each with one bit an offset, in whole words.</param>
internal sealed record Selection(Stencil Stencil, int[] MenuOfNode, ulong[] Menus)
{
    private const int GroupsPerChunk = 256;

    /// <summary>The length of the 5 × 5 offsets in cells, and the squared cosine of half their widest gap.</summary>
    private const double CoreReach = 2.24, Alike = 0.94;

    public int Words { get; } = Graph.MaskWords(Stencil.Offsets.Length);

    public ReadOnlySpan<ulong> MenuAt(int node) => Menus.AsSpan(MenuOfNode[node] * Words, Words);

    /// <summary>
    /// Whether a node wants an offset that is as long as a step, given in cells, and points about the same way. It then has a use
    /// for a wall there, even if that is a puncture or a sharp tip, which cuts none of its edges.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Covers(int node, Point step)
    {
        (double squared, bool covers) = (step.Dot(step), step.Length <= CoreReach);
        for (int word = 0; word < Words && !covers; word++)
        {
            for (ulong bits = MenuAt(node)[word]; bits != 0; bits &= bits - 1)
            {
                Offset offset = Stencil.Offsets[64 * word + BitOperations.TrailingZeroCount(bits)];
                double along = offset.X * step.X + offset.Y * step.Y;
                covers |= along >= squared && along * along >= Alike * squared * offset.SquaredLength;
            }
        }

        return covers;
    }

    /// <summary>
    /// Fills the <see cref="Graph.Closed"/> rows of the groups that have interior nodes, but for what the boundary closes.
    /// </summary>
    /// <param name="offsets">The stencil's index offsets.</param>
    /// <param name="interior">By node.</param>
    /// <param name="rows">Where the row of each eight nodes starts, or 0 if they have none.</param>
    /// <param name="closed">The rows.</param>
    /// <param name="workers">The threads.</param>
    public void Close(int[] offsets, ReadOnlyMemory<bool> interior, ReadOnlyMemory<int> rows, byte[] closed, Workers workers) =>
        workers.ForRanges(rows.Length, GroupsPerChunk, (from, to, _) =>
        {
            workers.ThrowIfCancelled();
            for (int group = from; group < to; group++)
            {
                if (rows.Span[group] is var row and not 0)
                    Close(group * Graph.GroupSize, offsets, interior.Span, closed.AsSpan(row, offsets.Length));
            }
        });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Close(int first, int[] offsets, ReadOnlySpan<bool> interior, Span<byte> row)
    {
        (int[] menuOf, ulong[] menus, int words) = (MenuOfNode, Menus, Words);
        row.Fill(byte.MaxValue);
        for (int node = first; node < Math.Min(first + Graph.GroupSize, menuOf.Length); node++)
        {
            for (int word = 0; interior[node] && word < words; word++)
            {
                for (ulong bits = menus[menuOf[node] * words + word]; bits != 0; bits &= bits - 1)
                {
                    int edge = 64 * word + BitOperations.TrailingZeroCount(bits), other = node + offsets[edge];
                    if ((uint)other < (uint)menuOf.Length)
                        row[edge] ^= (byte)((menus[menuOf[other] * words + word] >> (edge ^ 1) & 1) << (node - first));
                }
            }
        }
    }
}
