using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.Options;
using InfLap.Solvers;
using InfLap.Solvers.Peaks;

namespace InfLap.Problems;

/// <summary>Solves for a second eigenfunction, and tells what the user should know of it.</summary>
internal static class SecondSolver
{
    /// <summary>A lobe lower than this is easily taken for none.</summary>
    private const double Faint = 1e-6;

    public static Computed Solve(GraphSolve job, Domain domain)
    {
        Discretisation discretisation = job.Discretise(domain);
        return job.Finish(discretisation, Solve(job, discretisation));
    }

    private static Answer Solve(GraphSolve job, Discretisation discretisation)
    {
        (Layout layout, SolveOptions options, List<string> warnings) = (discretisation.Layout, job.Options, job.Warnings);
        IEnumerable<Arrangement> arrangements = new SecondSetup(discretisation, options, job.Workers).Arrangements();
        ((_, Arrangement peaks), Answer answer, _) =
            PeakSearch.Run(job, arrangements.Select(next => new Candidate(discretisation, next)))[^1];
        if (!options.Paper && answer.Outcome.Reason == StopReason.Converged && NearTies.OfPair(discretisation, answer) is { } tie)
            warnings.Add(tie);
        bool isPlain = options is { IsDirichlet: true, Norm: null or 2 };
        if (discretisation.Ridge is { IsFitted: true, Pair: null, Tolerance: 0 } && (layout.Dimension == 3 || !isPlain)
            && !options.IsAllFree)
        {
            warnings.Add(
                $"Two balls cannot be placed {(isPlain ? "in this solid" : "with such lengths or such a boundary")} from the " +
                "geometry, so the peaks come from the grid. Λ₂ can be off by a few percent, and u by more than its estimate. " +
                $"Compare with a run at other {Option.Nodes}.");
        }

        if (peaks.Tight.Length + peaks.Loose.Length == 1)
        {
            warnings.Add(
                "The domain has separate parts, and Λ₂ is the first eigenvalue of the second deepest. " +
                "Its eigenfunction is that part's ground state, which has one sign.");
            return answer;
        }

        (double lowest, double highest) = (answer.U.Min(), answer.U.Max());
        if (Math.Min(-lowest, highest) is var faint and > 0 and < Faint)
        {
            warnings.Add(
                FormattableString.Invariant($"One sign reaches only {faint:0e+0}, since the way between the two balls is long ") +
                "and narrow. A figure will not show it, and the residual says little about so small a part.");
        }

        if ((lowest < 0 && highest > 0) || answer.Outcome.Reason != StopReason.Converged)
            return answer;
        warnings.Add("The function found has only one sign, and so is not accepted as a second eigenfunction.");
        return answer with { Outcome = answer.Outcome with { Reason = StopReason.Stalled } };
    }
}
