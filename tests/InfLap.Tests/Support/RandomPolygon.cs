using InfLap.Domains;
using InfLap.Domains.Outlines;

namespace InfLap.Tests.Support;

/// <summary>A seeded polygon: by turns convex, star-shaped, and with islands. The benchmark uses these too.</summary>
internal sealed class RandomPolygon(int seed)
{
    public Point[][] Rings { get; } = (seed % 3) switch
    {
        0 => [Convex(new(seed))],
        1 => [Star(new(seed), default, 1.5, 5, 30)],
        _ => WithIslands(new(seed)),
    };

    public Domain Domain => Domain.FromPolygon(Rings, $"polygon {seed}");

    /// <summary>A map that mirrors, turns, scales, and shifts into the millions.</summary>
    public Point Moved(Point point) => new Point(4.1e6, -2.3e6) + 731 * (point with { X = -point.X }).Turned(seed + 0.4);

    public Domain MovedDomain => Domain.FromPolygon(Rings.Select(ring => Array.ConvertAll(ring, Moved)));

    /// <summary>Corners on an ellipse.</summary>
    private static Point[] Convex(Random random)
    {
        double length = 1 + 3 * random.NextDouble();
        return [.. Enumerable.Range(0, random.Next(3, 15)).Select(_ => Math.Tau * random.NextDouble()).Order()
            .Select(angle => new Point(length * Math.Cos(angle), Math.Sin(angle)))];
    }

    private static Point[] Star(Random random, Point centre, double size, int fewest, int most, double? inner = null)
    {
        (int corners, double least) = (random.Next(fewest, most + 1), inner ?? 0.15 + 0.4 * random.NextDouble());
        return [.. Enumerable.Range(0, corners).Select(corner => centre
            + new Point(size * double.Lerp(least, 1, random.NextDouble()), 0)
                .Turned((corner + 0.45 * random.NextDouble()) * Math.Tau / corners))];
    }

    private static Point[][] WithIslands(Random random)
    {
        List<Point[]> rings = [Star(random, default, 3.2, 6, 16, 0.6)];
        for (int tries = 0, wanted = random.Next(2, 6); tries < 100 && rings.Count < wanted; tries++)
        {
            var centre = new Point(4 * random.NextDouble() - 2, 4 * random.NextDouble() - 2);
            double size = 0.03 + 0.57 * random.NextDouble();
            var water = Outline.Through(rings)!;
            if (water.Contains(centre) && water.NearestBoundary(centre, size + 0.01) is null)
                rings.Add(Star(random, centre, size, 3, 7, 0.5));
        }

        return [.. rings];
    }
}
