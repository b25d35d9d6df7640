using System.CommandLine;
using System.CommandLine.Parsing;
using InfLap.Domains.Formulas;
using InfLap.IO;

namespace InfLap.Cli;

/// <summary><c>--set</c>, which gives values to the names in every formula of a command line.</summary>
internal static class SetFlag
{
    public const string Name = "--set";

    public static void AddSetFlag(this Command command) =>
        command.Add(Flag.Repeated(Name, "NAME=VALUE", "A parameter of the formulas and of --box; repeatable"));

    /// <summary>Refuses a parameter that stands nowhere else on the line, since that is a slip.</summary>
    public static Parameters Parameters(this ParseResult parsed)
    {
        string[] pairs = parsed.CommandResult.Command.Options.Any(option => option.Name == Name)
            ? parsed.GetValue<string[]>(Name) ?? []
            : [];
        Parameters parameters = Words.Parameters(pairs);
        string[] others =
            [.. parsed.Tokens.Where(token => token.Type == TokenType.Argument).Select(token => token.Value).Except(pairs)];
        string? unused =
            parameters.Names.FirstOrDefault(name => !others.Any(text => Domains.Formulas.Parameters.Mentions(text, name)));
        return unused is not null
            ? throw new InputException(
                $"{Name} gives {unused} a value, but no formula has it. Correct the name, or leave it out.")
            : parameters;
    }
}
