using InfLap.Solvers;

namespace InfLap.Results;

/// <summary>Why a solution can be trusted: how it was found, and what the judge of its engine says.</summary>
/// <param name="Outcome">How the solver ended, with the judge's residual.</param>
/// <param name="Eigenvalue">The eigenvalue that it was judged with; for the p-Laplacian λ^(1/p).</param>
internal abstract record Evidence(Outcome Outcome, double Eigenvalue)
{
    /// <summary>The solvers that ran, in order.</summary>
    public string[] Tried { get; init; } = [];

    /// <summary>The residual after some of the steps of the iterations that ran. The sweep has none.</summary>
    public (int Step, double Residual)[] History { get; init; } = [];

    public TimeSpan Elapsed { get; init; }

    public double? ErrorEstimate { get; init; }

    /// <summary>The estimated error of <see cref="Eigenvalue"/>.</summary>
    public double? RootErrorEstimate { get; init; }

    /// <summary>What else was found of someone else's values. Our own have none.</summary>
    public Defects? Defects { get; init; }

    /// <summary>The warnings, with their mentions of options not yet spelled.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>Whether the peaks and the crest came from the geometry.</summary>
    public bool IsFitted { get; init; }

    /// <summary>The values at the points between the nodes that were solved for.</summary>
    public virtual ReadOnlyMemory<double> FittedValues => default;

    public int FittedVertices => FittedValues.Length;

    /// <summary>The discretisation in words, such as "11 × 11 stencil".</summary>
    public abstract string Neighbourhood { get; }

    public abstract Layers Layers { get; }

    /// <summary>The edges between nodes that it was solved with, if any.</summary>
    public virtual IEnumerable<(int From, int To, double Length)> Edges => [];

    /// <summary>Asks the judge again, and returns its residual.</summary>
    public abstract double Verify();
}

/// <summary>What the judge sees at each interior node. Elsewhere the numbers are NaN.</summary>
/// <param name="Slope">|∇u|.</param>
/// <param name="Contact">Where an eigenfunction's slope is Λ|u|.</param>
/// <param name="Residual">What is left of the equation, divided by max|u|. It is empty if the nodes are only samples.</param>
internal sealed record Layers(ReadOnlyMemory<double> Slope, ReadOnlyMemory<bool> Contact, ReadOnlyMemory<double> Residual)
{
    /// <summary>The contact set as a picture shows it: a point of it between the nodes marks the nearest.</summary>
    public ReadOnlyMemory<bool> NearContact { get; init; } = Contact;
}

/// <summary>Values from elsewhere have no evidence. They are one side of a comparison, and nothing judges them.</summary>
internal sealed record NoEvidence(int Count) : Evidence(new("given", StopReason.Stalled, 0, double.NaN), double.NaN)
{
    public override string Neighbourhood => "given values";

    public override Layers Layers => new(Unknown, new bool[Count], Unknown);

    private double[] Unknown => [.. Enumerable.Repeat(double.NaN, Count)];

    public override double Verify() => double.PositiveInfinity;
}
