namespace InfLap.Fields;

/// <summary>The pieces that nodes are drawn with, all of one shape.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Corners">The number of nodes of each.</param>
/// <param name="Nodes">Those nodes, cell after cell.</param>
internal sealed record Cells(int Count, int Corners, IEnumerable<int> Nodes)
{
    /// <summary>A cube's corners go anticlockwise round its floor, then its roof. Lower cells take the first.</summary>
    public static Cells Of(Lattice lattice)
    {
        (int row, int plane) = (lattice.CountX, lattice.CountX * lattice.CountY);
        int[] floor = [0, 1, row + 1, row];
        int[] corners = [.. floor.Concat(floor.Select(corner => plane + corner)).Take(1 << lattice.Dimension)];
        (int x, int y, int z) = (lattice.CountX - 1, Math.Max(1, lattice.CountY - 1), Math.Max(1, lattice.CountZ - 1));
        return new(x * y * z, corners.Length, Nodes());

        IEnumerable<int> Nodes()
        {
            for (int cell = 0; cell < x * y * z; cell++)
            {
                foreach (int corner in corners)
                    yield return cell % x + cell / x % y * row + cell / x / y * plane + corner;
            }
        }
    }
}
