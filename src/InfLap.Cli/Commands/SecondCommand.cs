using System.CommandLine;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap second</c></summary>
internal static class SecondCommand
{
    public static Command Create(Terminal terminal) => CommandLine
        .Command("second", "The second eigenvalue and a sign-changing eigenfunction.", "second triangle --out t.png")
        .Solving(terminal);
}
