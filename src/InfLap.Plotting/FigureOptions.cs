namespace InfLap.Plotting;

/// <summary>What a figure shows besides the function.</summary>
public sealed record FigureOptions
{
    /// <summary>Whether to draw boldly the line where the function changes sign.</summary>
    public bool NodalLine { get; init; }

    /// <summary>Whether to draw a ball of radius 1/Λ about the extremum of each nodal domain.</summary>
    public bool Balls { get; init; }
}
