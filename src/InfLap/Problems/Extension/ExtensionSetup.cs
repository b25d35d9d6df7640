using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Problems;

/// <summary>Puts known values on a graph.</summary>
/// <param name="job">The job.</param>
/// <param name="prune">What takes edges out of a grid before it is used, if anything.</param>
internal sealed class ExtensionSetup(GraphSolve job, Func<Grid, Grid>? prune = null)
{
    /// <summary>The end of a wall within this fraction of a cell of a node is that node.</summary>
    private const double OnNode = 1e-8;

    private readonly Workers workers = job.Workers;
    private readonly List<string> warnings = job.Warnings;

    public Extension Of(Domain domain, KnownValues values)
    {
        // GeoJSON that names no system claims degrees, even where its coordinates are only small.
        if (domain.System is { } own && values.System is { } other && own.Contradicts(other))
        {
            warnings.Add(
                $"{domain.Name} is in {own} and {values.Name} in {other}. Nothing is projected, so the answer is right " +
                "only if their coordinates agree all the same.");
        }

        Check(domain, values);
        bool hasLabels = values.Values.Length + values.Lines.Length > 0;
        Extension known = domain.Network is { } network ? OnNetwork(domain, network, values, hasLabels)
            : hasLabels ? OnGrid(domain, values)
            : Unknown(Lay(domain, Walls.All));
        if (values.Function is { } function)
            FixBoundary(known, domain, values, function);
        if (known.Layout is Grid grid && (hasLabels || job.Options.Neumann is not null))
            LeaveOutUnreached(grid);
        return known;
    }

    private static Extension Unknown(Layout layout) => new(layout, [Extension.Gaps(layout.Graph)]);

    private void Check(Domain domain, KnownValues values)
    {
        SolveOptions options = job.Options;
        if (values.AxesNamed > domain.Dimension)
        {
            throw new InputException(
                $"The formula uses {"xyz"[values.AxesNamed - 1]}, and {domain.Name} has no such coordinate. Leave it out, " +
                "or give labels in a file.");
        }

        if (values.Function is null && options is not { IsDirichlet: true } and not { IsAllFree: true })
        {
            throw new InputException($"With labels alone all of the boundary is free, so {Option.Neumann} and {Option.Robin} " +
                "mean nothing. Give a formula for the boundary too, or leave them out.");
        }

        if (values.Function is not null && values.Lines.Length > 0)
            throw new InputException(
                "Lines of known values leave the boundary free, and take no formula. Give it as a line too.");
        if (options.Priors is { Count: var count }
            && (values.Classes.Length == 0 || (count > 0 && count != values.Classes.Length)))
        {
            throw new InputException($"{Option.Priors} needs a share for each class, and {values.Name} has " +
                $"{values.Classes.Length} classes. Give as many, or 'equal'; for numbers as classes add {Option.Classes}.");
        }

        if (options.Rhs is not null && values.Classes.Length > 0)
            throw new InputException($"{Option.Rhs} applies to numbers, and {values.Name} has classes. Leave it out.");
    }

    private Grid Lay(Domain domain, Walls walls)
    {
        var grid = (Grid)job.Lay(new(domain, job.Options) { Walls = walls });
        return prune?.Invoke(grid) ?? grid;
    }

    private void LeaveOutUnreached(Grid grid)
    {
        double[] distance = ShortestPaths.ToBoundary(grid.Graph, workers);
        int unreached = distance.Count(double.PositiveInfinity);
        if (unreached > 0 && unreached == grid.Graph.Interior.Count(true) && job.Options.Neumann is not null)
            throw InputException.Unresolved(
                $"{Option.Neumann} leaves no boundary for the values. Keep a part fixed, or give labels too.");
        if (unreached > 0)
            warnings.Add(FormattableString.Invariant($"No label reaches {unreached:N0} of the nodes, so u is NaN there."));
        for (int vertex = 0; vertex < distance.Length; vertex++)
            grid.Graph.Interior[vertex] &= distance[vertex] < double.PositiveInfinity;
    }

    /// <summary>Gives the boundary vertices that have no label their values.</summary>
    private void FixBoundary(Extension known, Domain domain, KnownValues values, Func<Point, double> function)
    {
        (Layout layout, Graph graph, double[] field) = (known.Layout, known.Layout.Graph, known.Fields[0]);
        var given = new BoundaryValues(function, values.HasBranchCut, layout, domain);
        foreach (int vertex in BoundaryOf(layout).Where(vertex => double.IsNaN(field[vertex])))
        {
            Point position = layout.Position(vertex);
            field[vertex] = layout is Grid fitted && vertex >= fitted.FirstWallVertex
                ? given.AtEnd(fitted.Position(fitted.VertexOf(fitted.Fit.Walls[vertex - fitted.FirstWallVertex].Node)), position)
                : given.At(position);
            if (double.IsNaN(field[vertex]))
            {
                throw new InputException($"'{values.Name}' is not finite at the boundary point {position}. Give values that " +
                    "are; a root or a fractional power of a negative number needs abs().");
            }

            // A node on the boundary is no vertex of the scheme, but it should show its value.
            if (layout is Grid grid && job.Options.Robin is null
                && grid.VertexOf(grid.Lattice.Index(grid.Lattice.Nearest(position - grid.Origin))) is var node
                && !graph.Interior[node] && grid.Position(node).DistanceTo(position) <= OnNode * grid.Lattice.Cell)
            {
                field[node] = given.At(grid.Position(node)) is var own && double.IsFinite(own) ? own : field[vertex];
            }
        }
    }

