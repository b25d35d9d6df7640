using InfLap.Domains.Outlines;

namespace InfLap.Domains.Solids;

/// <summary>
/// A mask in space. Each outside entry blocks the closed cell about it, so the boundary runs halfway between inside and outside
/// entries, and through inside entries on the array's edge. The first entry is at the origin.
/// </summary>
internal sealed class Voxels(int[] counts, bool[] inside, Point size) : Region
{
    private readonly Cuboid box = new(new Box(default, size));
    private readonly Point spacing = new(size.X / (counts[0] - 1), size.Y / (counts[1] - 1), size.Z / (counts[2] - 1));

    /// <summary>The outside entries beside an inside one, which alone can be touched, marked like <c>inside</c>.</summary>
    private readonly bool[] shell = Shell(counts, inside);

    public override bool Contains(Point point) =>
        box.Contains(point) && inside[(Entry(point, 2) * counts[1] + Entry(point, 1)) * counts[0] + Entry(point, 0)];

    public override bool MayHaveBoundaryIn(Box box) => this.box.MayHaveBoundaryIn(box) || new Cells(this, box).MoveNext();

    public override Point? NearestBoundary(Point point, double reach)
    {
        Point? nearest = box.NearestBoundary(point, reach);
        reach = nearest?.DistanceTo(point) ?? reach;
        foreach (Box cell in new Cells(this, new Box(point, point).Grown(reach, 3)))
        {
            if (cell.Clamp(point).DistanceTo(point) is var gap && gap <= reach)
                (nearest, reach) = (cell.Clamp(point), gap);
        }

        return nearest;
    }

    public override double FirstTouch(Point from, Point to)
    {
        double first = box.FirstTouch(from, to), graze = Curve.Graze * from.DistanceTo(to);
        foreach (Box cell in new Cells(this, Box.Around(from, to).Grown(graze, 3)))
            first = Math.Min(first, Entering(cell.Grown(graze, 3), from, to - from));
        return first;
    }

    private static double Entering(Box cell, Point from, Point step)
    {
        double enter = 0, leave = 1;
        for (int axis = 0; axis < 3; axis++)
        {
            (double low, double high) = (cell.Min[axis] - from[axis], cell.Max[axis] - from[axis]);
            if (step[axis] == 0 && (low > 0 || high < 0))
                return double.PositiveInfinity;
            if (step[axis] == 0)
                continue;
            (low, high) = (low / step[axis], high / step[axis]);
            (enter, leave) = (Math.Max(enter, Math.Min(low, high)), Math.Min(leave, Math.Max(low, high)));
        }

        return enter <= leave ? enter : double.PositiveInfinity;
    }

    private static bool[] Shell(int[] counts, bool[] inside)
    {
        var shell = new bool[inside.Length];
        foreach (int stride in (int[])[1, counts[0], counts[0] * counts[1]])
        {
            for (int entry = stride; entry < inside.Length; entry++)
            {
                if (inside[entry] != inside[entry - stride])
                    shell[inside[entry] ? entry - stride : entry] = true;
            }
        }

        return shell;
    }

    private int Entry(Point point, int axis) => (int)Math.Clamp(Math.Round(point[axis] / spacing[axis]), 0, Count(axis) - 1);

    private int Count(int axis) => counts[axis];

    /// <summary>Counts through the cells of the shell that meet a box.</summary>
    private struct Cells(Voxels of, Box box)
    {
        private readonly int firstX = of.Entry(box.Min, 0), lastX = of.Entry(box.Max, 0), lastZ = of.Entry(box.Max, 2);
        private readonly int firstY = of.Entry(box.Min, 1), lastY = of.Entry(box.Max, 1);
        private int x = of.Entry(box.Min, 0) - 1, y = of.Entry(box.Min, 1), z = of.Entry(box.Min, 2);

        public readonly Box Current => new(Corner(-0.5), Corner(0.5));

        public readonly Cells GetEnumerator() => this;

        public bool MoveNext()
        {
            for (; z <= lastZ; (x, y, z) = y < lastY ? (firstX - 1, y + 1, z) : (firstX - 1, firstY, z + 1))
            {
                int found = of.shell.AsSpan((z * of.Count(1) + y) * of.Count(0) + x + 1, lastX - x).IndexOf(true);
                x += found + 1;
                if (found >= 0)
                    return true;
            }

            return false;
        }

        private readonly Point Corner(double shift) =>
            new((x + shift) * of.spacing.X, (y + shift) * of.spacing.Y, (z + shift) * of.spacing.Z);
    }
}
