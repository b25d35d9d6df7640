using InfLap.Domains;

namespace InfLap.Plotting.Reports;

/// <summary>Level lines on triangles, as loose segments.</summary>
internal static class Contours
{
    private const int MostLevels = 12;

    /// <summary>More segments than this, as a photograph has, would bury the view and slow it.</summary>
    private const int MostSegments = 40_000;

    private static readonly double[] RoundSteps = [1, 2, 2.5, 5, 10];

    /// <summary>The lines at the multiples of a round step, or none if they are too many.</summary>
    public static (List<Point[]> Segments, double Step) Of(Sheet sheet)
    {
        double[] known = Array.FindAll(sheet.Heights, double.IsFinite);
        (double low, double high) = known.Length == 0 ? (0, 0) : (known.Min(), known.Max());
        double least = (high - low) / MostLevels, power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * Array.Find(RoundSteps, round => round * power >= least);
        double[] levels = [.. Enumerable.Range(0, MostLevels + 1).Select(level => (Math.Ceiling(low / step) + level) * step)];

        // A line at either end of the range would trace the rounding errors of a plateau.
        levels = Array.FindAll(levels, level => level > low + step / 100 && level < high - step / 100);
        List<Point[]> segments =
        [
            .. sheet.Triangles.Chunk(3)
                .Where(corners => corners.All(corner => double.IsFinite(sheet.Heights[corner])))
                .SelectMany(corners => levels.Select(level => Crossings(sheet, corners, level)))
                .OfType<Point[]>()
                .Take(MostSegments + 1),
        ];
        return (segments.Count > MostSegments ? [] : segments, step);
    }

    private static Point[]? Crossings(Sheet sheet, int[] corners, double level)
    {
        for (int first = 0; first < 3; first++)
        {
            (int lone, int next, int last) = (corners[first], corners[(first + 1) % 3], corners[(first + 2) % 3]);
            if (IsAbove(lone) != IsAbove(next) && IsAbove(lone) != IsAbove(last))
                return [Between(sheet, lone, next, level), Between(sheet, lone, last, level)];
        }

        return null;

        bool IsAbove(int vertex) => sheet.Heights[vertex] > level;
    }

    private static Point Between(Sheet sheet, int from, int to, double level) => sheet.Points[from]
        + (level - sheet.Heights[from]) / (sheet.Heights[to] - sheet.Heights[from]) * (sheet.Points[to] - sheet.Points[from]);
}
