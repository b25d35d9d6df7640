using InfLap.Domains.Outlines;

namespace InfLap.Domains.Packings;

/// <summary>
/// Improves a packing locally. Soft balls are inflated by a pressure: it minimises ½ Σ overlap² − pressure · r over the centres
/// and r, by Levenberg–Marquardt steps. As the pressure falls, so do the overlaps.
/// </summary>
/// <param name="outline">The domain.</param>
/// <param name="centres">Where the balls begin.</param>
/// <param name="cancellation">Ends the work.</param>
/// <param name="signs">If the balls have signs, only opposite ones hinder each other.</param>
internal sealed class SoftBalls(Outline outline, Point[] centres, CancellationToken cancellation, bool[]? signs = null)
{
    private const int MaxSteps = 40;

    /// <summary>A move below this share of the pressure is not worth trying.</summary>
    private const double Still = 1e-7;

    private double radius = RadiusOf(outline, centres, signs);

    public Point[] Centres { get; private set; } = centres;

    /// <summary>The largest radius at which balls about the centres neither meet nor leave the domain.</summary>
    public static double RadiusOf(Outline outline, Point[] centres, bool[]? signs = null)
    {
        double least = double.PositiveInfinity;
        for (int ball = 0; ball < centres.Length; ball++)
        {
            if (!outline.Contains(centres[ball]))
                return 0;
            least = outline.NearestBoundary(centres[ball], least)?.DistanceTo(centres[ball]) ?? least;
            for (int other = 0; other < ball; other++)
                least = Hinder(signs, ball, other) ? Math.Min(least, centres[ball].DistanceTo(centres[other]) / 2) : least;
        }

        return centres.Length > 0 ? least : 0;
    }

    /// <summary>
    /// Settles under each tenth part of a pressure in turn. A pressure is a length, about that of the overlaps.
    /// </summary>
    public SoftBalls Under(double pressure, double lowest)
    {
        for (; pressure >= lowest; pressure /= 10)
            Settle(pressure);
        return this;
    }

    private static bool Hinder(bool[]? signs, int ball, int other) => signs is null || signs[ball] != signs[other];

    private void Settle(double pressure)
    {
        List<Overlap> overlaps = Overlaps(Centres, radius);
        double damping = pressure / Math.Max(radius, pressure);
        for (int step = 0; step < MaxSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] move = Step(overlaps, pressure, damping);
            if (move.Max(Math.Abs) <= Math.Max(Still * pressure, 1e-17 * radius))
                return;
            Point[] moved = [.. Centres.Select((centre, ball) => centre + new Point(move[2 * ball], move[2 * ball + 1]))];
            List<Overlap>? after = Array.TrueForAll(moved, outline.Contains) ? Overlaps(moved, radius + move[^1]) : null;
            double gain = after is null ? -1 : Energy(overlaps) - Energy(after) + pressure * move[^1];
            if (!(gain > 0))
            {
                damping *= 6;
                continue;
            }

            (Centres, radius, overlaps, damping) = (moved, radius + move[^1], after!, damping / 3);
            if (gain < 1e-5 * pressure * pressure)
                return;
        }

        static double Energy(List<Overlap> overlaps) => overlaps.Sum(overlap => overlap.Depth * overlap.Depth) / 2;
    }

    private List<Overlap> Overlaps(Point[] at, double r)
    {
        var overlaps = new List<Overlap>();
        for (int ball = 0; ball < at.Length; ball++)
        {
            foreach (Point foot in outline.FeetWithin(at[ball], r))
                Add(ball, -1, at[ball] - foot, 1);
            for (int other = 0; other < ball; other++)
            {
                if (Hinder(signs, ball, other))
                    Add(ball, other, at[ball] - at[other], 0.5);
            }
        }

        return overlaps;

        void Add(int ball, int other, Point apart, double share)
        {
            if (share * apart.Length is var room and > 0 && room < r)
                overlaps.Add(new Overlap(ball, other, r - room, share / apart.Length * apart));
        }
    }

    /// <summary>Solves the damped normal equations, by elimination. The last unknown is r.</summary>
    private double[] Step(List<Overlap> overlaps, double pressure, double damping)
    {
        int size = 2 * Centres.Length + 1;
        double[][] rows = [.. Enumerable.Range(0, size).Select(_ => new double[size + 1])];
        for (int row = 0; row < size; row++)
            rows[row][row] = damping + 1e-14;
        rows[^1][size] = pressure;
        foreach ((int ball, int other, double depth, Point away) in overlaps)
        {
            Span<(int At, double Rate)> gradient =
                [(size - 1, 1), (2 * ball, -away.X), (2 * ball + 1, -away.Y), (2 * other, away.X), (2 * other + 1, away.Y)];
            gradient = other < 0 ? gradient[..3] : gradient;
            foreach ((int row, double rate) in gradient)
            {
                rows[row][size] -= rate * depth;
                foreach ((int column, double otherRate) in gradient)
                    rows[row][column] += rate * otherRate;
            }
        }

        for (int pivot = 0; pivot < size; pivot++)
        {
            for (int row = 0; row < size; row++)
            {
                double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = pivot; factor != 0 && column <= size; column++)
                    rows[row][column] -= factor * rows[pivot][column];
            }
        }

        return [.. rows.Select((row, pivot) => row[size] / row[pivot])];
    }

    /// <summary>A ball pressed into another, or into the boundary (−1); and the gradient of the room between them.</summary>
    private readonly record struct Overlap(int Ball, int Other, double Depth, Point Away);
}
