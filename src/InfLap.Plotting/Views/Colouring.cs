using InfLap.Graphs;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using InfLap.Results;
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
        && (options.ColourMap is null || solution.Fields.Length > 1);

    public static ColouredValues Values(Solution solution, FigureOptions options)
    {
        string label = Caption.Quantity(solution);
        if (solution.Classes.Count > 0)
            return new ColouredValues(solution.Values, ColourScale.OfClasses(solution.Provenance.Classes), Sampling.Nearest);

        (double least, double most) = ColourScale.Extremes(solution.Values.Span);
        if (!solution.Kind.IsExtension())
        {
            // Only a plane or a line is drawn whole, with what lies between its nodes.
            bool showsCrest = solution is { IsGrid: true, Dimension: < 3, FittedValues.IsEmpty: false };
            (least, most) = showsCrest ? ColourScale.Extremes(solution.U) : (least, most);
            if (!solution.VanishesOnBoundary)
                return new ColouredValues(solution.ValuesShown, ColourScale.FromZero(least, most, label), Sampling.Free);
            return new ColouredValues(solution.Values, ColourScale.FromZero(least, most, label), Sampling.Vanishing)
            {
                Crest = showsCrest ? new Interpolant(solution.Grid, solution.U) : null,
            };
        }

        if (IsPhoto(solution, options))
        {
            (double black, double white) = BlackAndWhite(solution);
            ColourMap map = solution.Fields.Length < 3 ? ColourMap.Grey : ColourMap.Sequential;
            return new ColouredValues(solution.Values, new ColourScale(black, white, map, label), Sampling.Free);
        }

        if (solution.Layout is Grid grid)
        {
            (double low, double high) = ColourScale.Extremes(solution.U.AsSpan(grid.FirstWallVertex, grid.Fit.Walls.Length));
            (least, most) = (Math.Min(least, low), Math.Max(most, high));
        }

        return new ColouredValues(solution.Values, ColourScale.Between(least, most, label), Sampling.Free);
    }

    /// <summary>A difference is rough, so it has level lines only if they are all that is drawn.</summary>
    public static ColouredValues Difference(Comparison comparison, FigureOptions options)
    {
        double largest = comparison.Largest >= Ticks.ShortestRange ? comparison.Largest : 1;
        var scale = new ColourScale(-largest, largest, ColourMap.Diverging, Caption.Difference)
        {
            HasLevels = options.Style == FigureStyle.LevelLines,
        };
        bool vanishes = comparison.First.VanishesOnBoundary && comparison.Second.VanishesOnBoundary
            && !GridView.HasTwoDomains(comparison);
        return new ColouredValues(comparison.Values, scale, vanishes ? Sampling.Vanishing : Sampling.Free);
    }

    public static ColouredValues Slope(Solution solution)
    {
        double[] finite = [.. solution.Slope.ToArray().Where(ColourScale.CanShow)];
        double[] sample = [.. finite.Where((_, place) => place % (finite.Length / QuantileSample + 1) == 0)];
        Array.Sort(sample);
        double most = ColourScale.Extremes(finite).Most;
        double quantile = sample.Length > 0 ? sample[(int)(SteepQuantile * sample.Length)] : 0;
        bool isCut = most > NearlyAsSteep * quantile && quantile > ColourScale.Noise * most;
        double top = isCut ? quantile : most >= Ticks.ShortestRange ? most : 1;
        var scale = new ColourScale(0, top, ColourMap.Sequential, Caption.Slope) { IsCut = (false, isCut) };
        return new ColouredValues(solution.Slope, scale, solution.Kind == SolutionKind.Fill ? Sampling.Nearest : Sampling.Free);
    }

    /// <summary>Its values are logarithms to base ten.</summary>
    public static ColouredValues Residual(Solution solution)
    {
        double[] logarithms = Array.ConvertAll(
            solution.Layout.Nodes(solution.Diagnostics.Residual).ToArray(), residual => Math.Log10(Math.Abs(residual)));
        (double least, double most) = ColourScale.Extremes(logarithms);
        double top = double.IsFinite(most) ? Math.Ceiling(most) : RoundingDecade;
        double bottom = Math.Clamp(Math.Floor(least), top - MostDecades, top - FewestDecades);
        var scale = new ColourScale(bottom, top, ColourMap.Sequential, Caption.Residual)
        {
            IsLogarithmic = true,
            IsCut = (Array.Exists(logarithms, value => value < bottom), false),
        };
        return new ColouredValues(Array.ConvertAll(logarithms, value => Math.Max(value, bottom)), scale, Sampling.Nearest);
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

    /// <summary>Samples of up to eight bits have their full range. Deeper ones seldom use it, and have their own.</summary>
    private static (double Black, double White) BlackAndWhite(Solution solution)
    {
        if (solution.Provenance.Format?.Samples is { IsUnsigned: true } samples
            && samples.Bits <= (solution.Fields.Length > 1 ? 16 : 8))
            return (0, samples.Highest);
        (double Least, double Most)[] ranges = [.. solution.Channels.Select(channel => ColourScale.Extremes(channel.Span))];
        var own = ColourScale.Between(ranges.Min(range => range.Least), ranges.Max(range => range.Most), "");
        return (own.Low, own.High);
    }
}
