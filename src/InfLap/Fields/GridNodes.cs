using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>
/// The nodes of a lattice. A <b>place</b> counts steps along the axes, with y upward. Nodes are numbered in the order of their
/// places, but those of an image have the top row first.
/// </summary>
/// <param name="Lattice">The lattice.</param>
/// <param name="Origin">What its coordinates are relative to.</param>
/// <param name="IsTopFirst">Whether they are an image's.</param>
internal sealed record GridNodes(Lattice Lattice, Point Origin, bool IsTopFirst = false) : Nodes
{
    public GridBoundary Boundary { get; init; } = new(Lattice, () => []);

    public override int Count => Lattice.Count;

    public override int[] Shape => new[] { Lattice.CountZ, Lattice.CountY, Lattice.CountX }[^Dimension..];

    public override int Dimension => Lattice.Dimension;

    public override string Size => $"{Lattice} nodes";

    public override double[] Coordinates =>
        [.. Enumerable.Range(0, Count * Dimension).Select(at => Position(at / Dimension)[at % Dimension])];

    public override Cells Cells => Cells.Of(Lattice);

    public Offset Place(int node) => Upright(Lattice.Place(node));

    public int At(Offset place) => Lattice.Index(Upright(place));

    public int Nearest(Point position) => At(Lattice.Nearest(position - Origin));

    public override Point Position(int node) => Origin + Local(node);

    /// <summary>Where a node lies, relative to the origin.</summary>
    public Point Local(int node) => Lattice.Position(Place(node));

    /// <summary>The ascending coordinates of the places along an axis.</summary>
    public double[] Axis(int axis) =>
        [.. Enumerable.Range(0, Lattice.CountAlong(axis)).Select(step => Origin[axis] + Lattice.Coordinate(axis, step))];

    /// <summary>The same in the order of the nodes.</summary>
    public double[] AxisInOrder(int axis) => axis == 1 && IsTopFirst ? [.. Axis(axis).Reverse()] : Axis(axis);

    /// <summary>The nodes of the cell that has its lowest corner at a place.</summary>
    public int[] Corners(Offset cell)
    {
        var corners = new int[1 << Dimension];
        for (int corner = 0; corner < corners.Length; corner++)
            corners[corner] = At(cell + new Offset(corner & 1, corner >> 1 & 1, corner >> 2));
        return corners;
    }

    public override Field Spread(ReadOnlyMemory<double> values) => new GridField(this, values);

    /// <summary>
    /// The multilinear interpolant at a point, relative to the origin; beyond the lattice, at the nearest point.
    /// </summary>
    public double Interpolate(ReadOnlySpan<double> values, Point point)
    {
        (int x, double across) = Locate(0, point.X);
        if (Dimension == 1)
            return double.Lerp(values[x], values[x + 1], across);
        (int y, double up) = Locate(1, point.Y);
        if (Dimension == 2)
            return InLayer(values, 0);
        (int z, double above) = Locate(2, point.Z);
        return double.Lerp(InLayer(values, z), InLayer(values, z + 1), above);

        double InLayer(ReadOnlySpan<double> all, int layer)
        {
            int low = At(new(x, y, layer)), high = At(new(x, y + 1, layer));
            return double.Lerp(double.Lerp(all[low], all[low + 1], across), double.Lerp(all[high], all[high + 1], across), up);
        }
    }

    private (int Cell, double Share) Locate(int axis, double coordinate)
    {
        int count = Lattice.CountAlong(axis);
        double steps = Math.Clamp((coordinate - Lattice.Box.Min[axis]) / Lattice.Spacing[axis], 0, count - 1);
        int cell = Math.Min((int)steps, count - 2);
        return (cell, steps - cell);
    }

    private Offset Upright(Offset place) => IsTopFirst ? Lattice.Flipped(place) : place;
}
