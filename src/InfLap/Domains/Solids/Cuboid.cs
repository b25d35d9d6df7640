using InfLap.Domains.Outlines;

namespace InfLap.Domains.Solids;

/// <summary>The inside of a box, in any dimension.</summary>
internal sealed class Cuboid(Box bounds) : Region
{
    private readonly int dimension = bounds.Dimension;

    public override bool Contains(Point point)
    {
        bool inside = true;
        for (int axis = 0; axis < dimension; axis++)
            inside &= point[axis] > bounds.Min[axis] && point[axis] < bounds.Max[axis];
        return inside;
    }

    public override bool MayHaveBoundaryIn(Box box) => bounds.Meets(box) && !(Contains(box.Min) && Contains(box.Max));

    public override Point? NearestBoundary(Point point, double reach)
    {
        Point? nearest = null;
        for (int side = 0; side < 2 * dimension; side++)
        {
            (int axis, double wall) = (side / 2, (side % 2 == 0 ? bounds.Min : bounds.Max)[side / 2]);
            if (Math.Abs(wall - point[axis]) <= reach)
                (nearest, reach) = (point.With(axis, wall), Math.Abs(wall - point[axis]));
        }

        return nearest;
    }

    public override double FirstTouch(Point from, Point to)
    {
        double first = double.PositiveInfinity;
        for (int axis = 0; axis < dimension; axis++)
        {
            if (to[axis] - from[axis] is var step and not 0)
                first = Math.Min(first, ((step > 0 ? bounds.Max : bounds.Min)[axis] - from[axis]) / step);
        }

        return first <= 1 + Curve.Graze ? first : double.PositiveInfinity;
    }
}
