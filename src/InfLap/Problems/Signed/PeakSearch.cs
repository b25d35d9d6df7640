using InfLap.Discretise;
using InfLap.Domains.Crests;
using InfLap.Solvers;
using InfLap.Solvers.Peaks;

namespace InfLap.Problems;

/// <summary>The one loop that looks for an eigenfunction of two signs: it tries candidates in turn until one holds.</summary>
internal static class PeakSearch
{
    /// <summary>Each attempt, in order. A candidate is made only when all before it have failed.</summary>
    /// <param name="job">The solve.</param>
    /// <param name="candidates">The candidates, the best first.</param>
    /// <param name="mode">By node, a Laplace mode for an iteration to begin from.</param>
    public static List<Tried> Run(GraphSolve job, IEnumerable<Candidate> candidates, Lazy<double[]>? mode = null)
    {
        List<Tried> attempts = [];
        foreach (Candidate candidate in candidates)
        {
            attempts.Add(Try(job, candidate, new PeakSolver(job, candidate.On) { Mode = mode }));
            if (attempts[^1].Holds)
                break;
        }

        return attempts;
    }

    /// <summary>
    /// The geometry's balls may have no root, which only the sweep can tell quickly. So it comes before an iteration.
    /// </summary>
    private static Tried Try(GraphSolve job, Candidate candidate, PeakSolver solver)
    {
        bool isScreened = candidate.Balls is not null && job.Options.FirstMethod != Method.Sweep;
        if (isScreened && solver.Sweep(candidate.Peaks) is var swept && !PeakSolver.IsNearlyARoot(swept))
            return new Tried(candidate, swept, false);
        Answer answer = solver.Solve(candidate.Peaks);
        return new Tried(candidate, answer, isScreened || answer.Outcome.Reason != StopReason.Stalled);
    }
}

/// <summary>Peaks on a graph that may have an eigenfunction.</summary>
internal sealed record Candidate(Discretisation On, Arrangement Peaks)
{
    /// <summary>The balls that the graph is fitted to, if the geometry has placed the peaks of a higher eigenfunction.</summary>
    public Cluster? Balls { get; init; }

    /// <summary>What the user should know, if this is the one that is taken.</summary>
    public string? Remark { get; init; }
}

/// <summary>A candidate, what a solver made of it, and whether the search ends with that.</summary>
internal sealed record Tried(Candidate Candidate, Answer Answer, bool Holds);
