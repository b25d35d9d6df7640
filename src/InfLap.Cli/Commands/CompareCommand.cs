using System.CommandLine;
using System.Text.Json;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.IO.Results;
using InfLap.Results;
using InfLap.Studies.Exact;
using static System.FormattableString;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap compare</c></summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "compare", "The difference A − B of a saved result and another, a formula, or someone else's values.",
            "compare disk.npz \"1 - sqrt(x^2 + y^2)\" --out error.png");
        Argument<string>[] files =
        [
            new("A") { Description = "An .npz file saved with --out" },
            new("B") { Description = "Another; a formula; aronsson, brustad or distance; or values in .npy, .npz, .mat or .csv" },
        ];
        Array.ForEach(files, command.Add);
        Option<string> box =
            Flag.Value("--box", "X0 X1 [Y0 Y1 [Z0 Z1]]", "Where the first and last entries of an array without coordinates lie");
        Option<string> variable = Flag.Variable();
        Option<bool> asGiven = Flag.Switch("--as-given", "Do not negate or scale an eigenfunction to match the other");
        command.AddAll(box, variable, asGiven);
        command.AddSetFlag();
        var outputs = new OutputFlags(
            command, terminal, "Save a figure (.png .svg .pdf), a report (.html) or the data (.npz .npy .mat .csv)",
            hasGraph: false);
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            Parameters parameters = parsed.Parameters();
            string[] texts = [.. files.Select(parsed.GetRequiredValue)
                .Select(text => ReferenceText.IsPath(text) ? text : parameters.In(text))];
            Box? extent = DomainText.ReadBox(parsed.GetValue(box), parameters);
            Solution?[] results = Array.ConvertAll(texts, text => ReferenceText.IsResult(text) ? ResultFile.Read(text) : null);
            if (results is [not null, not null] && (extent is not null || parsed.GetValue(variable) is not null))
                throw new InputException("Results know their own grids. Leave out --box and --variable.");
            Comparison comparison = Of(
                results, (side, own) => ReferenceText.For(own, texts[side], extent, parsed.GetValue(variable)),
                !parsed.GetValue(asGiven));
            outputs.PrepareDifference(parsed, ExpectedResult.Of(comparison.Base, texts) with { Kind = null, Channels = 1 })(
                comparison);
            foreach (string warning in Warnings(comparison, texts))
                terminal.Tell(warning);
            terminal.Output.WriteLine(parsed.GetValue(json)
                ? ResultJson.Object(writer => Write(writer, comparison))
                : Terminal.Plain(Describe(comparison, texts)));
        });
        return command;
    }

    /// <summary>Compares two sides. One that is no result is read as the reference for the other.</summary>
    public static Comparison Of(Solution?[] results, Func<int, Solution, Reference> read, bool aligns) => results switch
    {
        [{ } first, { } second] => aligns ? Comparison.UpToSign(first, second) : new Comparison(first, second),
        [{ } first, null] => new Referee(first, read(1, first)).Compare(aligns),
        [null, { } second] => new Referee(second, read(0, second)).Compare(aligns, isFirst: true),
        _ => throw new InputException("Neither of the two is a result of inflap. Save one from a solving command as FILE.npz."),
    };

    public static IEnumerable<string> Warnings(Comparison comparison, string[] paths)
    {
        Solution[] both = [comparison.First, comparison.Second];
        string negated = paths[both[0].Provenance.IsForeign ? 0 : 1];
        foreach (string note in comparison.Notes)
            yield return note;
        if (comparison.IsNegated)
            yield return $"The signs were aligned: {negated} was negated, since −u is an eigenfunction too.";
        if (both[0].DomainName != both[1].DomainName && !both.Any(side => side.Provenance.IsForeign))
            yield return $"The domains differ in name: {Quoted.Text(both[0].DomainName)} and {Quoted.Text(both[1].DomainName)}.";
        foreach ((Solution solution, string path) in both.Zip(paths))
        {
            if (!solution.Converged)
                yield return $"{path} holds an iterate that did not converge.";
            string compared = solution.Classes.Count > 0 ? "the number of the class" : "the first channel";
            if (solution.Fields.Length > 1 && !comparison.AreClasses && !comparison.ChannelsMatch)
                yield return $"Of {path}, only {compared} is compared.";
        }
    }

    private static string Describe(Comparison comparison, string[] paths)
    {
        Solution on = comparison.Base;
        string place = !on.IsGrid && !on.Provenance.IsForeign
            ? $"vertex {Quoted.Text(on.Id(comparison.Farthest))}"
            : $"{on.Position(comparison.Farthest)}";
        (double first, double second) = (Root(comparison.First), Root(comparison.Second));
        string name = (comparison.First.P ?? comparison.Second.P) is null ? "eigenvalues" : "λ^(1/p)";
        if (comparison.AreClasses)
        {
            int changed = comparison.Values.Span.Count(1.0);
            return Invariant($"{paths[0]} and {paths[1]} differ in class at {changed:N0} of {comparison.Nodes:N0} nodes");
        }

        string subtracted = paths[1].Any("+-".Contains) && !ReferenceText.IsPath(paths[1]) ? $"({paths[1]})" : paths[1];
        return Invariant($"""
            {paths[0]} − {subtracted}, at {comparison.Nodes:N0} nodes
              largest     {comparison.Largest:G6} at {place}
              range       from {comparison.Lowest:G6} to {comparison.Highest:G6}
              rms         {comparison.RootMeanSquare:G6}
            """) + (double.IsFinite(first + second) ? Invariant($"\n  {name,-12}{first:G12} and {second:G12}") : "");
    }

    private static double Root(Solution solution) => solution.P is null ? solution.Eigenvalue : solution.EigenvalueRoot;

    public static void Write(Utf8JsonWriter json, Comparison comparison)
    {
        json.WriteNumber("max_difference", comparison.Largest);
        json.WriteNumber("lowest", comparison.Lowest);
        json.WriteNumber("highest", comparison.Highest);
        json.WriteNumber("rms", comparison.RootMeanSquare);
        json.WriteNumber("nodes", comparison.Nodes);
        json.WriteBoolean("negated", comparison.IsNegated);
        json.WritePropertyName("position");
        ResultJson.WritePoint(json, comparison.Base.Position(comparison.Farthest), comparison.Base.Dimension);
        ResultJson.WriteNumber(json, "eigenvalue_difference", comparison.First.Eigenvalue - comparison.Second.Eigenvalue);
    }
}
