using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Packings;
using InfLap.Options;
using InfLap.Solvers.Peaks;

namespace InfLap.Problems;

/// <summary>The largest balls in a domain: from the geometry of a region, or along the edges of a network.</summary>
internal static class Radii
{
    /// <summary>The options that bear on the radii.</summary>
    public static SolveOption[] Options =>
        [Option.Norm, Option.Metric, Option.Weight, Option.Neighbours, Option.Radius, Option.Rings, Option.Weld];

    public static Packing Of(Domain domain, SolveOptions options, int balls, CancellationToken cancellation)
    {
        if (domain.Network is not null)
            return OfNetwork(domain, options, balls, cancellation);
        if (options is not { Neighbours: null, Radius: null, Rings: null, Weld: false })
            throw new InputException($"{domain.Name} is a region, and has no vertices to join. Leave out the options for that.");
        var medium = Medium.Of(domain, options);
        if (medium is { HasPlainFeet: true, Weight: null })
            return new Packer(domain, cancellation).Pack(balls);
        if (medium is not { Ruler.P: 2, Weight: null, Free: null, Plane: { } plane })
        {
            throw new InputException($"Balls are packed only in the plane, with Euclidean lengths or a {Option.Metric}. " +
                "For other lengths, the eigenvalues of 'ground' and 'second' give the radii.");
        }
        Packing charted = new Packer(plane.Polygon, cancellation).Pack(balls);
        Point[] centres = [.. charted.Centres.Select(centre => domain.Origin + medium.Ruler.Unchart(centre))];
        return new Packing(charted.Radius, charted.UpperBound, centres, charted.IsOptimal);
    }

    private static Packing OfNetwork(Domain domain, SolveOptions options, int balls, CancellationToken cancellation)
    {
        options.Check(SolutionKind.Distance);
        using var job = new GraphSolve(SolutionKind.Distance, options, [], cancellation);
        Discretisation plain = job.Discretise(domain);
        GraphPacker.Found best = new GraphPacker(plain.Layout, plain.Depth, job.Workers).Pack(balls);
        Peak[] centres = [.. best.Centres.Order().Select(vertex => plain.Layout.PeakAt(new(vertex, 0)))];
        return new Packing(
            best.Radius, best.UpperBound, [.. centres.Select(centre => centre.Position)], best.UpperBound == best.Radius)
        {
            Ids = [.. centres.Select(centre => centre.Id!)],
            Notes = [.. job.Warnings],
        };
    }
}
