namespace InfLap.Solvers.Sweep;

/// <summary>
/// A bound on the work of sweeps that may have no root to find. Such a sweep keeps deep vertices in every interval, however
/// narrow, and would take minutes to fail.
/// </summary>
internal sealed class Patience(long visits)
{
    private long left = visits;

    public bool IsSpent => Interlocked.Read(ref left) < 0;

    /// <summary>Counts a visit to some vertices, and tells whether it is allowed.</summary>
    public bool Allows(int visited) => Interlocked.Add(ref left, -visited) >= 0;
}
