using System.CommandLine;
using InfLap.Domains;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap extend</c></summary>
internal static class ExtendCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "extend", "The ∞-harmonic extension of boundary values or of labels.", "extend disk --values \"x*y\" --out u.png");
        var domain = new DomainFlags(command);
        var values = new Option<string>("--values")
        {
            HelpName = "FORMULA|FILE",
            Description = "A formula for the boundary, or a table with the columns id,value or x,y,value",
        };
        var classes = new Option<bool>("--classes") { Description = "Take the labels as classes, even if they are numbers" };
        command.Add(values);
        command.Add(classes);

        return command.Solving(terminal, SolutionKind.Extension, parsed =>
        {
            string text = parsed.GetValue(values) ?? throw new InputException(
                "There is nothing to extend. Add --values with a formula, such as \"x*y\", or with a table of labels.");
            KnownValues known = ReadValues(text, parsed.GetValue(classes));
            Domain read = domain.Read(parsed);
            return new Work(
                [domain.Text(parsed), text], (options, token) => InfinityLaplacian.Extend(read, known, options, token));
        });
    }

    private static KnownValues ReadValues(string text, bool classes)
    {
        // No formula ends in a point and letters.
        bool isFile = File.Exists(text) ? Path.HasExtension(text)
            || text.Length > 1 : Path.GetExtension(text) is [_, _, ..] ending && ending[1..].All(char.IsAsciiLetter);
        return isFile ? throw new InputException("file")
            : classes
                ? throw new InputException("--classes applies to a table of labels, and a formula gives numbers. Leave it out.")
            : KnownValues.FromFormula(text);
    }
}
