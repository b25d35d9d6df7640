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

    private const int Top = PageLayout.Above + 30, CaptionRise = 14;

    private readonly List<(Slice Slice, Panel Panel, MapPanel Map)> panels = [];
    private readonly int bottom;

    public SlicesPage(Slice[] slices, Box box, Heading heading)
        : base(heading)
    {
        double scale = LongestSide / box.LongestSide;
        int left = PageLayout.Left, height = slices.Max(slice => Side(slice.Up));
        foreach (Slice slice in slices)
        {
            var frame = SKRectI.Create(left, Top + (height - Side(slice.Up)) / 2, Side(slice.Across), Side(slice.Up));
            var centre = new Point(box.Centre[slice.Across], box.Centre[slice.Up]);
            var panel = new Panel(frame, new PageTransform(centre, new SKPoint(frame.MidX, frame.MidY), scale, scale));
            panels.Add((slice, panel, new MapPanel(slice.Picture, panel, LongestSide)));
            left = frame.Right + PageLayout.Left;
        }

        bottom = Top + height;
        Size = new SKSizeI(left - PageLayout.Left + PageLayout.Right, bottom + PageLayout.RoomBeneath);

        int Side(int axis) => Math.Max(LeastSide, (int)Math.Round(scale * box.Size[axis]) + 2 * PageLayout.Padding);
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
        PageLayout.DrawMarkLegend(canvas, Size, marks);
        (Slice first, _, MapPanel firstMap) = panels[0];
        int length = PageLayout.LyingBarLength;
        var bar = SKRectI.Create((Size.Width - length) / 2, bottom + PageLayout.Below, length, PageLayout.BarThickness);
        if (first.Picture.HasKey)
            ColourBar.Draw(canvas, bar, first.Picture.Coloured.Scale, firstMap.Tracing.Bands, firstMap.Tracing.Levels);
    }
}
