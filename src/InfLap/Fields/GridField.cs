using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>
/// Values on a grid at any point. Away from the boundary that is their <see cref="Interpolant"/>. Beside the boundary it is a
/// <see cref="Patch"/> through the nodes in sight and the known ends of their walls. A function that vanishes on the boundary is
/// divided by the distance from it first, so that it vanishes there exactly.
/// </summary>
internal sealed class GridField(GridNodes nodes, ReadOnlyMemory<double> values, Knot[]? crest = null) : Field
{
    /// <summary>A patch looks so many cells far for nodes, at most. That reaches the tip of a corner of a few degrees.</summary>
    private const int FarthestReach = 32;

    /// <summary>Between two cells the gradient is the mean of those at this share of a cell to either side.</summary>
    private const double Beside = 1e-7;

    private readonly Lattice lattice = nodes.Lattice;
    private readonly GridBoundary boundary = nodes.Boundary;
    private readonly ConcurrentDictionary<Offset, Surroundings> surroundings = [];

    private enum Cell : byte { Unknown, Clear, BesideTheBoundary }

    /// <summary>The nodes whose values count, if not all do that have one.</summary>
    public ReadOnlyMemory<bool> Inside { get; init; }

    public bool VanishesOnBoundary { get; init; }

    /// <summary>Whether the values at the ends of the walls are its own.</summary>
    public bool HasWallValues { get; init; }

    /// <summary>The slope at a node, if that is known better than the interpolant's, which jumps from cell to cell.</summary>
    public Func<int, double>? SlopeAt { get; init; }

    public Interpolant Interpolant => field ??= new(nodes, values, crest ?? []);

    public override double Pitch => lattice.Cell;

    public override IEnumerable<Knot> Crest => (crest ?? []).Select(Placed);

    public override IEnumerable<Knot> Given =>
        Enumerable.Range(0, HasWallValues ? nodes.Count : 0).SelectMany(boundary.Walls).Select(Placed);

    /// <summary>What is known of each cell, under the index of its lowest corner.</summary>
    private Cell[] Cells => field ??= new Cell[nodes.Count];

    public override double ValueAt(Point point)
    {
        Point place = point - nodes.Origin;
        return CellAt(place) is not { } cell ? double.NaN
            : IsClear(cell) ? Interpolant.At(place, cell)
            : BesideTheBoundary(place, cell).Value;
    }

    /// <summary>The value of the nearest node in sight, for values that cannot be blended; or NaN.</summary>
    public double NearestAt(Point point)
    {
        Point place = point - nodes.Origin;
        int nearest = nodes.Nearest(point);
        if (CellAt(place) is not { } cell || IsClear(cell) || !boundary.HasOutline)
            return HasValue(nearest) ? values.Span[nearest] : double.NaN;
        double least = double.PositiveInfinity, value = double.NaN;
        foreach (Knot knot in Around(cell).Known)
        {
            if (knot.Position.DistanceTo(place) is var gap && gap < least && boundary.Joins(place, knot.Position))
                (least, value) = (gap, knot.Value);
        }

        return value;
    }

    protected override Sample Evaluate(Point point)
    {
        Point place = point - nodes.Origin, nudge = Beside * lattice.Spacing;
        if (CellAt(place) is not { } cell)
            return Sample.None(point);
        if (!IsClear(cell))
            return BesideTheBoundary(place, cell) with { Position = point };

        Offset next = lattice.CellOf(place + nudge);
        Point oneSided = Interpolant.Gradient(place - nudge, cell);
        Point gradient =
            next == cell || !IsClear(next) ? oneSided : 0.5 * (oneSided + Interpolant.Gradient(place + nudge, next));
        if (SlopeAt is not null && oneSided.Length > 0)
        {
            // On a kink the two sides cancel, and one of them stands for both.
            gradient = gradient.Length < oneSided.Length / 2 ? oneSided : gradient;
            gradient = SlopeAround(cell, place) / SlopeOf(gradient) * gradient;
        }

        return new Sample(point, Interpolant.At(place, cell), gradient);
    }

    private Knot Placed(Knot knot) => knot with { Position = nodes.Origin + knot.Position };

