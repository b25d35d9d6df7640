using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Tests.Support;

namespace InfLap.Tests;

public class MeshTests
{
    private const int Side = 21;

    [Fact]
    public void TheBoundaryIsTheFreeSidesAndWiderRingsComeNearerToTheTrueDistance()
    {
        Domain sheet = Sheet(point => point);
        double[] errors = Array.ConvertAll([1, 2, 4], rings => Grids.Error(
            Solve.Distance(sheet.WithBoundary(["0"]), new() { Rings = rings }), point => point.DistanceTo(new Point(0, 0))));

        Assert.Equal((Side - 2) * (Side - 2), Solve.Ground(sheet).InteriorNodes);
        Assert.True(errors[1] < errors[0] / 2 && errors[2] < errors[1] / 2, string.Join(' ', errors));
    }

    [Fact]
    public void FoldingASheetChangesNoDistance()
    {
        // Nodes keep their column, so the crease runs along sides of triangles.
        Domain folded =
            Sheet(point => point.X <= 10 ? point : new Point(10 - 0.8 * (point.X - 10), point.Y, 0.6 * (point.X - 10)));
        Assert.InRange(Grids.Gap(
            Solve.Distance(Sheet(point => point).WithBoundary(["0"])), Solve.Distance(folded.WithBoundary(["0"]))), 0, 1e-12);
    }

    [Fact]
    public void NoEdgeCrossesANotch()
    {
        Domain notched = Sheet(point => point, keep: (x, y) => x != 10 || y > 15);
        var graph = (StoredGraph)Solve.Distance(notched, new() { Rings = 6 }).Layout;
        var across =
            graph.Connections().Select(edge => (From: graph.Network.Position(edge.From), To: graph.Network.Position(edge.To)))
            .Where(edge => edge.From.X < 10.5 != edge.To.X < 10.5).ToArray();

        Assert.NotEmpty(across);
        Assert.All(across,
            edge => Assert.True(double.Lerp(edge.From.Y, edge.To.Y, (10.5 - edge.From.X) / (edge.To.X - edge.From.X)) > 15.5));
    }

    [Fact]
    public void AClosedMeshAsksForABoundaryAndFlatTrianglesDoNoHarm()
    {
        Point[] corners = [new(0, 0), new(1, 0), new(0, 1), new(0, 0, 1), new(2, 0), new(2, 0)];
        int[,] closed = { { 0, 1, 2 }, { 0, 1, 3 }, { 0, 2, 3 }, { 1, 2, 3 } }, flat =
            { { 0, 1, 2 }, { 0, 1, 4 }, { 1, 4, 5 }, { 2, 2, 3 }, { 1, 2, 3 } };

        Assert.Contains("is closed", Assert.Throws<InputException>(() => Solve.Ground(Domain.FromMesh(corners, closed))).Message,
            StringComparison.Ordinal);
        Assert.Equal([0, 1, 1], Solve.Distance(Domain.FromMesh(corners, flat).WithBoundary(["0"])).Values[..3].ToArray());
    }

    /// <summary>A sheet of squares with jittered rows, cut into triangles that turn either way.</summary>
    private static Domain Sheet(Func<Point, Point> bend, Func<int, int, bool>? keep = null)
    {
        var random = new Random(1);
        Point[] nodes = [.. Enumerable.Range(0, Side * Side).Select(
            node => bend(new Point(node % Side, node / Side + (node == 0 ? 0 : 0.4 * random.NextDouble()))))];
        int[] corners =
        [
            .. Enumerable.Range(0, Side * (Side - 1)).Where(node => node % Side < Side - 1
                && keep?.Invoke(node % Side, node / Side) != false)
                .SelectMany(node => new[] { node, node + 1, node + Side, node + 1, node + Side, node + Side + 1 }),
        ];
        var triangles = new int[corners.Length / 3, 3];
        Buffer.BlockCopy(corners, 0, triangles, 0, Buffer.ByteLength(corners));
        return Domain.FromMesh(nodes, triangles);
    }
}
