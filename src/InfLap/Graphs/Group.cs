using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace InfLap.Graphs;

/// <summary>
/// Some of the eight vertices from <paramref name="First"/> on. Sets of vertices are ascending arrays of these.
/// </summary>
/// <param name="First">A multiple of <see cref="Graph.GroupSize"/>.</param>
/// <param name="Lanes">One bit a member.</param>
internal readonly record struct Group(int First, int Lanes)
{
    /// <summary>For each byte, eight entries: infinity where its bit is set, and 0 elsewhere.</summary>
    public static readonly double[] Barriers = MakeBarriers();

    /// <summary>How many groups ahead to <see cref="Prefetch"/>.</summary>
    public const int Lookahead = 12;

    /// <summary>Its place among all groups of the graph.</summary>
    public int Index => First >> 3;

    public int Count => BitOperations.PopCount((uint)Lanes);

    /// <summary>The set of the marked vertices.</summary>
    public static Group[] AllOf(bool[] marks)
    {
        var groups = new List<Group>();
        for (int first = 0; first < marks.Length; first += Graph.GroupSize)
        {
            if (Marked(marks, first) is var lanes and not 0)
                groups.Add(new Group(first, lanes));
        }

        return [.. groups];
    }

    public static int CountOf(ReadOnlySpan<Group> set)
    {
        int count = 0;
        foreach (Group group in set)
            count += group.Count;
        return count;
    }

    /// <summary>The marks of the eight vertices from <paramref name="first"/> on, a bit a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Marked(bool[] marks, int first)
    {
        const ulong GatherLowBits = 0x0102040810204080;
        return (int)(MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(marks.AsSpan(first, 8))) * GatherLowBits >> 56);
    }

    /// <summary>
    /// Infinity in the given lanes and 0 in the others. Added to a value, it takes those lanes out of a minimum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Barrier(int lanes) =>
        Vector512.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(Barriers), (nuint)(lanes & 0xFF) * Graph.GroupSize);

    /// <summary>The entries of all eight vertices, or of those at an index offset from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Read(double[] field, int offset = 0) => Vector512.Create(field, First + offset);

    /// <summary>Changes the entries of the members only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(double[] field, Vector512<double> values) =>
        Vector512.ConditionalSelect(Vector512.IsZero(Barrier(Lanes)), Read(field), values).CopyTo(field, First);

    /// <summary>
    /// Asks for the entries ahead of their use. A thin set defeats the processor's own guess at what comes next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(double[] field)
    {
        if (!Sse.IsSupported)
            return;
        var entries = (double*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(field)) + First;
        Sse.Prefetch0(entries);
        Sse.Prefetch0(entries + Graph.GroupSize);
    }

    public Group Without(int lanes) => new(First, Lanes & ~lanes);

    /// <summary>The members for which a comparison holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Group Where(Vector512<double> holds) => new(First, Lanes & (int)holds.ExtractMostSignificantBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Group Above(double[] field, double level) => Where(Vector512.GreaterThan(Read(field), Vector512.Create(level)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Members GetEnumerator() => new(First, Lanes);

    private static double[] MakeBarriers()
    {
        var barriers = new double[256 * 8];
        for (int entry = 0; entry < barriers.Length; entry++)
            barriers[entry] = (entry / 8 >> (entry % 8) & 1) == 0 ? 0 : double.PositiveInfinity;
        return barriers;
    }

    /// <summary>Counts through a group's vertices.</summary>
    public struct Members(int first, int lanes)
    {
        private int left = lanes;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (left == 0)
                return false;
            Current = first + BitOperations.TrailingZeroCount(left);
            left &= left - 1;
            return true;
        }
    }
}
