using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Charts;

/// <summary>The figure of a <see cref="Chart"/>.</summary>
internal sealed class ChartPage : Page
{
    /// <summary>The most names that fit along an axis.</summary>
    public const int MostNames = 30;

    private const int FrameHeight = 700, Left = 170, SmallLeft = 115, MostLegendRows = 12;
    private const int PartsAcross = 10, PartsUp = 9;

    /// <summary>The room for a name beside an axis.</summary>
    private const int NameRoom = 105;

    private readonly Chart chart;
    private readonly ChartScale? across, up;
    private readonly List<(SeriesPen Pen, (double X, double Y)[] Places)> lines = [];
    private readonly Legend legend;

    /// <summary>The extra room beneath the frame, for names that are too wide to lie side by side.</summary>
    private readonly int drop;

    public ChartPage(Chart chart)
        : base(PageSetup.Of(new Heading(chart.Title, chart.Subtitle), chart.Options))
    {
        this.chart = chart;
        var entries = new List<LegendEntry>();
        (double left, double right, double bottom, double top) = (double.NaN, double.NaN, double.NaN, double.NaN);
        int references = 0;
        foreach (Series series in chart.Series)
        {
            var pen =
                new SeriesPen(series.Style, series.Style == SeriesStyle.Reference ? references++ : lines.Count - references);
            lines.Add((pen, [.. series.Points.Select(PlaceOf)]));
            if (series.Name.Length > 0)
                entries.Add(new LegendEntry(series.Name, pen.DrawSymbol));
            foreach ((double x, double y) in lines[^1].Places)
            {
                (left, right) = (double.MinNumber(left, x), double.MaxNumber(right, x));
                (bottom, top) = (double.MinNumber(bottom, y), double.MaxNumber(top, y));
            }
        }

        int from = Setup.IsSmall ? SmallLeft : Left, to = (Setup.Size?.Width ?? PageLayout.LongerSide) - Setup.Right - 10;
        legend = new Legend(entries, to - from,
            Setup.Size is { } page ? Math.Max(1, page.Height / 4 / Legend.RowHeight) : MostLegendRows, SeriesPen.SymbolWidth);
        float pitch = (to - from) / (float)Math.Max(1, chart.X.Names.Count);
        drop = chart.X.Names.Any(name => Lettering.Number.Width(name) + Axes.NumberGap > pitch) ? NameRoom : 0;
        int first = Setup.BelowHeading + (Setup.IsSmall ? 12 : 25), beneath = drop + Below + legend.Height + Setup.Margin / 2;
        Size = Setup.Size ?? new SKSizeI(PageLayout.LongerSide, first + FrameHeight + beneath);
        Frame = new SKRectI(from, first, to, Math.Max(first + PageLayout.LeastFrame, Size.Height - beneath));
        if (double.IsNaN(left))
            return;
        across = ChartScale.Around(chart.X, left, right, Math.Clamp(Frame.Width / 110, 3, PartsAcross));
        up = ChartScale.Around(chart.Y, bottom, top, Math.Clamp(Frame.Height / 50, 3, PartsUp));
    }

    public SKRectI Frame { get; }

    public override SKSizeI Size { get; }

    private int Below => Setup.IsSmall ? Setup.Below : 95;

    /// <summary>Where a point of the data lies on the page.</summary>
    public SKPoint ToPage((double X, double Y) point) => PlaceToPage(PlaceOf(point));

    protected override void DrawBody(SKCanvas canvas)
    {
        if (across is null || up is null)
            Lettering.Subtitle.Draw(canvas, "There are no points to draw.", new(Frame.MidX, Frame.MidY), SKTextAlign.Center);
        else
            DrawData(canvas, across.Ticks, up.Ticks);

        Axes.DrawFrame(canvas, Frame);
        var beneath = new SKPoint(Frame.MidX, Frame.Bottom + drop + Axes.CaptionDrop);
        Lettering.Caption.Draw(canvas, Caption(chart.X, across), beneath, SKTextAlign.Center, Frame.Width);
        float widest = Math.Min(NameRoom, up?.Ticks.Widest() ?? 0);
        Axes.DrawUprightCaption(
            canvas, Caption(chart.Y, up), new(Frame.Left - widest - 3 * Axes.NumberGap, Frame.MidY), Frame.Height);
        legend.Draw(canvas, new SKPoint(Frame.Left, Frame.Bottom + drop + Below));
    }

    private static string Caption(ChartAxis axis, ChartScale? scale) => scale?.Ticks.Caption(axis.Caption) ?? axis.Caption;

    private void DrawData(SKCanvas canvas, Ticks beneath, Ticks beside)
    {
        using SKPaint faint = Pens.Line(Pens.Faint);
        foreach (float x in beneath.Marks.Select(tick => Axes.PixelCentre(PageX(tick.Value))))
            canvas.DrawLine(x, Frame.Top, x, Frame.Bottom, faint);
        foreach (float y in beside.Marks.Select(tick => Axes.PixelCentre(PageY(tick.Value))))
            canvas.DrawLine(Frame.Left, y, Frame.Right, y, faint);

        Axes.DrawBeside(canvas, Frame, SKTextAlign.Right, beside, PageY, NameRoom);
        if (drop == 0)
            Axes.DrawBeneath(canvas, Frame, beneath, PageX);
        foreach (Tick tick in drop > 0 ? beneath.Marks : [])
        {
            var end = new SKPoint((float)PageX(tick.Value) + Lettering.Number.HalfHeight, Frame.Bottom + Axes.NumberGap);
            Lettering.Number.DrawUpwards(canvas, tick.Text, end, SKTextAlign.Right, NameRoom + Axes.NumberGap);
        }

        foreach ((SeriesPen pen, (double, double)[] places) in lines)
            pen.Draw(canvas, Array.ConvertAll(places, PlaceToPage), Frame);
    }

    private (double X, double Y) PlaceOf((double X, double Y) point)
    {
        (double x, double y) = (ChartScale.PlaceOf(chart.X, point.X), ChartScale.PlaceOf(chart.Y, point.Y));
        return double.IsNaN(x + y) ? (double.NaN, double.NaN) : (x, y);
    }

    private SKPoint PlaceToPage((double X, double Y) place) => new((float)PageX(place.X), (float)PageY(place.Y));

    private double PageX(double place) => Frame.Left + Frame.Width * across!.Fraction(place);

    private double PageY(double place) => Frame.Bottom - Frame.Height * up!.Fraction(place);
}
