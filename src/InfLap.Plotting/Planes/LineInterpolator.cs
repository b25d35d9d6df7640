using System.Runtime.CompilerServices;

namespace InfLap.Plotting.Planes;

/// <summary>
/// Interpolates along a line across a domain, between its nodes and the places where it crosses the outline. Each piece is a
/// parabola with the lesser of the bends at its two ends, so smooth functions come out smooth while ridges stay sharp.
/// No piece overshoots its ends, and no value reaches across the outline.
/// </summary>
/// <param name="nodes">The ascending places of the nodes on the line. Pixel k has its centre at k + 1/2.</param>
/// <param name="sampling">What happens at the outline, and between nodes.</param>
internal sealed class LineInterpolator(double[] nodes, Sampling sampling)
{
    /// <summary>The value of a pixel whose centre lies outside the domain.</summary>
    public const float Outside = float.NegativeInfinity;

    /// <summary>A node nearer than this many pixels to the outline is on it, and would give a slope of mere rounding.</summary>
    private const double OnOutline = 1e-3;

    /// <summary>A gap narrower than this many cells has too few nodes for each of its sides to have ghosts of its own.</summary>
    private const double NarrowGap = 2;

    private readonly double[] places = new double[nodes.Length + 2];
    private readonly double[] heights = new double[nodes.Length + 2];

    /// <summary>Marks the pixels that lie between the domain's chords.</summary>
    public static void MarkOutside(List<double> crossings, Span<float> pixels)
    {
        for (int entry = 0; entry <= crossings.Count; entry += 2)
        {
            int from = entry == 0 ? 0 : FirstPixel(crossings[entry - 1], pixels.Length);
            pixels[from..(entry == crossings.Count ? pixels.Length : FirstPixel(crossings[entry], pixels.Length))].Fill(Outside);
        }
    }

    /// <summary>Fills the pixels of a line from the values at its nodes and its ascending crossings with the outline.</summary>
    public void Fill(ReadOnlySpan<float> values, List<double> crossings, Span<float> pixels)
    {
        if (sampling == Sampling.Vanishing)
            FillVanishing(values, crossings, pixels);
        else
            FillFree(values, crossings, pixels);
    }

    private static int FirstPixel(double place, int count) => (int)Math.Clamp(Math.Ceiling(place - 0.5), 0, count);

    private void FillVanishing(ReadOnlySpan<float> values, List<double> crossings, Span<float> pixels)
    {
        pixels.Clear();
        int node = 0;
        for (int crossing = 0; crossing + 1 < crossings.Count; crossing += 2)
        {
            int last = Gather(values, ref node, crossings[crossing], crossings[crossing + 1]) + 1;
            (places[0], heights[0], places[last], heights[last]) = (crossings[crossing], 0, crossings[crossing + 1], 0);
            FillChord(last, pixels);
        }
    }

    /// <summary>
    /// The nodes outside hold <see cref="Ghosts"/>, so the whole line is filled, and is parted only at narrow gaps.
    /// </summary>
    private void FillFree(ReadOnlySpan<float> values, List<double> crossings, Span<float> pixels)
    {
        double start = Math.Min(0, nodes[0]) - 1, entry = start, cell = (nodes[^1] - nodes[0]) / Math.Max(1, nodes.Length - 1);
        int node = 0;
        for (int gap = 1; gap + 1 < crossings.Count; gap += 2)
        {
            (double exit, double again) = (crossings[gap], crossings[gap + 1]);
            if (again - exit < NarrowGap * cell && again + OnOutline < nodes[^1]
                && Gather(values, ref node, entry, exit) is var count and > 0)
            {
                FillCarried(count, start, (exit + again) / 2, pixels);
                (start, entry) = ((exit + again) / 2, again);
            }
        }

        double end = Math.Max(pixels.Length, nodes[^1]) + 1;
        FillCarried(Gather(values, ref node, entry, end), start, end, pixels);
    }

    /// <summary>Makes knots 1, 2 and so on of the nodes between two places, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(ReadOnlySpan<float> values, ref int node, double entry, double exit)
    {
        int count = 0;
        for (; node < nodes.Length && nodes[node] < exit - OnOutline; node++)
        {
            if (nodes[node] > entry + OnOutline)
                (places[++count], heights[count]) = (nodes[node], values[node]);
        }

        return count;
    }

    /// <summary>Carries the first and the last slope of the knots on to two ends.</summary>
    private void FillCarried(int count, double start, double end, Span<float> pixels)
    {
        bool isSloped = count > 1 && sampling == Sampling.Free;
        (places[0], heights[0]) = (start, heights[1] + (isSloped ? Secant(1) * (start - places[1]) : 0));
        (places[count + 1], heights[count + 1]) =
            (end, heights[count] + (isSloped ? Secant(count - 1) * (end - places[count]) : 0));
        if (sampling == Sampling.Free)
        {
            FillChord(count + 1, pixels);
            return;
        }

        for (int knot = 1, from = FirstPixel(start, pixels.Length); knot <= count; knot++)
        {
            int to = FirstPixel(knot < count ? (places[knot] + places[knot + 1]) / 2 : end, pixels.Length);
            pixels[from..to].Fill((float)heights[knot]);
            from = to;
        }
    }

    /// <summary>Fills the pixels between the knots 0 and <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillChord(int last, Span<float> pixels)
    {
        int pixel = FirstPixel(places[0], pixels.Length);
        double startBend = 0;
        for (int knot = 0; knot < last; knot++)
        {
            double start = places[knot], end = places[knot + 1], secant = Secant(knot);
            double endBend = knot + 1 < last ? (Secant(knot + 1) - secant) / (places[knot + 2] - start) : 0;
            double lesser = Math.Abs(startBend) < Math.Abs(endBend) ? startBend : endBend;
            double monotone = Math.Abs(secant) / (end - start);
            double bend = startBend * endBend > 0 ? Math.Clamp(lesser, -monotone, monotone) : 0;
            for (; pixel < pixels.Length && pixel + 0.5 < end; pixel++)
                pixels[pixel] = (float)(heights[knot] + (pixel + 0.5 - start) * (secant + bend * (pixel + 0.5 - end)));
            startBend = endBend;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Secant(int knot) => (heights[knot + 1] - heights[knot]) / (places[knot + 1] - places[knot]);
}
