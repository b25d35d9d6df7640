namespace InfLap.PLaplace;

/// <summary>The eigenpairs of a mesh with separate parts are those of all its parts together.</summary>
internal sealed class Spectrum(IEnumerable<Part> unordered, double tolerance)
{
    private readonly Part[] parts = [.. unordered.OrderBy(part => part.Bound)];

    public int Steps => parts.Sum(part => part.Steps);

    /// <summary>The first or the second eigenfunction, on its part; and whether all that could be lower converged too.</summary>
    public (Balance Found, bool IsSure) At(double p, int index)
    {
        if (parts is [Part only])
            return (index == 1 ? only.First(p) : only.Second(p)!, true);

        List<(Balance End, Part Part)> firsts = [];
        foreach (Part part in parts.TakeWhile(part => firsts.Count < index || part.Bound < firsts[index - 1].End.LogRoot))
            firsts = [.. firsts.Append((End: part.First(p), Part: part)).OrderBy(first => (float)first.End.LogRoot)];

        Balance?[] rivals = [.. firsts.Select(first => first.End), index == 2 ? firsts[0].Part.Second(p) : null];
        Balance[] ends = [.. rivals.OfType<Balance>().OrderBy(end => (float)end.LogRoot)];
        return (ends[index - 1], Array.TrueForAll(ends, end => end.Residual <= tolerance));
    }
}
