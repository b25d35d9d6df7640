using InfLap.Graphs;

namespace InfLap.Solvers.Sweep;

/// <summary>Dijkstra's method on a part, for when its shortest paths wind against the order of its nodes.</summary>
internal static class PartPaths
{
    /// <summary>Completes U (side 0) or −L (side 1) from the upper bounds that the slots hold.</summary>
    public static void Complete(Slice<Link> links, Slice<Reach> slots, int side, double slope, Arena scratch)
    {
        var top = scratch.Top;
        int count = slots.Length / 2;
        Slice<int> first = scratch.Take<int>(count), next = scratch.Take<int>(links.Length), places = scratch.Take<int>(count);
        first.Span.Fill(-1);
        places.Span.Clear();
        var heap = new VertexHeap(scratch.Take<VertexHeap.Entry>(count).Span, places.Span);

        for (int index = 0; index < links.Length; index++)
        {
            (int from, int to) = side == 0 ? (links[index].Low, links[index].High) : (links[index].High, links[index].Low);
            (next[index], first[from]) = (first[from], index);
            if (slots[2 * from + side].Value + slope * links[index].Length < slots[2 * to + side].Value)
                heap.Lower(from, slots[2 * from + side].Value);
        }

        while (heap.TryTake(out int from))
        {
            (double value, double distance) = slots[2 * from + side];
            for (int index = first[from]; index >= 0; index = next[index])
            {
                (int to, double length) = (side == 0 ? links[index].High : links[index].Low, links[index].Length);
                if (!(value + slope * length < slots[2 * to + side].Value))
                    continue;
                slots[2 * to + side] = new Reach(value + slope * length, distance + length);
                heap.Lower(to, value + slope * length);
            }
        }

        scratch.Top = top;
    }
}
