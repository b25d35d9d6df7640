using InfLap.Domains;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>
/// The map from the domain's plane to the page, where y points down. The origin is subtracted in double precision, so
/// a small domain far from zero keeps its shape.
/// </summary>
/// <param name="Origin">A point of the plane.</param>
/// <param name="Anchor">Its place on the page.</param>
/// <param name="ScaleX">Page units per unit of x.</param>
/// <param name="ScaleY">Page units per unit of y.</param>
internal sealed record PageTransform(Point Origin, SKPoint Anchor, double ScaleX, double ScaleY)
{
    public double PageX(double x) => Anchor.X + (x - Origin.X) * ScaleX;

    public double PageY(double y) => Anchor.Y - (y - Origin.Y) * ScaleY;

    public SKPoint ToPage(Point point) => new((float)PageX(point.X), (float)PageY(point.Y));

    public Point ToWorld(SKPoint place) => Origin + new Point((place.X - Anchor.X) / ScaleX, (Anchor.Y - place.Y) / ScaleY);
}

/// <summary>A frame on the page, and the part of a plane that it shows.</summary>
/// <param name="Frame">The rectangle of the axes.</param>
/// <param name="Transform">The map from the plane to the page.</param>
/// <param name="StretchX">The power of ten by which x is stretched: 0 but for a hairline of a domain.</param>
/// <param name="StretchY">The same for y.</param>
internal sealed record Panel(SKRectI Frame, PageTransform Transform, int StretchX = 0, int StretchY = 0)
{
    /// <summary>The map to the frame's own pixels, which start at its top left corner.</summary>
    public PageTransform ToFrame => Transform with { Anchor = Transform.Anchor - (SKPoint)Frame.Location };
}
