namespace InfLap.Commands;

/// <summary>What the process returns.</summary>
internal static class ExitStatus
{
    public const int Done = 0, BadInput = 2, NotConverged = 3, Interrupted = 130;
}
