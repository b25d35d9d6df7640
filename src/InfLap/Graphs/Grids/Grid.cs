using InfLap.Domains;
using InfLap.Domains.Metrics;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>
/// A discretised domain and its <see cref="Graphs.Graph"/>. The vertices are a margin, the lattice's nodes in order, another
/// margin, the ends of the walls, and any fitted ones. The margins let a stencil be read anywhere without a check.
/// </summary>
internal sealed class Grid : Layout
{
    /// <summary>The stencil's edges have the given lengths, or else those of their steps.</summary>
    public Grid(
        Lattice lattice, Point origin, Stencil stencil, ReadOnlySpan<bool> interior, BoundaryFit fit, GridScale? scale = null,
        Selection? selection = null, Workers? workers = null)
    {
        (Lattice, Origin, Stencil, Fit, Selection) = (lattice, origin, stencil, fit, selection);
        var offsets = new int[stencil.Offsets.Length];
        Scale = scale ?? GridScale.Of(Ruler.Euclidean, lattice, stencil);
        for (int edge = 0; edge < offsets.Length; edge++)
        {
            offsets[edge] = lattice.Index(stencil.Offsets[edge]);
            Margin = Math.Max(Margin, Graph.WholeGroups(Math.Abs(offsets[edge]) + Graph.GroupSize));
        }

        FirstWallVertex = lattice.Count + 2 * Margin;
        var marked = new bool[Graph.WholeGroups(FirstWallVertex + fit.Walls.Length)];
        interior.CopyTo(marked.AsSpan(Margin));
        (int[] closedRow, byte[] closed) = ClosedRows.Of(this, offsets, marked, workers);
        var edges = new ImplicitEdges(offsets, Scale.Lengths, marked.Length, closedRow, closed)
        {
            Factors = Scale.Factors,
            AreMostlyClosed = selection is not null,
        };
        Begin(new Graph(marked, edges, WallEdges(marked.Length)));
    }

    /// <summary>The nodes, with coordinates relative to <see cref="Layout.Origin"/>.</summary>
    public Lattice Lattice { get; }

    public Stencil Stencil { get; }

    public BoundaryFit Fit { get; }

    /// <summary>What each node keeps of an adapted stencil.</summary>
    public Selection? Selection { get; }

    /// <summary>
    /// Whether finite elements on it break ties so as to keep its symmetries. Those of a result in format 1 do not.
    /// </summary>
    public bool HasEvenCuts { get; private set; } = true;

    public GridScale Scale { get; }

    public override Ruler Ruler => Scale.Ruler;

    /// <summary>The most that a cell measures in the ruler's chart.</summary>
    public double ChartedCell => Ruler.Most * Lattice.Cell;

    /// <summary>The vertex of the lattice's first node.</summary>
    public int Margin { get; }

    /// <summary>The vertex at the end of the first wall.</summary>
    public int FirstWallVertex { get; }

    /// <summary>The implicit edges to the next node along an axis.</summary>
    public int[] AxisEdges =>
        field ??= [.. Stencil.Offsets.Index().Where(edge => edge.Item.SquaredLength == 1).Select(edge => edge.Index)];

    public override int[] Shape => Places.Shape;

    public override int NodeCount => Lattice.Count;

    public override int Dimension => Lattice.Dimension;

    public override string Size => Places.Size;

    public override string Neighbourhood => Stencil.IsAdapted ? "adapted stencil"
        : Dimension == 1 ? $"{Stencil.Width}-point stencil"
        : $"{string.Join(" × ", Enumerable.Repeat(Stencil.Width, Dimension))} stencil";

    public override IEnumerable<(int From, int To, double Length)> NodeEdges =>
        from vertex in Enumerable.Range(Margin, NodeCount)
        where Graph.Interior[vertex]
        from edge in Graph.Edges(vertex, Graph.NewBuffer()).ToArray()
        where edge.To < FirstWallVertex && (edge.To > vertex || !Graph.Interior[edge.To])
        select (vertex - Margin, edge.To - Margin, edge.Length);

    private GridNodes Places => field ??= new(Lattice, Origin);

