using System.Numerics;
using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Space;

/// <summary>
/// A parallel view of a box from above, with z up, on a page that is sized to it. A point's view is its place on the page and its
/// depth behind it, in the same unit.
/// </summary>
internal sealed class Camera
{
    /// <summary>Neither angle lines up the diagonals of a square or a cube with the view.</summary>
    private const double Azimuth = 35 * Math.PI / 180, Elevation = 30 * Math.PI / 180;

    private const int Widest = 1000, Highest = 960, Left = 150, Above = 165, Below = 95, BarGap = 80, BarLength = 620;

    /// <summary>What a face gets that is turned from the lamp, and what the lamp adds at most.</summary>
    private const float Ambient = 0.58f, Direct = 0.46f;

    /// <summary>Towards the lamp, which is above the viewer's left shoulder.</summary>
    private static readonly Vector3 Lamp = Vector3.Normalize(new Vector3(-0.5f, -0.65f, -0.55f));

    private readonly Vector3 centre, edgeX, edgeY, edgeZ;

    /// <summary>Looks from the side of low y, and of low x unless <paramref name="fromHighX"/>.</summary>
    /// <param name="box">What is shown.</param>
    /// <param name="sides">The proportions that the box gets.</param>
    /// <param name="fromHighX">Which corner is nearest.</param>
    /// <param name="hasClasses">Whether a legend stands in place of the colour bar.</param>
    public Camera(Box box, Point sides, bool fromHighX, bool hasClasses = false)
    {
        (Box, FromHighX) = (box, fromHighX);
        (double sine, double cosine) = Math.SinCos(fromHighX ? -Azimuth : Azimuth);
        (double rise, double level) = Math.SinCos(Elevation);
        Vector3 x = Edge(0, cosine, -sine * rise, sine * level), y = Edge(1, -sine, -cosine * rise, cosine * level);
        Vector3 z = Edge(2, 0, -level, -rise), extent = Vector3.Abs(x) + Vector3.Abs(y) + Vector3.Abs(z);
        float scale = Math.Min(Widest / extent.X, Highest / extent.Y);
        (edgeX, edgeY, edgeZ) = (scale * x, scale * y, scale * z);

        Frame = SKRectI.Create(Left, Above, Widest, Math.Max(BarLength, (int)(scale * extent.Y)));
        centre = new Vector3(Frame.MidX, Frame.MidY, 0);
        Bar = SKRectI.Create(Frame.Right + BarGap, Frame.MidY - BarLength / 2, PageLayout.BarThickness, BarLength);
        int key = hasClasses ? ColourBar.LegendWidth + PageLayout.Margin : PageLayout.LongerSide - Bar.Left;
        Page = new SKSizeI(Bar.Left + key, Frame.Bottom + Below);

        Vector3 Edge(int axis, double right, double down, double back) =>
            (float)(sides[axis] / Math.Max(sides.X, Math.Max(sides.Y, sides.Z)))
            * new Vector3((float)right, (float)down, (float)back);
    }

    public Box Box { get; }

    public bool FromHighX { get; }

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
