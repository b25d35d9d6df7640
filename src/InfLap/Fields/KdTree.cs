using System.Runtime.CompilerServices;

namespace InfLap.Fields;

/// <summary>
/// A spatial index of points in any dimension. Each branch is halved at the median of its widest axis, so a branch is a range of
/// <b>places</b>, and points that are near in that order are near in space.
/// </summary>
internal sealed class KdTree
{
    private const int LeafSize = 12, WorthAThread = 20_000, Sampled = 64;

    private readonly int dimension;
    private readonly double[] points;

    /// <summary>The axis and the coordinate at which each branch is cut, kept under its middle place.</summary>
    private readonly (int Axis, double At)[] cuts;

    /// <summary>Indexes some rows of a table of coordinates. The list of rows is put in the tree's order.</summary>
    public KdTree(double[] coordinates, int dimension, int[] rows, Workers workers)
    {
        (this.dimension, Rows, cuts) = (dimension, rows, new (int, double)[rows.Length]);
        Build(coordinates, new double[rows.Length], 0, rows.Length, workers);
        points = new double[rows.Length * dimension];
        for (int place = 0; place < rows.Length; place++)
            Array.Copy(coordinates, rows[place] * dimension, points, place * dimension, dimension);
    }

    /// <summary>The row at each place.</summary>
    public int[] Rows { get; }

    public ReadOnlySpan<double> At(int place) => points.AsSpan(place * dimension, dimension);

    /// <summary>Lists the places of the points nearest to one, ascending by their squared distances.</summary>
    public void Nearest(ReadOnlySpan<double> point, Span<(double Squared, int Place)> found)
    {
        found.Fill((double.PositiveInfinity, -1));
        var closest = new Closest(found);
        Search(point, 0, Rows.Length, ref closest);
    }

    /// <summary>
    /// The place of the point nearest to one. Of several it is the first by its coordinates, whatever their order.
    /// </summary>
    public int Nearest(ReadOnlySpan<double> point)
    {
        Span<(double Squared, int Place)> found = stackalloc (double, int)[2];
        Nearest(point, found);
        if (found[1].Squared > found[0].Squared)
            return found[0].Place;
        var tied = new List<(double Squared, int Place)>();
        var ball = new Ball(found[0].Squared, tied);
        Search(point, 0, Rows.Length, ref ball);
        tied.Sort(Compare);
        return tied[0].Place;
    }

    /// <summary>The squared distance of a point from the one at a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Squared(ReadOnlySpan<double> point, int place)
    {
        ReadOnlySpan<double> other = points.AsSpan(place * dimension, point.Length);
        double squared = 0;
        for (int axis = 0; axis < point.Length; axis++)
            squared += (point[axis] - other[axis]) * (point[axis] - other[axis]);
        return squared;
    }

    /// <summary>The share of all points that a search for some neighbours has to measure, judged by a few searches.</summary>
    public double ShareSearched(int neighbours)
    {
        const int Trials = 4;
        (var found, long measured) = (new (double Squared, int Place)[neighbours], 0);
        for (int trial = 0; trial < Trials; trial++)
        {
            ReadOnlySpan<double> point = At((int)((trial + 0.5) / Trials * Rows.Length));
            Nearest(point, found);
            measured += Count(point, 0, Rows.Length, found[^1].Squared);
        }

        return (double)measured / Trials / Rows.Length;
    }

    /// <summary>Orders found points by their distances, and then by their coordinates.</summary>
    public int Compare((double Squared, int Place) one, (double Squared, int Place) other) =>
        one.Squared != other.Squared ? one.Squared.CompareTo(other.Squared) : At(one.Place).SequenceCompareTo(At(other.Place));

    /// <summary>Adds the places of the points within a distance of one.</summary>
    public void Within(ReadOnlySpan<double> point, double radius, List<(double Squared, int Place)> found)
    {
        var ball = new Ball(radius * radius, found);
        Search(point, 0, Rows.Length, ref ball);
    }

