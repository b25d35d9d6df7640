using InfLap.Domains.Networks;
using InfLap.Graphs;

namespace InfLap.IO.Vtk;

/// <summary>VTK's numbers for the cells in use.</summary>
internal enum CellType : byte
{
    Vertex = 1,
    Line = 3,
    Triangle = 5,
    Quad = 9,
    Hexahedron = 12,
}

/// <summary>Cells of one type.</summary>
/// <param name="Type">Their type.</param>
/// <param name="Count">Their number.</param>
/// <param name="Corners">The number of points of each.</param>
/// <param name="Points">Those points, cell after cell.</param>
internal sealed record Cells(CellType Type, int Count, int Corners, IEnumerable<int> Points)
{
    public static Cells Of(Layout layout) => layout is Grid grid ? Of(grid.Lattice) : Of((StoredGraph)layout);

    private static Cells Of(StoredGraph graph)
    {
        if (graph.Network.IsMesh)
            return new(CellType.Triangle, graph.Network.Triangles.Length / 3, 3, graph.Network.Triangles);
        if (graph.Network.IsCloud)
            return new(CellType.Vertex, graph.NodeCount, 1, Enumerable.Range(0, graph.NodeCount));
        Connection[] edges = graph.Connections();
        return new(CellType.Line, edges.Length, 2, edges.SelectMany(edge => new[] { edge.From, edge.To }));
    }

    /// <summary>A hexahedron's corners go anticlockwise round its floor, then its roof. Lower cells take the first.</summary>
    private static Cells Of(Lattice lattice)
    {
        (int row, int plane) = (lattice.CountX, lattice.CountX * lattice.CountY);
        int[] floor = [0, 1, row + 1, row];
        int[] corners = [.. floor.Concat(floor.Select(corner => plane + corner)).Take(1 << lattice.Dimension)];
        (int x, int y, int z) = (lattice.CountX - 1, Math.Max(1, lattice.CountY - 1), Math.Max(1, lattice.CountZ - 1));
        CellType type = lattice.Dimension switch { 1 => CellType.Line, 2 => CellType.Quad, _ => CellType.Hexahedron };
        return new(type, x * y * z, corners.Length, Points());

        IEnumerable<int> Points()
        {
            for (int cell = 0; cell < x * y * z; cell++)
            {
                foreach (int corner in corners)
                    yield return cell % x + cell / x % y * row + cell / x / y * plane + corner;
            }
        }
    }
}
