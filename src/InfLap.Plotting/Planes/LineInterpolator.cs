using System.Runtime.CompilerServices;

namespace InfLap.Plotting.Planes;

/// <summary>
/// Interpolates along a line across a domain, between its nodes and zeros where it crosses the outline. Each piece is a
/// parabola with the lesser of the bends at its two ends, so smooth functions come out smooth while ridges stay sharp.
/// No piece overshoots its ends, and no value reaches across the outline.
/// </summary>
/// <param name="nodes">The ascending places of the nodes on the line. Pixel k has its centre at k + 1/2.</param>
internal sealed class LineInterpolator(double[] nodes)
{
    /// <summary>The value of a pixel whose centre lies outside the domain.</summary>
    public const float Outside = float.NegativeInfinity;

    /// <summary>A node nearer than this many pixels to the outline is on it, and would give a slope of mere rounding.</summary>
    private const double OnOutline = 1e-3;

    private readonly double[] places = new double[nodes.Length + 2];
    private readonly double[] heights = new double[nodes.Length + 2];

    /// <summary>Fills the pixels of a line from the values at its nodes and its ascending crossings with the outline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<float> values, List<double> crossings, Span<float> pixels)
    {
        pixels.Fill(Outside);
        int node = 0;
        for (int crossing = 0; crossing + 1 < crossings.Count; crossing += 2)
        {
            double entry = crossings[crossing], exit = crossings[crossing + 1];
            int last = 0;
            (places[0], heights[0]) = (entry, 0);
            for (; node < nodes.Length && nodes[node] < exit - OnOutline; node++)
            {
                if (nodes[node] > entry + OnOutline)
                    (places[++last], heights[last]) = (nodes[node], values[node] == Outside ? 0 : values[node]);
            }

            (places[++last], heights[last]) = (exit, 0);
            FillChord(last, pixels);
        }
    }

    /// <summary>Fills the pixels between the knots 0 and <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillChord(int last, Span<float> pixels)
    {
        int pixel = Math.Max(0, (int)Math.Ceiling(places[0] - 0.5));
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
