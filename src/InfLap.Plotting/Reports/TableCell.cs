using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Plotting.Reports;

/// <summary>
/// A box of a <see cref="FieldTable"/>. In it the field is read as multilinear, and the boundary as flat. Samples of the field
/// tell how far off that is.
/// </summary>
/// <param name="box">Where it lies.</param>
/// <param name="marks">Points in it that even samples could miss, such as a peak or a corner of the domain.</param>
internal sealed class TableCell(Box box, Point[] marks)
{
    /// <summary>Samples keep this share of the field's pitch from the sides, since the field can jump or end there.</summary>
    public const double Inset = 1e-6;

    public Box Box => box;

    /// <summary>The values at the corners, with x fastest; or none, if it lies outside the domain.</summary>
    public double[] Heights { get; private set; } = [];

    /// <summary>If the boundary cuts it, the distances of the corners from that: below 0 outside.</summary>
    public double[] Depths { get; private set; } = [];

    public double Slope => (Heights.Max() - Heights.Min()) / box.LongestSide;

    /// <summary>The most by which a sample differs from the reading.</summary>
    public double Error { get; private set; }

    /// <summary>The greatest depth of a sample that has no value.</summary>
    public double Overhang { get; private set; }

    /// <summary>How often the field was asked.</summary>
    public int Cost { get; private set; }

    public (int Axis, double Share, TableCell[] Parts)? Division { get; private set; }

    /// <summary>The even samples cut each side into so many parts.</summary>
    private int Steps => box.Dimension == 2 ? 3 : 2;

    public TableCell[] Divide(int axis, double share)
    {
        double at = double.Lerp(box.Min[axis], box.Max[axis], share);
        Box[] boxes = [box with { Max = box.Max.With(axis, at) }, box with { Min = box.Min.With(axis, at) }];
        Division = (axis, share, Array.ConvertAll(boxes, part => new TableCell(part, Array.FindAll(marks, In(part)))));
        return Division.Value.Parts;

        static Predicate<Point> In(Box part) => mark => part.Clamp(mark) == mark;
    }

    /// <summary>Samples a field, and finds its boundary to within a distance.</summary>
    public void Fit(Field field, double precision)
    {
        int along = Steps + 1;
        Box inner = box.Grown(-Inset * field.Pitch, box.Dimension);
        var knots = new Knot[(int)Math.Pow(along, box.Dimension) + marks.Length];
        foreach (Offset at in Lattice.Between(default, new(Steps, Steps, box.Dimension == 2 ? 0 : Steps)))
            knots[Cost] = Ask(field, inner.Clamp(PointAt((double)at.X / Steps, (double)at.Y / Steps, (double)at.Z / Steps)));
        foreach (Point mark in marks)
            knots[Cost] = Ask(field, inner.Clamp(mark));

        List<Knot> inside = [.. Array.FindAll(knots, knot => double.IsFinite(knot.Value))];
        if (inside.Count == knots.Length)
            Heights = AtCorners(corner => knots[Steps * (corner.X + along * (corner.Y + along * corner.Z))].Value);
        else if (inside.Count > 0)
            Cut(field, knots, inside, precision);
        foreach (Knot knot in inside)
            Error = Math.Max(Error, Math.Abs(Read(knot.Position) - knot.Value));
    }

    /// <summary>Fits one plane to the boundary, and one to the values, which gives heights to the outer corners too.</summary>
    private void Cut(Field field, Knot[] knots, List<Knot> inside, double precision)
    {
        Point[] outside = [.. knots.Where(knot => !double.IsFinite(knot.Value)).Select(knot => knot.Position)];
        Point inward = Mean(inside.Select(knot => knot.Position)) - Mean(outside);
        inward = inward.Length > 0 ? 1 / inward.Length * inward : new(1, 0);

        // Steps out from the even samples find both ends of the cut, which those from one mark on it would not.
        List<Knot> starts = inside.Intersect(knots[..^marks.Length]).ToList() is [_, ..] even ? even : inside;
        double longest = Math.Max(box.LongestSide / Steps, starts.Min(start => outside.Min(start.Position.DistanceTo)));
        (Knot In, Point Out)[] crossings =
        [
            .. from start in starts
               from end in outside
               where start.Position.DistanceTo(end) <= longest
               select Narrow(field, start, end, precision),
        ];

        // A sliver holds few of the even samples, so it gets more, halfway from the boundary to its middle.
        Point middle = box.Centre + Mean(inside.Select(knot => knot.Position));
        inside.AddRange(crossings.SelectMany(crossing => new[] { crossing.In, Ask(field, 0.5 * (crossing.In.Position + middle)) })
            .Where(knot => double.IsFinite(knot.Value)));
        Sample values = Plane(inside);
        Heights = AtCorners(corner => values.Value + values.Gradient.Dot(Spoke(corner)));

        // The boundary is fitted as a graph over the plane across the inward direction. It then moves out past every value.
        Point[] spokes = Array.ConvertAll(crossings, crossing => crossing.Out - box.Centre);
        Point normal = inward - Plane(spokes.Select(AsHeight)).Gradient;
        normal = normal.IsFinite ? 1 / normal.Length * normal : inward;
        double rim = inside.Select(knot => knot.Position - box.Centre).Min(normal.Dot) - precision;
        Depths = AtCorners(corner => normal.Dot(Spoke(corner)) - rim);
        Overhang = outside.Select(point => point - box.Centre).Concat(spokes).Max(normal.Dot) - rim;

        Point Mean(IEnumerable<Point> points) =>
            1.0 / points.Count() * points.Aggregate(default(Point), (sum, point) => sum + (point - box.Centre));

        Knot AsHeight(Point spoke) => new(box.Centre + spoke - spoke.Dot(inward) * inward, spoke.Dot(inward));

        Point Spoke(Offset corner) => PointAt(corner.X, corner.Y, corner.Z) - box.Centre;
    }

    /// <summary>Bisects a step over the boundary.</summary>
    private (Knot In, Point Out) Narrow(Field field, Knot inside, Point outside, double precision)
    {
        for (double gap = inside.Position.DistanceTo(outside); gap > precision; gap /= 2)
        {
            Knot middle = Ask(field, 0.5 * (inside.Position + outside));
            (inside, outside) = double.IsFinite(middle.Value) ? (middle, outside) : (inside, middle.Position);
        }

        return (inside, outside);
    }

    private Sample Plane(IEnumerable<Knot> knots)
    {
        var patch = new Patch(box.Centre, 2 * box.LongestSide);
        foreach (Knot knot in knots)
            patch.Add(knot.Position, knot.Value);
        return patch.Fit();
    }

    private Knot Ask(Field field, Point point)
    {
        Cost++;
        return new Knot(point, field.ValueAt(point));
    }

    private Point PointAt(double x, double y, double z) => box.Min + new Point(x * box.Size.X, y * box.Size.Y, z * box.Size.Z);

    private double[] AtCorners(Func<Offset, double> valueAt) =>
        [.. Lattice.Between(default, new(1, 1, box.Dimension - 2)).Select(valueAt)];

    /// <summary>What the page makes of the heights.</summary>
    private double Read(Point point)
    {
        Point step = point - box.Min, size = box.Size;
        return Heights.Length == 4 ? InLayer(0) : double.Lerp(InLayer(0), InLayer(4), step.Z / size.Z);

        double InLayer(int first) => double.Lerp(InRow(first), InRow(first + 2), step.Y / size.Y);

        double InRow(int first) => double.Lerp(Heights[first], Heights[first + 1], step.X / size.X);
    }
}
