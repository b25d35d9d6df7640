using System.CommandLine;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap distance</c></summary>
internal static class DistanceCommand
{
    public static Command Create(Terminal terminal) => CommandLine
        .Command("distance", "The distance to the boundary, along the grid's edges.", "distance heart --out d.png")
        .Solving(terminal);
}
