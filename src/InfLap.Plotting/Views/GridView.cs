using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using InfLap.Plotting.Space;
using InfLap.Schemes;

namespace InfLap.Plotting.Views;

/// <summary>Makes the pages of grids in the plane and in space.</summary>
internal static class GridView
{
    /// <summary>Values within this share of the largest tie with it.</summary>
    private const double SameHeight = 1e-9;

    /// <summary>Whether a grid's values were given at some of its nodes, and not along its boundary.</summary>
    public static bool HasLabels(Solution solution) =>
        solution is { Kind: SolutionKind.Extension, Grid.Fit.Walls: [], Options.Paper: false, Provenance.IsForeign: false };

    /// <summary>The difference of eigenfunctions on two plane domains does not end at either outline.</summary>
    public static bool HasTwoDomains(Comparison comparison) =>
        comparison is { First: var first, Second: var second, Base.Dimension: 2 }
        && !first.Kind.IsExtension() && !second.Kind.IsExtension() && first.DomainName != second.DomainName;

    public static Page Plane(Scene scene)
    {
        Solution solution = scene.Solution;
        var section = new Section(solution, 0, 1, 0);
        FieldPicture picture = Picture(scene, section, () => solution.Provenance.Outline.Value);
        if (scene.Comparison is { } both && HasTwoDomains(both))
        {
            Point[][] outlines = [.. both.First.Provenance.Outline.Value, .. both.Second.Provenance.Outline.Value];
            picture = picture with { Outline = [section.Rectangle(0)], Borders = outlines };
        }

        if (scene.Options.Balls)
        {
            if (!solution.Options.IsEuclidean)
                throw new InputException("Balls are drawn only where lengths are Euclidean. Leave them out of the figure.");
            IEnumerable<Point> centres = solution.Extrema.Select(extremum => solution.Layout.Position(extremum.Vertex));
            picture = picture with { Balls = [.. centres.Select(centre => (centre, 1 / solution.EigenvalueRoot))] };
        }

        return scene.Options.Style == FigureStyle.Surface
            ? new SurfacePage(picture, scene.Setup)
            : new MapPage(picture, scene.Setup);
    }

    /// <summary>The three planes along the axes through one node.</summary>
    public static Page Slices(Scene scene)
    {
        (Solution solution, Lattice lattice) = (scene.Solution, scene.Solution.Grid.Lattice);
        int node = Focus(scene);
        var box = new Box(solution.Position(0), solution.Position(lattice.Count - 1));
        return new SlicesPage([Through(0, 1), Through(0, 2), Through(1, 2)], box.Grown(lattice.Cell / 2, 3), scene.Setup);

        Slice Through(int across, int up)
        {
            var section = new Section(solution, across, up, node);
            bool[] inside = HasLabels(solution) || solution.Provenance.IsForeign
                ? Array.ConvertAll(section.Take(solution.Values).ToArray(), double.IsFinite)
                : section.Take(solution.Interior).ToArray();
            int normal = 3 - across - up;
            double height = solution.Axis(normal)[lattice.Place(node)[normal]];
            string caption = FormattableString.Invariant($"{Axes.Name(normal)} = {height:g6}").Replace('-', '−');
            return new Slice(Picture(scene, section, () => section.Outline(inside)), across, up, caption);
        }
    }

    /// <summary>
    /// Of the nodes with the largest |value|, or for an extension of all that have one, the nearest to the middle.
    /// </summary>
    private static int Focus(Scene scene)
    {
        Lattice lattice = scene.Solution.Grid.Lattice;
        ReadOnlySpan<double> values = scene.Function.Values.Span;
        (double least, double most) = ColourScale.Extremes(values);
        bool hasNoPeak = scene.Solution.Kind.IsExtension() && scene.Comparison is null;
        double enough = hasNoPeak ? 0 : (1 - SameHeight) * Math.Max(-least, most);
        (int nearest, double shortest) = (0, double.PositiveInfinity);
        for (int node = 0; node < values.Length; node++)
        {
            if (!(Math.Abs(values[node]) >= enough))
                continue;
            if (lattice.Position(lattice.Place(node)).DistanceTo(lattice.Box.Centre) is var gap && gap < shortest)
                (nearest, shortest) = (node, gap);
        }

        return nearest;
    }

    private static FieldPicture Picture(Scene scene, Section section, Func<Point[][]> outline)
    {
        (Solution solution, FigureOptions options) = (scene.Solution, scene.Options);
        bool isArray = solution.Kind == SolutionKind.Fill, isOwn = scene.Comparison is null;
        bool isPhoto = isOwn && Colouring.IsPhoto(solution, options);
        bool hasWallValues =
            isOwn && solution is { Kind: SolutionKind.Extension, Grid.Fit.Walls.Length: > 0, Options.Robin: null };
        bool needsContact = isOwn && (options.ContactSet || options.Streamlines)
            && solution.Kind.Equation() is Equation.GroundState or Equation.AnySign;
        ReadOnlyMemory<double> values = hasWallValues ? section.ValuesThroughWalls() : section.Take(scene.Function.Values);
        return new FieldPicture
        {
            X = section.X,
            Y = section.Y,
            Function = scene.Function with { Values = values },
            Layer = scene.Layer is { } layer ? layer with { Values = section.Take(layer.Values) } : null,
            Photo = isPhoto ? Colouring.Photo(solution, section.Take) : null,
            Outline = isArray ? [section.Rectangle(isPhoto ? 0.5 : 0)] : outline(),
            Borders = !isArray ? null : options.Gaps ? section.Outline(section.Take(solution.Interior).Span) : [],
            Options = options,
            Contact = needsContact ? section.Take<bool>(solution.ContactShown) : default,
            Labels = section.Among(scene.FewFixedNodes()),
        };
    }
}
