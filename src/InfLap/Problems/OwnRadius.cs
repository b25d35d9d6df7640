using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Domains.Packings;

namespace InfLap.Problems;

/// <summary>1/Λ of the domain itself under other lengths and boundaries, where the geometry gives it without a graph.</summary>
internal static class OwnRadius
{
    private const int PowerSteps = 2000;

    /// <summary>The radius, or null if it is not known. A run that is cancelled goes without it.</summary>
    public static double? Of(Domain domain, SolutionKind kind, SolveOptions options, CancellationToken cancellation)
    {
        if (!domain.HasExactGeometry || kind == SolutionKind.Higher || Medium.Of(domain, options) is not { Weight: null } medium)
            return null;
        try
        {
            return domain.Outline is null
                ? OfSolid(domain, medium, kind)
                : InPlane(medium.Plane ?? new ChartedPlane(domain, medium.Ruler, null), medium, kind, cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private static double? InPlane(ChartedPlane plane, Medium medium, SolutionKind kind, CancellationToken cancellation)
    {
        Domain chart = plane.Polygon;
        if (medium.Free is not null)
            return plane.HasFixedPart ? null : InnerDiameter.Of(chart.Outline!, medium.Ruler, cancellation) / 2;
        if (medium.Ruler.P != 2)
            return null;
        int balls = kind == SolutionKind.Second ? 2 : 1;
        if (balls == 1 || medium.Toll == 0)
        {
            // The search would stop at the precision of a curved wall in the direction that the metric stretches most.
            Domain exact = balls == 1 ? Domain.Approximating(chart.Name, chart.Outline!, 0, isExact: true) : chart;
            return new Packer(exact, cancellation).Pack(balls) is { IsOptimal: true } best ? best.Radius + medium.Toll : null;
        }

        // Robin's balls reach past the wall, so in a domain that is not convex the way between their centres may have to bend.
        return InnerDiameter.IsConvex(chart.Outline!) ? new Packer(chart, cancellation).TwoWithOverhang(medium.Toll) : null;
    }

    /// <summary>The largest ball of a metric in the cube touches a face, and in the unit ball along its shortest axis.</summary>
    private static double? OfSolid(Domain domain, Medium medium, SolutionKind kind)
    {
        if (domain.Builtin is null || kind == SolutionKind.Second || medium is not { Free: null, Ruler: { P: 2 } ruler })
            return null;
        IEnumerable<Point> normals = Enumerable.Range(0, domain.Dimension).Select(axis => default(Point).With(axis, 1));
        if (domain.Name == "ball")
            normals =
                normals.Select(normal => Enumerable.Range(0, PowerSteps).Aggregate(normal, (way, _) => Unit(ruler.Across(way))));
        return normals.Min(normal => 1 / ruler.Across(normal).Dot(normal)) + medium.Toll;

        static Point Unit(Point way) => 1 / way.Length * way;
    }
}
