using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>Tells which of some points lie near one another, by their numbers.</summary>
internal sealed class NearbyPoints
{
    private readonly Point[] points;
    private readonly KdTree tree;
    private readonly List<(double Squared, int Place)> found = [];
    private readonly List<int> numbers = [];

    public NearbyPoints(Point[] points, Workers workers)
    {
        var coordinates = new double[3 * points.Length];
        for (int entry = 0; entry < coordinates.Length; entry++)
            coordinates[entry] = points[entry / 3][entry % 3];
        (this.points, tree) = (points, new KdTree(coordinates, 3, [.. Enumerable.Range(0, points.Length)], workers));
    }

    /// <summary>The numbers in an order that keeps near points together.</summary>
    public int[] Order => tree.Rows;

    /// <summary>The number of the point that is nearest to any place. Threads may ask at once.</summary>
    public int NearestTo(Point place)
    {
        Span<(double, int Place)> nearest = stackalloc (double, int)[1];
        tree.Nearest([place.X, place.Y, place.Z], nearest);
        return tree.Rows[nearest[0].Place];
    }

    /// <summary>The points within a distance of one, itself included. The list is overwritten by the next call.</summary>
    public List<int> Within(int point, double distance)
    {
        found.Clear();
        numbers.Clear();
        tree.Within([points[point].X, points[point].Y, points[point].Z], distance, found);
        foreach ((_, int place) in found)
            numbers.Add(tree.Rows[place]);
        return numbers;
    }
}
