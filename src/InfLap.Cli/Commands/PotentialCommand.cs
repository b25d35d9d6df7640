using System.CommandLine;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap potential</c></summary>
internal static class PotentialCommand
{
    public static Command Create(Terminal terminal) => CommandLine
        .Command(
            "potential",
            "The ∞-harmonic function that is 1 on the high ridge, 0 on the boundary.",
            "potential square --out p.npz")
        .Solving(terminal);
}
