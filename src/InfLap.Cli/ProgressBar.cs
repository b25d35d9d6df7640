using System.Diagnostics;

namespace InfLap.Cli;

/// <summary>A line that is redrawn on a screen, or written now and then to a log. A quick run shows nothing.</summary>
internal sealed class ProgressBar(Terminal terminal) : IProgress<SolveProgress>, IDisposable
{
    private const int Width = 24;
    private const double FirstAfter = 0.5, ScreenEvery = 0.1, LogEvery = 10;

    private readonly long started = Stopwatch.GetTimestamp();
    private double due = FirstAfter, fraction;
    private string method = "";
    private int drawn;

    public void Report(SolveProgress value)
    {
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        if (value.Notice is { } notice)
        {
            Wipe();
            terminal.Tell(notice);
        }
        else if (seconds >= due)
        {
            Draw(value, seconds);
        }
    }

    public void Dispose() => Wipe();

    /// <summary>Wipes the line from a screen.</summary>
    private void Wipe()
    {
        if (drawn > 0)
            terminal.Error.Write($"\r{new string(' ', drawn)}\r");
    }

    private void Draw(SolveProgress state, double seconds)
    {
        due = seconds + (terminal.IsInteractive ? ScreenEvery : LogEvery);
        (fraction, method) = (state.Method == method ? fraction : 0, state.Method);
        fraction = state.Fraction > fraction ? Math.Min(1, state.Fraction) : fraction;
        int full = (int)(fraction * Width);
        string bar = new string('█', full).PadRight(Width, '░');
        string residual = double.IsNaN(state.Residual) ? "" : FormattableString.Invariant($"  residual {state.Residual:0.0e+0}");
        string line = FormattableString.Invariant(
            $"{state.Method} {bar} step {state.Iteration}{residual}  {seconds:F0} s");
        if (terminal.IsInteractive)
            terminal.Error.Write($"\r{line.PadRight(drawn = Math.Max(drawn, line.Length))}");
        else
            terminal.Error.WriteLine(line);
    }
}
