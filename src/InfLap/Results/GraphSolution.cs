using InfLap.Domains.Metrics;
using InfLap.Fields;
using InfLap.Graphs;
using InfLap.Problems;

namespace InfLap.Results;

/// <summary>Makes a solution of values on a graph: its nodes, its field and its evidence.</summary>
internal sealed class GraphSolution(SolutionKind kind, Provenance provenance, Computed computed)
{
    /// <summary>
    /// In a sharp corner the p-Laplacian can leave a node with the wrong sign, up to this share of the extreme.
    /// </summary>
    private const double Dip = 0.1;

    /// <summary>
    /// The edges that give a node's slope are from the first to the second of these cells long. They reach farther where a
    /// metric's steps are short, or their directions would leave wide gaps there.
    /// </summary>
    private const double Shortest = 0.5, Longest = 4.6;

    private readonly Layout layout = computed.Layout;
    private readonly SolveOptions options = computed.Options;
    private readonly double[] u = computed.Channels[0];
    private readonly Ruler ruler = Ruler.Of(computed.Options, computed.Layout.Dimension);
    private double[]? slopes;

    public Solution Make()
    {
        ReadOnlyMemory<double>[] channels = Array.ConvertAll(computed.Channels, layout.Nodes);
        ReadOnlyMemory<bool> interior = layout.Nodes(computed.Problem.Graph.Interior);
        (Nodes nodes, Field field) = layout is Grid grid ? On(grid, interior) : On((StoredGraph)layout, channels[0]);
        return new Solution(kind, provenance, options, new(nodes, channels, interior), field, new GraphEvidence(kind, computed));
    }

    private (Nodes, Field) On(StoredGraph graph, ReadOnlyMemory<double> values) => (
        new NetworkNodes(graph.Network)
        {
            IsFixed = node => graph.IsFixed[graph.VertexOf(node)],
            Links = new(() => graph.Network.Edges is null ? [] : graph.Connections()),
        },
        new NetworkField(graph.Network, values) { Ruler = ruler, Peaks = new(Peaks) });

    private (Nodes, Field) On(Grid grid, ReadOnlyMemory<bool> interior)
    {
        var nodes = new GridNodes(grid.Lattice, grid.Origin, provenance.Format is { IsImage: true })
        {
            Boundary = new(grid.Lattice, () => provenance.OutlineAbout(grid.Origin)) { Walls = node => Walls(grid, node) },
        };
        bool vanishes = !kind.IsExtension() && options is { IsDirichlet: true, Paper: false };
        Knot[] crest = [.. grid.FittedInterior.Select(vertex => new Knot(grid.Local(vertex), u[vertex]))];
        return (nodes, new GridField(nodes, grid.Nodes(u), crest)
        {
            Ruler = ruler,
            Peaks = new(Peaks),
            Inside = kind.IsExtension() ? default : interior,
            VanishesOnBoundary = vanishes,
            HasWallValues = !vanishes && options.Robin is null && grid.Fit.Walls.Length > 0,
            SlopeAt = options is { P: null, Weight: null, Rhs: null } && provenance.Guide is null
                ? node => SlopeAt(grid, node)
                : null,
        });
    }

    private Knot[] Walls(Grid grid, int node) => grid.Graph.StoredEdges(grid.VertexOf(node)) is { IsEmpty: false } edges
        ? [.. edges.ToArray().Where(grid.IsWall).Select(wall => new Knot(grid.Local(wall.To), u[wall.To]))]
        : [];

    /// <summary>A solution is nearly linear along its gradient, so a node's steepest short edge gives a good slope.</summary>
    private double SlopeAt(Grid grid, int node)
    {
        ref double steepest = ref (slopes ??= new double[grid.Lattice.Count])[node];
        if (steepest > 0)
            return steepest;
        int vertex = grid.VertexOf(node);
        double found = 0, shortest = Shortest * ruler.Least * grid.Lattice.Cell;
        double longest = Longest * ruler.Most * grid.Lattice.Cell;
        foreach (Edge edge in grid.Graph.Edges(vertex, grid.Graph.NewBuffer()))
        {
            if (edge.Length > shortest && edge.Length < longest)
                found = double.MaxNumber(found, Math.Abs(u[edge.To] - u[vertex]) / edge.Length);
        }

        return steepest = found;
    }

    private Summit[] Peaks() =>
    [
        .. NodalDomains.Extrema(layout, u).Where(IsNoDip)
            .Select(extremum => new Summit(layout.Position(extremum.Vertex), u[extremum.Vertex], layout.NodeOf(extremum.Vertex))),
    ];

    private bool IsNoDip(Extremum extremum) => options.P is null
        || ((kind == SolutionKind.PSecond || extremum.Side == 0)
            && u[extremum.Vertex] / (extremum.Side == 0 ? u.Max() : u.Min()) > Dip);
}