    private static IEnumerable<int> BoundaryOf(Layout layout)
    {
        if (layout is StoredGraph stored)
            return Enumerable.Range(0, stored.IsFixed.Length).Where(vertex => stored.IsFixed[vertex]);
        var grid = (Grid)layout;
        if (!grid.Stencil.IsFull)
            return Enumerable.Range(grid.FirstWallVertex, grid.Fit.Walls.Length);

        Edge[] buffer = grid.Graph.NewBuffer();
        var reached = new bool[grid.Graph.VertexCount];
        for (int vertex = 0; vertex < grid.Graph.VertexCount; vertex++)
        {
            foreach (Edge edge in grid.Graph.Interior[vertex] ? grid.Graph.Edges(vertex, buffer) : [])
                reached[edge.To] = !grid.Graph.Interior[edge.To];
        }

        return Enumerable.Range(0, reached.Length).Where(vertex => reached[vertex]);
    }

    private Extension OnNetwork(Domain domain, Network network, KnownValues values, bool hasLabels)
    {
        if (values.Lines.Length > 0)
            throw new InputException($"{values.Name} has lines, which a {network.Noun} cannot follow. Give values at points.");
        int[] nodes = hasLabels ? LabelPlaces.OnNetwork(network, values, workers, warnings) : [];
        if (network.Boundary is not null && values.Function is null)
            warnings.Add($"The labels take the place of the {network.Noun}'s boundary, which is not used.");
        var graph =
            (StoredGraph)job.Lay(new(domain, job.Options) { Labelled = nodes, UsesBoundary = values.Function is not null });
        if (!graph.IsFixed.Contains(true))
            throw new InputException(
                $"{Option.Neumann} leaves no boundary for the values. Keep a part fixed, or give labels too.");
        warnings.AddRange(NetworkChoice.Warnings(graph, hasLabels ? "No label" : "No boundary value", "NaN"));
        if (nodes.Distinct().Count() == network.Count)
        {
            warnings.Add("Every vertex has a label, so there is nothing to solve. Leave out the values that are not known, " +
                $"or name their mark with {Option.Unlabelled:V}.");
        }

        return new Extension(graph, Fields(graph.Graph, Array.ConvertAll(nodes, graph.VertexOf), values));
    }

    private Extension OnGrid(Domain domain, KnownValues labels)
    {
        if (job.Options.Paper)
            throw new InputException($"{Option.Paper} takes values on the boundary only. Leave it out, or give a formula alone.");
        bool isWhole = labels.Function is null && (domain.IsClosed || (labels.Lines.Length > 0 && domain.IsRectangle));
        Grid free = Lay(domain, isWhole ? Walls.Whole : labels.Function is null ? Walls.Free : Walls.All);
        double[][] fields = Fields(free.Graph, LabelPlaces.OnGrid(free, labels, warnings), labels);
        KnownLines? lines = labels.Lines.Length > 0 ? new(free, isWhole ? null : domain.Region, labels, workers) : null;
        lines?.MarkNodes(fields[0]);
        Grid grid = Fences.Around(free, Array.ConvertAll(fields[0], value => !double.IsNaN(value)), workers);
        Array.Resize(ref fields[0], grid.Graph.VertexCount);
        if (lines is not null)
        {
            var medium = new GridMedium(Medium.Of(domain, job.Options), domain, free, workers);
            (grid, fields[0]) = lines.Cut(grid, medium.Costed, fields[0], warnings);
        }

        return new Extension(grid, fields);
    }

    /// <summary>A class is 1 at its own labels and 0 at the others. Labels that share a vertex give it their mean.</summary>
    private double[][] Fields(Graph graph, int[] vertices, KnownValues labels)
    {
        int count = Math.Max(1, labels.Classes.Length);
        if ((double)count * graph.VertexCount * sizeof(double) > MemoryBudget.Limit / 3)
            throw new InputException(
                $"The scores of {count} classes on so many vertices would not fit in memory. Give fewer classes.");

        double[][] fields = [.. Enumerable.Range(0, count).Select(_ => Extension.Gaps(graph))];
        var sharing = new int[graph.VertexCount];
        int clashes = 0;
        foreach ((int label, int vertex) in vertices.Index().Where(label => label.Item >= 0))
        {
            (int share, bool clash) = (++sharing[vertex], false);
            foreach ((int place, double[] field) in fields.Index())
            {
                double value = labels.Classes.Length == 0 ? labels.Values[label] : labels.Values[label] == place ? 1 : 0;
                clash |= share > 1 && value != field[vertex];
                field[vertex] = share == 1 ? value : field[vertex] + (value / share - field[vertex] / share);
            }

            clashes += clash ? 1 : 0;
        }

        if (clashes > 0)
            warnings.Add(
                $"Of the labels, {clashes} fell on a vertex that has another value already. Each such vertex gets the mean.");
        return fields;
    }
}