    /// <summary>Between two cells it is the lower. A picture asks this for every pixel.</summary>
    private Offset? CellAt(Point place)
    {
        int x = Along(0, lattice.CountX), y = Along(1, lattice.CountY), z = Along(2, lattice.CountZ);
        return (x | y | z) < 0 ? null : new Offset(x, y, z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int Along(int axis, int count) =>
            count == 1 ? (place[axis] == 0 || Math.Abs(place[axis]) <= Beside * Pitch ? 0 : -1)
            : nodes.Steps(axis, place) - Beside is var steps && steps >= -2 * Beside && steps <= count - 1
                ? Math.Min((int)steps, count - 2)
                : -1;
    }

    private double SlopeAround(Offset cell, Point place)
    {
        double sum = 0, total = 0;
        foreach (int corner in nodes.Corners(cell))
        {
            double weight = 1 / (nodes.Local(corner).DistanceTo(place) + Beside * Pitch);
            sum += weight * SlopeAt!(corner);
            total += weight;
        }

        return sum / total;
    }

    private bool IsClear(Offset cell)
    {
        ref Cell known = ref Cells[lattice.Index(cell)];
        return (known == Cell.Unknown ? known = Classify(cell) : known) == Cell.Clear;
    }

    private Cell Classify(Offset cell)
    {
        int[] corners = nodes.Corners(cell);
        Point low = lattice.Position(cell);
        return Array.TrueForAll(corners, HasValue) && boundary.Misses(new Box(low, low + lattice.Spacing), corners)
            ? Cell.Clear
            : Cell.BesideTheBoundary;
    }

    private bool HasValue(int node) => double.IsFinite(values.Span[node]) && (Inside.IsEmpty || Inside.Span[node]);

    private bool IsAGap(int node) => !double.IsFinite(values.Span[node]) && !Inside.IsEmpty && Inside.Span[node];

    private Sample BesideTheBoundary(Point place, Offset cell)
    {
        // An outline tells what is outside without the search for nodes, which is long there.
        if (boundary.At(place, boundary.HasOutline ? [] : Around(cell).Tangents) is not var (depth, inward))
            return Sample.None(place);
        (Knot[] known, _, bool vanishes, bool areInSight) = Around(cell);
        int nearest = nodes.At(lattice.Nearest(place));
        if (double.IsInfinity(depth) ? !HasValue(nearest) : vanishes && IsAGap(nearest))
            return Sample.None(place);

        var patch = new Patch(place, Pitch, known.Length);
        foreach (Knot knot in known)
        {
            if (areInSight || knot.Position.DistanceTo(place) < depth || boundary.Joins(place, knot.Position))
                patch.Add(knot.Position, knot.Value);
        }

        // In a corner that no node reaches, u is as good as 0.
        if (patch.IsEmpty)
            return vanishes ? new Sample(place, 0, default) : Sample.None(place);
        Sample fit = patch.Fit();

        // A plane through values that fade away can pass through 0, which would invent a nodal line.
        if (vanishes && !patch.HasSign(fit.Value))
            fit = fit with { Value = 0 };
        return vanishes ? new Sample(place, depth * fit.Value + 0, fit.Value * inward + depth * fit.Gradient) : fit;
    }

    private Surroundings Around(Offset cell) => surroundings.GetOrAdd(cell, static (cell, self) => self.Gather(cell), this);

    private Surroundings Gather(Offset cell)
    {
        int[] corners = nodes.Corners(cell), near = Within(cell, 1);
        // A node in the domain that has no value marks a gap in the data, which must not be painted over.
        bool mayReachFar = boundary.HasOutline && !corners.Any(node => boundary.At(nodes.Local(node), []) is ( > 0, _));
        for (int reach = 2; near is [] && reach <= (mayReachFar && !VanishesOnBoundary ? FarthestReach : 2); reach *= 2)
            near = Within(cell, reach);

        GridBoundary.Tangent[] tangents = boundary.Tangents(corners.Any(HasValue) ? Array.FindAll(corners, HasValue) : near);
        if (!VanishesOnBoundary || (tangents is [] && !boundary.HasOutline))
            return Of([.. near.SelectMany(WithItsWalls)], vanishes: false);
        IEnumerable<Knot> ratios =
            from node in near
            let depth = boundary.At(nodes.Local(node), tangents)?.Depth
            where depth is > 0 and < double.PositiveInfinity
            select new Knot(nodes.Local(node), values.Span[node] / depth.Value);
        return Of([.. ratios], vanishes: true);

        Surroundings Of(Knot[] known, bool vanishes)
        {
            Point centre = lattice.Position(cell) + 0.5 * lattice.Spacing;
            double radius = known.Select(knot => knot.Position.DistanceTo(centre)).Append(lattice.Spacing.Length).Max();
            return new(known, tangents, vanishes, boundary.IsStraightWithin(centre, radius)
                && Array.TrueForAll(known, knot => boundary.At(knot.Position, []) is not null));
        }
    }

    private int[] Within(Offset cell, int reach)
    {
        Point low = lattice.Position(cell) - reach * lattice.Spacing, high = low + (2 * reach + 1) * lattice.Spacing;
        return [.. Lattice.Between(lattice.Nearest(low), lattice.Nearest(high)).Select(nodes.At).Where(HasValue)];
    }

    private IEnumerable<Knot> WithItsWalls(int node) => (HasWallValues ? boundary.Walls(node) : [])
        .Where(wall => double.IsFinite(wall.Value) && wall.Position.DistanceTo(nodes.Local(node)) <= lattice.Spacing.Length)
        .Prepend(new Knot(nodes.Local(node), values.Span[node]));

    /// <summary>
    /// What the patches in one cell are made of. If the function vanishes there, the values are over the depth. If all are in
    /// sight from anywhere in the cell, no point needs to look for walls before them.
    /// </summary>
    private sealed record Surroundings(Knot[] Known, GridBoundary.Tangent[] Tangents, bool Vanishes, bool AreInSight);
}
