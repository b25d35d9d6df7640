using System.Text.Json;
using InfLap.Domains;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests.Workbench;

public class SpectrumTests
{
    [Fact]
    public void TheSquareHasItsKnownEigenvaluesAndZigzagsBetweenThem()
    {
        IReadOnlyList<Solution> all = Spectrum(Domain.Named("square"), 6, new() { Nodes = 41 });

        AssertSound(all);
        Assert.Equal([1, 1 / (2 - Math.Sqrt(2)), 1 + 2 / Math.Sqrt(5)], all.Take(3).Select(pair => pair.Eigenvalue), Near);
        Assert.Equal([1, 2], all.Take(2).Select(pair => pair.NodalDomains));
        Assert.Contains(all, pair => Near(pair.Eigenvalue, 2));
    }

    [Fact]
    public void AStartThatSticksInACornerIsGivenUp() => Assert.Equal(
        4, Inflap.Json(0, "spectrum", "triangle", "--count", "4", "--nodes", "33", "--no-estimate")
            .GetProperty("eigenpairs").GetArrayLength());

    [Fact]
    public void TheIntervalHasTheWholeNumbers()
    {
        IReadOnlyList<Solution> all = Spectrum(Domain.Named("interval"), 5, new() { Nodes = 101 });
        AssertSound(all);
        Assert.Equal([1, 2, 3, 4, 5], all.Select(pair => pair.Eigenvalue), Near);
        Assert.Equal([1, 2, 3, 4, 5], all.Select(pair => pair.NodalDomains));
    }

    [Fact]
    public void APathOfTwelveStepsHasOneForEachWayToDivideItEvenly()
    {
        Domain path =
            Domain.FromEdges(Enumerable.Range(0, 12).Select(at => ($"{at}", $"{at + 1}", 1.0))).WithBoundary(["0", "12"]);
        IReadOnlyList<Solution> all = Spectrum(path, 4);
        AssertSound(all);
        Assert.Equal([1 / 6.0, 1 / 3.0, 1 / 2.0], all.Take(3).Select(pair => pair.Eigenvalue), Near);
    }

    [Fact]
    public void ThePentagonsListIsPrintedSavedAndDrawn()
    {
        using var folder = new ScratchFolder();
        JsonElement[] pairs =
        [
            .. Inflap.Json(
                0, "spectrum", TestFiles.Case("pentagon.wkt"), "--count", "4", "--nodes", "41", "--no-estimate",
                "--out", folder.File("all.svg"), "--out", folder.File("all.csv"), "--out", folder.File("u-{k}.npz"))
                .GetProperty("eigenpairs").EnumerateArray(),
        ];

        Assert.Equal([1.17258, 1.70830, 1.71104, 2.05173], pairs.Select(pair => Math.Round(pair.Number("eigenvalue"), 5)));
        Assert.Equal([1, 2, 2, 2], pairs.Select(pair => pair.Number("nodal_domains")));
        Assert.Equal(pairs[3].Number("eigenvalue"), Inflap.Json(0, "verify", folder.File("u-4.npz")).Number("eigenvalue"));
        Assert.Equal(5, File.ReadAllLines(folder.File("all.csv")).Length);
        Assert.Contains("(d)", File.ReadAllText(folder.File("all.svg")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("from 1 to 24", "spectrum square --count 0")]
    [InlineData("{k}", "spectrum square --out u.npz")]
    public void WhatASearchCannotDoIsRefused(string cause, string line) => Inflap.Refuses(cause, Solved.Words(line));

    private static bool Near(double first, double second) => Math.Abs(first - second) < 1e-6;

    private static void AssertSound(IReadOnlyList<Solution> all)
    {
        Assert.All(all, pair => Assert.InRange(InfinityLaplacian.Verify(pair), 0, 1e-12));
        Assert.All(all.Zip(all.Skip(1)), step => Assert.True(step.First.Eigenvalue < step.Second.Eigenvalue + 1e-6));
        Assert.Distinct(all.Select(pair => (Math.Round(pair.Eigenvalue, 5), pair.NodalDomains)));
    }
}
