namespace InfLap.Tests.IO;

internal static class Fuzz
{
    /// <summary>Asserts that damaged copies of a file are read or refused, and that none allocates more than allowed.</summary>
    public static void File(string path, int trials, Action<string> read, long maxBytes = 1L << 29)
    {
        long most = 0;
        Refusal.IsTheOnlyFailure(path, trials, damaged =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read(damaged);
            }
            finally
            {
                most = Math.Max(most, GC.GetAllocatedBytesForCurrentThread() - before);
            }
        });
        Assert.InRange(most, 0, maxBytes);
    }

    /// <summary>Asserts that the action is refused with these words before it has allocated much.</summary>
    public static void IsRefusedAtOnce(Action action, params string[] words)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal.Says(action, words);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }
}
