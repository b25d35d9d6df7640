namespace InfLap.Studies.Plans;

/// <summary>
/// The lists whose product is a series. What the series sets overrides the top of the file, under whatever key.
/// </summary>
internal sealed class Factors
{
    private readonly HashSet<Settings> overriding = new(ReferenceEqualityComparer.Instance);

    public Factors(IEnumerable<(Settings[] Choices, bool IsOwn)> lists)
    {
        (Settings[] Choices, bool IsOwn)[] all = [.. lists];
        Settings[][] own = [.. all.Where(list => list.IsOwn).Select(list => list.Choices)];
        overriding.UnionWith(own.SelectMany(choices => choices));
        string[] taken =
            Array.FindAll([.. own.SelectMany(choices => choices[0].Values.Keys)],
                key => own.Any(choices => choices.All(choice => choice[key] is not null)));
        All = [.. all.Select(list => list.IsOwn || own is [] ? list.Choices : Without(list.Choices))];

        Settings[] Without(Settings[] choices) =>
            [.. choices.Select(choice => new Settings(choice.Values.RemoveRange(taken))).DistinctBy(choice => choice.Identity)];
    }

    /// <summary>Each list's choices, in the file's order. A default that is always overridden is left out.</summary>
    public List<Settings[]> All { get; }

    /// <summary>The settings of some choices together.</summary>
    public Settings Join(IEnumerable<Settings> choices) =>
        choices.OrderBy(overriding.Contains).Aggregate(Settings.None, (all, choice) => all.With(choice));
}
