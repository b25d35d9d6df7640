using InfLap.Domains;
using InfLap.Domains.Metrics;

namespace InfLap.Graphs;

/// <summary>
/// A <see cref="Graphs.Graph"/> as its user sees it. Solvers number its <b>vertices</b> to suit themselves; the user's
/// <b>nodes</b> are those of a lattice, or of a file. <b>Fitted</b> vertices come after all others, and are no nodes.
/// </summary>
internal abstract class Layout
{
    public Graph Graph { get; private set; } = null!;

    /// <summary>What the positions of walls and of fitted vertices are relative to.</summary>
    public Point Origin { get; protected init; }

    public Fitting Fitting { get; private set; } = Fitting.None;

    /// <summary>The number of the first fitted vertex.</summary>
    public int FirstFitted { get; private set; }

    /// <summary>The fitted vertices that are interior.</summary>
    public IEnumerable<int> FittedInterior =>
        Enumerable.Range(FirstFitted, Fitting.Vertices.Length).Where(vertex => Graph.Interior[vertex]);

    /// <summary>What measures a step between positions. Where lengths vary, it is only a rough guide.</summary>
    public virtual Ruler Ruler => Ruler.Euclidean;

    /// <summary>The spacing of the nodes in their own coordinates.</summary>
    public double Pitch => Graph.Cell / Ruler.Least;

    /// <summary>The dimensions of an array of nodes, the slowest first.</summary>
    public abstract int[] Shape { get; }

    public abstract int NodeCount { get; }

    /// <summary>The number of coordinates of a node. It is 0 for a graph that has none.</summary>
    public abstract int Dimension { get; }

    /// <summary>Its size in words, for a message.</summary>
    public abstract string Size { get; }

    /// <summary>Its edges in words, such as "11 × 11 stencil".</summary>
    public abstract string Neighbourhood { get; }

    /// <summary>Each edge between two nodes, once.</summary>
    public abstract IEnumerable<(int From, int To, double Length)> NodeEdges { get; }

    public abstract int VertexOf(int node);

    /// <summary>The first node of a vertex that has any, and for a fitted vertex the nearest.</summary>
    public abstract int NodeOf(int vertex);

    public Point Position(int vertex) =>
        vertex < FirstFitted ? UnfittedPosition(vertex) : Origin + Fitting.Vertices[vertex - FirstFitted].Position;

    /// <summary>The same layout with more fitted vertices and edges. The vertices are numbered after those that it has.</summary>
    public Layout With(Fitting added)
    {
        if (added is { Vertices: [], Edges: [] })
            return this;
        var grown = (Layout)MemberwiseClone();
        grown.Graph = Graph.With(FirstFitted + Fitting.Vertices.Length, added);
        grown.Fitting = Fitting == Fitting.None
            ? added
            : new Fitting([.. Fitting.Vertices, .. added.Vertices], [.. Fitting.Edges, .. added.Edges]);
        return grown;
    }

    /// <summary>The entries of a vertex array that belong to the nodes, in their order.</summary>
    public abstract ReadOnlyMemory<T> Nodes<T>(T[] byVertex);

    /// <summary>
    /// Those edges of an interior vertex that pass no other vertex. The buffer is from <see cref="Graph.NewBuffer"/>.
    /// </summary>
    public abstract ReadOnlySpan<Edge> ShortEdges(int vertex, Span<Edge> buffer);

    /// <summary>A vertex array with the given entries at the nodes.</summary>
    public T[] ByVertex<T>(ReadOnlySpan<T> byNode)
    {
        var byVertex = new T[Graph.VertexCount];
        for (int node = 0; node < byNode.Length; node++)
            byVertex[VertexOf(node)] = byNode[node];
        return byVertex;
    }

    /// <summary>The interior vertex that is nearest to a point.</summary>
    public int NearestInterior(Point point)
    {
        (int nearest, double least) = (-1, double.PositiveInfinity);
        for (int vertex = 0; vertex < Graph.VertexCount; vertex++)
        {
            if (Graph.Interior[vertex] && Position(vertex).DistanceTo(point) is var gap && (gap < least || nearest < 0))
                (nearest, least) = (vertex, gap);
        }

        return nearest;
    }

    /// <summary>The interior vertex that a user's peak means.</summary>
    public virtual int VertexFor(Peak peak) => peak.Id is null
        ? NearestInterior(peak.Position)
        : throw new InputException("A grid's nodes have no ids. Give the position of the peak.");

    /// <summary>The peak that means a vertex.</summary>
    public virtual Peak PeakAt(Extremum extremum) => new(Position(extremum.Vertex), extremum.Side == 1);

    protected abstract Point UnfittedPosition(int vertex);

    /// <summary>Sets the graph of the nodes, before anything is fitted.</summary>
    protected void Begin(Graph graph) => (Graph, FirstFitted) = (graph, graph.VertexCount);
}
