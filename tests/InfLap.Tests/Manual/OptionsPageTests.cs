using System.CommandLine;
using InfLap.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Manual;

/// <summary>docs/options.md is the tool's help as tables. With INFLAP_REWRITE=1, this test writes it anew.</summary>
public class OptionsPageTests
{
    private const string FirstTable = "\n## ";

    [Fact]
    public void TheTablesAreThoseOfTheCode()
    {
        string path = Path.Combine(TestFiles.Root, "docs", "options.md");
        Command[] commands =
            [.. Tool.Root(new Terminal(TextWriter.Null, TextWriter.Null, IsInteractive: false, default)).Subcommands];
        string page = File.ReadAllText(path).Split(FirstTable)[0] + string.Concat(
            Help.Groups.Select(group => Table(group.Heading, commands)));
        if (Environment.GetEnvironmentVariable("INFLAP_REWRITE") == "1")
            File.WriteAllText(path, page);
        Assert.Equal(page, File.ReadAllText(path).ReplaceLineEndings("\n"));
    }

    private static string Table(string heading, Command[] commands)
    {
        IEnumerable<string> rows =
            from option in Help.In(heading, [.. commands.SelectMany(command => command.Options).Where(option => !option.Hidden)])
            group option.Parents.First().Name by (option.Name, Typed: Help.Typed(option), option.Description) into row
            select $"| `{Escaped(row.Key.Typed)}` | {Escaped(row.Key.Description!)} | {Listed([.. row], commands)} |\n";
        string title = heading.Replace("this command", "single commands", StringComparison.Ordinal);
        return $"{FirstTable}{title}\n\n| option | meaning | commands |\n|---|---|---|\n{string.Concat(rows)}";
    }

    private static string Listed(string[] names, Command[] all) => names.Length == all.Length ? "all"
        : 3 * names.Length > 2 * all.Length ? $"all but {string.Join(", ", all.Select(command => command.Name).Except(names))}"
        : string.Join(", ", names);

    private static string Escaped(string text) => text.Replace("|", "\\|", StringComparison.Ordinal);
}
