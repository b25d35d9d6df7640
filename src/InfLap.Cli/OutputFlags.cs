using System.CommandLine;
using InfLap.Cli.Commands;
using InfLap.IO;
using InfLap.Plotting;

namespace InfLap.Cli;

/// <summary>The options that name the files to write.</summary>
internal sealed class OutputFlags
{
    private const string Formats = "Use .npz for the result or .png for a figure.";

    private readonly Option<string[]> files = new("--out")
    {
        HelpName = "FILE",
        Description = "Save the result (.npz) or a figure (.png); repeatable",
    };

    private readonly Option<string> graph = new("--graph-out")
    {
        HelpName = "FILE.npz",
        Description = "Save the graph that was solved on",
    };

    private readonly Option<string[]> layers = new("--show")
    {
        HelpName = "nodal-line,balls",
        Description = "Add to a figure the nodal line, or the inscribed balls",
    };

    public OutputFlags(Command command)
    {
        command.Add(files);
        command.Add(graph);
        command.Add(layers);
    }

    /// <summary>
    /// Checks that each file can be written and is no input, and returns what writes them: results first,
    /// as they matter most.
    /// </summary>
    public Action<Solution> Prepare(ParseResult parsed, Work work)
    {
        FigureOptions shown = ReadLayers(parsed.GetValue(layers) ?? []);
        var outputs = new List<(string Path, Action<Solution, string> Write)>();
        foreach (string path in parsed.GetValue(files) ?? [])
        {
            if (Is(path, ".npz"))
                outputs.Insert(0, (path, (solution, path) => ResultFile.Write(solution, path)));
            else if (Is(path, ".png"))
                outputs.Add((path, PrepareFigure(shown)));
            else
                throw new InputException($"The format of --out {path} is not known from its extension. {Formats}");
        }

        if (parsed.GetValue(graph) is { } graphPath)
        {
            outputs.Add(Is(graphPath, ".npz")
                ? (graphPath, (solution, path) => ResultFile.WriteGraph(solution, path))
                : throw new InputException(
                    $"--graph-out writes an .npz archive, and {graphPath} is named otherwise. Change the extension."));
        }

        var seen = new HashSet<string>();
        foreach ((string path, _) in outputs)
        {
            SafeFile.CheckWritable(path);
            if (work.Inputs.Any(input => File.Exists(input) && Path.GetFullPath(input) == Path.GetFullPath(path)))
                throw new InputException($"{path} holds the input, and the output would replace it. Choose another name.");
            if (!seen.Add(Path.GetFullPath(path)))
                throw new InputException($"{path} is named for two outputs. Give each its own file.");
        }

        return solution => outputs.ForEach(output => output.Write(solution, output.Path));
    }

    /// <summary>The font loads while the solver runs.</summary>
    private static Action<Solution, string> PrepareFigure(FigureOptions shown)
    {
        EmbeddedFont.Prepare();
        return (solution, path) => Figure.Write(solution, path, shown);
    }

    private static FigureOptions ReadLayers(string[] lists)
    {
        string[] known = ["nodal-line", "balls"];
        string[] names = [.. lists.SelectMany(list => list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))];
        return Array.Find(names, name => !known.Contains(name)) is { } unknown
            ? throw new InputException(
                $"A figure cannot show '{unknown}'. {Spelling.Suggest(unknown, known)}Give nodal-line or balls.")
            : new FigureOptions { NodalLine = names.Contains(known[0]), Balls = names.Contains(known[1]) };
    }

    private static bool Is(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
