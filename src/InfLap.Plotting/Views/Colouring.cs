using InfLap.Fields;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using SkiaSharp;

namespace InfLap.Plotting.Views;

/// <summary>Chooses the scale and the sampling of each thing that a figure can colour.</summary>
internal static class Colouring
{
    /// <summary>The scale of a slope ends at this quantile, unless the steepest node is within a factor of that.</summary>
    private const double SteepQuantile = 0.98, NearlyAsSteep = 1.25;

    /// <summary>The quantile is taken among about so many nodes.</summary>
    private const int QuantileSample = 100_003;

    /// <summary>The scale of a residual spans this many decades: at least, and at most. Anything less is cut off.</summary>
    private const int FewestDecades = 3, MostDecades = 8;

    /// <summary>The top of that scale if every residual is 0: the decade of rounding.</summary>
    private const int RoundingDecade = -16;

    /// <summary>Whether the solution is drawn as the image that it is, and not through a colour map.</summary>
    public static bool IsPhoto(Solution solution, FigureOptions options) =>
        solution.Provenance.Format is { IsPicture: true }
        && options is { Style: FigureStyle.HeatMap, Layer: FigureLayer.Values }
        && (options.ColourMap is null || solution.Channels.Count > 1);

    public static ColouredValues Values(Solution solution, FigureOptions options)
    {
        string label = Caption.Quantity(solution);
        if (solution.Classes.Count > 0)
            return Spread(solution, solution.Values, ColourScale.OfClasses(solution.Provenance.Classes)) with { IsBlocky = true };

        // Only a plane or a line is drawn whole, with what lies between its nodes.
        IEnumerable<Knot> between = solution.Field.Given.Concat(solution.Dimension < 3 ? solution.Field.Crest : []);
        (double least, double most) = ColourScale.Extremes([.. solution.Values.Span, .. between.Select(knot => knot.Value)]);
        if (!solution.Kind.IsExtension())
        {
            // Beyond a free boundary the 0 of a grid's outer nodes means nothing.
            ReadOnlyMemory<double> values = solution.VanishesOnBoundary || !solution.IsGrid ? solution.Values
                : solution.Values.ToArray().Select((value, node) => solution.Interior.Span[node] ? value : double.NaN).ToArray();
            return new(values, ColourScale.FromZero(least, most, label), solution.Field)
            {
                Vanishes = solution.VanishesOnBoundary,
            };
        }

        if (IsPhoto(solution, options))
        {
            (double black, double white) = BlackAndWhite(solution);
            ColourMap map = solution.Channels.Count < 3 ? ColourMap.Grey : ColourMap.Sequential;
            return new ColouredValues(solution.Values, new ColourScale(black, white, map, label), solution.Field);
        }

        return new ColouredValues(solution.Values, ColourScale.Between(least, most, label), solution.Field);
    }

    /// <summary>A difference is rough, so it has level lines only if they are all that is drawn.</summary>
    public static ColouredValues Difference(Comparison comparison, FigureOptions options)
    {
        double largest = comparison.LargestFinite >= Ticks.ShortestRange ? comparison.LargestFinite : 1;
        var scale = new ColourScale(-largest, largest, ColourMap.Diverging, Caption.Difference)
        {
            HasLevels = options.Style == FigureStyle.LevelLines,
        };
        bool vanishes = comparison.First.VanishesOnBoundary && comparison.Second.VanishesOnBoundary
            && !GridView.HasTwoDomains(comparison);
        Field field = comparison.Base.Nodes switch
        {
            GridNodes grid when vanishes && !comparison.Base.Options.Paper =>
                new GridField(grid, comparison.Values) { Inside = comparison.Base.Interior, VanishesOnBoundary = true },
            GridNodes grid when GridView.HasTwoDomains(comparison) =>
                new GridNodes(grid.Lattice, grid.Origin).Spread(comparison.Values),
            var nodes => nodes.Spread(comparison.Values),
        };
        return new ColouredValues(comparison.Values, scale, field) { Vanishes = vanishes };
    }

