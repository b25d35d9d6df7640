using System.Runtime.ExceptionServices;

namespace InfLap;

/// <summary>
/// The threads of one computation. Unlike <see cref="Parallel"/> they stay awake between jobs and allocate nothing, which matters
/// when a job lasts a tenth of a millisecond. Jobs are cut into chunks that do not depend on the number of threads.
/// </summary>
internal sealed class Workers : IDisposable
{
    private const int SpinsBeforeSleep = 2047;

    private readonly ManualResetEventSlim awake = new(false, SpinsBeforeSleep);
    private readonly CancellationToken cancellation;
    private Action<int, int>? job;
    private Exception? failure;
    private int chunks, unclaimed, unfinished;
    private volatile bool disposed;

    public Workers(int count, CancellationToken cancellation = default)
    {
        Count = count;
        this.cancellation = cancellation;
        for (int worker = 1; worker < count; worker++)
            new Thread(Serve) { IsBackground = true }.UnsafeStart(worker);
    }

    /// <summary>The number of threads, the caller's included.</summary>
    public int Count { get; }

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    /// <summary>Calls <paramref name="work"/>(chunk, worker) for each chunk, and returns when all are done.</summary>
    public void For(int count, Action<int, int> work)
    {
        if (count <= 1 || Count == 1)
        {
            for (int chunk = 0; chunk < count; chunk++)
                work(chunk, 0);
            return;
        }

        (job, chunks, unfinished) = (work, count, count);
        awake.Set();
        Volatile.Write(ref unclaimed, count);
        Drain(0);
        for (var spin = default(SpinWait); Volatile.Read(ref unfinished) > 0;)
            spin.SpinOnce(sleep1Threshold: 20_000);
        if (Interlocked.Exchange(ref failure, null) is { } thrown)
            ExceptionDispatchInfo.Throw(thrown);
    }

    /// <summary>Calls <paramref name="work"/>(from, to, worker) on consecutive ranges of at most <paramref name="size"/> items.</summary>
    public void ForRanges(int items, int size, Action<int, int, int> work) =>
        For((items + size - 1) / size, (chunk, worker) => work(chunk * size, Math.Min(items, (chunk + 1) * size), worker));

    public void Dispose()
    {
        disposed = true;
        awake.Set();
    }

    private void Serve(object? worker)
    {
        for (awake.Wait(); !disposed; awake.Wait())
            Drain((int)worker!);
    }

    private void Drain(int worker)
    {
        for (int left; (left = Volatile.Read(ref unclaimed)) > 0;)
        {
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) != left)
                continue;
            if (left == 1)
                awake.Reset();
            try
            {
                if (failure is null)
                    job!(chunks - left, worker);
            }
            catch (Exception thrown)
            {
                Interlocked.CompareExchange(ref failure, thrown, null);
            }

            Interlocked.Decrement(ref unfinished);
        }
    }
}
