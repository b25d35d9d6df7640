using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.Domains.Rasters;
using InfLap.Graphs;

namespace InfLap;

// Where the nodes are and how they are joined, and the other arrays that go with the values.
public sealed partial class Solution
{
    private ReadOnlyMemory<bool>? interior, contact;
    private ReadOnlyMemory<double>? slope, points;

    /// <summary>Whether the nodes lie on a grid, and not on a graph, a point cloud or a mesh.</summary>
    public bool IsGrid => Layout is Grid;

    /// <summary>The number of coordinates of a node. It is 0 on a graph that has none.</summary>
    public int Dimension => Layout.Dimension;

    /// <summary>
    /// On a grid, the coordinates of the nodes along x, y and z, as far as it has those. Otherwise there are none.
    /// </summary>
    public IReadOnlyList<ReadOnlyMemory<double>> Axes =>
        field ??= [.. Enumerable.Range(0, IsGrid ? Dimension : 0).Select(axis => (ReadOnlyMemory<double>)Grid.Axis(axis))];

    /// <summary>The <see cref="Dimension"/> coordinates of each node, node after node.</summary>
    public ReadOnlyMemory<double> Points => points ??= Layout.Coordinates;

    /// <summary>
    /// Each edge between two nodes, once, with its length in the graph. Those to the boundary between a grid's nodes, and to
    /// fitted vertices, are left out.
    /// </summary>
    public IEnumerable<(int From, int To, double Length)> Edges => Layout.NodeEdges;

    /// <summary>
    /// The nodes of each cell, cell after cell: a grid's intervals, squares or cubes; a mesh's triangles; a graph's edges; or a
    /// cloud's points. A square's corners go anticlockwise, and a cube has its floor and then its roof.
    /// </summary>
    public IEnumerable<int> Cells => CellList.Nodes;

    /// <summary>The number of nodes in each of the <see cref="Cells"/>.</summary>
    public int CornersPerCell => CellList.Corners;

    /// <summary>Whether each node was solved for: it is strictly inside, and its value was not given.</summary>
    public ReadOnlyMemory<bool> Interior => interior ??= Layout.Nodes(Problem.Graph.Interior);

    /// <summary>|∇u| at each interior node: the slope of its steepest edge. Elsewhere it is NaN.</summary>
    public ReadOnlyMemory<double> Slope => slope ??= Layout.Nodes(Diagnostics.Slope);

    /// <summary>Whether each node is in an eigenfunction's contact set, where the slope is Λ|u|.</summary>
    public ReadOnlyMemory<bool> Contact => contact ??= Layout.Nodes(Diagnostics.Contact);

    /// <summary>The dimensions of <see cref="Values"/> as NumPy gives them: (ny, nx) in the plane, and (n) on a graph.</summary>
    public IReadOnlyList<int> Shape => Layout.Shape;

    internal Cells CellList => field ??= Layout.Cells;

    /// <summary>The layout, if it is no grid.</summary>
    internal StoredGraph? StoredGraph => Layout as StoredGraph;

    /// <summary>The values as a picture shows them. Beyond a free boundary the 0 of a grid's outer nodes means nothing.</summary>
    internal ReadOnlyMemory<double> ValuesShown => VanishesOnBoundary || Kind.IsExtension() || !IsGrid
        ? Values
        : Values.ToArray().Select((value, node) => Interior.Span[node] ? value : double.NaN).ToArray();

    /// <summary>The contact set as a picture shows it: a fitted vertex in it marks the node nearest to it.</summary>
    internal bool[] ContactShown => field ??= ContactAtNodes();

    /// <summary>
    /// Where the node with the given index in <see cref="Values"/> lies: its first three coordinates, if it has any.
    /// </summary>
    public Point Position(int node) => Layout.Position(Layout.VertexOf(Checked(node)));

    /// <summary>The id of a node of a graph, a point cloud or a mesh. That of a grid's node is its index.</summary>
    public string Id(int node) =>
        (StoredGraph?.Network.Ids ?? VertexIds.Numbered(Layout.NodeCount))[Checked(node)];

    /// <summary>The channels as an array or, if they came from one, as an image of the same depth.</summary>
    public Raster ToRaster() => new(
        Provenance.Shape ?? Layout.Shape,
        Provenance.Format is null ? [Values.ToArray()] : [.. Channels.Select(channel => channel.ToArray())],
        Provenance.Format ?? RasterFormat.Array)
    { Name = DomainName };

    /// <summary>The coordinates of a grid's nodes along an axis. The y of an image falls, since its top row is first.</summary>
    internal double[] Axis(int axis) =>
        axis == 1 && Provenance.Format is { IsImage: true } ? [.. Grid.Axis(axis).Reverse()] : Grid.Axis(axis);

    /// <summary>
    /// Where a node lies in a figure or on a map: as <see cref="Position"/>, but an image has its top row first.
    /// </summary>
    internal Point Place(int node) => Provenance.Format is { IsImage: true } && Dimension > 1
        ? Position(node) with { Y = 2 * (Grid.Origin.Y + Grid.Lattice.Box.Centre.Y) - Position(node).Y }
        : Position(node);

    private bool[] ContactAtNodes()
    {
        bool[] marks = Contact.ToArray();
        foreach (int vertex in Layout.FittedInterior.Where(vertex => Diagnostics.Contact[vertex]))
            marks[Layout.NodeOf(vertex)] = true;
        return marks;
    }

    private int Checked(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)Layout.NodeCount, nameof(node));
        return node;
    }
}
