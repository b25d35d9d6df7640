using InfLap.Domains;

namespace InfLap.Plotting.Planes;

/// <summary>Where straight lines enter and leave a domain.</summary>
internal static class Crossings
{
    /// <summary>For each of the ascending lines Y = const, the ascending X at which the mapped rings cross it.</summary>
    public static List<double>[] Of(IReadOnlyList<Point[]> rings, double[] lines, Func<Point, Point> map)
    {
        var crossings = new List<double>[lines.Length];
        for (int line = 0; line < lines.Length; line++)
            crossings[line] = [];
        foreach (Point[] ring in rings)
        {
            for (int corner = 0; corner < ring.Length; corner++)
            {
                Point from = map(ring[corner]), to = map(ring[(corner + 1) % ring.Length]);
                // An edge owns its lower end only, so every line has an even number of crossings.
                int found = Array.BinarySearch(lines, Math.Min(from.Y, to.Y));
                for (int line = found < 0 ? ~found : found; line < lines.Length && lines[line] < Math.Max(from.Y, to.Y); line++)
                    crossings[line].Add(from.X + (to.X - from.X) * (lines[line] - from.Y) / (to.Y - from.Y));
            }
        }

        foreach (List<double> line in crossings)
            line.Sort();
        return crossings;
    }
}
