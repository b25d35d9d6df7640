namespace InfLap.Plotting;

/// <summary>How a function in the plane is drawn. Every other layout has one style, the default.</summary>
public enum FigureStyle
{
    /// <summary>Colours, with level lines.</summary>
    HeatMap,

    /// <summary>Coloured level lines on white. It needs a grid.</summary>
    LevelLines,

    /// <summary>The graph of the function, as a lit surface in space.</summary>
    Surface,
}

/// <summary>What the colours of a figure measure.</summary>
public enum FigureLayer
{
    /// <summary>The function itself.</summary>
    Values,

    /// <summary>|∇u|, on a scale that a few steep nodes do not stretch.</summary>
    Slope,

    /// <summary>The size of the scheme's residual at each node, on a logarithmic scale.</summary>
    Residual,
}

/// <summary>What a figure shows, and how. An option that does not apply to the solution is refused.</summary>
public sealed record FigureOptions
{
    /// <summary>How a function in the plane is drawn.</summary>
    public FigureStyle Style { get; init; }

    /// <summary>What the colours measure.</summary>
    public FigureLayer Layer { get; init; }

    /// <summary>Whether to draw boldly the line where the function changes sign.</summary>
    public bool NodalLine { get; init; }

    /// <summary>Whether to draw a ball of radius 1/Λ about the extremum of each nodal domain.</summary>
    public bool Balls { get; init; }

    /// <summary>Whether to mark the nodes where an eigenfunction's slope is Λ|u|.</summary>
    public bool ContactSet { get; init; }

    /// <summary>Whether to draw curves of steepest ascent.</summary>
    public bool Streamlines { get; init; }

    /// <summary>A title in place of the one that names the kind of solution and its domain.</summary>
    public string? Title { get; init; }
}
