namespace InfLap.Problems.PLaplace;

/// <summary>The eigenpairs of a mesh with separate parts are those of all its parts together.</summary>
internal sealed class MeshSpectrum(IEnumerable<PartSpectrum> unordered, double tolerance)
{
    private readonly PartSpectrum[] parts = [.. unordered.OrderBy(part => part.Bound)];

    public int Steps => parts.SelectMany(part => part.Branches).Sum(branch => branch.Steps);

    /// <summary>Branch after branch, in an order that does not depend on which of them ran side by side.</summary>
    public IEnumerable<double> Residuals => parts.SelectMany(part => part.Branches).SelectMany(branch => branch.Residuals);

    /// <summary>The warning that the last eigenfunction found is due, if it hangs on a near-tie.</summary>
    public string? NearTie { get; private set; }

    /// <summary>The first or the second eigenfunction, on its part; and whether all that could be lower converged too.</summary>
    public (ScaledEquations Found, bool IsSure) At(double p, int index)
    {
        List<(ScaledEquations End, PartSpectrum Part)> firsts = [];
        foreach (PartSpectrum part in parts.TakeWhile(part => firsts.Count < index || part.Bound < firsts[index - 1].End.LogRoot))
            firsts = [.. firsts.Append((End: part.First(p), Part: part)).OrderBy(first => (float)first.End.LogRoot)];
        bool isSure = parts.Length == 1 || firsts.TrueForAll(first => first.End.Residual <= tolerance);
        NearTie = index == 1 ? Bells.OfGroundState(firsts[0].End) : null;
        if (index == 1)
            return (firsts[0].End, isSure);

        (ScaledEquations? second, bool isLowest) = firsts[0].Part.Second(p, firsts[0].End);
        bool isOwn = firsts.Count == 1 || second?.LogRoot < firsts[1].End.LogRoot;
        NearTie = isOwn ? Bells.OfSecond(second!, firsts[0].End.LogRoot) : null;
        return (isOwn ? second! : firsts[1].End, isSure && isLowest);
    }
}
