using System.CommandLine;
using System.Text.Json;
using InfLap.Domains;
using InfLap.IO.Results;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap domains</c></summary>
internal static class DomainsCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command("domains", "List the named domains.", "domains");
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed => terminal.Output.WriteLine(parsed.GetValue(json)
            ? ResultJson.Object(WriteAll)
            : string.Join('\n', NamedDomains.All.Select(entry => $"{entry.Name,-18}{entry.Description}"))));
        return command;
    }

    private static void WriteAll(Utf8JsonWriter json) =>
        ResultJson.WriteArray(json, "domains", NamedDomains.All, entry => Write(json, entry));

    private static void Write(Utf8JsonWriter json, NamedDomains.Entry entry)
    {
        json.WriteStartObject();
        json.WriteString("name", entry.Name);
        json.WriteString("description", entry.Description);
        json.WriteEndObject();
    }
}
