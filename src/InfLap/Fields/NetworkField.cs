using InfLap.Domains;
using InfLap.Domains.Networks;

namespace InfLap.Fields;

/// <summary>
/// Values on a mesh or a cloud at any point. On a mesh it is linear on each triangle. On a cloud, or a graph with
/// coordinates, it is a <see cref="Patch"/> through the nearest points.
/// </summary>
internal sealed class NetworkField(Network network, ReadOnlyMemory<double> values) : Field
{
    private const int PatchPoints = 10, TrianglesTried = 24;

    /// <summary>
    /// As shares of a triangle's size, how far a point may lie beside it, and above it. A curved surface bulges from its
    /// triangles.
    /// </summary>
    private const double Beside = 1e-7, Above = 0.1;

    private readonly Lazy<KdTree> tree = new(() =>
    {
        using var workers = new Workers(1);
        Point[] places = Places(network);
        double[] flat = [.. places.SelectMany(place => (double[])[place.X, place.Y, place.Z])];
        return new KdTree(flat, 3, [.. Enumerable.Range(0, places.Length)], workers);
    });

    public override double Pitch => field > 0 ? field : field = MedianGap();

    protected override Sample Evaluate(Point point) => network.IsMesh ? OnMesh(point) : InCloud(point);

    /// <summary>The points of a cloud, or the middles of a mesh's triangles.</summary>
    private static Point[] Places(Network network) => network.IsMesh
        ? [.. network.Triangles.Chunk(3)
            .Select(corners => 1.0 / 3 * corners.Select(network.Position).Aggregate((sum, next) => sum + next))]
        : [.. Enumerable.Range(0, network.Count).Select(network.Position)];

    private double MedianGap()
    {
        Point[] places = Places(network);
        double[] gaps =
            [
                .. places.Where((_, at) => at % (places.Length / 100 + 1) == 0)
                    .Select(place => Nearest(place, 4)[^1].Distance).Order(),
            ];
        return gaps[gaps.Length / 2] > 0 ? gaps[gaps.Length / 2] : 1;
    }

    private (int Row, double Distance)[] Nearest(Point point, int count)
    {
        var found = new (double Squared, int Place)[Math.Min(count, tree.Value.Rows.Length)];
        tree.Value.Nearest([point.X, point.Y, point.Z], found);
        return [.. found.Where(near => near.Place >= 0).Select(near => (tree.Value.Rows[near.Place], Math.Sqrt(near.Squared)))];
    }

    /// <summary>A point is outside if it is farther from the cloud than the nearest point's own neighbours are.</summary>
    private Sample InCloud(Point point)
    {
        (int Row, double Distance)[] near = Nearest(point, PatchPoints);
        if (near is [] || double.IsNaN(values.Span[near[0].Row])
            || near[0].Distance > Nearest(network.Position(near[0].Row), PatchPoints / 2)[^1].Distance)
            return Sample.None(point);
        var patch = new Patch(point, Math.Max(near[^1].Distance / 2, 1e-9 * Pitch));
        foreach ((int node, _) in near.Where(other => double.IsFinite(values.Span[other.Row])))
            patch.Add(network.Position(node), values.Span[node]);
        return patch.Fit();
    }

    /// <summary>Beside much smaller triangles, the middle of a large one is not among the nearest, so more are tried.</summary>
    private Sample OnMesh(Point point)
    {
        foreach (int count in (ReadOnlySpan<int>)[TrianglesTried, TrianglesTried * TrianglesTried])
        {
            Sample[] held =
                [.. Nearest(point, count).Select(near => OnTriangle(near.Row, point)).Where(sample => sample.HasValue)];
            if (held is not [])
                return held.MinBy(sample => sample.Position.DistanceTo(point));
        }
        return Sample.None(point);
    }

    private Sample OnTriangle(int triangle, Point point)
    {
        (int a, int b, int c) =
            (network.Triangles[3 * triangle], network.Triangles[3 * triangle + 1], network.Triangles[3 * triangle + 2]);
        (Point corner, Point first, Point second) =
            (network.Position(a), network.Position(b) - network.Position(a), network.Position(c) - network.Position(a));
        Point normal = first.Outer(second);
        Point toB = 1 / normal.Dot(normal) * second.Outer(normal), toC = 1 / normal.Dot(normal) * normal.Outer(first);
        (double ofB, double ofC) = (toB.Dot(point - corner), toC.Dot(point - corner));
        Point foot = corner + ofB * first + ofC * second;
        Point gradient = (values.Span[b] - values.Span[a]) * toB + (values.Span[c] - values.Span[a]) * toC;
        // Over an edge where the surface bends, a point lies beside both triangles.
        double height = foot.DistanceTo(point) / Math.Sqrt(normal.Length);
        return height <= Above && Math.Min(1 - ofB - ofC, Math.Min(ofB, ofC)) >= -Beside - height
            ? new Sample(foot, values.Span[a] + gradient.Dot(foot - corner), gradient)
            : Sample.None(point);
    }
}
