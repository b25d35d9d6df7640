using InfLap.Domains.Networks;

namespace InfLap.Domains;

// Domains that bring their own vertices.
public sealed partial class Domain
{
    /// <summary>
    /// A graph, with its vertices in order of appearance. Loops are dropped, the shortest of repeated edges counts, and a length
    /// of 0 makes two vertices one.
    /// </summary>
    /// <exception cref="InputException">There is no edge, or a length is negative or not finite.</exception>
    public static Domain FromEdges(IEnumerable<(string From, string To, double Length)> edges, string name = "graph")
    {
        ArgumentNullException.ThrowIfNull(edges);
        var nodes = new OrderedDictionary<string, int>();
        Connection[] connections = [.. edges.Select(edge => new Connection(NodeOf(edge.From), NodeOf(edge.To), edge.Length))];
        return Of(new Network(VertexIds.Named([.. nodes.Keys])) { Edges = connections }, name, []);

        int NodeOf(string id) => nodes.TryAdd(id, nodes.Count, out int node) ? nodes.Count - 1 : node;
    }

    /// <summary>
    /// A cloud of points in any dimension, one a row, with the ids 0, 1, 2 and so on. <see cref="SolveOptions.Neighbours"/> or
    /// <see cref="SolveOptions.Radius"/> joins them. Points that coincide are one vertex.
    /// </summary>
    /// <exception cref="InputException">There is no point, or a coordinate is not finite.</exception>
    public static Domain FromPoints(double[,] points, string name = "points")
    {
        ArgumentNullException.ThrowIfNull(points);
        var cloud = new Network(VertexIds.Numbered(points.GetLength(0)))
        {
            Dimension = points.GetLength(1),
            Coordinates = Flat<double>(points),
        };
        return Of(cloud, name, []);
    }

    /// <summary>A mesh with a row of three vertex numbers for each triangle. Its boundary is its free edges.</summary>
    /// <exception cref="InputException">There is no triangle, a number names no vertex, or a coordinate is not
    /// finite.</exception>
    public static Domain FromMesh(IReadOnlyList<Point> vertices, int[,] triangles, string name = "mesh")
    {
        ArgumentNullException.ThrowIfNull(vertices);
        ArgumentNullException.ThrowIfNull(triangles);
        if (triangles.Length == 0 || triangles.GetLength(1) != 3)
            throw new InputException("The mesh has no triangles. Give a row of three vertex numbers for each.");
        int dimension = vertices.All(vertex => vertex.Z == 0) ? 2 : 3;
        var mesh = new Network(VertexIds.Numbered(vertices.Count))
        {
            Dimension = dimension,
            Coordinates = [.. vertices.SelectMany(vertex => new[] { vertex.X, vertex.Y, vertex.Z }[..dimension])],
            Triangles = Flat<int>(triangles),
        };
        return Of(mesh, name, []);
    }

    /// <summary>The same graph, cloud or mesh, with the vertices of these ids as its boundary.</summary>
    /// <exception cref="InputException">An id is not known, or the domain has no vertices of its own.</exception>
    public Domain WithBoundary(IEnumerable<string> ids)
    {
        Network network = Network ?? throw new InputException(
            $"--boundary applies to graphs, point clouds and meshes; {Name} has its own. Leave it out.");
        Network bounded = network with { Boundary = [.. ids.Select(network.Ids.Find)] };
        return new Domain(Name, Bounds, Origin, null) { Network = bounded, Notes = Notes };
    }

    /// <summary>Checks a network, and makes it a domain.</summary>
    internal static Domain Of(Network network, string name, IReadOnlyList<string> notes)
    {
        network.Check();
        var bounds = new Box(network.Position(0), network.Position(0));
        for (int node = 1; node < network.Count && network.Dimension > 0; node++)
            bounds = bounds.Union(new Box(network.Position(node), network.Position(node)));
        return new Domain(name, bounds, default, null) { Network = network, Notes = notes };
    }
}
