using InfLap.Domains;
using InfLap.Domains.Crests;

namespace InfLap.Tests.Crests;

/// <summary>Balls grow until they are held, and only held balls count as tight.</summary>
public class JammingTests
{
    /// <summary>The radius of the two largest equal disks in [-1, 1]². They lie on a diagonal.</summary>
    private static readonly double Best = 2 - Math.Sqrt(2);

    private static readonly Peak[] Loose = [new(new(-0.3, -0.2)), new(new(0.25, 0.35), IsNegative: true)];

    [Fact]
    public void TwoBallsInASquareGrowUntilTheyFillADiagonal()
    {
        Cluster? grown = In(Domain.Named("square")).Grown(Loose);
        Assert.NotNull(grown);
        Assert.Equal(Best, grown.Radius, Cluster.Precision);
        Assert.Equal(2, grown.Tight.Length);
        Assert.Single(grown.Contacts);
    }

    [Fact]
    public void GivenBallsAreAcceptedOnlyIfNoStepGainsRoom()
    {
        Jamming jamming = In(Domain.Named("square"));
        Assert.Null(jamming.AsGiven(Loose));

        // The first ball touches two walls, and can leave its corner along the diagonal.
        Assert.Null(jamming.AsGiven([new(new(-0.7, -0.7)), new(new(0.4, 0.4), IsNegative: true)]));

        Cluster? diagonal = jamming.AsGiven([new(new(Best - 1, Best - 1)), new(new(1 - Best, 1 - Best), IsNegative: true)]);
        Assert.NotNull(diagonal);
        Assert.Equal(Best, diagonal.Radius, 1e-12);
    }

    [Fact]
    public void ABallWithRoomToSpareIsLoose()
    {
        // A corridor of width 0.6 opens into a hall. Its walls hold the first ball, and nothing touches the second.
        Domain domain = Domain.FromPolygon(
            [[new(-3, -0.3), new(0, -0.3), new(0, -1), new(3, -1), new(3, 1), new(0, 1), new(0, 0.3), new(-3, 0.3)]]);
        var inCorridor = new Peak(new Point(-2, 0) - domain.Origin);
        var inHall = new Peak(new Point(1.5, 0) - domain.Origin, IsNegative: true);
        Cluster? cluster = In(domain).AsGiven([inCorridor, inHall]);
        Assert.NotNull(cluster);
        Assert.Equal(0.3, cluster.Radius, 1e-12);
        Assert.Equal([inCorridor], cluster.Tight);
        Assert.Equal([inHall], cluster.Loose);
    }

    private static Jamming In(Domain domain) => new(domain, TestContext.Current.CancellationToken);
}
