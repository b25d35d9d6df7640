using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>A part of a pocket's boundary: a side of the wall, or a front.</summary>
internal abstract class Piece;

/// <summary>A straight piece of the wall, with the domain on its left. It has no length if it is part of a puncture.</summary>
/// <param name="from">Where it begins.</param>
/// <param name="to">Where it ends.</param>
/// <param name="normal">The unit vector that points out of the domain.</param>
/// <param name="turn">The angle by which the wall turns left at its beginning.</param>
internal sealed class Side(Point from, Point to, Point normal, double turn) : Piece
{
    public Point From { get; } = from;

    public Point To { get; } = to;

    public Point Normal { get; } = normal;

    public double Turn { get; } = turn;

    /// <summary>The angle of the normal.</summary>
    public double Angle { get; } = Math.Atan2(normal.Y, normal.X);

    /// <summary>x·normal for its points x.</summary>
    public double Offset { get; } = from.Dot(normal);

    public Box Bounds { get; } = Box.Around(from, to);

    /// <summary>Whether the corner at its beginning points into the domain.</summary>
    public bool IsReflex => Turn < 0;

    /// <summary>The coordinate of a point along the side. It grows from <see cref="From"/> to <see cref="To"/>.</summary>
    public double Along(Point point) => Normal.Cross(point);

    public Point Nearest(Point point) =>
        Along(point) <= Along(From) ? From : Along(point) >= Along(To) ? To : point + (Offset - point.Dot(Normal)) * Normal;
}
