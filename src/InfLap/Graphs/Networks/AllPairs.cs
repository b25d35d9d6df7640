using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>
/// Nearest neighbours in many dimensions, where a tree rules out nothing. All distances come from one matrix product in single
/// precision, as |a|² + |b|² − 2 a·b. That rules out all but a few points, with its rounding allowed for, and those few are
/// measured exactly. So the answer is the tree's, bit for bit.
/// </summary>
internal sealed class AllPairs
{
    /// <summary>The points that are searched together. They stay in the cache while all others pass by.</summary>
    public const int Block = 48;

    /// <summary>The product is formed for so many points against a <b>panel</b> of so many others, in registers.</summary>
    private const int Rows = 6, Panel = 16;

    private readonly KdTree tree;
    private readonly int count, dimension;

    /// <summary>The points, centred and scaled to about 1: panel after panel, and in each axis after axis.</summary>
    private readonly float[] panels;

    private readonly float[] squares;

    /// <summary>A bound on the rounding of a squared distance, as a share of |a|² + |b|².</summary>
    private readonly float rounding;

    public AllPairs(KdTree tree)
    {
        (this.tree, count, dimension) = (tree, tree.Rows.Length, tree.At(0).Length);
        int padded = (count + Block - 1) / Block * Block;
        (panels, squares, rounding) = (new float[checked(padded * dimension)], new float[padded], (dimension + 16) * 1.3e-7f);
        Pack();
    }

    /// <summary>
    /// For each point of the block from <paramref name="first"/> on, lists a few points with their squared distances. Among them
    /// are
    /// the <paramref name="wanted"/> nearest, and all that tie with those.
    /// </summary>
    public List<(double Squared, int Place)>[] Candidates(int first, int wanted)
    {
        float[] products = System.Buffers.ArrayPool<float>.Shared.Rent(Block * squares.Length),
            own = new float[Block * dimension];
        for (int at = 0; at < own.Length; at++)
            own[at] = panels[Index(first + at / (Rows * dimension) * Rows + at % Rows, at / Rows % dimension)];
        for (int panel = 0; panel < squares.Length; panel += Panel)
        {
            for (int row = 0; row < Block; row += Rows)
                Multiply(ref own[row * dimension], ref panels[panel * dimension], ref products[row * squares.Length + panel]);
        }

        var lists = new List<(double, int)>[Math.Min(Block, count - first)];
        for (int row = 0; row < lists.Length; row++)
            lists[row] = Sift(first + row, products.AsSpan(row * squares.Length, count), wanted);
        System.Buffers.ArrayPool<float>.Shared.Return(products);
        return lists;
    }

    private int Index(int place, int axis) => (place / Panel * dimension + axis) * Panel + place % Panel;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack()
    {
        (double[] middle, double largest) = (new double[dimension], double.Epsilon);
        for (int place = 0; place < count; place++)
        {
            ReadOnlySpan<double> point = tree.At(place), origin = tree.At(0);
            for (int axis = 0; axis < point.Length; axis++)
                (middle[axis], largest) =
                    (middle[axis] + point[axis] / count, double.MaxNative(largest, Math.Abs(point[axis] - origin[axis])));
        }

        for (int place = 0; place < count; place++)
        {
            ReadOnlySpan<double> point = tree.At(place);
            double square = 0;
            for (int axis = 0; axis < point.Length; axis++)
            {
                double value = panels[Index(place, axis)] = (float)((point[axis] - middle[axis]) / largest);
                square += value * value;
            }

            squares[place] = (float)square;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(ref float own, ref float panel, ref float products)
    {
        Vector512<float> a = default, b = default, c = default, d = default, e = default, f = default;
        for (int axis = dimension; axis > 0; axis--)
        {
            Vector512<float> others = Vector512.LoadUnsafe(ref panel);
            a = Vector512.MultiplyAddEstimate(others, Vector512.Create(own), a);
            b = Vector512.MultiplyAddEstimate(others, Vector512.Create(Unsafe.Add(ref own, 1)), b);
            c = Vector512.MultiplyAddEstimate(others, Vector512.Create(Unsafe.Add(ref own, 2)), c);
            d = Vector512.MultiplyAddEstimate(others, Vector512.Create(Unsafe.Add(ref own, 3)), d);
            e = Vector512.MultiplyAddEstimate(others, Vector512.Create(Unsafe.Add(ref own, 4)), e);
            f = Vector512.MultiplyAddEstimate(others, Vector512.Create(Unsafe.Add(ref own, 5)), f);
            own = ref Unsafe.Add(ref own, Rows);
            panel = ref Unsafe.Add(ref panel, Panel);
        }

        ReadOnlySpan<Vector512<float>> sums = [a, b, c, d, e, f];
        for (int row = 0; row < Rows; row++)
            sums[row].StoreUnsafe(ref products, (nuint)(row * squares.Length));
    }

    /// <summary>Keeps the points whose lower bound is not above the upper bounds of as many others as are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<(double, int)> Sift(int place, ReadOnlySpan<float> products, int wanted)
    {
        // Squares of numbers below this vanish in single precision.
        const float Underflow = 1e-30f;
        float[] uppers = [.. Enumerable.Repeat(float.PositiveInfinity, wanted)];
        var near = new List<(float Lower, int Place)>();
        for (int other = 0; other < products.Length; other++)
        {
            float both = squares[place] + squares[other], squared = both - 2 * products[other],
                doubt = rounding * both + Underflow;
            if (squared - doubt > uppers[^1])
                continue;
            near.Add((squared - doubt, other));
            int rank = wanted;
            for (; rank > 0 && uppers[rank - 1] > squared + doubt; rank--)
                uppers[Math.Min(rank, wanted - 1)] = uppers[rank - 1];
            if (rank < wanted)
                uppers[rank] = squared + doubt;
        }

        near.RemoveAll(other => other.Lower > uppers[^1]);
        return near.ConvertAll(other => (tree.Squared(tree.At(place), other.Place), other.Place));
    }
}
