using System.Globalization;

namespace InfLap.Domains;

/// <summary>A point, or a displacement. Coordinates that a domain's dimension does not use are 0.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Point(double X, double Y, double Z = 0)
{
    internal double Length => Math.Sqrt(Dot(this));

    internal bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The sum, coordinate by coordinate.</summary>
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference, coordinate by coordinate.</summary>
    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The point scaled about the origin.</summary>
    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The coordinates in brackets, without a Z of 0.</summary>
    public override string ToString() => Z == 0
        ? string.Create(CultureInfo.InvariantCulture, $"({X:G12}, {Y:G12})")
        : string.Create(CultureInfo.InvariantCulture, $"({X:G12}, {Y:G12}, {Z:G12})");

    /// <summary>The point with the first three of these coordinates.</summary>
    internal static Point Of(ReadOnlySpan<double> row) =>
        new(row.Length > 0 ? row[0] : 0, row.Length > 1 ? row[1] : 0, row.Length > 2 ? row[2] : 0);

    internal static Point Min(Point a, Point b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    internal static Point Max(Point a, Point b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    internal Point With(int axis, double value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

    /// <summary>The point turned anticlockwise about the z axis.</summary>
    internal Point Turned(double angle) =>
        angle == 0 ? this : new(X * Math.Cos(angle) - Y * Math.Sin(angle), X * Math.Sin(angle) + Y * Math.Cos(angle), Z);

    internal double Dot(Point other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The cross product in the plane: positive where <paramref name="other"/> points to the left.</summary>
    internal double Cross(Point other) => X * other.Y - Y * other.X;

    /// <summary>The cross product in space.</summary>
    internal Point Outer(Point other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, Cross(other));

    internal double DistanceTo(Point other) => (other - this).Length;
}
