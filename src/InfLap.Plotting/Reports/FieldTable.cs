using System.Text.Json;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.IO.Results;

namespace InfLap.Plotting.Reports;

/// <summary>
/// A field as data, so that the page needs to know nothing of how it is evaluated. Each cell of a view's grid is the root of a
/// tree, and is halved wherever a <see cref="TableCell"/> reads the field badly. Peaks become corners of cells.
/// </summary>
internal sealed class FieldTable
{
    /// <summary>As shares of the range of the values, the tolerance without an estimate, and the least with one.</summary>
    private const double UsualTolerance = 5e-4, LeastTolerance = 5e-5;

    /// <summary>As shares of the grid's side, how far outside a plane domain and a solid values may be given.</summary>
    private const double PlaneOverhang = 5e-4, SpaceOverhang = 2e-3;

    /// <summary>Between the samples of a cell, the error is taken to be up to so many times that at them.</summary>
    private const double Unseen = 2;

    /// <summary>
    /// Refinement ends after so many samples, and sooner for a thinned view, whose page is large already. A count, unlike a
    /// clock, gives the same page on every machine.
    /// </summary>
    private const int MostSamples = 1_000_000, MostIfThinned = 250_000;

    /// <summary>A slope is steep if this share of the view's cells have less.</summary>
    private const double SteepQuantile = 0.98;

    private const int CellsPerRound = 256, CellsPerChunk = 32;

    private readonly Content content;
    private readonly double[][] axes;
    private readonly double[] atNodes;
    private readonly Lattice places;
    private readonly double side, overhang, target;
    private readonly int budget;

    /// <summary>The power of ten of the last digit that is shown where the tolerance is met.</summary>
    private readonly int lastDigit;

    public FieldTable(Content content, Thinning view)
    {
        this.content = content;
        axes = view.Axes;
        atNodes = [.. view.Kept.Select(content.Height.At)];
        places = Lattice.Of([.. axes.Select(axis => axis.Length)], default);
        side = axes.Max(axis => axis[^1] - axis[0]);
        overhang = side * (axes.Length == 2 ? PlaneOverhang : SpaceOverhang);
        budget = view.Kept.Length < view.NodeCount ? MostIfThinned : MostSamples;

        (double low, double high) = content.Height.Range(content.Base.Nodes.Count);
        double range = high > low ? high - low : Math.Abs(high) > 0 ? Math.Abs(high) : 1;
        double tolerance = content is { Comparison: null, Base.ErrorEstimate: double estimate and < double.PositiveInfinity }
            ? Math.Max(estimate / 10, Math.Pow(10, Exponent(LeastTolerance * range)))
            : Math.Pow(10, Exponent(UsualTolerance * range));
        lastDigit = Exponent(tolerance);

        // Rounding to the last digit takes its part of the tolerance.
        target = (tolerance - Math.Pow(10, lastDigit) / 2) / Unseen;
    }

    /// <summary>What a cell is. A number below these is the axis across which it is divided.</summary>
    private enum Sort { Outside = 3, OfNodes, Whole, Cut }

    /// <summary>
    /// Writes the trees with x fastest, each cell before its parts. A cell's code is its <see cref="Sort"/>, plus 8 for each
    /// digit that its error costs. A divided cell has a share, a whole one has heights, and a cut one has depths too. One of
    /// nodes has the view's own values as its heights.
    /// </summary>
    public void Write(Utf8JsonWriter json)
    {
        (List<int> codes, List<double> shares, List<double> heights, List<double> depths) = ([], [], [], []);
        foreach ((Offset place, TableCell root) in Roots().Zip(Grow()))
        {
            if (root is { Division: null, Depths: [], Heights: not [] }
                && Corners(place).Zip(root.Heights, (node, height) => Math.Abs(node - height)).All(gap => gap <= target / 8))
                codes.Add(Code(Sort.OfNodes, root));
            else
                Add(root);
        }

        json.WriteStartObject("table");
        json.WriteNumber("lastDigit", lastDigit);
        json.WriteIndices("codes", [.. codes]);
        json.WriteNumbers("shares", shares);
        json.WriteNumbers("heights", heights);
        json.WriteNumbers("depths", depths);
        ResultJson.WriteArray(json, "peaks", content.Peaks, peak => json.WriteExact(axes.Select((_, axis) => peak[axis])));
        json.WriteEndObject();

        void Add(TableCell cell)
        {
            if (cell.Division is var (axis, share, parts))
            {
                codes.Add(axis);
                shares.Add(share);
                Array.ForEach(parts, Add);
                return;
            }

            codes.Add(Code(cell.Heights is [] ? Sort.Outside : cell.Depths is [] ? Sort.Whole : Sort.Cut, cell));
            heights.AddRange(cell.Heights);
            depths.AddRange(cell.Depths.Select(depth => depth / side));
        }
    }

