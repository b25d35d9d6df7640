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
internal sealed record VtkCells(CellType Type, int Count, int Corners, IEnumerable<int> Points)
{
    public static VtkCells Of(Solution solution)
    {
        CellType type = solution.CornersPerCell switch
        {
            1 => CellType.Vertex,
            2 => CellType.Line,
            3 => CellType.Triangle,
            4 => CellType.Quad,
            _ => CellType.Hexahedron,
        };
        return new(type, solution.Nodes.Cells.Count, solution.CornersPerCell, solution.Cells);
    }
}
