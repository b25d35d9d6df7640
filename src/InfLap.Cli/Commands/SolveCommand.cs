using System.CommandLine;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO;
using InfLap.IO.Results;
using static System.FormattableString;

namespace InfLap.Cli.Commands;

/// <summary>What all commands that compute a function share: check everything, solve, save, report.</summary>
internal static class SolveCommand
{
    public const string Formats =
        "Save the result (.npz), its data (.npy .mat .csv .vtk .vti .vtu .vtp), a figure (.png .svg .pdf) or a report (.html)";

    private const string FillFormats =
        "Save the filled data (.png .tif .npy .mat .csv), the result (.npz), a figure (.svg .pdf) or a report (.html)";

    /// <summary>Reads a command's input, and returns the call of the library that solves it.</summary>
    public delegate (Outlook Outlook, Func<SolveOptions, CancellationToken, Solution> Solve) Reader(ParseResult parsed);

    public static Command Solving(
        this Command command, Terminal terminal, SolutionKind kind, Func<Domain, SolveOptions, CancellationToken, Solution> solve)
    {
        var source = new DomainFlags(command);
        return command.Solving(terminal, kind, parsed =>
        {
            Domain domain = source.Read(parsed);
            return (Outlook.Of(kind, domain, source.Files(parsed)), (options, token) => solve(domain, options, token));
        });
    }

    public static Command Solving(this Command command, Terminal terminal, SolutionKind kind, Reader read)
    {
        var settings = new SolveFlags(command, kind);
        var outputs = new OutputFlags(command, kind == SolutionKind.Fill ? FillFormats : Formats);
        Option<bool> json = command.AddJsonFlag();

        command.SetAction(parsed =>
        {
            (Outlook outlook, Func<SolveOptions, CancellationToken, Solution> solve) = read(parsed);
            SolveOptions options = settings.Read(parsed, Math.Clamp(outlook.Dimension, 1, 3));
            Action<Solution> save = outputs.Prepare(parsed, outlook);
            Solution solution;
            using (var progress = new ProgressBar(terminal))
                solution = solve(options with { Progress = progress }, terminal.Interruption);

            foreach (string warning in solution.Warnings)
                terminal.Tell(warning);
            solution.Command = CommandLine.Typed(parsed);
            save(solution);
            terminal.Output.WriteLine(parsed.GetValue(json) ? ResultJson.Summary(solution) : Summary(solution));
            if (solution.Converged)
                return ExitStatus.Done;
            terminal.Tell(Shortfall(solution));
            return solution.StopReason == StopReason.Interrupted ? ExitStatus.Interrupted : ExitStatus.NotConverged;
        });
        return command;
    }

    public static Option<bool> AddJsonFlag(this Command command)
    {
        var json = new Option<bool>("--json") { Description = "Print one JSON object, and nothing else on standard output" };
        command.Add(json);
        return json;
    }

    private static string Summary(Solution solution)
    {
        string geometric = solution.GeometricEigenvalue is double known
            ? Invariant($"  (of the domain itself: {known:G12})")
            : "";
        string steps = solution.Iterations > 0 ? Invariant($", {solution.Iterations:N0} iterations") : "";
        string inside = Invariant($"{solution.InteriorNodes:N0} {(solution.Kind.IsExtension() ? "solved for" : "inside")}");
        Layout layout = solution.Layout;
        (string Name, string? Text)[] lines =
        [
            ("eigenvalue", solution.Kind.IsExtension() ? null : Invariant($"{solution.Eigenvalue:G12}{geometric}")),
            ("nodal", solution.HasAnySign ? $"{solution.NodalDomains} domain{(solution.NodalDomains == 1 ? "" : "s")}" : null),
            ("values", solution.Kind.IsExtension() ? Range(solution) : null),
            (layout is Grid ? "grid" : "graph", $"{layout.Size}, {inside}, {layout.Neighbourhood}"),
            ("residual", Invariant($"{solution.Residual:0.0e+0}, {(solution.Converged ? "converged" : "NOT converged")}")),
            ("method", Invariant($"{solution.Method}{steps}, {solution.Elapsed.TotalSeconds:F2} s")),
        ];
        IEnumerable<string> shown = lines.Where(line => line.Text is not null).Select(line => $"\n  {line.Name,-12}{line.Text}");
        return Terminal.Plain($"{solution.Kind.Title()} {solution.DomainName}{string.Concat(shown)}");
    }

    private static string Range(Solution solution)
    {
        if (solution.Classes.Count > 0)
            return $"{solution.Classes.Count} classes: {Quoted.List(solution.Classes)}";
        double[] values = [.. solution.Channels.SelectMany(channel => channel.ToArray()).Where(double.IsFinite).DefaultIfEmpty()];
        return Invariant($"from {values.Min():G6} to {values.Max():G6}");
    }

    private static string Shortfall(Solution solution)
    {
        string resume = "A result saved with --out FILE.npz holds the last iterate" +
            (solution.Kind.IsExtension() ? "." : ", and --start FILE.npz resumes from it.");
        double? tolerance = solution.Options.Tolerance;
        string gap = Invariant($"the residual is {solution.Residual:0.0e+0}, above the tolerance {tolerance:0.#e+0}");
        return solution.StopReason switch
        {
            StopReason.Interrupted => $"Interrupted. {resume}",
            StopReason.IterationLimit => $"Not converged: {gap}, and the iterations ran out. Raise --max-iterations. {resume}",
            StopReason.Diverged => "Not converged: the iteration diverged. Lower --rho, or narrow --stencil.",
            _ => $"Not converged: {gap}, and the solver makes no more progress. Raise --tol, or try another --method.",
        };
    }
}
