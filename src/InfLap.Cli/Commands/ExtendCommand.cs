using System.CommandLine;
using InfLap.Commands;
using InfLap.Domains;
using InfLap.IO;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap extend</c></summary>
internal static class ExtendCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "extend", "The ∞-harmonic extension of boundary values or of labels.", "extend disk --values \"x*y\" --out u.png");
        Option<string[]> values = Flag.Repeated(
            "--values",
            "FORMULA|FILE",
            "A formula for the boundary, a table with the columns id,value or x,y,value, or GIS points and contour lines. " +
            "Give it twice for boundary values and labels. Without DOMAIN, the rectangle around them is taken");
        Option<bool> classes = Flag.Switch("--classes", "Take the labels as classes, even if they are numbers");
        Option<string> field = Flag.Value("--field", "NAME", "The attribute or the column that holds the values");
        Option<string> unlabelled = Flag.Value("--unlabelled", "V", "The label that means none, such as -1");
        unlabelled.Aliases.Add("--unlabeled");
        command.AddAll(values, classes, field, unlabelled);
        var source = new DomainFlags(command, isOptional: true);

        return command.Solving(terminal, parsed =>
        {
            string[] texts = parsed.GetValue(values) is [_, ..] given ? given
                : parsed.GetValue(field) is not null && source.Text(parsed) is { } file ? [file]
                : throw new InputException(
                    "There is nothing to extend. Add --values with a formula, such as \"x*y\", or with a table of labels.");
            KnownValues known = ValuesText.Read(texts, "", parsed.Parameters(), new()
            {
                Classes = parsed.GetValue(classes),
                Field = parsed.GetValue(field),
                Unlabelled = parsed.GetValue(unlabelled),
                DecimalMark = source.Decimal(parsed),
                Header = source.Header(parsed),
            });
            bool isAround = source.Text(parsed) is not { } named || texts.Any(text => ValuesFile.IsOwnDomain(text, named));
            Domain domain = source.Read(parsed, readsOtherTable: texts.Any(ValuesFile.IsPath), isAround ? known : null);
            ExpectedResult expected = ExpectedResult.Of(SolutionKind.Extension, domain);
            return (expected with { Channels = Math.Max(1, known.Classes.Length) },
                new Request(SolutionKind.Extension, domain) { Values = known });
        });
    }
}
