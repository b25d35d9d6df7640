using InfLap.Domains;

namespace InfLap.Graphs;

/// <summary>
/// A <see cref="Graphs.Graph"/> as its user sees it. Solvers number its <b>vertices</b> to suit themselves; the user's
/// <b>nodes</b> are those of a lattice, or of a file.
/// </summary>
internal abstract class Layout
{
    public abstract Graph Graph { get; }

    /// <summary>The dimensions of an array of nodes, the slowest first.</summary>
    public abstract int[] Shape { get; }

    public abstract int NodeCount { get; }

    /// <summary>The number of coordinates of a node. It is 0 for a graph that has none.</summary>
    public abstract int Dimension { get; }

    /// <summary>Its size in words, such as "129 × 129 nodes".</summary>
    public abstract string Size { get; }

    /// <summary>Its edges in words, such as "11 × 11 stencil".</summary>
    public abstract string Neighbourhood { get; }

    public abstract int VertexOf(int node);

    /// <summary>The first node of a vertex that has any.</summary>
    public abstract int NodeOf(int vertex);

    public abstract Point Position(int vertex);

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
}