    private static int Exponent(double number) => (int)Math.Floor(Math.Log10(number) + 1e-9);

    /// <summary>Where the tolerance is missed, error and rounding together stay within one unit of the last digit.</summary>
    private int Code(Sort sort, TableCell cell) =>
        (int)sort + (cell.Error <= target ? 0 : 8 * Math.Clamp(Exponent(2 * Unseen * cell.Error) + 1 - lastDigit, 0, 31));

    private IEnumerable<Offset> Roots() =>
        Lattice.Between(default, new(places.CountX - 2, places.CountY - 2, Math.Max(0, places.CountZ - 2)));

    /// <summary>The values at the corners of a root, or of the block that reaches some cells beyond it.</summary>
    private IEnumerable<double> Corners(Offset root, int reach = 0) => Lattice
        .Between(root + new Offset(-reach, -reach, -reach), root + new Offset(reach + 1, reach + 1, reach + 1))
        .Where(places.Holds).Select(place => atNodes[places.Index(place)]);

    private TableCell[] Grow()
    {
        ILookup<Offset, Point> marks = content.Peaks.Concat(content.Field.Crest.Select(knot => knot.Position))
            .Concat(axes.Length == 2 ? Rim.Along(content.Base, axes[0], axes[1]) : [])
            .ToLookup(mark => new Offset(Step(mark, 0), Step(mark, 1), Step(mark, 2)));
        TableCell[] roots =
            [.. Roots().Select(root => new TableCell(new(At(root), At(root + new Offset(1, 1, 1))), [.. marks[root]]))];

        // The field is slow to say that a point is outside, so it is not asked far from every value.
        TableCell[] asked =
        [
            .. Roots().Zip(roots).Where(root => marks.Contains(root.First) || Corners(root.First, 1).Any(double.IsFinite))
                .Select(root => root.Second),
        ];
        Refine(asked);
        return roots;

        int Step(Point point, int axis) => axis == axes.Length
            ? 0
            : Math.Clamp(Array.FindLastIndex(axes[axis], at => at <= point[axis]), 0, axes[axis].Length - 2);

        Point At(Offset place) => new(axes[0][place.X], axes[1][place.Y], axes.Length > 2 ? axes[2][place.Z] : 0);
    }

    /// <summary>Fits some cells, and divides the worst again and again, until all are good or the budget is spent.</summary>
    private void Refine(TableCell[] fresh)
    {
        Field field = content.Field;
        using var workers = new Workers(content.Base.Options.UsableThreads);
        Fit();

        // Below this size even a steep slope stays within the target. What error is left is a jump, which no halving cures.
        double[] slopes =
            [.. fresh.Where(cell => cell.Heights is not []).Select(cell => cell.Slope).Append(target / side).Order()];
        double smallest = target / slopes[(int)(SteepQuantile * slopes.Length)];
        var worst = new PriorityQueue<TableCell, double>();
        for (int samples = 0; samples < budget && fresh is not []; samples += fresh.Sum(cell => cell.Cost))
        {
            foreach (TableCell cell in fresh)
            {
                // Samples on the boundary are slow, so there the cells stay a few times larger than its precision.
                double size = cell.Box.LongestSide, least = cell.Depths is [] ? smallest : Math.Max(smallest, 2 * overhang);
                double excess = PeakIn(cell.Box) is null
                    ? Math.Max(size > least ? cell.Error / target : 0, size > overhang ? cell.Overhang / overhang : 0)
                    : double.PositiveInfinity;
                if (excess > 1)
                    worst.Enqueue(cell, -excess * size);
            }

            fresh = [.. Enumerable.Range(0, Math.Min(CellsPerRound, worst.Count)).SelectMany(_ => Divide(worst.Dequeue()))];
            Fit();
        }

        void Fit() => workers.ForRanges(fresh.Length, CellsPerChunk, (from, to, _) =>
            Array.ForEach(fresh[from..to], cell => cell.Fit(field, overhang / 4)));
    }

    private TableCell[] Divide(TableCell cell)
    {
        (int axis, double share) = PeakIn(cell.Box) ?? (Enumerable.Range(0, 3).MaxBy(axis => cell.Box.Size[axis]), 0.5);
        return cell.Divide(axis, share);
    }

    /// <summary>Where to divide a box, if it holds a peak that is not yet its corner.</summary>
    private (int Axis, double Share)? PeakIn(Box box)
    {
        double slack = 4 * TableCell.Inset * content.Field.Pitch;
        foreach (Point peak in content.Peaks)
        {
            for (int axis = 0; axis < axes.Length && box.Clamp(peak).DistanceTo(peak) <= slack; axis++)
            {
                if (peak[axis] > box.Min[axis] + slack && peak[axis] < box.Max[axis] - slack)
                    return (axis, (peak[axis] - box.Min[axis]) / box.Size[axis]);
            }
        }

        return null;
    }
}
