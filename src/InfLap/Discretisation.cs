using System.Globalization;
using InfLap.Domains;
using InfLap.Graphs;

namespace InfLap;

/// <summary>The grid that the options ask for on a domain, with the depth of its nodes.</summary>
internal sealed record Discretisation(Domain Domain, Grid Grid, Depth Depth)
{
    private const int DefaultNodes = 129, PaperNodes = 97, PaperWidth = 11;

    /// <summary>The most nodes of a grid, which keeps every vertex's index well inside an <see cref="int"/>.</summary>
    private const int MaxNodes = 1 << 29;

    /// <summary>What the hungriest solver needs for each node, rounded up.</summary>
    private const int BytesPerNode = 256;

    /// <summary>
    /// A default stencil's longest edge is at most this fraction of the inradius. The scheme is monotone only below 1.
    /// </summary>
    private const double LongestEdge = 0.5;

    public static Discretisation Of(Domain domain, SolveOptions options, Workers workers)
    {
        if (IfResolved(domain, options, workers) is { } resolved)
            return resolved;
        Lattice lattice = LatticeFor(domain, options);
        throw new InputException(string.Create(
            CultureInfo.InvariantCulture,
            $"No node of the {lattice.CountX} × {lattice.CountY} grid falls inside the domain, which is thinner than a cell " +
            $"({lattice.Cell:G3}). Raise --nodes, or rescale the domain so that it is less thin."));
    }

    /// <summary>The discretisation, or null if no node falls inside.</summary>
    public static Discretisation? IfResolved(Domain domain, SolveOptions options, Workers workers)
    {
        Lattice lattice = LatticeFor(domain, options);
        int width = options.Stencil ?? (options.Paper ? PaperWidth : 2 * (int)Math.Round(Math.Cbrt(lattice.LongestCount)) + 1);
        Discretisation? wide = Fit(domain, lattice, Math.Min(width, Stencil.MaxWidth), options.Paper, workers);
        if (wide is null || options.Stencil is not null || options.Paper)
            return wide;

        while (width > 3 && new Stencil(width, full: false, lattice.Dimension).Reach(lattice) > LongestEdge * wide.Depth.Radius)
            width -= 2;
        return width == wide.Grid.Stencil.Width ? wide : Fit(domain, lattice, width, paper: false, workers);
    }

    private static Discretisation? Fit(Domain domain, Lattice lattice, int width, bool paper, Workers workers)
    {
        var stencil = new Stencil(width, paper, lattice.Dimension);
        Grid grid = GridFitter.Fit(domain, lattice, stencil, paper ? Walls.None : Walls.Nearest, workers);
        return grid.Graph.Interior.AsSpan().Contains(true)
            ? new Discretisation(domain, grid, new Depth(grid.Graph, workers))
            : null;
    }

    private static Lattice LatticeFor(Domain domain, SolveOptions options)
    {
        bool papersBox = options.Paper && domain.Builtin is not null;
        Box box = papersBox
            ? new Box(-1, 1, -1, 1)
            : new Box(domain.Bounds.Min - domain.Origin, domain.Bounds.Max - domain.Origin);
        if (domain.Entries is { } counts && options.Nodes is null)
            return Affordable(new Lattice(counts[0], counts[1], counts.Length > 2 ? counts[2] : 1, box));
        return Affordable(
            Lattice.Covering(box, Math.Min(options.Nodes ?? (papersBox ? PaperNodes : DefaultNodes), MaxNodes + 1)));
    }

    private static Lattice Affordable(Lattice lattice)
    {
        double nodes = Nodes(lattice);
        double memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, affordable = Math.Min(MaxNodes, memory / BytesPerNode);
        if (nodes <= affordable)
            return lattice;

        int most = lattice.LongestCount;
        while (most > 3 && Nodes(Lattice.Covering(lattice.Box, most)) > affordable)
            most = (int)(most * 0.99);
        throw new InputException(string.Create(
            CultureInfo.InvariantCulture,
            $"The grid is too large: {lattice.CountX} × {lattice.CountY} nodes need about {nodes * BytesPerNode / 1e9:N0} GB " +
            $"of memory, and {memory / 1e9:N0} GB are available. Use --nodes {most} or fewer."));

        // The rows that a stencil can reach beyond the lattice take memory too.
        static double Nodes(Lattice of) => (double)of.CountX * (of.CountY + Stencil.MaxWidth) * of.CountZ;
    }
}
