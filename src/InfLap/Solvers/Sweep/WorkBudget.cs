namespace InfLap.Solvers.Sweep;

/// <summary>
/// A bound on the work of sweeps that may have no root to find. Such a sweep keeps deep vertices in every interval, however
/// narrow, and would take minutes to fail. It goes on only while <c>visits to vertices ≤ limit</c>, and then stops as stalled.
/// </summary>
internal sealed class WorkBudget(long limit)
{
    private long visits;

    public long Visits => Interlocked.Read(ref visits);

    public bool IsSpent => Visits > limit;

    /// <summary>Counts a visit to some vertices, and tells whether it is allowed.</summary>
    public bool Allows(int visited) => Interlocked.Add(ref visits, visited) <= limit;
}
