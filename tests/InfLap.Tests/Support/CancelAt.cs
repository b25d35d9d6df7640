namespace InfLap.Tests.Support;

/// <summary>Cancels a run when it reports the given step.</summary>
internal sealed class CancelAt(int iteration, CancellationTokenSource cancellation) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value)
    {
        if (value.Iteration >= iteration)
            cancellation.Cancel();
    }
}
