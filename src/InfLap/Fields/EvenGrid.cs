using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>Points that are nodes of an even lattice, in any order, and with any of the nodes missing.</summary>
/// <param name="Lattice">The least lattice that holds them, in their own coordinates.</param>
/// <param name="Nodes">The node of each point.</param>
internal sealed record EvenGrid(Lattice Lattice, int[] Nodes)
{
    /// <summary>In cells, how far a coordinate may be off. It allows for six printed digits.</summary>
    private const double Slack = 2e-3;

    /// <summary>A lattice with more than so many nodes for each point is a coincidence of round numbers.</summary>
    private const double MostNodesEach = 50;

    /// <summary>The lattice of some points, or null if they are scattered.</summary>
    public static EvenGrid? Of(Point[] points, int dimension)
    {
        Box box = points.Aggregate(new Box(points[0], points[0]), (all, point) => all.Union(new(point, point)));
        double[] counts = [.. Enumerable.Range(0, dimension).Select(Count)];
        if (!Array.TrueForAll(counts, count => count >= 2)
            || counts.Aggregate((all, count) => all * count) > MostNodesEach * points.Length)
            return null;
        var lattice = Lattice.Of([.. counts.Select(count => (int)count)], box);
        int[] nodes = Array.ConvertAll(points, point => lattice.Index(lattice.Nearest(point)));
        bool isEven = points.Zip(nodes)
            .All(pair => lattice.Position(lattice.Place(pair.Second)).DistanceTo(pair.First) <= Slack * lattice.Cell);
        return isEven && nodes.Distinct().Count() == nodes.Length ? new EvenGrid(lattice, nodes) : null;

        // Most gaps between neighbouring coordinates are one cell.
        double Count(int axis)
        {
            double[] sorted = [.. points.Select(point => point[axis]).Distinct().Order()];
            double[] gaps =
                [.. sorted.Zip(sorted.Skip(1), (low, high) => high - low).Where(gap => gap > 1e-6 * box.Size[axis]).Order()];
            return gaps is [] ? 1 : 1 + gaps.Sum(gap => Math.Round(gap / gaps[gaps.Length / 2]));
        }
    }

    /// <summary>The points' values by node, with NaN at the others.</summary>
    public double[] Spread(double[] values)
    {
        double[] byNode = [.. Enumerable.Repeat(double.NaN, Lattice.Count)];
        foreach ((int node, double value) in Nodes.Zip(values))
            byNode[node] = value;
        return byNode;
    }
}
