using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>Evenly spaced nodes in a box, numbered with x running fastest. An unused axis has one node.</summary>
internal sealed record Lattice(int CountX, int CountY, int CountZ, Box Box)
{
    /// <summary>A side within this fraction of a cell of a whole number of cells has that number.</summary>
    private const double WholeCell = 1e-9;

    public int Count => CountX * CountY * CountZ;

    public int Dimension => CountZ > 1 ? 3 : CountY > 1 ? 2 : 1;

    public int LongestCount => Math.Max(CountX, Math.Max(CountY, CountZ));

    public Point Spacing { get; } = new(
        Box.Size.X / Math.Max(1, CountX - 1), Box.Size.Y / Math.Max(1, CountY - 1), Box.Size.Z / Math.Max(1, CountZ - 1));

    /// <summary>The smallest spacing along an axis in use.</summary>
    public double Cell => Math.Min(Spacing.X, Math.Min(Spacing[Dimension - 1], Spacing[Dimension / 2]));

    /// <summary>
    /// Square cells over a box, with <paramref name="nodes"/> along its longest side. A side that is no whole number of cells
    /// grows evenly at both ends to an even number, so that its middle is a node. One shorter than a cell grows to one cell.
    /// </summary>
    public static Lattice Covering(Box box, int nodes)
    {
        double cell = box.LongestSide / (nodes - 1);
        (int x, double growX) = Fit(box.Size.X);
        (int y, double growY) = Fit(box.Size.Y);
        (int z, double growZ) = Fit(box.Size.Z);
        var growth = new Point(growX, growY, growZ);
        return new Lattice(x, y, z, new Box(box.Min - growth, box.Max + growth));

        (int Nodes, double Growth) Fit(double side)
        {
            double cells = side / cell, whole = Math.Round(cells), even = 2 * Math.Ceiling(cells / 2);
            return side == 0 || (whole > 0 && Math.Abs(cells - whole) < WholeCell)
                ? ((int)whole + 1, 0)
                : cells < 1 ? (2, (cell - side) / 2)
                : ((int)even + 1, (even * cell - side) / 2);
        }
    }

    /// <summary>So many nodes along x, y and z, or along the first of them.</summary>
    public static Lattice Of(int[] counts, Box box) =>
        new(counts[0], counts.Length > 1 ? counts[1] : 1, counts.Length > 2 ? counts[2] : 1, box);

    /// <summary>The places of a block, from its lowest to its highest corner.</summary>
    public static IEnumerable<Offset> Between(Offset low, Offset high)
    {
        for (int z = low.Z; z <= high.Z; z++)
        {
            for (int y = low.Y; y <= high.Y; y++)
            {
                for (int x = low.X; x <= high.X; x++)
                    yield return new Offset(x, y, z);
            }
        }
    }

    public int CountAlong(int axis) => axis == 0 ? CountX : axis == 1 ? CountY : CountZ;

    public int Index(Offset place) => (place.Z * CountY + place.Y) * CountX + place.X;

    public Offset Place(int node) => new(node % CountX, node / CountX % CountY, node / CountX / CountY);

    /// <summary>The same place or point with the rows upside down, as an image has them.</summary>
    public Offset Flipped(Offset place) => place with { Y = CountY - 1 - place.Y };

    /// <inheritdoc cref="Flipped(Offset)"/>
    public Point Flipped(Point point) => point with { Y = Box.Min.Y + Box.Max.Y - point.Y };

    public bool Holds(Offset place) => (uint)place.X < CountX && (uint)place.Y < CountY && (uint)place.Z < CountZ;

    public Point Position(Offset place) => new(Coordinate(0, place.X), Coordinate(1, place.Y), Coordinate(2, place.Z));

    /// <summary>Measured from the middle, so that a symmetric box has exactly symmetric nodes.</summary>
    public double Coordinate(int axis, int step)
    {
        int last = CountAlong(axis) - 1;
        double low = Box.Min[axis], high = Box.Max[axis];
        return step == 0 ? low : step == last ? high : (low + high) / 2 + (high - low) * (2 * step - last) / (2 * last);
    }

    /// <summary>The place of the node that is nearest to a point.</summary>
    public Offset Nearest(Point point)
    {
        return new Offset(Step(0), Step(1), Step(2));

        int Step(int axis) =>
            axis < Dimension
                ? (int)Math.Clamp(Math.Round((point[axis] - Box.Min[axis]) / Spacing[axis]), 0, CountAlong(axis) - 1)
                : 0;
    }

    /// <summary>The lowest corner of the cell that holds a point, or that is nearest to it.</summary>
    public Offset CellOf(Point point)
    {
        Offset corner = Nearest(point - 0.5 * Spacing);
        return new Offset(Math.Min(corner.X, CountX - 2), Math.Min(corner.Y, Math.Max(0, CountY - 2)),
            Math.Min(corner.Z, Math.Max(0, CountZ - 2)));
    }

    /// <summary>The counts, such as "129 × 65".</summary>
    public override string ToString() => string.Join(" × ", new[] { CountX, CountY, CountZ }[..Dimension]);

    /// <summary>The displacement that an offset stands for.</summary>
    public Point Step(Offset offset) => new(offset.X * Spacing.X, offset.Y * Spacing.Y, offset.Z * Spacing.Z);
}
