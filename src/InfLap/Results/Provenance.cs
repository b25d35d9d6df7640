using InfLap.Domains;
using InfLap.Domains.Packings;
using InfLap.Domains.Rasters;

namespace InfLap;

/// <summary>What a solution keeps of its input, and of how it was asked for.</summary>
/// <param name="Name">The name of the domain or the data.</param>
internal sealed record Provenance(string Name)
{
    /// <summary>For a longer outline the geometric eigenvalue is left to those who ask for the radii.</summary>
    private const int MaxCurvesForRadius = 50_000;

    /// <summary>The domain, unless the solution comes from a file or a raster.</summary>
    public Domain? Domain { get; init; }

    /// <summary>Whether the domain is known between the nodes, and so has an eigenvalue of its own.</summary>
    public bool HasExactGeometry { get; init; }

    /// <summary>The boundary of a plane domain as closed polygons, for drawing.</summary>
    public Lazy<Point[][]> Outline { get; init; } = new([]);

    /// <summary>The eigenvalue of the domain itself, where it is known.</summary>
    public Lazy<double?> Eigenvalue { get; init; } = new((double?)null);

    /// <summary>The formula or the file that an extension's values came from.</summary>
    public string? Values { get; init; }

    /// <summary>Whether the values were not computed here, and stand only for one side of a comparison.</summary>
    public bool IsForeign { get; init; }

    public string[] Classes { get; init; } = [];

    /// <summary>What is added to each class's score before the highest is taken, if shares were asked for.</summary>
    public double[] Shifts { get; init; } = [];

    /// <summary>The name of a raster's guide.</summary>
    public string? Guide { get; init; }

    /// <summary>How a raster came.</summary>
    public RasterFormat? Format { get; init; }

    /// <summary>The shape of a raster as it came, with any axes of length 1, which the grid leaves out.</summary>
    public int[]? Shape { get; init; }

    /// <summary>What the coordinates mean on a map.</summary>
    public CoordinateSystem? System { get; init; }

    /// <summary>How its warnings name options.</summary>
    public Dialect Dialect { get; init; } = Dialect.CSharp;

    /// <summary>The command line that computed it, if one did.</summary>
    public string? Command { get; init; }

    /// <summary>Whether it was solved on a grid though fronts would have served.</summary>
    public bool SuitsFronts { get; init; }

    /// <summary>The version of the file that it was read from, if any.</summary>
    public int? FileFormat { get; init; }

    public IEnumerable<Point[]> OutlineAbout(Point origin) =>
        Outline.Value.Select(ring => Array.ConvertAll(ring, corner => corner - origin));

    public static Provenance Of(Domain domain) =>
        new(domain.Name)
        {
            Domain = domain,
            HasExactGeometry = domain.HasExactGeometry,
            Outline = new(domain.Drawing),
            System = domain.System,
        };

    /// <summary>The subject of an eigenfunction or its kin. The inradius is given if it has been found on the way.</summary>
    public static Provenance Of(Domain domain, SolutionKind kind, double? inradius, CancellationToken cancellation) =>
        Of(domain) with
        {
            Eigenvalue = new(() =>
                kind == SolutionKind.Higher ? null
                : kind == SolutionKind.Second ? 1 / (domain.Builtin?.SecondRadius ?? Radius(domain, 2, cancellation))
                : 1 / (domain.Builtin?.Inradius ?? inradius ?? Radius(domain, 1, cancellation))),
        };

    public static Provenance Of(Raster data) =>
        new(data.Name) { Format = data.Format, Shape = data.Sides, System = data.Format.System, Guide = data.Guide?.Name };

    /// <summary>A run that is cancelled goes without it, so that its result can still be saved at once.</summary>
    private static double? Radius(Domain domain, int balls, CancellationToken cancellation)
    {
        try
        {
            return domain.Outline?.CurveCount <= MaxCurvesForRadius
                && new Packer(domain, cancellation).Pack(balls) is { IsOptimal: true } packing ? packing.Radius : null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
