using InfLap.Domains;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

public class FittedHigherTests
{
    private static readonly Point[] Pentagon = [new(0, 0), new(2, 0.1), new(2.3, 1.2), new(1, 1.9), new(-0.2, 1.1)];

    [Theory]
    [InlineData("higher-a", 4, 33)]
    [InlineData("higher-b", 8, 33)]
    [InlineData("higher-c", 5, 49)]
    public void AwkwardPolygonsConvergeWithFittedPeaks(string shape, int mode, int nodes)
    {
        Solution higher = Higher(TestFiles.Shape(shape), new() { LaplaceMode = mode, Nodes = nodes });
        Assert.True(higher is { Converged: true, IsFitted: true, NodalDomains: > 1 });
    }

    [Fact]
    public void TheAnswerDoesNotJumpWithTheGridAMirrorOrATurn()
    {
        Solution plain = Found(point => point, 65);
        (Func<Point, Point>, int)[] poses = [(at => at, 50), (at => at with { X = -at.X }, 57), (at => at.Turned(20), 65)];
        foreach ((Func<Point, Point> move, int nodes) in poses)
        {
            Solution moved = Found(move, nodes);
            Assert.Equal(plain.Eigenvalue, moved.Eigenvalue, 1e-6);
            var probe = new Probe(moved);
            double Gap(int sign) => Grids.Error(plain, at => sign * probe.At(move(at)).Value);
            Assert.InRange(Math.Min(Gap(1), Gap(-1)), 0, 0.05);
        }

        static Solution Found(Func<Point, Point> move, int nodes) =>
            Higher(Domain.FromPolygon([[.. Pentagon.Select(move)]]), new() { Balls = 4, Nodes = nodes });
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(6)]
    public void ACollapseIsAlwaysTold(int mode)
    {
        Solution higher = Higher(TestFiles.Shape("pentagon"), new() { LaplaceMode = mode, Nodes = 41 });
        Assert.Equal(2, higher.NodalDomains);
        Assert.Contains(higher.Warnings, warning => warning.Contains("collapsed", StringComparison.Ordinal));
    }

    [Fact]
    public void InASolidItSaysThatThePeaksAreNodes() =>
        Solved.By("higher cube --laplace-mode 2 --nodes 13 --no-estimate").Says("the peaks are nodes");

    [Fact]
    public void OnAPathThreePeaksMakeASawtooth()
    {
        using var folder = new ScratchFolder();
        string edges = folder.Write("path.csv", "from,to\na,b\nb,c\nc,d\nd,e\ne,f\nf,g\n"),
            ends = folder.Write("ends.txt", "a\ng\n");
        Solved.By("higher --peak b,+ --peak d,- --peak f,+", edges, "--boundary", ends).Is(0, 1, 0, -1, 0, 1, 0);
        Assert.Equal([0, 1, 0, 1, 0, 1, 0], Solved.By("higher --balls 3", edges, "--boundary", ends).U.Select(Math.Abs));
        Assert.Contains("\"ids\":[\"b\",\"d\",\"f\"]", string.Concat(
            Inflap.Json(0, "radii", edges, "--boundary", ends, "--balls", "3").GetRawText()
                .Where(letter => !char.IsWhiteSpace(letter))));
    }

    [Fact]
    public void PackingsLeadToEigenfunctionsOnGraphsAndMeshes()
    {
        Domain[] networks = [Specimens.Dome(15),
            .. Enumerable.Range(0, 40).Select(RandomGraphs.Bounded).Where(graph => Ground(graph).InteriorNodes > 4)];
        Assert.All(networks, network =>
        {
            Solution higher = Higher(network, new() { Balls = 3 });
            Assert.True(higher.Converged);
            Assert.True(higher.NodalDomains < 3 || higher.Eigenvalue * Pack(network, 3).UpperBound > 1 - 1e-9);
        });
    }

    [Fact]
    public void AGraphsRadiiEqualThoseOfTryingAllCentres()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            int count = random.Next(6, 18);
            (string From, string To, double Length)[] edges = RandomGraphs.Edges(random, count);
            double[,] apart = AllDistances(edges, count);
            Domain graph = Domain.FromEdges(edges).WithBoundary(["0"]);
            for (int balls = 1; balls <= 4; balls++)
            {
                Packing packing = Pack(graph, balls);
                Assert.Equal(1, packing.Radius / Best([], balls), 1e-12);
                Assert.Equal((true, balls), (packing.IsOptimal, packing.Ids.Distinct().Count()));
            }

            double Best(int[] centres, int balls) => centres.Length == balls
                ? centres.Min(one =>
                    centres.Where(other => other != one).Select(other => apart[one, other] / 2).Append(apart[0, one]).Min())
                : Enumerable.Range(0, count).Skip(centres.LastOrDefault() + 1)
                    .Select(next => Best([.. centres, next], balls)).DefaultIfEmpty().Max();
        }
    }

    /// <summary>By Floyd and Warshall.</summary>
    private static double[,] AllDistances((string From, string To, double Length)[] edges, int count)
    {
        var apart = new double[count, count];
        for (int entry = 0; entry < apart.Length; entry++)
        {
            (string one, string other) = ($"{entry / count}", $"{entry % count}");
            apart[entry / count, entry % count] =
                edges.Where(edge => (edge.From, edge.To) == (one, other) || (edge.To, edge.From) == (one, other))
                .Select(edge => edge.Length).Append(double.PositiveInfinity).Min();
        }
        for (int step = 0; step < count * apart.Length; step++)
        {
            (int via, int from, int to) = (step / apart.Length, step / count % count, step % count);
            apart[from, to] = Math.Min(apart[from, to], apart[from, via] + apart[via, to]);
        }
        return apart;
    }
}
