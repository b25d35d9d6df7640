using System.Text;
using InfLap.Commands;
using InfLap.IO.Arrays;

namespace InfLap.Native;

/// <summary>One use of the library: its inputs, and then its answer or the reason why it has none.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design", "CA1001", Justification = "A source without a timer holds nothing to free.")]
internal sealed class Call : IProgress<SolveProgress>
{
    public const int Fault = 1;

    private readonly CancellationTokenSource interruption = new();
    private Inputs? inputs = new();
    private string message = "";

    public Answer? Answer { get; private set; }

    public double Progress { get; private set; }

    public CancellationToken Interruption => interruption.Token;

    public void Cancel() => interruption.Cancel();

    public void Report(SolveProgress value) => Progress = double.IsNaN(value.Fraction) ? 0 : Math.Clamp(value.Fraction, 0, 1);

    public int Add(string name, object value)
    {
        (inputs ?? throw HasRun()).Add(name, value is CallersFunction function ? WhileOpen(function) : value);
        return ExitStatus.Done;
    }

    /// <summary>Runs a command, and lets go of the inputs.</summary>
    public int Run(string command)
    {
        Answer = CallCommands.Run(command, Interlocked.Exchange(ref inputs, null) ?? throw HasRun(), this);
        message = Keywords.Dialect.Spell(Answer.Shortfall ?? "");
        return Answer.Shortfall is null ? ExitStatus.Done
            : Interruption.IsCancellationRequested ? ExitStatus.Interrupted
            : ExitStatus.NotConverged;
    }

    /// <summary>Turns each way of failing into a status and a message.</summary>
    public int Attempt<T>(T argument, Func<Call, T, int> work)
    {
        try
        {
            return work(this, argument);
        }
        catch (Exception failure)
        {
            (int status, message) = failure switch
            {
                InputException refusal => (ExitStatus.BadInput, refusal.MessageIn(Keywords.Dialect)),
                OutOfMemoryException =>
                    (ExitStatus.BadInput, "The memory ran out. Lower nodes or stencil, or give a smaller input."),
                OperationCanceledException => (ExitStatus.Interrupted, "Interrupted."),
                _ => (Fault, $"A fault in InfLap, which is worth reporting: {failure}"),
            };
            return status;
        }
    }

    public NpyArray? Output(string name) => name switch
    {
        "message" => Bytes(message),
        "json" => Answer is null ? null : Bytes(Answer.Json),
        _ => Answer?.Array(name),
    };

    /// <summary>
    /// The loops that ask for a function's values do not expect it to be slow, and do not look for an interruption.
    /// </summary>
    private CallersFunction WhileOpen(CallersFunction function) => (point, dimension) =>
    {
        Interruption.ThrowIfCancellationRequested();
        return function(point, dimension);
    };

    private static NpyArray Bytes(string text) => NpyArray.Of(Encoding.UTF8.GetBytes(text + '\0'));

    private static InputException HasRun() => new("This call has run already. Make a new one.");
}
