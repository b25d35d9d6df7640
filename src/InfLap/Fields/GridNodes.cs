using System.Runtime.CompilerServices;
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
        return Interpolate(values, point, new Offset(Cell(0), Dimension > 1 ? Cell(1) : 0, Dimension > 2 ? Cell(2) : 0));

        int Cell(int axis) => (int)Math.Clamp(Steps(axis, point), 0, Lattice.CountAlong(axis) - 2);
    }

    /// <summary>The same from the corners of one cell. On its side, the next cell may have a corner without a value.</summary>
    public double Interpolate(ReadOnlySpan<double> values, Point point, Offset cell)
    {
        int low = At(cell), row = IsTopFirst ? -Lattice.CountX : Lattice.CountX, layer = Lattice.CountX * Lattice.CountY;
        double across = Math.Clamp(Steps(0, point) - cell.X, 0, 1);
        if (Dimension == 1)
            return double.Lerp(values[low], values[low + 1], across);
        double up = Math.Clamp(Steps(1, point) - cell.Y, 0, 1);
        return Dimension == 2
            ? InLayer(values, low)
            : double.Lerp(InLayer(values, low), InLayer(values, low + layer), Math.Clamp(Steps(2, point) - cell.Z, 0, 1));

        double InLayer(ReadOnlySpan<double> all, int at) =>
            double.Lerp(double.Lerp(all[at], all[at + 1], across), double.Lerp(all[at + row], all[at + row + 1], across), up);
    }

    /// <summary>How many cells from the first place a point lies along an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Steps(int axis, Point point) => (point[axis] - Lattice.Box.Min[axis]) / Lattice.Spacing[axis];

    private Offset Upright(Offset place) => IsTopFirst ? Lattice.Flipped(place) : place;
}
