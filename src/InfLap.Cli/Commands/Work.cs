namespace InfLap.Cli.Commands;

/// <summary>A solve whose input has been read.</summary>
/// <param name="Inputs">The arguments that may name files, which no output may replace.</param>
/// <param name="Solve">The call of the library.</param>
internal sealed record Work(string?[] Inputs, Func<SolveOptions, CancellationToken, Solution> Solve)
{
    /// <summary>How many coordinates a peak has.</summary>
    public int Dimension { get; init; } = 2;

    /// <summary>The data of <c>fill</c>, whose outputs are data of the same kind.</summary>
    public Raster? Data { get; init; }
}
