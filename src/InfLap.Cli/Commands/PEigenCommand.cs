using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using InfLap.Commands;
using InfLap.Domains;
using InfLap.IO.Results;
using InfLap.Plotting;
using InfLap.Studies;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap p-eigen</c></summary>
internal static class PEigenCommand
{
    /// <summary>In the name of an output, this stands for each p of a list.</summary>
    private const string EachP = "{p}";

    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "p-eigen", "A Dirichlet eigenpair of the p-Laplacian; for a list of p, how it tends to that of p = ∞.",
            "p-eigen disk -p 2,5,10,50 --out limit.png");
        Option<string> exponents = Flag.Value("-p", "P,...", "The exponent, from 1.1 to 1000, or a list such as 2,5,10");
        Option<bool> second = Flag.Switch("--second", "The second eigenpair");
        exponents.Aliases.Add("--p");
        command.AddAll(exponents, second);
        var source = new DomainFlags(command);
        var settings = new SolveFlags(command);
        const string ForAList = $"For a list, .csv, .html and figures show the table; a name with {EachP} saves each p";
        var outputs = new OutputFlags(command, terminal, $"{SolveCommand.Formats}. {ForAList}", hasGraph: false);
        Option<bool> json = command.AddJsonFlag();

        command.SetAction(parsed =>
        {
            double[] all = Exponents.Read(parsed.GetValue(exponents));
            Domain domain = source.Read(parsed);
            SolveOptions options = settings.Read(parsed, domain);
            SolutionKind kind = parsed.GetValue(second) ? SolutionKind.PSecond : SolutionKind.PGroundState;
            ExpectedResult expected = ExpectedResult.Of(kind, domain);

            string[] paths = outputs.Paths(parsed);
            string[] tables = Array.FindAll(paths, path => all.Length > 1 && !path.Contains(EachP) && PLimit.CanWrite(path));
            OutputFlags.CheckPaths(tables);
            if (tables.Length == paths.Length && tables.Length > 0)
                Figure.CheckForChart(outputs.Shown(parsed));
            Figure.CheckRoom(outputs.Shown(parsed), tables);
            Action<Solution>[] saves = Array.ConvertAll(all, p =>
            {
                string[] own = FilesOf(p, isLargest: p == all[^1], paths.Except(tables));
                return own.Length > 0 || p == all[^1] && tables.Length == 0 ? outputs.Prepare(parsed, expected, own) : _ => { };
            });

            var request = new Request(kind, domain) { Exponents = all };
            Solution[] solutions = SolveCommand.Solve(terminal, parsed, request, options, saves);
            bool isInterrupted = terminal.Interruption.IsCancellationRequested;
            if (isInterrupted && tables.Length > 0)
                terminal.Tell($"The table is not complete, and is not written to {string.Join(" or ", tables)}.");
            if (all.Length == 1 || isInterrupted)
                SummaryText.Print(terminal, Telling(solutions), parsed.GetValue(json));
            else
                Tabulate(terminal, Limit(), tables, parsed.GetValue(json));
            return SummaryText.Status(terminal, Telling(solutions));

            PLimit Limit() => new(domain, options, solutions, terminal.Interruption) { Shown = outputs.Shown(parsed) };
        });
        return command;
    }

    /// <summary>The result that speaks for a list: the first that did not converge, or else that of the largest p.</summary>
    private static Solution Telling(IReadOnlyList<Solution> solutions) =>
        solutions.FirstOrDefault(solution => !solution.Converged) ?? solutions[^1];

    /// <summary>A file that is not named by p gets the largest p.</summary>
    private static string[] FilesOf(double p, bool isLargest, IEnumerable<string> paths) =>
    [
        .. paths.Where(path => isLargest || path.Contains(EachP))
            .Select(path => path.Replace(EachP, p.ToString(CultureInfo.InvariantCulture))),
    ];

    private static void Tabulate(Terminal terminal, PLimit limit, string[] paths, bool asJson)
    {
        Array.ForEach(paths, path => terminal.Attempt(path, () => limit.Write(path)));
        if (!limit.Limit.Converged)
            terminal.Tell("The ∞-eigenfunction did not converge, so the distances from it are only rough.");

        if (limit.Warning is { } warning)
            terminal.Tell(warning);
        terminal.Output.WriteLine(asJson
            ? ResultJson.Object(json => Write(json, limit))
            : Terminal.Table($"{limit.Title}: {limit.Subtitle}", limit.Cells));
    }

    private static void Write(Utf8JsonWriter json, PLimit limit)
    {
        ResultJson.WriteSummary(json, Telling([.. limit.Rows.Select(row => row.Solution)]));
        json.WriteNumber("infinity_eigenvalue", limit.Eigenvalue);
        ResultJson.WriteArray(json, "table", limit.Rows, row =>
        {
            json.WriteStartObject();
            foreach ((string name, double value) in row.Numbers)
                ResultJson.WriteNumber(json, name, value);
            json.WriteBoolean("converged", row.Solution.Converged);
            json.WriteBoolean("resolved", row.IsResolved);
            json.WriteEndObject();
        });
    }
}
