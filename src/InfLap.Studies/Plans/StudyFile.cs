using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.Studies.Exact;
using Tomlyn;
using Tomlyn.Model;

namespace InfLap.Studies.Plans;

/// <summary>Reads a study's TOML file. docs/studies.md describes it.</summary>
internal static class StudyFile
{
    private const int MaxRuns = 100_000;

    /// <summary>The settings that can be the axis of a plot, by preference.</summary>
    private static readonly string[] Axes = ["nodes", "p", "alpha", "stencil", "radius", "neighbours", "rings", "count"];

    public static Plan Read(string path)
    {
        try
        {
            var notes = new List<string>();
            TomlTable top = Parse(TextFile.Read(path, notes));
            TomlSettings.MarkParameters(top);
            string title = top.GetValueOrDefault("title") as string ?? Path.GetFileNameWithoutExtension(path);
            TomlTable[] series = top.GetValueOrDefault("series") switch
            {
                null => [[]],
                TomlTableArray tables => [.. tables],
                TomlArray { Count: > 0 } list when list.All(item => item is TomlTable) => [.. list.Cast<TomlTable>()],
                _ => throw new InputException("'series' must be a list of tables. Begin each with a line [[series]]."),
            };
            double room = MaxRuns;
            Product[] products =
                [.. series.Select(own => ProductOf(top, own, series.Length > 1 ? null : title, ref room))];
            return new Plan(title, Path.GetDirectoryName(SystemPath.Full(path))!, products, notes);
        }
        catch (InputException refusal) when (!refusal.Message.Contains(path, StringComparison.Ordinal))
        {
            throw new InputException($"{path}: {refusal.MessageIn(Settings.Dialect)}", refusal);
        }
    }

    private static TomlTable Parse(string text)
    {
        try
        {
            // Only the syntax tree shows a key that is given twice.
            text = text.ReplaceLineEndings("\n");
            Tomlyn.Parsing.SyntaxParser.ParseStrict(text);
            return TomlSerializer.Deserialize(text, TomlContext.Default.TomlTable) ?? [];
        }
        catch (TomlException fault)
        {
            throw new InputException(
                $"it is not valid TOML. Correct this: {Quoted.Line(fault.Message.Split('\n')[0], 200)}", fault);
        }
    }

    private static object? GetValueOrDefault(this TomlTable table, string key) =>
        table.TryGetValue(key, out object? value) ? value : null;

    private static Product ProductOf(TomlTable top, TomlTable series, string? title, ref double room)
    {
        string[] others = ["name", "axis", "reference", "probe"];
        OrderedDictionary<string, object> own = TomlSettings.Named(series, others),
            table = TomlSettings.Named(top.Where(entry => entry.Key is not ("title" or "series")), others);
        foreach ((string key, object value) in own)
            table[key] = value;

        (object? name, object? axis, object? reference) = (Take("name"), Take("axis"), Take("reference"));
        string? probe = Take("probe") is { } point
            ? point as string ?? throw new InputException("'probe' must be a point in quotes, such as \"0.5,0\". Correct it.")
            : null;
        var choices =
            new Factors(table.Select(entry => (TomlSettings.Choices(entry.Key, entry.Value), own.ContainsKey(entry.Key))));
        List<Settings[]> factors = choices.All;
        if ((room -= factors.Aggregate(1.0, (count, factor) => count * factor.Length)) < 0)
            throw InputException.Because($"the study has over {MaxRuns:N0} runs. Shorten its lists, or split it.");
        string[] parameters = [.. factors.SelectMany(factor => factor).SelectMany(choice => choice.ParameterKeys).Distinct()];
        // Without a reference there are no errors to refine, so a family of shapes comes first.
        string[] axes = reference is null ? [.. parameters, .. Axes] : [.. Axes, .. parameters];
        string? along = Array.Find(
            axes, key => axis is null ? factors.Exists(factor => Varies(factor, key)) : Settings.NameOf(key).Equals(axis));
        if (axis is not null && along is null)
            throw new InputException(
                $"'axis' must be one of {string.Join(", ", Axes)}, or a parameter. Correct it, or leave it out.");
        Settings[] steps = factors.Find(factor => along is not null && Varies(factor, along)) ?? [Settings.None];
        factors.Remove(steps);
        Settings[] common = [.. factors.Where(factor => factor.Length == 1).Select(factor => factor[0])];
        IEnumerable<Settings[]> lines = factors.Where(factor => factor.Length > 1).Aggregate(
            (IEnumerable<Settings[]>)[[]],
                (all, factor) => all.SelectMany(_ => factor, Settings[] (line, next) => [.. line, next]));

        Settings? other = reference switch
        {
            TomlTable changes => TomlSettings.Of(changes),
            "finest" when along == "nodes" => steps.MaxBy(step => step.Number("nodes")),
            "finest" => throw new InputException("The reference 'finest' needs a list of nodes as the axis. Add one."),
            string or null => null,
            _ => throw new InputException("'reference' must be a name, a formula, or a table such as { alpha = 1 }. Correct it."),
        };
        string? exact = other is null ? reference as string : null;
        if (exact is not null && !ExactSolutions.Names.Contains(exact))
            CheckFormula(exact, parameters);

        IEnumerable<Case> cases =
            from line in lines
            from step in steps
            let settings = choices.Join([.. common, .. line, step])
            select CaseOf(settings, choices.Join(line).Within(settings), other, exact);
        return new Product(
            $"{name ?? title ?? choices.Join(common).Resolved().ToString()}",
            along,
            reference as string ?? other?.ToString(),
            [.. own.Count == 0 ? cases : cases.DistinctBy(entry => entry.Settings.Identity)])
        { Probe = probe };

        object? Take(string key) => table.Remove(key, out object? value) ? value : null;

        static bool Varies(Settings[] factor, string key) => factor.Select(choice => choice[key]).Distinct().Count() > 1;
    }

    private static Case CaseOf(Settings settings, Settings line, Settings? other, string? exact)
    {
        if (settings["domain"] is null && settings["values"] is { } file && ValuesFile.IsPath(file))
            settings = settings.With("domain", file);
        if (settings.Resolved()["domain"] is null || other is not null && settings.With(other).Resolved()["domain"] is null)
            throw new InputException("the study has no domain. Add, for example, domain = \"square\".");
        if (settings["command"] is null)
            settings = settings.With("command", settings["p"] is null ? "ground" : "p-eigen");
        if (settings["command"] == "extend" && settings["values"] is null && exact is not null)
            settings = settings.With("values", exact);

        // A reference from the ∞-solvers has no use for p.
        Settings? reference = other is null ? null : settings.With(other);
        if (reference is not null && reference["command"] != "p-eigen")
            reference = reference.With("p", Settings.Default).With("second", Settings.Default);
        if (reference is not null && reference["command"] is not ("ground" or "second" or "potential"))
            reference = reference.With("ridge", Settings.Default).With("ridge_tolerance", Settings.Default);
        if (reference is not null && reference["command"] is not ("ground" or "second" or "potential" or "extend"))
            reference = reference.With("directions", Settings.Default);
        if (reference is not null && reference["command"] != "spectrum")
            reference = reference.With("count", Settings.Default);
        return new Case(settings.Resolved(), line.ToString(), reference?.Resolved());
    }

    private static void CheckFormula(string reference, string[] parameters)
    {
        string formula = new Parameters(parameters.Select(key => KeyValuePair.Create(Settings.NameOf(key), 1.0))).In(reference);
        ExactSolutions.CheckName(formula, "finest");
        Formula.Parse(formula);
    }
}
