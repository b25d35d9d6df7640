using System.CommandLine;
using InfLap.Domains;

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
            SummaryText.Print(terminal, solution, parsed.GetValue(json));
            return SummaryText.Status(terminal, solution);
        });
        return command;
    }

    public static Option<bool> AddJsonFlag(this Command command)
    {
        Option<bool> json = Flag.Switch("--json", "Print one JSON object, and nothing else on standard output");
        command.Add(json);
        return json;
    }
}
