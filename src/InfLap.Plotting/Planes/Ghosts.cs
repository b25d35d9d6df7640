using System.Runtime.CompilerServices;

namespace InfLap.Plotting.Planes;

/// <summary>Gives values to the nodes just outside a domain, so that the cells that its outline cuts can be coloured.</summary>
internal static class Ghosts
{
    /// <summary>So many layers reach the tip of a corner of a few degrees, which holds no node.</summary>
    private const int Layers = 24;

    /// <summary>Further out than this, a slope that is carried on does more harm than good.</summary>
    private const int SlopedLayers = 3;

    /// <summary>Fills the NaN of a table, layer by layer.</summary>
    /// <param name="table">The values, row by row.</param>
    /// <param name="width">The length of a row.</param>
    /// <param name="isSmooth">Whether to carry on the slope of the neighbours, and not just to copy one.</param>
    /// <param name="isInside">Whether a node is in the domain. Past the first layer such a one stays without a value.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Spread(float[] table, int width, bool isSmooth, Func<int, bool> isInside)
    {
        int height = table.Length / width;
        (int X, int Y)[] steps = [(1, 0), (-1, 0), (0, 1), (0, -1)];
        var front = new List<int>();
        var queued = new bool[table.Length];
        for (int node = 0; node < table.Length; node++)
        {
            if (float.IsNaN(table[node]) && !float.IsNaN(Estimate(node, sloped: false)))
                front.Add(node);
        }

        for (int layer = 0; layer < Layers; layer++)
        {
            float[] values = [.. front.Select(node => Estimate(node, isSmooth && layer < SlopedLayers))];
            for (int place = 0; place < values.Length; place++)
                table[front[place]] = values[place];
            var next = new List<int>();
            foreach (int node in front)
            {
                foreach ((int x, int y) in steps)
                {
                    int other = Beside(node, x, y);
                    if (other >= 0 && float.IsNaN(table[other]) && !queued[other] && !isInside(other))
                    {
                        queued[other] = true;
                        next.Add(other);
                    }
                }
            }

            front = next;
        }

        int Beside(int node, int x, int y) =>
            (uint)(node % width + x) < width && (uint)(node / width + y) < height ? node + y * width + x : -1;

        float ValueBeside(int node, int x, int y) => Beside(node, x, y) is var other and >= 0 ? table[other] : float.NaN;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        float Estimate(int node, bool sloped)
        {
            (float sum, int count, float any) = (0, 0, float.NaN);
            foreach ((int x, int y) in steps)
            {
                float near = ValueBeside(node, x, y), carried = sloped ? 2 * near - ValueBeside(node, 2 * x, 2 * y) : near;
                any = float.IsNaN(any) ? near : any;
                if (!float.IsNaN(carried))
                    (sum, count) = (sum + carried, count + 1);
            }

            return isSmooth && count > 0 ? sum / count : any;
        }
    }
}
