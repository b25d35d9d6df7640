namespace InfLap.Drivers;

/// <summary>Passes on a solver's progress, and keeps an evenly thinned record of the residuals of its steps.</summary>
internal sealed class History(IProgress<SolveProgress>? listener) : IProgress<SolveProgress>
{
    private const int MostKept = 1024;

    private readonly List<(int Step, double Residual)> kept = [];
    private (int Step, double Residual) last;
    private int stride = 1;

    /// <summary>The steps are counted over all the iterations that ran. The sweep has none.</summary>
    public (int Step, double Residual)[] Steps => last.Step % stride == 0 ? [.. kept] : [.. kept, last];

    public void Report(SolveProgress value)
    {
        lock (kept)
            Record(value);
    }

    private void Record(SolveProgress value)
    {
        listener?.Report(value);
        if (double.IsNaN(value.Residual))
            return;

        last = (last.Step + 1, value.Residual);
        if (last.Step % stride == 0)
            kept.Add(last);
        if (kept.Count < MostKept)
            return;
        stride *= 2;
        kept.RemoveAll(step => step.Step % stride != 0);
    }
}
