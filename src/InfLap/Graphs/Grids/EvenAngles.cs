using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>
/// Offsets in the plane whose directions are evenly spread. A square stencil has gaps of 1/r beside the axes and of 1/r²
/// elsewhere. Here, as in the Stern–Brocot tree, a + b is put between neighbours a and b for as long as their angle is too wide.
/// That angle is the new offset's <b>gap</b>: what it mends.
/// </summary>
internal sealed class EvenAngles
{
    /// <summary>The offsets of the 5 × 5 stencil have gaps above this, and all others below.</summary>
    public const double CoreGap = 0.5;

    /// <summary>No offset is longer than this, which bounds the narrowest gap and the number of offsets.</summary>
    public const int MostCells = 64;

    /// <summary>Fills all gaps wider than an angle, as far as offsets of a length in cells can.</summary>
    public EvenAngles(double widestGap, double longest)
    {
        Dictionary<Offset, double> gaps = new() { [new(1, 0, 0)] = Math.PI, [new(1, 1, 0)] = Math.PI / 2 };
        (WidestGap, longest) = (Math.Max(widestGap, 1.0 / MostCells), Math.Min(longest, MostCells));
        var neighbours = new Stack<(Offset A, Offset B)>([(new(1, 0, 0), new(1, 1, 0))]);
        while (neighbours.TryPop(out var pair))
        {
            (Offset between, double gap) = (pair.A + pair.B, AngleOf(pair.B) - AngleOf(pair.A));
            if (gap < CoreGap && (gap <= WidestGap || between.SquaredLength > longest * longest))
                continue;
            gaps[between] = gap;
            neighbours.Push((pair.A, between));
            neighbours.Push((between, pair.B));
        }

        // The offsets that a node keeps have like angles, and in this order they share a few words of a mask.
        Offset[] forward =
        [
            .. gaps.Keys.SelectMany(Mirrored).Distinct()
                .OrderBy(step => (gaps[Folded(step)] > CoreGap ? 1.0 / step.SquaredLength : 0, AngleOf(step))),
        ];
        Stencil = new Stencil([.. forward.SelectMany(step => new[] { step, -step })]);
        Gaps = Array.ConvertAll(Stencil.Offsets, step => gaps[Folded(step)]);
    }

    public Stencil Stencil { get; }

    /// <summary>The angle up to which a gap is left open.</summary>
    public double WidestGap { get; }

    /// <summary>The gap of each offset.</summary>
    public double[] Gaps { get; }

    public static double AngleOf(Offset step) => Math.Atan2(step.Y, step.X);

    /// <summary>The images of an offset of the first octant that lead to a later node.</summary>
    private static IEnumerable<Offset> Mirrored(Offset step) =>
        new Offset[] { step, new(step.Y, step.X, 0), new(-step.Y, step.X, 0), new(step.Y > 0 ? -step.X : step.X, step.Y, 0) };

    private static Offset Folded(Offset step) =>
        new(Math.Max(Math.Abs(step.X), Math.Abs(step.Y)), Math.Min(Math.Abs(step.X), Math.Abs(step.Y)), 0);
}