    public override int VertexOf(int node) => Margin + node;

    public override int NodeOf(int vertex) =>
        vertex < FirstFitted ? vertex - Margin : Lattice.Index(Lattice.Nearest(Local(vertex)));

    public override ReadOnlyMemory<T> Nodes<T>(T[] byVertex) => byVertex.AsMemory(Margin, Lattice.Count);

    /// <summary>Where a vertex lies, relative to the origin.</summary>
    public Point Local(int vertex) => vertex >= FirstFitted ? Fitting.Vertices[vertex - FirstFitted].Position
        : vertex >= FirstWallVertex ? Fit.Walls[vertex - FirstWallVertex].End
        : Lattice.Position(Lattice.Place(vertex - Margin));

    /// <summary>The same in the ruler's chart.</summary>
    public Point Charted(int vertex) => Ruler.Chart(Local(vertex));

    /// <summary>The node that is nearest to a point of the chart, roughly.</summary>
    public int NodeAt(Point charted) => VertexOf(Lattice.Index(Lattice.Nearest(Ruler.Unchart(charted))));

    /// <summary>The same nodes, without what is fitted, and with some of their parts replaced.</summary>
    public Grid Rebuilt(BoundaryFit? fit = null, GridScale? scale = null, bool[]? interior = null) =>
        new(Lattice, Origin, Stencil, Nodes(interior ?? Graph.Interior).Span, fit ?? Fit, scale ?? Scale, Selection);

    public Grid WithUnevenCuts()
    {
        var copy = (Grid)MemberwiseClone();
        copy.HasEvenCuts = false;
        return copy;
    }

    /// <summary>Whether a stored edge leads to the end of a wall.</summary>
    public bool IsWall(Edge edge) => edge.To >= FirstWallVertex && edge.To < FirstFitted;

    public override ReadOnlySpan<Edge> ShortEdges(int vertex, Span<Edge> buffer)
    {
        int count = 0;
        foreach (int edge in AxisEdges)
        {
            if (Graph.IsOpen(vertex, edge))
                buffer[count++] = Graph.Implicit(vertex, edge);
        }

        // Fitted vertices lie deep, far from any crossing of nodal lines.
        foreach (Edge edge in Graph.StoredEdges(vertex))
        {
            if (Math.Max(vertex, edge.To) >= FirstFitted)
                buffer[count++] = edge;
        }

        return buffer[..count];
    }

    /// <summary>The interior nodes that are less than a Euclidean distance from a point, both in the ruler's chart.</summary>
    public IEnumerable<int> InteriorWithin(Point point, double distance)
    {
        (Point middle, Point reach) = (Ruler.Unchart(point), distance / Ruler.Least * new Point(1, 1, 1));
        foreach (Offset place in Lattice.Between(Lattice.Nearest(middle - reach), Lattice.Nearest(middle + reach)))
        {
            int vertex = VertexOf(Lattice.Index(place));
            if (Graph.Interior[vertex] && Ruler.Chart(Lattice.Position(place)).DistanceTo(point) < distance)
                yield return vertex;
        }
    }

    /// <summary>
    /// The multilinear interpolant of a vertex array at a point; beyond the lattice, at the nearest point of it.
    /// </summary>
    public double Interpolate(double[] byVertex, Point position) =>
        Places.Interpolate(byVertex.AsSpan(Margin), position - Origin);

    protected override Point UnfittedPosition(int vertex) => Origin + Local(vertex);

    private EdgeLists WallEdges(int vertexCount)
    {
        var start = new int[vertexCount + 1];
        var edges = new Edge[Fit.Walls.Length];
        int filled = 0;
        for (int wall = 0; wall < edges.Length; wall++)
        {
            int vertex = Margin + Fit.Walls[wall].Node;
            start.AsSpan(filled, vertex + 1 - filled).Fill(wall);
            filled = vertex + 1;
            edges[wall] = new Edge(FirstWallVertex + wall, Fit.Walls[wall].Cost);
        }

        start.AsSpan(filled).Fill(edges.Length);
        return new EdgeLists(start, edges);
    }
}
