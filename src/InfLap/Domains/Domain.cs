using InfLap.Domains.Formulas;
using InfLap.Domains.Outlines;

namespace InfLap.Domains;

/// <summary>A bounded open set on which to solve. It is immutable, and knows nothing of grids.</summary>
public sealed class Domain
{
    /// <summary>
    /// Coordinates and extents stay within this factor of 1, so that squares of lengths neither overflow nor vanish.
    /// </summary>
    private const double LargestScale = 1e100;

    private Domain(string name, Box bounds, Point origin, Region region) =>
        (Name, Bounds, Origin, Region) = (name, bounds, origin, region);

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

    internal Region Region { get; }

    /// <summary>The entry of a named domain.</summary>
    internal NamedDomains.Entry? Builtin { get; private init; }

    /// <summary>The columns and rows of a mask, which are its natural grid.</summary>
    internal (int X, int Y)? Entries { get; private init; }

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
            var outline = new Outline(entry.Draw().Close());
            return new Domain(entry.Name, outline.Bounds, default, outline) { Builtin = entry };
        }

        string guess = Spelling.Suggest(name, Names);
        throw new InputException($"There is no domain named '{name}'. {guess}The names are {string.Join(", ", Names)}.");
    }

    /// <summary>The part of a box where a condition such as <c>x^2 + 4*y^2 &lt; 1 and x &gt; 0</c> holds strictly.</summary>
    /// <exception cref="InputException">The formula is broken, or holds nowhere in the box.</exception>
    public static Domain FromFormula(string formula, Box box)
    {
        ArgumentNullException.ThrowIfNull(formula);
        var condition = Condition.Parse(formula);
        CheckPlane(box, "The box");
        if (condition.Dimension > 2)
            throw new InputException("The formula uses z, but the box is plane. Use x and y only.");

        Outline outline = Join(new FormulaTracer(condition, box).Trace(), point => point)
            ?? throw new InputException(
                $"The domain is empty: '{formula}' holds nowhere in the box. Check the formula and --box.");
        return new Domain(formula, box, default, outline) { Condition = condition };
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

        CheckPlane(bounds, "The polygon");
        return new Domain(name, bounds, bounds.Centre, Join(copies, point => point - bounds.Centre)!);
    }

    /// <summary>
    /// The true entries of <paramref name="inside"/>[y, x], lowest y first. The boundary runs halfway between inside and outside
    /// entries, and through any inside entries on the array's edge.
    /// </summary>
    /// <param name="inside">The mask.</param>
    /// <param name="box">Where the first and last entries lie. By default they start at the origin, with spacing 1.</param>
    /// <param name="name">What results and figures call the domain.</param>
    /// <exception cref="InputException">Nothing is inside.</exception>
    public static Domain FromMask(bool[,] inside, Box? box = null, string name = "mask")
    {
        ArgumentNullException.ThrowIfNull(inside);
        var flat = new bool[inside.Length];
        Buffer.BlockCopy(inside, 0, flat, 0, flat.Length);
        return FromMask(inside.GetLength(1), inside.GetLength(0), flat, box, name, []);
    }

    internal static Domain FromMask(int width, int height, bool[] inside, Box? box, string name, IReadOnlyList<string> notes)
    {
        if (width < 3 || height < 3)
            throw new InputException($"The mask has {width} × {height} entries, all on its edge. It needs at least 3 × 3.");
        Box bounds = box ?? new Box(0, width - 1, 0, height - 1);
        CheckPlane(bounds, "The box");

        List<List<Point>> rings = new MaskTracer(width, height, inside).Trace();
        bool OnEdge(Point point) => point.X == 0 || point.Y == 0 || point.X == width - 1 || point.Y == height - 1;
        if (rings.Exists(ring => ring.Exists(OnEdge)))
            notes = [.. notes, "The mask reaches the edge of its array; there, the outermost entries are the boundary."];

        Point size = bounds.Size;
        Outline outline = Join(rings, point => new Point(point.X / (width - 1) * size.X, point.Y / (height - 1) * size.Y))
            ?? throw new InputException("The domain is empty: no entry of the mask is inside. Check the mask, or try --invert.");
        return new Domain(name, bounds, bounds.Min, outline) { Entries = (width, height), Notes = notes };
    }

    /// <summary>Whether a point, relative to <see cref="Origin"/>, is inside.</summary>
    internal bool Contains(Point point) => Region.Contains(point) && (Condition is null || Condition.Margin(point) > 0);

    /// <summary>The boundary as closed polygons, for drawing.</summary>
    internal Point[][] Drawing() => Region is Outline outline
        ? [.. outline.Rings.Select(ring => ring.SelectMany(curve => curve.Flatten()).Select(point => Origin + point).ToArray())]
        : [];

    private static Outline? Join(List<List<Point>> rings, Converter<Point, Point> place)
    {
        List<Curve[]> curves = rings.ConvertAll(ring => Pen.Polygon(ring.ConvertAll(place))).FindAll(ring => ring.Length > 0);
        return curves.Count > 0 ? new Outline([.. curves]) : null;
    }

    private static void CheckPlane(Box box, string subject)
    {
        if (!(box.Size.X > 0 && box.Size.Y > 0 && box.Min.Z == 0 && box.Max.Z == 0))
            throw new InputException($"{subject} spans no plane area from {box.Min} to {box.Max}. It needs X0 < X1 and Y0 < Y1.");
        if (!(Math.Max(box.Min.Length, box.Max.Length) < LargestScale && box.LongestSide > 1 / LargestScale))
        {
            throw InputException.Because(
                $"{subject} runs from {box.Min} to {box.Max}. Rescale it to between {1 / LargestScale} and {LargestScale}.");
        }
    }
}
