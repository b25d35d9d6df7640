using InfLap.Domains;

namespace InfLap.Tests.Support;

/// <summary>Seeded small graphs with loops, repeats, dead ends, and lengths that tie or span several decades.</summary>
internal static class RandomGraphs
{
    /// <summary>A connected graph whose vertices are called "0", "1" and so on, in that order.</summary>
    public static (string From, string To, double Length)[] Edges(Random random, int count)
    {
        (int style, int span, double scale) =
            (random.Next(3), random.Next(2) == 0 ? 4 : count, Math.Exp(20 * random.NextDouble() - 10));
        IEnumerable<(int, int)> tree =
            Enumerable.Range(1, count - 1).Select(vertex => (random.Next(Math.Max(0, vertex - span), vertex), vertex));
        IEnumerable<(int, int)> more = Enumerable.Range(0, random.Next(4 * count)).Select(_ => random.Next(count))
            .Select(vertex => (vertex, random.Next(Math.Max(0, vertex - span), vertex + 1)));
        return [.. tree.Concat(more).Select(ends => ($"{ends.Item1}", $"{ends.Item2}", scale * Length()))];

        double Length() =>
            style == 0 ? random.Next(1, 3) : style == 1 ? 0.5 + random.NextDouble() : Math.Exp(7 * random.NextDouble());
    }

    /// <summary>A graph with a few boundary vertices, and at least two others.</summary>
    public static Domain Bounded(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(6, 60);
        return Domain.FromEdges(Edges(random, count)).WithBoundary(
            Enumerable.Range(0, random.Next(1, 5)).Select(_ => $"{random.Next(count)}"));
    }

    /// <summary>Uniform points in the cube [-1, 1]ⁿ.</summary>
    public static double[,] Points(int count, int dimension, int seed)
    {
        var random = new Random(seed);
        var points = new double[count, dimension];
        for (int entry = 0; entry < points.Length; entry++)
            points[entry / dimension, entry % dimension] = 2 * random.NextDouble() - 1;
        return points;
    }
}
