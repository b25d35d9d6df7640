using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Options;

namespace InfLap.Discretise;

/// <summary>What the options say about lengths and about the boundary, made ready for one domain.</summary>
internal sealed class Medium
{
    /// <summary>A solve and the companions that estimate its error share a chart.</summary>
    private static readonly ConditionalWeakTable<Domain, Tuple<Ruler, string?, ChartedPlane>> Charts = [];

    private readonly Domain? domain;
    private readonly SolveOptions options;

    /// <summary>For a domain, or without one for a raster.</summary>
    public Medium(Domain? domain, SolveOptions options, int dimension)
    {
        (this.domain, this.options) = (domain, options);
        PlacedField? weight = options.Weight is { } field ? new(field, Option.Weight, dimension) : null;
        Ruler = Ruler.Of(options, dimension).Times(weight?.Constant ?? 1);
        Weight = weight?.Constant is null ? weight : null;
        Free = options.Neumann is null ? null : new FreePart(options, domain!.Bounds, dimension);
    }

    /// <summary>The norm or the metric, and a weight that is constant.</summary>
    public Ruler Ruler { get; }

    /// <summary>A weight that varies.</summary>
    public PlacedField? Weight { get; }

    public FreePart? Free { get; }

    /// <summary>What Robin's condition adds to the length of each edge to the boundary: 1/β.</summary>
    public double Toll => 1 / options.Robin ?? 0;

    /// <summary>Whether the nearest fixed point of the boundary is simply its nearest point.</summary>
    public bool HasPlainFeet => Ruler == Ruler.Euclidean && Free is null;

    /// <summary>A plane domain in the ruler's chart, where its own outline will not do.</summary>
    public ChartedPlane? Plane
    {
        get
        {
            if (HasPlainFeet || domain?.Outline is null)
                return null;
            if (!Charts.TryGetValue(domain, out var known) || (known.Item1, known.Item2) != (Ruler, options.Neumann))
                Charts.AddOrUpdate(domain, known = new(Ruler, options.Neumann, new ChartedPlane(domain, Ruler, Free)));
            return known.Item3;
        }
    }

    public static Medium Of(Domain domain, SolveOptions options) =>
        new(domain, options, domain.Dimension);
}
