using InfLap.Domains;
using InfLap.Domains.Rasters;
using InfLap.Fields;

namespace InfLap;

// Where the nodes are and how they are joined, and the other arrays that go with the values.
public sealed partial class Solution
{
    private double[]? points;

    /// <summary>Whether the nodes lie on a grid, and not on a graph, a point cloud or a mesh.</summary>
    public bool IsGrid => Nodes is GridNodes;

    /// <summary>The number of coordinates of a node. It is 0 on a graph that has none.</summary>
    public int Dimension => Nodes.Dimension;

    /// <summary>
    /// On a grid, the coordinates of the nodes along x, y and z, as far as it has those. The y of an image falls,
    /// since its top row is first. Off a grid there are none.
    /// </summary>
    public IReadOnlyList<ReadOnlyMemory<double>> Axes =>
        field ??= [.. Enumerable.Range(0, IsGrid ? Dimension : 0)
            .Select(axis => (ReadOnlyMemory<double>)((GridNodes)Nodes).AxisInOrder(axis))];

    /// <summary>The <see cref="Dimension"/> coordinates of each node, node after node.</summary>
    public ReadOnlyMemory<double> Points => points ??= Nodes.Coordinates;

    /// <summary>
    /// Each edge between two nodes, once, with its length in the graph. Those to the boundary between a grid's nodes, and to
    /// fitted vertices, are left out.
    /// </summary>
    public IEnumerable<(int From, int To, double Length)> Edges => Evidence.Edges;

    /// <summary>
    /// The nodes of each cell, cell after cell: a grid's intervals, squares or cubes; a mesh's triangles; a graph's edges; or a
    /// cloud's points. A square's corners go anticlockwise, and a cube has its floor and then its roof.
    /// </summary>
    public IEnumerable<int> Cells => Nodes.Cells.Nodes;

    /// <summary>The number of nodes in each of the <see cref="Cells"/>.</summary>
    public int CornersPerCell => Nodes.Cells.Corners;

    /// <summary>Whether each node was solved for: it is strictly inside, and its value was not given.</summary>
    public ReadOnlyMemory<bool> Interior => atNodes.Interior;

    /// <summary>|∇u| at each interior node: the slope of its steepest edge. Elsewhere it is NaN.</summary>
    public ReadOnlyMemory<double> Slope => Evidence.Layers.Slope;

    /// <summary>Whether each node is in an eigenfunction's contact set, where the slope is Λ|u|.</summary>
    public ReadOnlyMemory<bool> Contact => Evidence.Layers.Contact;

    /// <summary>The dimensions of <see cref="Values"/> as NumPy gives them: (ny, nx) in the plane, and (n) on a graph.</summary>
    public IReadOnlyList<int> Shape => Nodes.Shape;

    /// <summary>
    /// Where the node with the given index in <see cref="Values"/> lies: its first three coordinates, if it has any.
    /// </summary>
    public Point Position(int node) => Nodes.Position(Checked(node));

    /// <summary>The id of a node of a graph, a point cloud or a mesh. That of a grid's node is its index.</summary>
    public string Id(int node) =>
        Nodes.Ids[Checked(node)];

    /// <summary>The channels as an array or, if they came from one, as an image of the same depth.</summary>
    public Raster ToRaster() => new(
        Provenance.Shape ?? Nodes.Shape,
        Provenance.Format is null ? [Values.ToArray()] : [.. Channels.Select(channel => channel.ToArray())],
        Provenance.Format ?? RasterFormat.Array)
    { Name = DomainName };

    private int Checked(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)Nodes.Count, nameof(node));
        return node;
    }
}
