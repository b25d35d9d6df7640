using InfLap.Domains;

namespace InfLap.Tests.Support;

/// <summary>The entry points, cancelled with the test run. They skip the error estimate, which has tests of its own.</summary>
internal static class Solve
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Solution Ground(string name, SolveOptions? options = null) => Ground(Domain.Named(name), options);

    public static Solution Ground(Domain domain, SolveOptions? options = null) =>
        InfinityLaplacian.GroundState(domain, Quick(options), Token);

    public static Solution Second(Domain domain, SolveOptions? options = null) =>
        InfinityLaplacian.Second(domain, Quick(options), Token);

    public static Solution Higher(string name, SolveOptions options) => Higher(Domain.Named(name), options);

    public static Solution Higher(Domain domain, SolveOptions options) => InfinityLaplacian.Higher(domain, Quick(options), Token);

    public static IReadOnlyList<Solution> Spectrum(Domain domain, int count, SolveOptions? options = null) =>
        InfinityLaplacian.Spectrum(domain, count, Quick(options), Token);

    public static Packing Pack(Domain domain, int balls) => InfinityLaplacian.Radius(domain, balls, Token);

    public static Solution Potential(Domain domain, SolveOptions? options = null) =>
        InfinityLaplacian.Potential(domain, Quick(options), Token);

    public static Solution Extend(Domain domain, KnownValues values, SolveOptions? options = null) =>
        InfinityLaplacian.Extend(domain, values, Quick(options), Token);

    public static Solution Fill(double[] values, int[] shape, SolveOptions? options = null) =>
        InfinityLaplacian.Fill(Raster.FromArray(values, shape), options, Token);

    public static Solution Distance(Domain domain, SolveOptions? options = null) =>
        InfinityLaplacian.Distance(domain, Quick(options), Token);

    private static SolveOptions Quick(SolveOptions? options) => (options ?? new()) with { NoEstimate = true };
}
