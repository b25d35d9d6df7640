using System.CommandLine;
using InfLap.Domains;
using InfLap.IO;

namespace InfLap.Cli;

/// <summary>The DOMAIN argument and the options that say how to read it.</summary>
internal sealed class DomainFlags
{
    private readonly Argument<string> domain = new("DOMAIN")
    {
        Description = "A name (see 'inflap domains'), a file, or a formula such as \"x^2 + 4*y^2 < 1\" with --box",
    };

    private readonly Option<string> box = new("--box")
    {
        HelpName = "X0 X1 [Y0 Y1 [Z0 Z1]]",
        Description = "The extent of a formula, or of a mask's first and last nodes",
    };

    private readonly Option<string> feature = new("--feature")
    {
        HelpName = "NAME",
        Description = "The feature to take from a GeoJSON collection or a Shapefile",
    };

    private readonly Option<string> variable = new("--variable")
    {
        HelpName = "NAME",
        Description = "The array to take from an archive",
    };

    private readonly Option<bool> invert = new("--invert") { Description = "Swap a mask's inside and outside" };

    private readonly Option<string> kind = new("--as")
    {
        HelpName = "polygon|mask|points|edges",
        Description = "What a table or an array holds, where that is not evident",
    };

    private readonly Option<string> entries = new("--entries")
    {
        HelpName = "lengths|weights",
        Description = "What the numbers of a graph are; a weight is one over a length",
    };

    private readonly Option<string> decimalMark = DecimalFlag();

    private readonly Option<string> boundary = new("--boundary")
    {
        HelpName = "FILE",
        Description = "The boundary vertices of a graph, a point cloud or a mesh, one id a line",
    };

    public DomainFlags(Command command)
    {
        command.Add(domain);
        foreach (Option option in (Option[])[box, feature, variable, invert, kind, entries, decimalMark, boundary])
            command.Add(option);
    }

    public static Option<string> DecimalFlag() => new("--decimal")
    {
        HelpName = "point|comma",
        Description = "The decimal mark of a table, where its numbers do not show it",
    };

    /// <summary>The arguments that may name files.</summary>
    public string?[] Files(ParseResult parsed) => [parsed.GetValue(domain), parsed.GetValue(boundary)];

    public DecimalMark? Decimal(ParseResult parsed) => parsed.Choice<DecimalMark>(decimalMark);

    /// <summary>
    /// Reads the domain. Where the command <paramref name="readsOtherTable"/>, --decimal may be meant for that alone.
    /// </summary>
    public Domain Read(ParseResult parsed, bool readsOtherTable = false)
    {
        string text = parsed.GetRequiredValue(domain);
        var options = new DomainFileOptions
        {
            Box = parsed.GetValue(box) is { } ends ? DomainText.ReadBox(ends) : null,
            Feature = parsed.GetValue(feature),
            Variable = parsed.GetValue(variable),
            Invert = parsed.GetValue(invert),
            As = parsed.Choice<TableKind>(kind),
            Entries = parsed.Choice<EdgeEntries>(entries),
            DecimalMark = readsOtherTable && !DomainFile.IsTable(text) ? null : Decimal(parsed),
            Boundary = parsed.GetValue(boundary),
        };
        return DomainText.Read(text, "", options);
    }
}
