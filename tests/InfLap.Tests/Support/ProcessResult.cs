using System.Diagnostics;

namespace InfLap.Tests.Support;

/// <summary>What a finished child process left.</summary>
internal sealed record ProcessResult(int ExitCode, string Output, string Error)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Runs a process to its end, calling <paramref name="whileRunning"/> once it has started.</summary>
    public static ProcessResult Of(ProcessStartInfo start, Action<Process>? whileRunning = null)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        whileRunning?.Invoke(process);
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} did not end within {Patience}.");
        }

        return new ProcessResult(process.ExitCode, output.Result, error.Result);
    }
}
