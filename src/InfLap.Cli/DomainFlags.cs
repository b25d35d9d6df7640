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
        HelpName = "X0 X1 Y0 Y1",
        Description = "The extent of a formula, or of a mask's first and last nodes",
    };

    private readonly Option<string> feature = new("--feature")
    {
        HelpName = "NAME",
        Description = "The feature to take from a GeoJSON collection",
    };

    private readonly Option<string> variable = new("--variable")
    {
        HelpName = "NAME",
        Description = "The array to take from an archive",
    };

    private readonly Option<bool> invert = new("--invert") { Description = "Swap a mask's inside and outside" };

    public DomainFlags(Command command)
    {
        command.Add(domain);
        foreach (Option option in (Option[])[box, feature, variable, invert])
            command.Add(option);
    }

    /// <summary>The argument as it was typed.</summary>
    public string Text(ParseResult parsed) => parsed.GetRequiredValue(domain);

    public Domain Read(ParseResult parsed)
    {
        string text = Text(parsed);
        var options = new DomainFileOptions
        {
            Box = ReadBox(parsed.GetValue(box)),
            Feature = parsed.GetValue(feature),
            Variable = parsed.GetValue(variable),
            Invert = parsed.GetValue(invert),
        };
        bool isFormula = text.Any("<>=≤≥^*".Contains);
        if (Path.HasExtension(text) ? !isFormula || File.Exists(text) : !isFormula && text.Contains(Path.DirectorySeparatorChar))
            return DomainFile.Read(text, options);

        if (options.Feature is not null || options.Variable is not null || options.Invert)
            throw new InputException($"--feature, --variable and --invert apply to files, and '{text}' is none. Leave them out.");
        if (options.Box is not { } extent)
        {
            return isFormula
                ? throw new InputException("A formula needs the box in which to look for it. Add, for example, --box -1 1 -1 1.")
                : Domain.Named(text);
        }

        return Domain.Names.Contains(text, StringComparer.OrdinalIgnoreCase)
            ? throw new InputException($"--box applies to formulas and masks; {text} has its own. Leave it out.")
            : Domain.FromFormula(text, extent);
    }

    private static Box? ReadBox(string? text)
    {
        if (text is null)
            return null;
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 4 && Array.ConvertAll(words, word => Numbers.Real(word, "--box")) is var ends
            ? new Box(ends[0], ends[1], ends[2], ends[3])
            : throw new InputException(
                $"--box needs the four numbers X0 X1 Y0 Y1, and got '{text}'. Write, for example, --box -1 1 -1 1.");
    }
}
