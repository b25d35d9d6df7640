using System.CommandLine;
using InfLap.Commands;
using InfLap.IO;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap plot</c></summary>
internal static class PlotCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "plot", "Draw saved results, several as lettered panels; or save one in another format.",
            "plot l.npz --style surface --show contact --out l.pdf");
        var files =
            new Argument<string[]>("RESULT") { Description = "An .npz file saved with --out", Arity = ArgumentArity.OneOrMore };
        command.Add(files);
        var outputs =
            new OutputFlags(command, terminal, $"{SolveCommand.Formats}. For a result of 'fill', .tif is the filled image");
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            terminal.HasNothingToSave = true;
            string[] paths = parsed.GetRequiredValue(files);
            if (outputs.IsEmpty(parsed))
                throw new InputException(
                    $"There is nothing to write. Add, for example, --out {Shell.Quote(Path.ChangeExtension(paths[0], "png"))}.");
            if (paths.Length > 1 && (parsed.GetValue(json) || outputs.HasGraph(parsed)))
                throw new InputException("--json and --graph-out describe one result. Leave them out, or give one.");
            Solution[] all = Array.ConvertAll(paths, ResultFile.Read);
            if (all is [var only])
                outputs.Prepare(parsed, ExpectedResult.Of(only))(only);
            else
                outputs.PreparePanels(parsed, ExpectedResult.Of(all[0]), outputs.Paths(parsed))(all);
            foreach (string path in paths.Where((_, place) => !all[place].Converged))
                terminal.Tell($"{path} holds an iterate that did not converge.");
            if (parsed.GetValue(json))
                SummaryText.Print(terminal, all[0], asJson: true);
        });
        return command;
    }
}
