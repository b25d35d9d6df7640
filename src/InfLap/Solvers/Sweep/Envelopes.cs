using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace InfLap.Solvers.Sweep;

/// <summary>An envelope's value at a node, and the length of the path that gives it.</summary>
internal record struct Reach(double Value, double Distance);

/// <summary>
/// U_s(x) = min u_t + s · dist(t, x) and L_s(x) = max u_t − s · dist(t, x) on a part, over its anchors t. It keeps −L, so that
/// both are shortest-path problems: U in slot 2n and −L in slot 2n + 1.
/// </summary>
internal readonly struct Envelopes(in Part part, Arena scratch)
{
    /// <summary>Values that agree to this share of the heights on their path are equal. It is some ninety roundings.</summary>
    public const double Tolerance = 2e-14;

    /// <summary>After so many passes over the links, a heap is the quicker way.</summary>
    private const int MaxPasses = 4;

    private readonly Slice<Link> links = part.Links;
    private readonly Slice<Anchor> anchors = part.Anchors;
    private readonly int ordered = part.Ordered;
    private readonly Slice<Reach> slots = scratch.Take<Reach>(2 * part.Nodes.Length);

    public ref Reach this[int slot] => ref slots[slot];

    public ref Reach Upper(int node) => ref slots[2 * node];

    public ref Reach Lower(int node) => ref slots[2 * node + 1];

    /// <summary>L − U. It is positive on a path that is steeper than s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Overlap(int node) => -(Upper(node).Value + Lower(node).Value);

    /// <summary>The length of the path that gives the overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Length(int node) => Upper(node).Distance + Lower(node).Distance;

    /// <summary>The overlap that rounding can cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Noise(int node, double slope) => Tolerance * (Math.Abs(Upper(node).Value) + slope * Math.Abs(Length(node)));

    /// <summary>Lets a node be the end of paths, at the given height on the side of the slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Seed(int slot, double height)
    {
        if (-height < slots[slot ^ 1].Value)
            slots[slot ^ 1] = new Reach(-height, 0);
    }

    /// <summary>Starts both envelopes at the anchors, and completes U, or U and L.</summary>
    public void Find(double slope, int sides = 2)
    {
        Slice<Reach> slots = this.slots;
        Vector128<double> perLength = Vector128.Create(slope, 1);
        for (int slot = 0; slot < slots.Length; slot++)
            Pair(ref slots[slot]) = Vector128.Create(double.PositiveInfinity, 0);
        foreach (ref Anchor anchor in anchors)
            Offer(ref slots[anchor.Slot], Vector128.CreateScalar(anchor.Value) + perLength * anchor.Length);
        for (int side = 0; side < sides; side++)
            Complete(side, slope);
    }

    /// <summary>Completes U (side 0) or −L (side 1), as after a <see cref="Seed"/> on the other side.</summary>
    public void Complete(int side, double slope)
    {
        (Slice<Reach> slots, Slice<Link> inOrder) = (this.slots, links.First(ordered));
        Vector128<double> perLength = Vector128.Create(slope, 1);
        int pass = 0;
        do
        {
            foreach (ref Link link in side == 0 ? inOrder : default)
                Offer(ref slots[2 * link.High], Pair(ref slots[2 * link.Low]) + perLength * link.Length);
            for (int next = side == 1 ? inOrder.Length - 1 : -1; next >= 0; next--)
            {
                ref Link link = ref inOrder[next];
                Offer(ref slots[2 * link.Low + 1], Pair(ref slots[2 * link.High + 1]) + perLength * link.Length);
            }
        }
        while (ordered < links.Length && FollowOthers(slope, side) && ++pass < MaxPasses);

        if (pass == MaxPasses)
            PartPaths.Complete(links, slots, side, slope, scratch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector128<double> Pair(ref Reach reach) => ref Unsafe.As<Reach, Vector128<double>>(ref reach);

    /// <summary>Keeps the reach of lower value. It selects, since no processor could predict this branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(ref Reach held, Vector128<double> offer)
    {
        Vector128<double> old = Pair(ref held);
        Vector128<double> better = Vector128.LessThan(Vector128.Create(offer.ToScalar()), Vector128.Create(held.Value));
        Pair(ref held) = Vector128.ConditionalSelect(better, offer, old);
    }

    /// <summary>Follows the links that run against the order of the nodes, and tells whether one of them was of use.</summary>
    private bool FollowOthers(double slope, int side)
    {
        bool used = false;
        foreach (Link link in links.Span[ordered..])
        {
            Reach from = side == 0 ? Upper(link.Low) : Lower(link.High);
            ref Reach to = ref side == 0 ? ref Upper(link.High) : ref Lower(link.Low);
            if (from.Value + slope * link.Length < to.Value)
                (to, used) = (new Reach(from.Value + slope * link.Length, from.Distance + link.Length), true);
        }

        return used;
    }
}
