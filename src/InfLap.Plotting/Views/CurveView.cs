using InfLap.Plotting.Charts;
using InfLap.Plotting.Pages;

namespace InfLap.Plotting.Views;

/// <summary>
/// Makes the chart of a function of one coordinate, or of a graph that has none: its vertices are put in order.
/// </summary>
internal static class CurveView
{
    public static ChartPage Of(Scene scene)
    {
        (Solution solution, ColourScale scale) = (scene.Solution, scene.Coloured.Scale);
        double[] heights = scene.Coloured.Values.ToArray();
        if (scale.IsLogarithmic)
            heights = Array.ConvertAll(heights, logarithm => Math.Pow(10, logarithm));
        (ChartAxis across, double[] places) = solution.Dimension == 0
            ? Ranks(scene)
            : (new ChartAxis("x"), [.. heights.Select((_, node) => solution.Position(node).X)]);

        bool isCurve = solution.IsGrid && scale is { IsLogarithmic: false, Classes: [] };
        IEnumerable<int> all = Enumerable.Range(0, heights.Length);
        List<Series> series = [Of("", all, isCurve ? SeriesStyle.Curve : SeriesStyle.Dots)];
        if (isCurve && scene.Coloured.Field.Crest.Any())
        {
            IEnumerable<(double, double)> fitted = scene.Coloured.Field.Crest.Select(knot => (knot.Position.X, knot.Value));
            series[0] = new("", [.. places.Zip(heights).Concat(fitted).Order()], SeriesStyle.Curve);
        }

        if (scene.Layer is null && scene.FewFixedNodes() is [_, ..] given)
            series.Add(Of(scene.FixedName, given, SeriesStyle.Dots));
        if (scene.Options.ContactSet)
        {
            ReadOnlyMemory<bool> inContact = solution.Evidence.Layers.NearContact;
            series.Add(Of(Marks.ContactSet, all.Where(node => inContact.Span[node]), SeriesStyle.Dots));
        }

        string caption = scale is { IsLogarithmic: true, IsCut.Below: true }
            ? $"{scale.Label}, raised to at least {Ticks.PowerOfTen((int)scale.Low)}"
            : scale.Label;
        var up = new ChartAxis(caption, scale.IsLogarithmic) { Names = scale.Classes };
        var paper =
            new FigureOptions { Size = scene.Setup.Inches, Dpi = scene.Setup.Dpi, Subtitle = scene.Setup.Heading.Subtitle };
        return new ChartPage(new Chart(scene.Setup.Heading.Title, across, up, series).As(paper));

        Series Of(string name, IEnumerable<int> nodes, SeriesStyle style) =>
            new(name, [.. nodes.Select(node => (places[node], heights[node]))], style);
    }

    /// <summary>The place of each node in the order of the function's values. Those without one come last.</summary>
    private static (ChartAxis Axis, double[] Places) Ranks(Scene scene)
    {
        ReadOnlyMemory<double> values = scene.Function.Values;
        int[] order =
            [.. Enumerable.Range(0, values.Length).OrderBy(node => double.MinNumber(values.Span[node], double.MaxValue))];
        bool isNamed = order.Length <= ChartPage.MostNames;
        var places = new double[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
            places[order[rank]] = isNamed ? rank : rank + 1;

        string caption = $"vertices in order of {scene.Function.Scale.Label}";
        if (values.Span.Count(double.NaN) is var missing and > 0)
            caption += FormattableString.Invariant($" ({missing:N0} without a value)");
        return (new ChartAxis(caption) { Names = isNamed ? Array.ConvertAll(order, scene.Solution.Id) : [] }, places);
    }
}
