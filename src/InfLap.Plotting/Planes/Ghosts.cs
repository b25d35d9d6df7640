using System.Runtime.CompilerServices;

namespace InfLap.Plotting.Planes;

/// <summary>Gives values to the nodes just outside a domain, so that the cells that its outline cuts can be coloured.</summary>
/// <param name="table">The values, row by row, with NaN where there is none.</param>
/// <param name="width">The length of a row.</param>
/// <param name="isSmooth">Whether to carry on the slope of the neighbours, and not just to copy one.</param>
internal sealed class Ghosts(float[] table, int width, bool isSmooth)
{
    /// <summary>So many layers reach the tip of a corner of a few degrees, which holds no node.</summary>
    private const int Layers = 24;

    /// <summary>Further out than this, a slope that is carried on does more harm than good.</summary>
    private const int SlopedLayers = 3;

    /// <summary>Stands for a part of the domain without values. It spreads too, and keeps others from its corners.</summary>
    private const float Unreached = float.PositiveInfinity;

    private static readonly (int X, int Y)[] Steps = [(1, 0), (-1, 0), (0, 1), (0, -1)];

    /// <summary>Fills the table layer by layer. Past the first, a node that is inside stays without a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(Func<int, bool> isInside)
    {
        Fill(Border(), isSmooth);
        for (int node = 0; node < table.Length; node++)
            table[node] = float.IsNaN(table[node]) && isInside(node) ? Unreached : table[node];

        List<int> front = Border();
        for (int layer = 1; layer < Layers; layer++)
        {
            Fill(front, isSmooth && layer < SlopedLayers);
            front = [.. front.SelectMany(node => Steps.Select(step => Beside(node, step.X, step.Y))).Where(IsEmpty).Distinct()];
        }

        table.AsSpan().Replace(Unreached, float.NaN);
    }

    /// <summary>The empty nodes beside one that is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Border()
    {
        var border = new List<int>();
        for (int node = 0; node < table.Length; node++)
        {
            if (IsEmpty(node) && !float.IsNaN(Estimate(node, isSloped: false)))
                border.Add(node);
        }

        return border;
    }

    private void Fill(List<int> nodes, bool isSloped)
    {
        List<float> values = nodes.ConvertAll(node => Estimate(node, isSloped));
        for (int place = 0; place < values.Count; place++)
            table[nodes[place]] = values[place];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Estimate(int node, bool isSloped)
    {
        (float sum, int count, float least) = (0, 0, float.NaN);
        foreach ((int x, int y) in Steps)
        {
            float near = ValueAt(Beside(node, x, y)), carried = isSloped ? 2 * near - ValueAt(Beside(node, 2 * x, 2 * y)) : near;
            least = float.MinNumber(least, near);
            if (float.IsFinite(carried))
                (sum, count) = (sum + carried, count + 1);
        }

        return isSmooth && count > 0 ? sum / count : least;
    }

    /// <summary>The node some steps away, or −1 beyond the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Beside(int node, int x, int y) =>
        (uint)(node % width + x) < width && (uint)(node + y * width) < table.Length ? node + y * width + x : -1;

    private float ValueAt(int node) => node < 0 ? float.NaN : table[node];

    private bool IsEmpty(int node) => node >= 0 && float.IsNaN(table[node]);
}
