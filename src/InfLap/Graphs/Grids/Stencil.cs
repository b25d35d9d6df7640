using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>The offsets from a node to its neighbours, each followed by its opposite.</summary>
internal sealed class Stencil
{
    /// <summary>Offsets can be numbered in twelve bits, which the vector kernel relies on.</summary>
    public const int MaxOffsets = 1 << 12;

    /// <summary>The widest stencil that has no more.</summary>
    public const int MaxWidth = Options.Option.MaxStencil;

    /// <summary>The same limit in space.</summary>
    public const int MaxWidthInSpace = 15;

    /// <summary>A square stencil, longest offsets first. Unless it is full, it omits the multiples of an offset.</summary>
    public Stencil(int width, bool full, int dimension)
    {
        (Width, IsFull) = (width, full);
        int radius = width / 2, rows = dimension > 1 ? radius : 0, layers = dimension > 2 ? radius : 0;
        var forward = new List<Offset>();
        for (int z = 0; z <= layers; z++)
        {
            for (int y = z == 0 ? 0 : -rows; y <= rows; y++)
            {
                for (int x = z == 0 && y == 0 ? 1 : -radius; x <= radius; x++)
                {
                    if (full || Gcd(Gcd(Math.Abs(x), Math.Abs(y)), z) == 1)
                        forward.Add(new Offset(x, y, z));
                }
            }
        }

        var order = new long[forward.Count];
        for (int pair = 0; pair < order.Length; pair++)
            order[pair] = -((long)forward[pair].SquaredLength << 32) + pair;
        Array.Sort(order);
        Offsets = new Offset[2 * order.Length];
        for (int pair = 0; pair < order.Length; pair++)
            (Offsets[2 * pair], Offsets[2 * pair + 1]) = (forward[(int)order[pair]], -forward[(int)order[pair]]);
    }

    /// <summary>Takes the offsets as they were saved.</summary>
    public Stencil(int width, bool full, Offset[] offsets) => (Width, IsFull, Offsets) = (width, full, offsets);

    /// <summary>Takes offsets that fill no square, and of which each node has its own selection.</summary>
    public Stencil(Offset[] offsets)
        : this(2 * offsets.Max(offset => Math.Max(offset.X, offset.Y)) + 1, full: false, offsets) => IsAdapted = true;

    public int Width { get; }

    public bool IsAdapted { get; }

    public bool IsFull { get; }

    public Offset[] Offsets { get; }

    /// <summary>The length of the longest edge on a lattice.</summary>
    public double Reach(Lattice lattice)
    {
        double reach = 0;
        foreach (Offset offset in Offsets)
            reach = Math.Max(reach, lattice.Step(offset).Length);
        return reach;
    }

    private static int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b);
}
