using System.Diagnostics;
using System.Runtime.InteropServices;
using InfLap.Commands;
using InfLap.IO;

namespace InfLap.Cli;

/// <summary>
/// The first Ctrl-C, hang-up or request to end lets the solver stop and save. A second ends the process at once, and so does
/// the first while a file is still being read, or if nothing is being solved. No temporary file stays behind.
/// </summary>
internal sealed class Signals : IDisposable
{
    /// <summary>SIGXFSZ on Linux and macOS. Once it is handled, a file past the user's limit is an ordinary error.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>Shells and schedulers signal both a process and its group. Signals closer than this are one.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(200);

    private readonly CancellationTokenSource interruption = new();
    private readonly List<PosixSignalRegistration> registrations;
    private long first;
    private Timer? watch;

    public Signals()
    {
        Terminal = Terminal.OfProcess(interruption.Token);
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = [.. Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, Interrupt))];
        if (!OperatingSystem.IsWindows())
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
    }

    public Terminal Terminal { get; }

    public void Dispose()
    {
        registrations.ForEach(registration => registration.Dispose());
        watch?.Dispose();
        interruption.Dispose();
    }

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = true;
        if (Interlocked.CompareExchange(ref first, Stopwatch.GetTimestamp(), 0) == 0)
        {
            interruption.Cancel();
            watch = new Timer(_ => EndUnlessSolving(), null, Echo, Echo);
        }
        else if (signal.Signal != PosixSignal.SIGHUP && Stopwatch.GetElapsedTime(first) > Echo)
        {
            Drafts.Abandon();
            signal.Cancel = false;
        }
    }

    private void EndUnlessSolving()
    {
        bool isReading = SafeFile.IsReading;
        if (!isReading && !Terminal.HasNothingToSave)
            return;
        Drafts.Abandon();
        Terminal.Tell(isReading ? "Interrupted while reading a file." : "Interrupted.");
        Environment.Exit(ExitStatus.Interrupted);
    }
}
