using System.Numerics;
using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Space;

/// <summary>
/// A parallel view of a box with z up, on a page that is sized to it unless its size is given. A point's view is its place on the
/// page and its depth behind it, in the same unit.
/// </summary>
internal sealed class Camera
{
    /// <summary>Neither angle lines up the diagonals of a square or a cube with the view.</summary>
    public static readonly FigureView Usual = new(-35, 30);

    private const int Widest = 1000, Highest = 960, Left = 150, Below = 95, BarGap = 80, BarLength = 620;

    /// <summary>The same room on a small page.</summary>
    private const int SmallLeft = 100, SmallBelow = 56, SmallBarGap = 66;

    /// <summary>What a face gets that is turned from the lamp, and what the lamp adds at most.</summary>
    private const float Ambient = 0.58f, Direct = 0.46f;

    /// <summary>Towards the lamp, which is above the viewer's left shoulder.</summary>
    private static readonly Vector3 Lamp = Vector3.Normalize(new Vector3(-0.5f, -0.65f, -0.55f));

    private readonly Vector3 centre, edgeX, edgeY, edgeZ;

    /// <summary>Sets up the view and its page.</summary>
    /// <param name="box">What is shown.</param>
    /// <param name="sides">The proportions that the box gets.</param>
    /// <param name="view">From where it is seen.</param>
    /// <param name="setup">The paper.</param>
    /// <param name="hasClasses">Whether a legend stands in place of the colour bar.</param>
    public Camera(Box box, Point sides, FigureView view, PageSetup setup, bool hasClasses = false)
    {
        (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(-view.Azimuth));
        (double rise, double level) = Math.SinCos(double.DegreesToRadians(view.Elevation));
        Vector3 x = Edge(0, cosine, -sine * rise, sine * level), y = Edge(1, -sine, -cosine * rise, cosine * level);
        Vector3 z = Edge(2, 0, -level, -rise), extent = Vector3.Abs(x) + Vector3.Abs(y) + Vector3.Abs(z);
        (int left, int below, int gap) = setup.IsSmall ? (SmallLeft, SmallBelow, SmallBarGap) : (Left, Below, BarGap);
        int key = setup.Beside(hasClasses) - (setup.HasKey ? setup.BarGap : setup.Right);
        int above = setup.Above - (setup.IsSmall ? 20 : 0);
        SKSizeI room = setup.Size is { } given
            ? new(Math.Max(PageLayout.LeastFrame, given.Width - left - gap - key),
                Math.Max(PageLayout.LeastFrame, given.Height - above - below))
            : new(Widest, Highest);
        float scale = Math.Min(room.Width / extent.X, room.Height / extent.Y);
        (Box, edgeX, edgeY, edgeZ) = (box, scale * x, scale * y, scale * z);
        Near = new Point(
            sine >= 0 ? box.Min.X : box.Max.X, cosine >= 0 ? box.Min.Y : box.Max.Y, rise >= 0 ? box.Max.Z : box.Min.Z);
        Frame = SKRectI.Create(
            left, above, room.Width, setup.Size is null ? Math.Max(BarLength, (int)(scale * extent.Y)) : room.Height);
        centre = new Vector3(Frame.MidX, Frame.MidY, 0);
        int length = Math.Min(BarLength, Math.Max(PageLayout.LeastFrame, Frame.Height - (setup.IsSmall ? SmallBelow : 0)));
        Bar = SKRectI.Create(Frame.Right + gap, Frame.MidY - length / 2, setup.BarThickness, length);
        Page = setup.Size ?? new SKSizeI(Bar.Left + key, Frame.Bottom + below);

        Vector3 Edge(int axis, double right, double down, double back) =>
            (float)(sides[axis] / Math.Max(sides.X, Math.Max(sides.Y, sides.Z)))
            * new Vector3((float)right, (float)down, (float)back);
    }

    public Box Box { get; }

    /// <summary>The corner of the box that is nearest to the viewer.</summary>
    public Point Near { get; }

    public SKSizeI Page { get; }

    /// <summary>A rectangle around the view of the box.</summary>
    public SKRectI Frame { get; }

    public SKRectI Bar { get; }

    /// <summary>
    /// The factor on the colour of a face, from either side, given two directions within it as they are viewed.
    /// </summary>
    public static float Light(Vector3 along, Vector3 across)
    {
        var normal = Vector3.Normalize(Vector3.Cross(along, across));
        return Ambient + Direct * float.MaxNumber(0, Vector3.Dot(normal.Z > 0 ? -normal : normal, Lamp));
    }

    public Vector3 View(Point point)
    {
        (Point shift, Point size) = (point - Box.Centre, Box.Size);
        return centre + (float)(shift.X / size.X) * edgeX + (float)(shift.Y / size.Y) * edgeY + (float)(shift.Z / size.Z) * edgeZ;
    }

    public SKPoint ToPage(Point point) => View(point).AsVector2();
}
