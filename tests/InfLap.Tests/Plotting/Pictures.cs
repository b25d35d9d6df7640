using InfLap.Domains;
using InfLap.Fields;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;

namespace InfLap.Tests.Plotting;

/// <summary>Fields whose figures are known.</summary>
internal static class Pictures
{
    /// <summary>The cone of height 1 on the unit disk.</summary>
    public static FieldPicture Cone(int nodes = 33) => OnDisk(nodes, point => 1 - point.Length);

    /// <summary>A function on the unit disk, with 0 at the nodes outside.</summary>
    public static FieldPicture OnDisk(int count, Func<Point, double> function)
    {
        var nodes = new GridNodes(Lattice.Covering(new Box(-1, 1, -1, 1), count), default);
        Point[] grid = [.. Enumerable.Range(0, nodes.Count).Select(nodes.Position)];
        double[] values = [.. grid.Select(point => point.Length < 1 ? function(point) : 0)];
        (double least, double most) = ColourScale.Extremes([.. grid.Where(point => point.Length < 1).Select(function)]);
        var field = new GridField(nodes with { Boundary = new(nodes.Lattice, () => [Circle(1)]) }, values)
        {
            Inside = Array.ConvertAll(grid, point => point.Length < 1),
            VanishesOnBoundary = true,
        };
        return new FieldPicture
        {
            X = nodes.Axis(0),
            Y = nodes.Axis(1),
            Function = new ColouredValues(values, ColourScale.FromZero(least, most, "u"), field) { Vanishes = true },
            Outline = [Circle(1)],
        };
    }

    public static Point[] Circle(double radius) =>
        [.. Enumerable.Range(0, 720).Select(k => radius * new Point(Math.Cos(k * Math.Tau / 720), Math.Sin(k * Math.Tau / 720)))];

    /// <summary>The picture scaled along the axes and then moved.</summary>
    public static FieldPicture Mapped(this FieldPicture picture, double wide, double high, Point shift = default) => picture with
    {
        X = [.. picture.X.Select(x => shift.X + wide * x)],
        Y = [.. picture.Y.Select(y => shift.Y + high * y)],
        Outline = [.. picture.Outline.Select(ring => ring.Select(p => shift + new Point(wide * p.X, high * p.Y)).ToArray())],
        Function = picture.Function with
        {
            Field = new Pulled(picture.Function.Field, p => new((p.X - shift.X) / wide, (p.Y - shift.Y) / high)),
        },
    };

    private sealed class Pulled(Field inner, Func<Point, Point> back) : Field
    {
        public override double Pitch => inner.Pitch;

        protected override Sample Evaluate(Point point) => new(point, inner.ValueAt(back(point)), default);
    }
}
