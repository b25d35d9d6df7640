using InfLap.Domains;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests;

/// <summary>
/// Values (x, y, u) that do not come from this code, written out so that they are checked without the reference material.
/// <para>
/// The authors' values are nodes of what the public MATLAB scripts of Bozorgnia, Bungert and Tenbrinck (arXiv 2004.08127) gave in
/// GNU Octave 7.3, scaled to height 1. Each test names the file in ../shared/reference that has all the nodes. The scripts keep
/// their edge lengths in single precision and stop at a residual, which limits the agreement.
/// </para>
/// </summary>
public class KnownValueTests
{
    private static readonly SolveOptions Small = new() { Paper = true, Nodes = 49, Stencil = 5 };

    /// <summary>From authors-square-49.npz.</summary>
    [Fact]
    public void TheSquaresGroundStateIsTheAuthors() => AssertAtNodes(
        Ground("square", Small), 1e-7,
        [
            (-0.875, -0.875, 0.066073466), (-0.75, -0.5, 0.204923077), (-0.5, -0.5, 0.398899822),
            (0.25, -0.625, 0.347986496), (0.125, 0.125, 0.835546808), (0.375, 0.25, 0.579103717),
            (0.75, 0.75, 0.161618734), (-0.25, 0.875, 0.115995499), (0.625, -0.125, 0.363118938),
        ]);

    /// <summary>From authors-square-97.npz, which stopped at a residual of 1e-7. Ours is the exact root.</summary>
    [Fact]
    public void SoItIsWithThePapersOwnSettings() => AssertAtNodes(
        Ground("square", Small with { Nodes = 97, Stencil = 11 }), 2e-5,
        [
            (-0.875, -0.875, 0.066522567), (-0.75, -0.5, 0.208709976), (-0.5, -0.5, 0.399860137),
            (0.25, -0.625, 0.355721082), (0.125, 0.125, 0.837598576), (0.375, 0.25, 0.581526638),
            (0.75, 0.75, 0.161561120), (-0.25, 0.875, 0.118897120), (0.625, -0.125, 0.368693735),
        ]);

    /// <summary>From authors-l-shape-49.npz.</summary>
    [Fact]
    public void TheLShapesGroundStateIsTheAuthors() => AssertAtNodes(
        Ground("l-shape", Small), 1e-7,
        [
            (-0.75, -0.625, 0.125270783), (-0.75, -0.125, 0.259312001), (-0.75, 0.5, 0.413333457),
            (-0.375, -0.625, 0.171238812), (-0.375, -0.125, 0.377164564), (-0.375, 0.5, 0.842929382),
            (0.25, 0.5, 0.362248766), (0.75, 0.5, 0.121803791),
        ]);

    /// <summary>From authors-rectangle-49.npz.</summary>
    [Fact]
    public void TheRectanglesGroundStateIsTheAuthors() => AssertAtNodes(
        Ground("rectangle", Small), 5e-6,
        [
            (-0.875, -0.375, 0.165054141), (-0.75, -0.125, 0.465314682), (-0.625, 0.25, 0.465314682),
            (0.5, 0.375, 0.250000280), (0.75, 0, 0.500000562), (0.875, 0.125, 0.232657341),
        ]);

    /// <summary>From authors-second-square-49.npz, which has these peaks and this eigenvalue.</summary>
    [Fact]
    public void TheSquaresSecondEigenfunctionIsTheAuthors()
    {
        Peak[] peaks = [new(new(-5.0 / 12, -5.0 / 12)), new(new(5.0 / 12, 5.0 / 12), IsNegative: true)];
        (double, double, double)[] theirs =
        [
            (-0.875, -0.875, 0.134815973), (-0.75, -0.25, 0.392963974), (-0.5, -0.5, 0.815188722),
            (-0.625, 0.375, 0.131743609), (-0.125, 0, 0.145696991), (0.25, -0.625, 0.224416951),
            (0.375, 0.25, -0.718922890), (0.75, 0.75, -0.329887654), (0.875, -0.5, -0.061705771),
        ];
        AssertAtNodes(Higher("square", Small with { Peaks = peaks, Eigenvalue = 12.0 / 7 }), 1e-5, theirs);
    }

    /// <summary>
    /// From brustad.csv: the closed form of the ∞-potential of [-1, 1]² (Brustad, arXiv 2210.03447, equation 1.1). The tolerance
    /// is the error of our grid.
    /// </summary>
    [Fact]
    public void TheSquaresPotentialIsNearBrustads() => AssertAtNodes(
        Potential(Domain.Named("square"), new() { Nodes = 257, Directions = Directions.Adapted }), 3e-4,
        [
            (-0.875, -0.875, 0.062375158), (-0.875, -0.75, 0.082348997), (-0.875, -0.625, 0.094800054),
            (-0.875, -0.5, 0.104528645), (-0.875, -0.375, 0.112597786), (-0.875, -0.25, 0.119110344),
            (-0.875, -0.125, 0.123463286), (-0.75, -0.75, 0.157175549), (-0.75, -0.625, 0.186886453),
            (-0.75, -0.5, 0.207495699), (-0.75, -0.375, 0.224200912), (-0.75, -0.25, 0.237679497),
            (-0.75, -0.125, 0.246770863), (-0.625, -0.625, 0.269881645), (-0.625, -0.5, 0.306704915),
            (-0.625, -0.375, 0.333551112), (-0.625, -0.25, 0.355006596), (-0.625, -0.125, 0.369712472),
            (-0.5, -0.5, 0.396057897), (-0.5, -0.375, 0.438600581), (-0.5, -0.25, 0.469973444),
            (-0.5, -0.125, 0.491924827), (-0.375, -0.375, 0.533304919), (-0.375, -0.25, 0.580456877),
            (-0.375, -0.125, 0.612635836), (-0.25, -0.25, 0.680102452), (-0.25, -0.125, 0.729798179),
            (-0.125, -0.125, 0.835524498),
        ]);

    private static void AssertAtNodes(Solution solution, double tolerance, (double X, double Y, double U)[] known)
    {
        Assert.True(solution.Converged);
        Assert.All(known, value =>
        {
            int node = Enumerable.Range(0, solution.Values.Length)
                .Single(node => solution.Position(node).DistanceTo(new Point(value.X, value.Y)) < 1e-9);
            Assert.Equal(value.U, solution.Values.Span[node], tolerance);
        });
    }
}