    /// <summary>Hoare's selection: afterwards no key before <paramref name="middle"/> is above one from there on.</summary>
    private static void Select(Span<double> keys, Span<int> rows, int middle)
    {
        // Keys that defeat the choice of pivots are sorted.
        for (int low = 0, high = keys.Length - 1, rounds = 0; low < high; rounds++)
        {
            if (rounds == 100)
            {
                keys.Sort(rows);
                return;
            }

            (double pivot, int left, int right) = (keys[middle], low, high);
            while (left <= right)
            {
                while (keys[left] < pivot)
                    left++;
                while (keys[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (keys[left], keys[right], rows[left], rows[right]) = (keys[right], keys[left], rows[right], rows[left]);
                (left, right) = (left + 1, right - 1);
            }

            (low, high) = (right < middle ? left : low, middle < left ? right : high);
        }
    }

    private void Build(double[] coordinates, double[] keys, int from, int to, Workers workers)
    {
        if (to - from <= LeafSize)
            return;
        int axis = WidestAxis(coordinates, from, to), middle = from + (to - from) / 2;
        for (int place = from; place < to; place++)
            keys[place] = coordinates[Rows[place] * dimension + axis];
        Select(keys.AsSpan(from..to), Rows.AsSpan(from..to), middle - from);
        cuts[middle] = (axis, keys[middle]);

        if (to - from >= WorthAThread)
        {
            BuildBoth(coordinates, keys, [from, middle, to], workers);
            return;
        }

        Build(coordinates, keys, from, middle, workers);
        Build(coordinates, keys, middle, to, workers);
    }

    private void BuildBoth(double[] coordinates, double[] keys, int[] ends, Workers workers) =>
        workers.For(2, (half, _) => Build(coordinates, keys, ends[half], ends[half + 1], workers));

    private int WidestAxis(double[] coordinates, int from, int to)
    {
        (int widest, double width) = (0, -1);
        for (int axis = 0; axis < dimension; axis++)
        {
            double low = double.PositiveInfinity, high = double.NegativeInfinity;
            for (int place = from; place < to; place += (to - from) / Sampled + 1)
            {
                double value = coordinates[Rows[place] * dimension + axis];
                (low, high) = (double.MinNative(low, value), double.MaxNative(high, value));
            }

            (widest, width) = high - low > width ? (axis, high - low) : (widest, width);
        }

        return widest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search<TFinder>(ReadOnlySpan<double> point, int from, int to, ref TFinder finder)
        where TFinder : IFinder, allows ref struct
    {
        if (to - from > LeafSize)
        {
            int middle = from + (to - from) / 2;
            double gap = point[cuts[middle].Axis] - cuts[middle].At;
            Search(point, gap < 0 ? from : middle, gap < 0 ? middle : to, ref finder);
            if (gap * gap <= finder.Limit)
                Search(point, gap < 0 ? middle : from, gap < 0 ? to : middle, ref finder);
            return;
        }

        for (int place = from; place < to; place++)
        {
            if (Squared(point, place) is var squared && squared <= finder.Limit)
                finder.Take(squared, place);
        }
    }

    /// <summary>The points in the leaves that a search within a squared distance visits.</summary>
    private int Count(ReadOnlySpan<double> point, int from, int to, double limit)
    {
        int middle = from + (to - from) / 2;
        double gap = point[cuts[middle].Axis] - cuts[middle].At;
        return to - from <= LeafSize ? to - from
            : (gap < 0 || gap * gap <= limit ? Count(point, from, middle, limit) : 0)
            + (gap >= 0 || gap * gap <= limit ? Count(point, middle, to, limit) : 0);
    }

    private interface IFinder
    {
        /// <summary>The squared distance beyond which no point is wanted.</summary>
        double Limit { get; }

        void Take(double squared, int place);
    }

    private readonly struct Ball(double limit, List<(double, int)> found) : IFinder
    {
        public double Limit => limit;

        public void Take(double squared, int place) => found.Add((squared, place));
    }

    private readonly ref struct Closest(Span<(double Squared, int Place)> found) : IFinder
    {
        private readonly Span<(double Squared, int Place)> found = found;

        public double Limit => found[^1].Squared;

        public void Take(double squared, int place)
        {
            int rank = found.Length - 1;
            for (; rank > 0 && found[rank - 1].Squared > squared; rank--)
                found[rank] = found[rank - 1];
            found[rank] = (squared, place);
        }
    }
}
