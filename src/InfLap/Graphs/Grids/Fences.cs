using System.Runtime.CompilerServices;
using InfLap.Fields;

namespace InfLap.Graphs;

/// <summary>
/// Makes known nodes the boundary of a grid. A line of them, such as a contour, must part its two sides, though long edges could
/// jump it. So an edge stays open only if a shortest staircase of unit steps joins its ends through nodes that are not known.
/// </summary>
internal static class Fences
{
    /// <summary>
    /// The grid without the edges that jump a fence or leave the lattice. Its interior is its own, less the known.
    /// </summary>
    /// <param name="grid">The grid. The nodes that stay interior keep their walls.</param>
    /// <param name="known">By vertex.</param>
    /// <param name="workers">The threads.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Grid Around(Grid grid, bool[] known, Workers workers)
    {
        (Graph graph, Lattice lattice, Offset[] offsets) = (grid.Graph, grid.Lattice, grid.Stencil.Offsets);
        var interior = new bool[known.Length];
        for (int vertex = 0; vertex < interior.Length; vertex++)
            interior[vertex] = graph.Interior[vertex] & !known[vertex];
        var stairs = new Staircases(grid);
        int rowBytes = BoundaryFit.RowBytes(grid.Stencil);
        (List<int> nodes, List<byte> rows) = ([], []);
        Span<byte> closed = stackalloc byte[rowBytes];
        foreach (Group group in Group.AllOf(interior))
        {
            workers.ThrowIfCancelled();
            stairs.Climb(known, group.First);
            foreach (int vertex in IsClear(grid, group) ? group.Without(stairs.ReachingAll()) : group)
            {
                Offset place = lattice.Place(vertex - grid.Margin);
                closed.Clear();
                for (int edge = 0; edge < offsets.Length; edge++)
                {
                    if (!stairs.Reach(edge, vertex - group.First) || !graph.IsOpen(vertex, edge)
                        || !lattice.Holds(place + offsets[edge]))
                        closed[edge / 8] |= (byte)(1 << (edge % 8));
                }

                if (!closed.ContainsAnyExcept((byte)0))
                    continue;
                nodes.Add(vertex - grid.Margin);
                rows.AddRange(closed);
            }
        }

        Wall[] walls = Array.FindAll(grid.Fit.Walls, wall => interior[grid.VertexOf(wall.Node)]);
        return grid.Rebuilt(new BoundaryFit([.. nodes], [.. rows], walls), interior: interior);
    }

    /// <summary>Whether a group has no closed edge, and none that leaves the lattice.</summary>
    private static bool IsClear(Grid grid, Group group)
    {
        (Lattice lattice, int radius) = (grid.Lattice, grid.Stencil.Width / 2);
        Offset place = lattice.Place(group.First - grid.Margin);
        var reach = new Offset(radius, lattice.Dimension > 1 ? radius : 0, lattice.Dimension > 2 ? radius : 0);
        return grid.Graph.ClosedRow[group.Index] == 0 && lattice.Holds(place + -reach)
            && lattice.Holds(place + reach + new Offset(Graph.GroupSize - 1, 0, 0));
    }

    /// <summary>For the eight vertices of a group, a bit each, which places of the full stencil a staircase reaches.</summary>
    private sealed class Staircases
    {
        /// <summary>Each place's index offset, and the places one step nearer to the centre, which come before it.</summary>
        private readonly (int Shift, int[] Before)[] steps;

        private readonly int[] placeOfEdge, reached, passable;

        public Staircases(Grid grid)
        {
            Offset[] full = new Stencil(grid.Stencil.Width, full: true, grid.Lattice.Dimension).Offsets;
            Offset[] places = [default, .. full.OrderBy(place => place.SquaredLength)];
            Dictionary<Offset, int> index = places.Index().ToDictionary(place => place.Item, place => place.Index);
            steps = Array.ConvertAll(
                places, place => (grid.Lattice.Index(place), (int[])[.. Nearer(place).Select(other => index[other])]));
            placeOfEdge = Array.ConvertAll(grid.Stencil.Offsets, offset => index[offset]);
            (reached, passable) = (new int[places.Length], new int[places.Length]);
            passable[0] = ~0;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Climb(bool[] known, int first)
        {
            for (int place = 1; place < steps.Length; place++)
            {
                int lanes = 0, start = first + steps[place].Shift;
                foreach (int before in steps[place].Before)
                    lanes |= passable[before];
                (reached[place], passable[place]) =
                    (lanes, start >= 0 && start + Graph.GroupSize <= known.Length ? lanes & ~Group.Marked(known, start) : 0);
            }
        }

        /// <summary>The lanes from which every edge is reached.</summary>
        public int ReachingAll()
        {
            int lanes = ~0;
            foreach (int place in placeOfEdge)
                lanes &= reached[place];
            return lanes;
        }

        public bool Reach(int edge, int lane) => (reached[placeOfEdge[edge]] >> lane & 1) != 0;

        private static IEnumerable<Offset> Nearer(Offset place) => new[]
        {
            place with { X = place.X - Math.Sign(place.X) },
            place with { Y = place.Y - Math.Sign(place.Y) },
            place with { Z = place.Z - Math.Sign(place.Z) },
        }.Where(other => other != place);
    }
}
