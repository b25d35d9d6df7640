using InfLap.Domains.Formulas;
using InfLap.Domains.Networks;
using InfLap.Domains.Outlines;
using InfLap.Domains.Solids;

namespace InfLap.Domains;

/// <summary>
/// Where to solve: a bounded open set in one to three dimensions, or a graph, a point cloud or a mesh. It is immutable, and knows
/// nothing of grids.
/// </summary>
public sealed partial class Domain
{
    /// <summary>
    /// Coordinates and extents stay within this factor of 1, so that squares of lengths neither overflow nor vanish.
    /// </summary>
    private const double LargestScale = 1e100;

    private readonly Region? region;

    private Domain(string name, Box bounds, Point origin, Region? region) =>
        (Name, Bounds, Origin, this.region) = (name, bounds, origin, region);

    /// <summary>The names that <see cref="Named"/> knows.</summary>
    public static IReadOnlyList<string> Names => [.. NamedDomains.All.Select(entry => entry.Name)];

    /// <summary>What results and figures call the domain.</summary>
    public string Name { get; }

    /// <summary>The box that a grid covers.</summary>
    public Box Bounds { get; }

    /// <summary>
    /// <see cref="Region"/> has its coordinates relative to this point, so that a small domain far from zero keeps its digits.
    /// </summary>
    internal Point Origin { get; }

    internal Region Region => region ?? throw new InvalidOperationException("A network has no region.");

    /// <summary>The vertices of a graph, a cloud or a mesh. Any other domain has a <see cref="Region"/>.</summary>
    internal Network? Network { get; private init; }

    /// <summary>The boundary of a plane region.</summary>
    internal Outline? Outline => region as Outline;

    /// <summary>The entry of a named domain.</summary>
    internal NamedDomains.Entry? Builtin { get; private init; }

    /// <summary>The entries of a mask along each axis, which are its natural grid.</summary>
    internal int[]? Entries { get; private init; }

    /// <summary>The formula of a domain that has one. It has the last word on whether a node is inside.</summary>
    internal Condition? Condition { get; private init; }

    /// <summary>What the user should know about how the domain was understood.</summary>
    internal IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>One of the built-in domains.</summary>
    /// <exception cref="InputException">The name is not among <see cref="Names"/>.</exception>
    public static Domain Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        foreach (NamedDomains.Entry entry in NamedDomains.All)
        {
            if (!entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                continue;
            (Region region, Box bounds) = entry.Build();
            return new Domain(entry.Name, bounds, default, region) { Builtin = entry };
        }

        string guess = Spelling.Suggest(name, Names);
        throw new InputException($"There is no domain named '{name}'. {guess}The names are {string.Join(", ", Names)}.");
    }

    /// <summary>
    /// The part of a box where a condition such as <c>x^2 + 4*y^2 &lt; 1 and x &gt; 0</c> holds strictly. The box sets the
    /// dimension: its last coordinates may all be 0.
    /// </summary>
    /// <exception cref="InputException">The formula is broken, or holds nowhere in the box.</exception>
    public static Domain FromFormula(string formula, Box box)
    {
        ArgumentNullException.ThrowIfNull(formula);
        var condition = Condition.Parse(formula);
        int dimension = CheckBox(box, "The box");
        if (condition.Dimension > dimension)
        {
            string ends = condition.Dimension == 2 ? "X0 X1 Y0 Y1" : "X0 X1 Y0 Y1 Z0 Z1";
            throw new InputException(
                $"The formula uses {"xyz"[condition.Dimension - 1]}, which the box lacks. Give --box {ends}.");
        }

        Region? region = dimension == 2 ? Join(new FormulaTracer(condition, box).Trace(), point => point)
            : condition.Margin(box.Min, box.Max).High > 0 ? new FormulaSolid(condition, box)
            : null;
        if (region is null)
            throw new InputException($"The domain is empty: '{formula}' holds nowhere in the box. Check the formula and --box.");
        return new Domain(formula, box, default, region) { Condition = condition };
    }

    /// <summary>
    /// The points inside an odd number of rings, so a ring within another is a hole and rings side by side are separate parts.
    /// A ring may run either way round, and need not repeat its first corner.
    /// </summary>
    /// <exception cref="InputException">A ring has fewer than three corners, or a coordinate is not finite.</exception>
    public static Domain FromPolygon(IEnumerable<IReadOnlyList<Point>> rings, string name = "polygon")
    {
        ArgumentNullException.ThrowIfNull(rings);
        List<List<Point>> copies = [.. rings.Select(ring => ring.ToList())];
        if (copies.Count == 0 || copies.Exists(ring => ring.Count < 3))
            throw new InputException("A polygon needs at least one ring, and each ring at least three corners.");

        var bounds = new Box(copies[0][0], copies[0][0]);
        foreach (Point corner in copies.SelectMany(ring => ring))
        {
            bounds = corner.IsFinite
                ? bounds.Union(new Box(corner, corner))
                : throw new InputException($"The polygon's corner {corner} is not finite. Correct that coordinate.");
        }

        if (bounds.Size.Y == 0 || CheckBox(bounds, "The polygon") != 2)
            throw new InputException($"The polygon spans no plane area from {bounds.Min} to {bounds.Max}. Check its corners.");
        return new Domain(name, bounds, bounds.Centre, Join(copies, point => point - bounds.Centre)!);
    }

    /// <summary>The same polygon, with notes for the user.</summary>
    internal Domain WithNotes(IReadOnlyList<string> notes) => new(Name, Bounds, Origin, region) { Notes = notes };

    /// <summary>Whether a point, relative to <see cref="Origin"/>, is inside.</summary>
    internal bool Contains(Point point) => Region.Contains(point) && (Condition is null || Condition.Margin(point) > 0);

    /// <summary>The boundary as closed polygons, for drawing.</summary>
    internal Point[][] Drawing() => Outline is { } outline
        ? [.. outline.Rings.Select(ring => ring.SelectMany(curve => curve.Flatten()).Select(point => Origin + point).ToArray())]
        : [];

    private static Outline? Join(List<List<Point>> rings, Converter<Point, Point> place)
    {
        List<Curve[]> curves = rings.ConvertAll(ring => Pen.Polygon(ring.ConvertAll(place))).FindAll(ring => ring.Length > 0);
        return curves.Count > 0 ? new Outline([.. curves]) : null;
    }

    /// <summary>Returns its dimension.</summary>
    private static int CheckBox(Box box, string subject)
    {
        int dimension = box is { Min.Z: 0, Max.Z: 0 } ? box is { Min.Y: 0, Max.Y: 0 } ? 1 : 2 : 3;
        if (Enumerable.Range(0, dimension).Any(axis => !(box.Size[axis] > 0)))
        {
            string order = string.Join(" and ", "XYZ"[..dimension].Select(axis => $"{axis}0 < {axis}1"));
            throw new InputException($"{subject} is empty from {box.Min} to {box.Max}. It needs {order}.");
        }

        if (!(Math.Max(box.Min.Length, box.Max.Length) < LargestScale && box.LongestSide > 1 / LargestScale))
        {
            throw InputException.Because(
                $"{subject} runs from {box.Min} to {box.Max}. Rescale it to between {1 / LargestScale} and {LargestScale}.");
        }

        return dimension;
    }
}
