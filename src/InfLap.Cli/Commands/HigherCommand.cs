using System.CommandLine;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap higher</c></summary>
internal static class HigherCommand
{
    public static Command Create(Terminal terminal) => CommandLine
        .Command("higher", "An eigenfunction from a Laplace mode, a packing of balls, or given peaks.",
            "higher square --laplace-mode 11 --out s.png")
        .Solving(terminal);
}
