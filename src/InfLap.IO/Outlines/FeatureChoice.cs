namespace InfLap.IO.Outlines;

/// <summary>Decides which features of a file the user means.</summary>
internal static class FeatureChoice
{
    /// <summary>The features that answer to <paramref name="wanted"/>, and the name of their union.</summary>
    public static (List<GeoJsonFeature> Features, string? Name) Make(List<GeoJsonFeature> features, string? wanted, string path)
    {
        if (wanted is null)
            return OnlyOutline(features.FindAll(feature => feature.MayHaveArea), path);

        wanted = wanted.Trim();
        string loose = LooseName.Of(wanted);
        Predicate<GeoJsonFeature>[] matchesInOrder =
        [
            feature => feature.Name == wanted,
            feature => wanted.Equals(feature.Name, StringComparison.OrdinalIgnoreCase),
            feature => feature.Name is { } name && LooseName.Of(name) == loose,
            feature => feature.Aliases().Contains(wanted),
            feature => feature.Aliases().Any(alias => LooseName.Of(alias) == loose),
        ];
        foreach (Predicate<GeoJsonFeature> matches in matchesInOrder)
        {
            if (features.FindAll(matches) is { Count: > 0 } chosen)
                return (chosen, SharedName(chosen) ?? wanted);
        }

        List<string> labels = LabelsOf(features);
        throw new InputException($"{path} has no feature {Quoted.Text(wanted)}. " + (labels.Count == 0
            ? "Nothing in it has a name: leave out --feature."
            : $"The nearest names are {Quoted.List([.. Spelling.Nearest(wanted, labels).Take(3)])}."));
    }

    private static (List<GeoJsonFeature> Features, string? Name) OnlyOutline(List<GeoJsonFeature> outlines, string path)
    {
        string? name = SharedName(outlines);
        if (outlines.Count <= 1 || name is not null)
            return (outlines, name);

        List<string> labels = LabelsOf(outlines);
        throw new InputException(labels.Count == 0
            ? $"{path} holds {outlines.Count} unnamed features. Give them a 'name' property, and pick one with --feature."
            : $"{path} holds {outlines.Count} features. Pick one with --feature: {Quoted.List(labels)}.");
    }

    private static string? SharedName(List<GeoJsonFeature> features) =>
        features.Count > 0 && features.TrueForAll(feature => feature.Name == features[0].Name) ? features[0].Name : null;

    private static List<string> LabelsOf(List<GeoJsonFeature> features) =>
        [.. features.OrderBy(feature => feature.Name is null).Select(feature => feature.Label).OfType<string>().Distinct()];
}
