using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>A plane through a solid: its axes, numbered 0 to 2, and a caption that says where it lies.</summary>
internal sealed record Slice(FieldPicture Picture, int Across, int Up, string Caption);

/// <summary>Slices side by side, at one scale and with one colour bar.</summary>
internal sealed class SlicesPage : Page
{
    /// <summary>The longest side of the solid on the page, and the least side of a frame.</summary>
    private const int LongestSide = 440, LeastSide = 200;

    private const int CaptionRise = 14;

    private readonly List<(Slice Slice, Panel Panel, MapPanel Map)> panels = [];
    private readonly int bottom;

    public SlicesPage(Slice[] slices, Box box, PageSetup setup)
        : base(setup)
    {
        int top = setup.Above + 30, padding = setup.IsSmall ? 4 : PageLayout.Padding, least = setup.Size is null ? LeastSide : 30;
        double scale = setup.Size is not { } given ? LongestSide / box.LongestSide : Math.Max(least / box.LongestSide, Math.Min(
            (given.Width - setup.Right - slices.Length * (setup.Left + 2 * padding))
                / slices.Sum(slice => box.Size[slice.Across]),
            (given.Height - top - setup.Beneath - 2 * padding) / slices.Max(slice => box.Size[slice.Up])));
        int height = slices.Max(slice => Side(slice.Up));
        int width = slices.Sum(slice => setup.Left + Side(slice.Across)) + setup.Right;
        Size = setup.Size ?? new SKSizeI(width, top + height + setup.Beneath);
        (int left, top) = (setup.Left + (Size.Width - width) / 2, top + (Size.Height - top - height - setup.Beneath) / 2);
        foreach (Slice slice in slices)
        {
            var frame = SKRectI.Create(left, top + (height - Side(slice.Up)) / 2, Side(slice.Across), Side(slice.Up));
            var centre = new Point(box.Centre[slice.Across], box.Centre[slice.Up]);
            var panel = new Panel(frame, new PageTransform(centre, new SKPoint(frame.MidX, frame.MidY), scale, scale));
            panels.Add((slice, panel, new MapPanel(slice.Picture, panel, scale * box.LongestSide)));
            left = frame.Right + setup.Left;
        }
        bottom = top + height;

        int Side(int axis) => Math.Max(least, (int)Math.Round(scale * box.Size[axis]) + 2 * padding);
    }

    public override SKSizeI Size { get; }

    public Panel PanelOf(int slice) => panels[slice].Panel;

    protected override void DrawBody(SKCanvas canvas)
    {
        foreach ((Slice slice, Panel panel, MapPanel map) in panels)
        {
            map.Draw(canvas);
            Axes.Draw(canvas, panel, Axes.Name(slice.Across), Axes.Name(slice.Up));
            var corner = new SKPoint(panel.Frame.Right, panel.Frame.Top - CaptionRise);
            Lettering.Caption.Draw(canvas, slice.Caption, corner, SKTextAlign.Right);
        }

        LegendEntry[] marks = [.. panels.SelectMany(panel => panel.Map.Tracing.Legend).DistinctBy(entry => entry.Name)];
        Setup.DrawMarkLegend(canvas, Size.Width, marks);
        (Slice first, _, MapPanel firstMap) = panels[0];
        int length = Math.Min(PageLayout.LyingBarLength, Size.Width - 2 * Setup.Left);
        var bar = SKRectI.Create((Size.Width - length) / 2, bottom + Setup.Below, length, Setup.BarThickness);
        if (first.Picture.HasKey && Setup.HasKey)
            ColourBar.Draw(canvas, bar, first.Picture.Coloured.Scale, firstMap.Tracing.Bands, firstMap.Tracing.Levels);
    }
}
