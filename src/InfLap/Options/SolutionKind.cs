namespace InfLap;

/// <summary>What a <see cref="Solution"/> is of.</summary>
public enum SolutionKind
{
    /// <summary>A first eigenfunction.</summary>
    GroundState,

    /// <summary>The ∞-harmonic function that is 1 on the high ridge and 0 on the boundary.</summary>
    Potential,

    /// <summary>The distance to the boundary.</summary>
    Distance,

    /// <summary>An eigenfunction for Λ₂.</summary>
    Second,

    /// <summary>An eigenfunction whose eigenvalue's index is not known.</summary>
    Higher,

    /// <summary>The ∞-harmonic extension of boundary values or of labels.</summary>
    Extension,

    /// <summary>An array or an image with its gaps filled.</summary>
    Fill,

    /// <summary>A first eigenfunction of the p-Laplacian.</summary>
    PGroundState,

    /// <summary>A second eigenfunction of the p-Laplacian.</summary>
    PSecond,
}

/// <summary>What goes with each kind of solution.</summary>
internal static class SolutionKinds
{
    /// <summary>Whether it is an eigenfunction of the ∞-Laplacian that can change sign.</summary>
    public static bool IsSigned(this SolutionKind kind) => kind is SolutionKind.Second or SolutionKind.Higher;

    /// <summary>Whether it is an eigenfunction of the ∞-Laplacian, and so has a contact set.</summary>
    public static bool HasContacts(this SolutionKind kind) => kind == SolutionKind.GroundState || kind.IsSigned();

    /// <summary>Whether it can change sign, so that −u is as good an eigenfunction as u.</summary>
    public static bool HasAnySign(this SolutionKind kind) => kind.IsSigned() || kind == SolutionKind.PSecond;

    public static bool IsPLaplace(this SolutionKind kind) => kind is SolutionKind.PGroundState or SolutionKind.PSecond;

    /// <summary>Whether it is an eigenfunction, of which any multiple is one too.</summary>
    public static bool HasEigenvalue(this SolutionKind kind) =>
        kind.HasContacts() || kind.IsPLaplace();

    /// <summary>Whether its fixed values are data, and not 0.</summary>
    public static bool IsExtension(this SolutionKind kind) => kind is SolutionKind.Extension or SolutionKind.Fill;

    /// <summary>Whether its peaks follow from the depth, so that the crest can be fitted and the ridge widened.</summary>
    public static bool HasRidge(this SolutionKind kind) =>
        kind is SolutionKind.GroundState or SolutionKind.Potential or SolutionKind.Second;

    /// <summary>Whether its peaks can come from the geometry.</summary>
    public static bool CanBeFitted(this SolutionKind kind) => kind.HasRidge() || kind == SolutionKind.Higher;

    /// <summary>The words that stand before the domain's name in a title.</summary>
    public static string Title(this SolutionKind kind) => kind switch
    {
        SolutionKind.GroundState => "Ground state of",
        SolutionKind.Potential => "∞-potential of",
        SolutionKind.Second => "Second eigenfunction of",
        SolutionKind.Higher => "Eigenfunction of",
        SolutionKind.Extension => "∞-harmonic extension on",
        SolutionKind.Fill => "∞-harmonic filling of",
        SolutionKind.PGroundState => "p-ground state of",
        SolutionKind.PSecond => "Second p-eigenfunction of",
        _ => "Distance to the boundary of",
    };
}
