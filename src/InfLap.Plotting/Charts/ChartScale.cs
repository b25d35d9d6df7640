using InfLap.Plotting.Pages;

namespace InfLap.Plotting.Charts;

/// <summary>The range of a chart's axis, in <b>places</b>: the values themselves, or their logarithms to base ten.</summary>
internal sealed record ChartScale(double Low, double High, Ticks Ticks)
{
    /// <summary>The share of the data's range that is left free at either end.</summary>
    private const double Padding = 0.05;

    /// <summary>The half range about a single value, in decades or as a share of it.</summary>
    private const double AroundOne = 0.5;

    /// <summary>The place of a value, or NaN if the axis has none for it.</summary>
    public static double PlaceOf(ChartAxis axis, double value) =>
        (axis.IsLogarithmic ? Math.Log10(value) : value) is var place && ColourScale.CanShow(place) ? place : double.NaN;

    public static ChartScale Around(ChartAxis axis, double least, double most, int mostParts)
    {
        if (axis.Names.Count > 0)
        {
            int stride = (axis.Names.Count - 1) / ChartPage.MostNames + 1;
            Tick[] named =
                [.. axis.Names.Select((name, place) => new Tick(place, name)).Where((_, place) => place % stride == 0)];
            return new ChartScale(-0.5, axis.Names.Count - 0.5, new Ticks(named, 0, 0));
        }

        double margin = Ticks.CanPart(least, most) ? Padding * (most - least)
            : axis.IsLogarithmic || Math.Abs(most) < Ticks.ShortestRange ? AroundOne
            : AroundOne * Math.Abs(most);
        (double low, double high) = (least - margin, most + margin);
        return new ChartScale(
            low, high, axis.IsLogarithmic ? Ticks.Logarithmic(low, high, mostParts) : Ticks.Between(low, high, mostParts));
    }

    public double Fraction(double place) => (place - Low) / (High - Low);
}
