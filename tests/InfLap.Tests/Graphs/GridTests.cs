using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO;
using InfLap.Schemes;
using InfLap.Tests.Support;

namespace InfLap.Tests.Graphs;

public class GridTests
{
    [Theory]
    [InlineData(11, false, 2, 80)]
    [InlineData(11, true, 2, 120)]
    [InlineData(5, false, 3, 98)]
    [InlineData(7, false, 1, 2)]
    public void AStencilHasTheExpectedOffsets(int width, bool full, int dimension, int count) =>
        Assert.Equal(count, new Stencil(width, full, dimension).Offsets.Distinct().Count());

    [Fact]
    public void TheDefaultStencilGrowsWithTheGridAndNarrowsInAThinDomain()
    {
        int Width(Domain domain, int nodes) => Grids.Discretise(domain, new() { Nodes = nodes }).Grid.Stencil.Width;
        Assert.Equal([7, 11, 13], Array.ConvertAll([33, 129, 257], nodes => Width(Domain.Named("square"), nodes)));
        Assert.Equal(3, Width(Domain.FromPolygon([[new(0, 0), new(20, 0), new(20, 1), new(0, 1)]]), 129));
    }

    [Theory]
    [InlineData("slit.wkt", 1.2, 0.9)]
    [InlineData("abs(x - 0.3001) > 1e-7 or y > 0.4", 0.3001, 0.398)] // A formula's slit may lose one tracing cell at its tip.
    [InlineData("abs(x - 0.3001) > 0 or y > 0.4", 0.3001, 0.39)]
    public void NoEdgeCrossesASlitThinnerThanACell(string source, double slitX, double slitTop)
    {
        Domain domain = source.EndsWith(".wkt", StringComparison.Ordinal)
            ? DomainFile.Read(TestFiles.Case(source))
            : Domain.FromFormula(source, new Box(-1, 1, -1, 1));
        Grid grid = Grids.Discretise(domain, new() { Nodes = 65 }).Grid;
        double[] crossings = [.. from vertex in Grids.InteriorVertices(grid.Graph)
                                 from edge in Grids.EdgesOf(grid.Graph, vertex)
                                 let a = grid.Position(vertex)
                                 let b = grid.Position(edge.To)
                                 where a.X < slitX - 1e-3 && b.X > slitX + 1e-3
                                 select a.Y + (slitX - a.X) / (b.X - a.X) * (b.Y - a.Y)];
        Assert.InRange(crossings.Min(), slitTop, slitTop + 0.03);
    }

    [Fact]
    public void EdgesAreSymmetricAndWallsEndOnTheBoundaryAtTheirTrueLength()
    {
        for (int seed = 0; seed < 15; seed++)
        {
            (Domain domain, SolveOptions options) = RandomDomains.Make(seed);
            Grid grid = WithAllWalls(domain, Grids.Discretise(domain, options with { Paper = false }).Grid);
            double rounding = 1e-8 * grid.Lattice.Cell;
            foreach (int vertex in Grids.InteriorVertices(grid.Graph))
            {
                foreach (Edge edge in Grids.EdgesOf(grid.Graph, vertex))
                {
                    Point start = grid.Position(vertex) - grid.Origin, end = grid.Position(edge.To) - grid.Origin;
                    Assert.Equal(start.DistanceTo(end), edge.Length, rounding);
                    Assert.True(domain.Contains(start + 0.99 * (end - start)) && domain.Contains(0.5 * (start + end)));
                    if (grid.Graph.Interior[edge.To])
                        Assert.Contains(edge with { To = vertex }, Grids.EdgesOf(grid.Graph, edge.To));
                    else
                        Assert.NotNull(domain.Region.NearestBoundary(end, rounding));
                }
            }
        }
    }

    [Fact]
    public void TheWallsThatSolversLeaveOutChangeNoResidual()
    {
        var domain = Domain.Named("wide-heart");
        Solution solution = Solve.Ground(domain, new() { Nodes = 41, Tolerance = 1e-13, Ridge = Ridge.Grid });
        Grid all = WithAllWalls(domain, solution.Grid);
        Assert.True(all.Fit.Walls.Length > 5 * solution.Grid.Fit.Walls.Length);
        using var workers = new Workers(1);
        Assert.InRange(
            Scheme.Residual(solution.Problem with { Graph = all.Graph }, all.ByVertex(solution.Values.Span), workers), 0, 1e-13);
    }

    [Fact]
    public void TheDistanceSolvesItsEquationAndIsNearTheEuclideanOne()
    {
        Solution distance = Solve.Distance(Domain.Named("disk"));
        Assert.InRange(distance.Residual, 0, 1e-15);
        Assert.InRange(Grids.Error(distance, point => 1 - point.Length), 0, 5e-3);
        Assert.All(Grids.InteriorNodes(distance),
            node => Assert.True(distance.Values.Span[node] > 1 - distance.Position(node).Length - 1e-14));
    }

    private static Grid WithAllWalls(Domain domain, Grid grid)
    {
        using var workers = new Workers(1);
        return GridFitter.Fit(domain, grid.Lattice, grid.Stencil, Walls.All, workers);
    }
}
