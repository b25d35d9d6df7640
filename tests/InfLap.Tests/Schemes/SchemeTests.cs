using InfLap.Discretise;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Tests.Support;

namespace InfLap.Tests.Schemes;

public class SchemeTests
{
    /// <summary>A few roundings of numbers up to 1.</summary>
    private const double Rounding = 2e-15;

    [Fact]
    public void TheBalancePointEqualsTheSearchOverAllPairs()
    {
        foreach ((Edge[] edges, double[] u, double value) in Neighbourhoods())
        {
            (Edge r, Edge s) = edges.SelectMany(_ => edges, (r, s) => (r, s)).MaxBy(
                pair => (u[pair.r.To] - u[pair.s.To]) / (pair.r.Length + pair.s.Length));
            Assert.Equal((s.Length * u[r.To] + r.Length * u[s.To]) / (r.Length + s.Length), Balance(value, edges, u), Rounding);
        }
    }

    [Fact]
    public void RaisingANeighbourNeverLowersTheBalancePoint()
    {
        foreach ((Edge[] edges, double[] u, double value) in Neighbourhoods())
        {
            double before = Balance(value, edges, u);
            u[edges.Length / 2] += 0.3 * value;
            Assert.InRange(Balance(value, edges, u) - before, -Rounding, 0.3 * value + Rounding);
        }
    }

    [Fact]
    public void TheSchemeScalesWithTheValuesAndIgnoresTheUnitOfLength()
    {
        var problem = new Problem(null!, Equation.GroundState, [], Eigenvalue: 0.37);
        foreach ((Edge[] edges, double[] u, double value) in Neighbourhoods())
        {
            Edge[] longer = Array.ConvertAll(edges, edge => edge with { Length = 1024 * edge.Length });
            double scaled =
                Scheme.At(problem with { Eigenvalue = 0.37 / 1024 }, 8 * value, longer, Array.ConvertAll(u, entry => 8 * entry));
            Assert.Equal(8 * Scheme.At(problem, value, edges, u), scaled);
        }
    }

    [Theory]
    [InlineData(1, 0.9, 0.5 - 0.1 - 2 * 0.9 * 0.5)]
    [InlineData(0.5, 0.2, 0.5 - 0.1 - 2 * 0.2 * 0.70710678118654752)]
    [InlineData(1, 0.01, 0.5 - (2 * 0.4 + 1 * 0.1) / 3)]
    public void AWorkedExampleGivesTheSmallerOfThePapersTwoTerms(double alpha, double eigenvalue, double expected)
    {
        var problem = new Problem(null!, Equation.GroundState, [], eigenvalue, alpha);
        Assert.Equal(expected, Scheme.At(problem, 0.5, [new(0, 1), new(1, 2)], [0.4, 0.1]), Rounding);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AFunctionThatIsZeroOrNotFiniteIsNoEigenfunction(double value)
    {
        Discretisation square = Grids.Discretise(InfLap.Domains.Domain.Named("square"), new() { Nodes = 9 });
        var u = new double[square.Grid.Graph.VertexCount];
        u[square.Depth.Ridge[0]] = value;
        using var workers = new Workers(1);
        Assert.Equal(
            double.PositiveInfinity, Scheme.Residual(new Problem(square.Grid.Graph, Equation.GroundState, [], 1), u, workers));
    }

    /// <summary>Each neighbourhood is tried at every value where a term vanishes, which are all the roots there can be.</summary>
    [Fact]
    public void TheReformulationHasTheRootsOfTheEquationByCases()
    {
        const double Zero = 1e-13;
        Graph graph = Grids.Discretise(InfLap.Domains.Domain.Named("square"), new() { Nodes = 5 }).Grid.Graph;
        var random = new Random(2);
        int[] roots = [0, 0, 0];
        foreach ((Edge[] edges, double[] positive, double other) in Neighbourhoods())
        {
            double shift = random.Next(-2, 5) / 2.0, eigenvalue = random.Next(1, 10) / 10.0;
            double[] u = Array.ConvertAll(positive, entry => entry - shift);
            var problem = new Problem(graph, Equation.AnySign, [], eigenvalue);
            IEnumerable<double> contacts = edges.Select(edge => u[edge.To] / (1 - eigenvalue * edge.Length));
            foreach (double value in contacts.Concat([Balance(0, edges, u), 0, other - shift]))
            {
                double fall = edges.Max(edge => (value - u[edge.To]) / edge.Length);
                double rise = edges.Max(edge => (u[edge.To] - value) / edge.Length), harmonic = value - Balance(value, edges, u);
                double byCases = value > 0 ? Math.Min(fall - eigenvalue * value, harmonic)
                    : value < 0 ? Math.Max(-rise - eigenvalue * value, harmonic)
                    : harmonic;
                bool isRoot = Math.Abs(Scheme.At(problem, value, edges, u)) < Zero;
                Assert.True(isRoot ? Math.Abs(byCases) < 1e-9 : Math.Abs(byCases) > Zero / 100, $"{value}: {byCases}");
                roots[Math.Sign(value) + 1] += isRoot ? 1 : 0;
            }
        }

        Assert.All(roots, count => Assert.InRange(count, 20, int.MaxValue));
    }

    private static double Balance(double value, Edge[] edges, double[] u)
    {
        (Edge up, Edge down) = Scheme.Steepest(value, edges, u);
        return Scheme.Balance(up, down, edges, u);
    }

    /// <summary>From 1 to 40 neighbours; every other case has only a few distinct values and lengths.</summary>
    private static IEnumerable<(Edge[] Edges, double[] U, double Value)> Neighbourhoods()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 4000; trial++)
        {
            int count = 1 + trial / 2 % 40, levels = trial % 2 == 0 ? 4 : int.MaxValue;
            double Next() => (1.0 + random.Next(levels)) / levels;
            yield return ([.. Enumerable.Range(0, count).Select(to => new Edge(to, Next()))],
                [.. Enumerable.Range(0, count).Select(_ => Next())], Next());
        }
    }
}
