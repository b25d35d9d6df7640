using InfLap.Domains;
using InfLap.IO.Outlines;

namespace InfLap.Tests.IO;

internal static class EvenOdd
{
    /// <summary>The area by the even-odd rule, summed over the trapezoids between the heights of the corners.</summary>
    public static double Area(PolygonFile file)
    {
        (Point From, Point To)[] edges = [.. file.Rings.SelectMany(ring => ring.Zip([.. ring[1..], ring[0]]))];
        double[] heights = [.. edges.Select(edge => edge.From.Y).Distinct().Order()];
        return heights.Zip(heights[1..], (low, high) => (high - low) * WidthAt((low + high) / 2)).Sum();

        double WidthAt(double y) => edges
            .Where(edge => edge.From.Y > y != edge.To.Y > y)
            .Select(edge => edge.From.X + (y - edge.From.Y) / (edge.To.Y - edge.From.Y) * (edge.To.X - edge.From.X))
            .Order()
            .Chunk(2)
            .Sum(pair => pair[1] - pair[0]);
    }
}
