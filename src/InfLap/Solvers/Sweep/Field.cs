using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using InfLap.Graphs;

namespace InfLap.Solvers.Sweep;

/// <summary>
/// The envelope U, or −L, on the graph itself. It serves the sweep's upper levels, where too many edges matter to list them.
/// A fixed vertex holds its value. A free one holds infinity, which hides it, except while its envelope is in use.
/// </summary>
internal sealed class Field
{
    private readonly Canvas canvas;
    private readonly double sign;
    private readonly ShortestPaths paths;

    /// <summary>Prepares U for a sign of 1, and −L for −1.</summary>
    public Field(Canvas canvas, double sign)
    {
        (this.canvas, this.sign) = (canvas, sign);
        paths = new ShortestPaths(canvas.Graph, reversed: sign < 0, canvas.Workers);
        Values = GC.AllocateUninitializedArray<double>(canvas.U.Length);
        for (int first = 0; first < Values.Length; first += Graph.GroupSize)
            Reset(new Group(first, 0));
    }

    public double[] Values { get; }

    /// <summary>
    /// Computes the envelope on a subgraph, from the fixed vertices and from any value written since its reset.
    /// </summary>
    public void Complete(Subgraph set, double slope)
    {
        foreach (Summit beacon in canvas.Beacons)
        {
            if (beacon.Sign != sign && set.Contains(beacon.Vertex))
                Values[beacon.Vertex] = Math.Min(Values[beacon.Vertex], -canvas.Ceiling.At(slope));
        }

        paths.Relax(Values, set, slope);
    }

    /// <summary>Forgets the envelope on a subgraph, and takes over the values that have been fixed in it.</summary>
    public void Reset(Subgraph set)
    {
        ReadOnlySpan<Group> groups = set.Groups;
        for (int next = 0; next < groups.Length; next++)
        {
            if (next + Group.Lookahead < groups.Length)
                groups[next + Group.Lookahead].Prefetch(canvas.U);
            Reset(groups[next]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reset(Group group) => Vector512.CopyTo(
        sign * group.Read(canvas.U) + Group.Barrier(Group.Marked(canvas.Free, group.First)), Values, group.First);
}
