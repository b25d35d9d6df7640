using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Space;

/// <summary>
/// Draws the floor and the two far walls of a camera's box, with grid lines, and ticks along three outer edges.
/// </summary>
internal sealed class BoxAxes(SKCanvas canvas, Camera camera, PageSetup setup)
{
    private const int TickLength = 8, TickSpacing = 70, FewestParts = 5, CaptionGap = 30, Clearance = 4;

    /// <summary>An axis that points at the viewer, and is shorter than this on the page, gets no numbers.</summary>
    private const int ShortestEdge = 12;

    private static readonly SKColor Wall = new(0xFA, 0xFA, 0xFA);

    /// <summary>The room that numbers have taken. One that would touch another is left out.</summary>
    private readonly List<SKRect> taken = [];

    /// <summary>The corner that is farthest, and the nearest one of the floor or, seen from below, of the roof.</summary>
    private Point Far => new(Other(0), Other(1), Other(2));

    private Point Near => camera.Near.With(2, Far.Z);

    /// <summary>Draws them, with a name for each axis and the power of ten by which it is stretched.</summary>
    public void Draw(params (string Name, int Stretch)[] axes)
    {
        using SKPaint fill = Pens.Fill(Wall), faint = Pens.Line(Pens.Faint), rule = Pens.Line(Pens.Rule);
        Point opposite = camera.Near;
        for (int normal = 0; normal < 3; normal++)
        {
            (int a, int b) = ((normal + 1) % 3, (normal + 2) % 3);
            Point[] corners = [Far, Far.With(a, opposite[a]), opposite.With(normal, Far[normal]), Far.With(b, opposite[b])];
            SKPoint[] wall = Array.ConvertAll(corners, camera.ToPage);
            canvas.DrawPolygon(wall, fill);
            foreach ((int along, int across) in new[] { (a, b), (b, a) })
            {
                foreach (Point foot in TicksOf(along).Marks.Select(tick => Far.With(along, tick.Value)))
                    canvas.DrawLine(camera.ToPage(foot), camera.ToPage(foot.With(across, opposite[across])), faint);
            }

            canvas.DrawPolygon(wall, rule);
        }

        Point leftmost = new[] { Near.With(0, Far.X), Near.With(1, Far.Y) }.MinBy(corner => camera.ToPage(corner).X);
        DrawEdge(2, leftmost, new SKPoint(-1, 0), axes[2]);
        DrawEdge(0, Near, Outward(1), axes[0]);
        DrawEdge(1, Near, Outward(0), axes[1]);

        SKPoint Outward(int axis) =>
            camera.ToPage(Near) - camera.ToPage(Near.With(axis, Far[axis])) is { Length: > ShortestEdge } away
            ? SKPoint.Normalize(away)
            : new SKPoint(0, 1);
    }

    private double Other(int axis) => camera.Near[axis] == camera.Box.Min[axis] ? camera.Box.Max[axis] : camera.Box.Min[axis];

    private float LengthOf(int axis) =>
        SKPoint.Distance(camera.ToPage(camera.Box.Min), camera.ToPage(camera.Box.Min.With(axis, camera.Box.Max[axis])));

    private Ticks TicksOf(int axis) =>
        Ticks.Between(camera.Box.Min[axis], camera.Box.Max[axis], Math.Max(FewestParts, (int)LengthOf(axis) / TickSpacing));

    private void DrawEdge(int axis, Point corner, SKPoint outward, (string Name, int Stretch) label)
    {
        if (LengthOf(axis) < ShortestEdge)
            return;
        using SKPaint rule = Pens.Line(Pens.Rule);
        Ticks ticks = TicksOf(axis);
        float half = Lettering.Number.HalfHeight;
        foreach (Tick tick in ticks.Marks)
        {
            SKPoint foot = camera.ToPage(corner.With(axis, tick.Value));
            canvas.DrawLine(foot, Out(foot, TickLength), rule);
            float width = Lettering.Number.Width(tick.Text);
            SKPoint end = Out(foot, Axes.NumberGap) + new SKPoint(0, outward.Y > 0 ? half : 0);
            var room = SKRect.Create(outward.X < 0 ? end.X - width : end.X, end.Y - half, width, 2 * half);
            if (taken.Exists(room.IntersectsWith))
                continue;
            taken.Add(SKRect.Inflate(room, 2 * Clearance, Clearance));
            Lettering.Number.Draw(canvas, tick.Text, new SKPoint(room.Left, room.Bottom), SKTextAlign.Left);
        }

        string caption = Axes.Caption(label.Name, ticks, label.Stretch);
        SKPoint middle = camera.ToPage(corner.With(axis, camera.Box.Centre[axis]));
        SKPoint at = Out(middle, Axes.NumberGap + ticks.Widest() + (setup.IsSmall ? CaptionGap / 2 : CaptionGap));
        if (axis == 2)
        {
            Axes.DrawUprightCaption(canvas, caption, at, camera.Frame.Height);
            return;
        }

        // A caption runs away from the box. One that would leave the page goes beneath the floor's edge.
        float length = Lettering.Caption.Width(caption), start = outward.X < 0 ? at.X - length : at.X;
        float fitted = Math.Max(setup.Margin, Math.Min(start, camera.Page.Width - setup.Margin - length));
        float baseline = fitted == start
            ? at.Y + 3 * half
            : Math.Min(camera.ToPage(Near).Y + Axes.CaptionDrop, camera.Page.Height - setup.Margin);
        Lettering.Caption.Draw(canvas, caption, new SKPoint(fitted, baseline), SKTextAlign.Left);

        SKPoint Out(SKPoint from, float distance) => from + new SKPoint(distance * outward.X, distance * outward.Y);
    }
}
