namespace InfLap.Commands;

/// <summary>What <c>spectrum</c> says of a list.</summary>
internal static class Spectra
{
    /// <summary>A warning that not all share says which it is about.</summary>
    public static IEnumerable<string> Warnings(Solution[] all, int wanted) => all.Index()
        .SelectMany(entry => entry.Item.Warnings, (entry, warning) => (Place: entry.Index + 1, Warning: warning))
        .GroupBy(entry => entry.Warning, entry => entry.Place)
        .Select(places => places.Count() == all.Length ? places.Key : $"In row {string.Join(", ", places)}: {places.Key}")
        .Concat(SpectrumSearch.Remark(all, wanted) is { } remark ? [remark] : []);
}