    public static ColouredValues Slope(Solution solution)
    {
        // Fronts begin with the slope Λ, and it only falls from there.
        if (solution.Field is Patchwork function)
        {
            var whole = new ColourScale(0, solution.Eigenvalue, ColourMap.Sequential, Caption.Slope);
            return new(solution.Slope, whole, new SlopeField(function));
        }

        double[] finite = [.. solution.Slope.ToArray().Where(ColourScale.CanShow)];
        double[] sample = [.. finite.Where((_, place) => place % (finite.Length / QuantileSample + 1) == 0)];
        Array.Sort(sample);
        double most = ColourScale.Extremes(finite).Most;
        double quantile = sample.Length > 0 ? sample[(int)(SteepQuantile * sample.Length)] : 0;
        bool isCut = most > NearlyAsSteep * quantile && quantile > ColourScale.Noise * most;
        double top = isCut ? quantile : most >= Ticks.ShortestRange ? most : 1;
        var scale = new ColourScale(0, top, ColourMap.Sequential, Caption.Slope) { IsCut = (false, isCut) };
        return Spread(solution, solution.Slope, scale) with { IsBlocky = solution.Kind == SolutionKind.Fill };
    }

    /// <summary>Its values are logarithms to base ten.</summary>
    public static ColouredValues Residual(Solution solution)
    {
        if (solution.Evidence.Layers.Residual.IsEmpty)
            throw new InputException("A result by fronts has no equation at its nodes, so no residual to draw. Leave that out.");
        double[] logarithms = Array.ConvertAll(
            solution.Evidence.Layers.Residual.ToArray(), residual => Math.Log10(Math.Abs(residual)));
        (double least, double most) = ColourScale.Extremes(logarithms);
        double top = double.IsFinite(most) ? Math.Ceiling(most) : RoundingDecade;
        double bottom = Math.Clamp(Math.Floor(least), top - MostDecades, top - FewestDecades);
        var scale = new ColourScale(bottom, top, ColourMap.Sequential, Caption.Residual)
        {
            IsLogarithmic = true,
            IsCut = (Array.Exists(logarithms, value => value < bottom), false),
        };
        return Spread(solution, Array.ConvertAll(logarithms, value => Math.Max(value, bottom)), scale) with { IsBlocky = true };
    }

    /// <summary>The colours of some nodes of an image, over white paper where it is not opaque.</summary>
    public static SKColor[] Photo(Solution solution, Func<ReadOnlyMemory<double>, ReadOnlyMemory<double>> take)
    {
        (double black, double white) = BlackAndWhite(solution);
        ReadOnlyMemory<double>[] channels = [.. solution.Channels.Select(take)];
        var colours = new SKColor[channels[0].Length];
        for (int node = 0; node < colours.Length; node++)
        {
            SKColor colour = channels.Length < 3 ? new(Byte(0), Byte(0), Byte(0)) : new(Byte(0), Byte(1), Byte(2));
            colours[node] = channels.Length % 2 == 0 ? Palette.Mix(SKColors.White, colour, Byte(^1) / 255f) : colour;

            byte Byte(Index channel) =>
                (byte)Math.Clamp(255 * (channels[channel].Span[node] - black) / (white - black) + 0.5, 0, 255);
        }

        return colours;
    }

    private static ColouredValues Spread(Solution solution, ReadOnlyMemory<double> values, ColourScale scale) =>
        new(values, scale, solution.Nodes.Spread(values));

    /// <summary>Samples of up to eight bits have their full range. Deeper ones seldom use it, and have their own.</summary>
    private static (double Black, double White) BlackAndWhite(Solution solution)
    {
        if (solution.Provenance.Format?.Samples is { IsUnsigned: true } samples
            && samples.Bits <= (solution.Channels.Count > 1 ? 16 : 8))
            return (0, samples.Highest);
        (double Least, double Most)[] ranges = [.. solution.Channels.Select(channel => ColourScale.Extremes(channel.Span))];
        var own = ColourScale.Between(ranges.Min(range => range.Least), ranges.Max(range => range.Most), "");
        return (own.Low, own.High);
    }
}
