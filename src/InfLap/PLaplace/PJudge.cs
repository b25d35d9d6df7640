using InfLap.Graphs;
using InfLap.Schemes;

namespace InfLap.PLaplace;

/// <summary>
/// Weighs a p-eigenfunction as it is saved: values on a grid, and λ^(1/p). A part on which it is 0 is in balance.
/// </summary>
internal static class PJudge
{
    public static double Residual(Grid grid, double p, double root, double[] u) =>
        Balances(grid, p, root, u).Select(balance => balance.Residual).DefaultIfEmpty(double.PositiveInfinity).Max();

    /// <summary>The slope at a node is the mean over its elements. There is no contact set.</summary>
    public static Layers LayersOf(Grid grid, double p, double root, double[] u)
    {
        double[] slope = Array.ConvertAll(grid.Graph.Interior, inside => inside ? 0 : double.NaN), sizes = new double[u.Length];
        var layers = new Layers(slope, new bool[u.Length], [.. slope]);
        foreach (Balance balance in Balances(grid, p, root, u))
        {
            foreach ((int index, Element element) in balance.Mesh.Elements.Index())
            {
                foreach (int vertex in element.Corners.Select(corner => balance.Mesh.Vertices[corner.Unknown]))
                    slope[vertex] += element.Size / (sizes[vertex] += element.Size) * (
                        Math.Exp(balance.LogSlopes[index]) / grid.Lattice.Cell - slope[vertex]);
            }

            foreach ((int unknown, int vertex) in balance.Mesh.Vertices.Index())
                layers.Residual[vertex] = balance.ResidualAt(unknown);
        }

        return layers;
    }

    private static IEnumerable<Balance> Balances(Grid grid, double p, double root, double[] u) =>
        from mesh in FittedMesh.PartsOf(grid)
        let values = mesh.Gather(u)
        where values.Any(value => value != 0)
        select new Balance(mesh, p, values, root * grid.Lattice.Cell);
}
