using System.CommandLine;
using InfLap.Commands;
using InfLap.IO;
using InfLap.Options;
using Known = InfLap.Options.Option;
using Option = System.CommandLine.Option;

namespace InfLap.Cli;

/// <summary>A flag for each option of the table that a kind of solution has. The others keep their defaults.</summary>
internal sealed class SolveFlags
{
    private readonly OrderedDictionary<SolveOption, Option> flags = [];

    public SolveFlags(Command command, IEnumerable<SolveOption> options)
    {
        foreach (SolveOption option in options)
        {
            string name = Flag.NameOf(option.Id);
            command.Add(flags[option] = option switch
            {
                SolveOption<bool> => Flag.Switch(name, option.Help),
                SolveOption<IReadOnlyList<Peak>> => Flag.Repeated(name, option.Hint, option.Help),
                _ => Flag.Value(name, option.Hint, option.Help),
            });
        }
        flags.GetValueOrDefault(Known.Neighbours)?.Aliases.Add("--neighbors");
    }

    /// <summary>Those of the command that solves under its name.</summary>
    public SolveFlags(Command command)
        : this(command, Verb.Named(command.Name).Options)
    {
        SolutionKind kind = Verb.Named(command.Name).Kind;
        if (kind.IsSigned())
        {
            (flags[Known.Peaks].HelpName, flags[Known.Peaks].Description) =
                ("X,Y,+|-", "A peak and its sign, or on a graph ID,+; repeatable");
            flags[Known.Start].HelpName = "zero|random|FILE";
        }

        if (kind.IsPLaplace())
            flags[Known.Tolerance].Description = "The largest residual that counts as converged [default: 1e-8]";
        if (kind == SolutionKind.Fill)
            flags[Known.Stencil].Description = "Odd stencil width [default: 5; 3 for a volume or with a guide]";
    }

    public Option<string> Tolerance => (Option<string>)flags[Known.Tolerance];

    /// <summary>Gives an option the help that it has in one command.</summary>
    public void Describe(SolveOption option, string help) => flags[option].Description = help;

    public SolveOptions Read(ParseResult parsed, Domains.Domain? domain)
    {
        (var text, var options) = (new OptionText(domain, "", parsed.Parameters()), new SolveOptions());
        foreach ((SolveOption option, Option flag) in flags)
        {
            string[]? words = flag switch
            {
                Option<bool> truth => parsed.GetValue(truth) ? ["true"] : null,
                Option<string[]> list => parsed.GetValue(list),
                _ => parsed.GetValue((Option<string>)flag) is { } word ? [word] : null,
            };
            options = words is null ? options : text.Set(options, option, words);
        }

        options.Check();
        return options;
    }
}
