namespace InfLap.Graphs;

/// <summary>
/// Splits a subgraph into islands, of which none has a group within a stencil's reach of another's, or a stored edge to one.
/// Threads can then work on them in shared arrays without ever seeing each other.
/// </summary>
internal sealed class Islands(Graph graph)
{
    /// <summary>Islands with fewer groups are too little work, and stay together as one.</summary>
    private const int FewGroups = 64;

    private readonly Footprint behind = new([0, .. Array.FindAll(graph.Offsets, offset => offset < 0)]);

    /// <summary>Each group's place in the last subgraph that held it.</summary>
    private readonly int[] placeOf = new int[graph.Offsets.Length > 0 ? 0 : graph.VertexCount / Graph.GroupSize];

    /// <summary>The islands, the largest first; or none, if there is only one.</summary>
    public Subgraph[] Of(Subgraph set)
    {
        if (set.Count < 2 * FewGroups)
            return [];
        bool isGrid = graph.Offsets.Length > 0;
        List<Strip> strips = StripsOf(set.Groups, longest: isGrid ? int.MaxValue : 1);
        int[] roots = isGrid ? Connect(strips) : ConnectStored(set), sizes = new int[strips.Count + 1];
        for (int strip = 0; strip < strips.Count; strip++)
            sizes[roots[strip]] += strips[strip].Count;
        for (int strip = 0; strip < strips.Count; strip++)
        {
            if (sizes[roots[strip]] < FewGroups)
                (roots[strip], sizes[^1]) = (strips.Count, sizes[^1] + strips[strip].Count);
        }

        if (sizes[roots[0]] == set.Count)
            return [];

        var byRoot = new Subgraph?[sizes.Length];
        var islands = new List<Subgraph>();
        for (int strip = strips.Count - 1; strip >= 0; strip--)
        {
            int root = roots[strip];
            if (byRoot[root] is not { } island)
                islands.Add(byRoot[root] = island = new Subgraph(graph, sizes[root]));
            set.CopyTo(strips[strip].Place, strips[strip].Count, island, sizes[root] -= strips[strip].Count);
        }

        islands.Sort((first, second) => second.Count - first.Count);
        return [.. islands];
    }

    private static List<Strip> StripsOf(ReadOnlySpan<Group> groups, int longest)
    {
        var strips = new List<Strip>();
        for (int start = 0, next = 1; next <= groups.Length; next++)
        {
            if (next < groups.Length && groups[next].Index == groups[next - 1].Index + 1 && next - start < longest)
                continue;
            strips.Add(new Strip(start, groups[start].Index, next - start));
            start = next;
        }

        return strips;
    }

    /// <summary>For each strip, the first strip of its island.</summary>
    private int[] Connect(List<Strip> strips)
    {
        var roots = new int[strips.Count];
        var sets = new DisjointSets(roots);
        foreach (Footprint.Run run in behind.Runs)
        {
            for (int strip = 0, first = 0; strip < strips.Count; strip++)
            {
                while (first < strip && strips[first].Last < strips[strip].First + run.Start)
                    first++;
                for (int other = first; other < strip && strips[other].First <= strips[strip].Last + run.Last; other++)
                    sets.Join(strip, other);
            }
        }

        for (int strip = 0; strip < roots.Length; strip++)
            roots[strip] = roots[roots[strip]];
        return roots;
    }

    /// <summary>For each group, the first group of its island.</summary>
    private int[] ConnectStored(Subgraph set)
    {
        ReadOnlySpan<Group> groups = set.Groups;
        var roots = new int[groups.Length];
        var sets = new DisjointSets(roots);
        for (int place = 0; place < groups.Length; place++)
            placeOf[groups[place].Index] = place;

        for (int place = 0; place < groups.Length; place++)
        {
            foreach (int vertex in groups[place])
            {
                foreach (Edge edge in set.Stored(place, vertex))
                {
                    int index = edge.To / Graph.GroupSize, other = placeOf[index];
                    if (other < roots.Length && roots[other] != roots[place] && groups[other].Index == index)
                        sets.Join(place, other);
                }
            }
        }

        for (int place = 0; place < roots.Length; place++)
            roots[place] = roots[roots[place]];
        return roots;
    }

    /// <summary>Consecutive groups: their place in the subgraph, the index of the first in the graph, and their number.</summary>
    private readonly record struct Strip(int Place, int First, int Count)
    {
        public int Last => First + Count - 1;
    }
}
