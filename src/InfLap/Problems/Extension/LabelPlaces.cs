using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.Fields;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Problems;

/// <summary>Where labels go: to the vertices that they name or, from scattered points, each to the nearest node.</summary>
internal static class LabelPlaces
{
    /// <summary>A point on the boundary, even in a corner, has an interior node within this many cells.</summary>
    private const int Slack = 2;

    /// <summary>The node of each label.</summary>
    public static int[] OnNetwork(Network network, KnownValues labels, Workers workers, List<string> warnings)
    {
        if (labels.Ids is { } ids)
            return Array.ConvertAll(ids, network.Ids.Find);
        if (labels.Indices is { } indices)
        {
            Array.ForEach(indices, network.CheckNode);
            return indices;
        }

        if (labels.IsLabelled is { } marks)
        {
            return marks.Length == network.Count
                ? [.. Enumerable.Range(0, marks.Length).Where(node => marks[node])]
                : throw new InputException($"{labels.Name} has {marks.Length} entries, and the {network.Noun} has " +
                    $"{network.Count} vertices. Give one for each, with NaN where there is no label.");
        }

        if (network.Dimension == 0)
            throw new InputException(
                $"The labels in {labels.Name} are at points, and the graph has no coordinates. Use the columns id,value.");
        CheckDimension(labels, network.Dimension);
        var tree = new KdTree(network.Coordinates, network.Dimension, [.. Enumerable.Range(0, network.Count)], workers);
        var nodes = new int[labels.Values.Length];
        workers.For(nodes.Length, (label, _) => nodes[label] = tree.Rows[tree.Nearest(Row(labels, label)[..network.Dimension])]);

        if (CountFar(network, labels) is var far and > 0)
        {
            warnings.Add($"{labels.Name} has points far outside the {network.Noun} ({far} of {nodes.Length}). " +
                "Each goes to its nearest vertex all the same; check the units.");
        }

        return nodes;
    }

    /// <summary>The interior vertex of each label, or −1 for one outside the domain.</summary>
    public static int[] OnGrid(Grid grid, KnownValues labels, List<string> warnings)
    {
        if (labels.Ids is not null || labels.Indices is not null || labels.IsLabelled is not null)
            throw new InputException(
                $"The labels in {labels.Name} are at vertex ids, which a grid lacks. Use the columns x,y,value.");
        CheckDimension(labels, grid.Dimension);
        Offset[] around = [default, .. new Stencil(2 * Slack + 1, full: true, grid.Dimension).Offsets];
        int[] vertices = [.. labels.Values.Select((_, label) => Nearest(Point.Of(Row(labels, label))))];

        int outside = vertices.Count(-1);
        if (outside == vertices.Length && labels.Lines.Length == 0)
            throw new InputException($"No point of {labels.Name} lies in the domain. Check their coordinates, and {Option.Box}.");
        if (outside > 0)
            warnings.Add($"Of the points in {labels.Name}, those outside the domain are left out: {outside}.");
        return vertices;

        int Nearest(Point point)
        {
            Lattice lattice = grid.Lattice;
            Offset centre = lattice.Nearest(point - grid.Origin);
            (int nearest, double least) = (-1, Slack * lattice.Spacing.Length);
            foreach (Offset step in around)
            {
                int vertex = grid.VertexOf(lattice.Index(centre + step));
                if (lattice.Holds(centre + step) && grid.Graph.Interior[vertex]
                    && grid.Position(vertex).DistanceTo(point) is var gap && gap < least)
                    (nearest, least) = (vertex, gap);
                if (nearest >= 0 && step == default)
                    break;
            }

            return nearest;
        }
    }

    /// <summary>The labels that lie outside the network's box by over a tenth of its longest side.</summary>
    private static int CountFar(Network network, KnownValues labels)
    {
        (double[] low, double[] high) = ([.. network.Row(0)], [.. network.Row(0)]);
        foreach ((int at, double coordinate) in network.Coordinates.Index())
        {
            int axis = at % network.Dimension;
            (low[axis], high[axis]) = (Math.Min(low[axis], coordinate), Math.Max(high[axis], coordinate));
        }

        double margin = high.Zip(low, (most, least) => most - least).Max() / 10;
        return Enumerable.Range(0, labels.Values.Length).Count(label => Enumerable.Range(0, network.Dimension)
            .Any(axis => Row(labels, label)[axis] < low[axis] - margin || Row(labels, label)[axis] > high[axis] + margin));
    }

    private static ReadOnlySpan<double> Row(KnownValues labels, int label) =>
        labels.Coordinates.AsSpan(label * labels.Dimension, labels.Dimension);

    /// <summary>Further coordinates do no harm if all are 0, as those of a <see cref="Point"/> in the plane are.</summary>
    private static void CheckDimension(KnownValues labels, int dimension)
    {
        if (labels.Dimension < dimension
            || labels.Coordinates.Where((value, at) => at % labels.Dimension >= dimension && value != 0).Any())
            throw new InputException($"The points in {labels.Name} have {labels.Dimension} coordinates. Give {dimension}, " +
                "as the domain has, and a value.");
        if (Array.Exists(labels.Coordinates, value => Math.Abs(value) > Network.LargestScale))
            throw new InputException($"A point in {labels.Name} lies beyond 1e100. Check its coordinates.");
    }
}
