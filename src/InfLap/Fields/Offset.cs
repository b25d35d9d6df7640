namespace InfLap.Fields;

/// <summary>A step between lattice nodes, or a node's place counted from the first.</summary>
internal readonly record struct Offset(int X, int Y, int Z)
{
    public int SquaredLength => X * X + Y * Y + Z * Z;

    public int this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Offset operator +(Offset a, Offset b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Offset operator -(Offset a) => new(-a.X, -a.Y, -a.Z);
}
