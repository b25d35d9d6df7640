using System.Diagnostics;
using InfLap.Domains;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap;

/// <summary>
/// The entry points. Each throws <see cref="InputException"/> for input that it cannot use. A run that is cancelled returns its
/// last iterate, marked <see cref="StopReason.Interrupted"/>; before there is one, it throws
/// <see cref="OperationCanceledException"/>.
/// </summary>
public static class InfinityLaplacian
{
    private const double PaperTolerance = 1e-7, ExactTolerance = 1e-12;
    private const int DefaultMaxIterations = 1_000_000;

    /// <summary>Λ₁ and a ground state; by default the pointwise maximal one.</summary>
    public static Solution GroundState(Domain domain, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.GroundState, domain, options ?? new(), cancellation);

    /// <summary>The ∞-harmonic function that is 1 on the high ridge and 0 on the boundary.</summary>
    public static Solution Potential(Domain domain, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.Potential, domain, options ?? new(), cancellation);

    /// <summary>
    /// The distance to the boundary along the edges of the grid. Only the options that describe the grid apply.
    /// </summary>
    public static Solution Distance(Domain domain, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.Distance, domain, options ?? new(), cancellation);

    /// <summary>
    /// The residual of a solution, recomputed by the plain scheme. A boundary value other than 0 counts towards it.
    /// </summary>
    public static double Verify(Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        using var workers = new Workers(Environment.ProcessorCount);
        double height = 0, outside = 0;
        for (int vertex = 0; vertex < solution.U.Length; vertex++)
        {
            height = Math.Max(height, Math.Abs(solution.U[vertex]));
            outside = solution.Problem.Graph.Interior[vertex] ? outside : Math.Max(outside, Math.Abs(solution.U[vertex]));
        }

        double residual = Scheme.Residual(solution.Problem, solution.U, workers);
        return height > 0 && double.IsFinite(residual) ? Math.Max(residual, outside / height) : double.PositiveInfinity;
    }

    private static Solution Solve(SolutionKind kind, Domain domain, SolveOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(domain);
        options.Check();
        if (kind != SolutionKind.GroundState && (options.Alpha != 1 || options.Normalize))
            throw new InputException("--alpha and --normalize apply to eigenfunctions only. Leave them out.");

        long started = Stopwatch.GetTimestamp();
        using var workers = new Workers(options.Threads ?? Environment.ProcessorCount, cancellation);
        var discretisation = Discretisation.Of(domain, options, workers);
        options = options with
        {
            Nodes = discretisation.Grid.Lattice.LongestCount,
            Stencil = discretisation.Grid.Stencil.Width,
            Tolerance = options.Tolerance ?? (RidgeSolver.FirstChoice(options) == Method.Euler ? PaperTolerance : ExactTolerance),
        };

        var run = new Run(workers, options.Tolerance.Value, options.MaxIterations ?? DefaultMaxIterations, options.Progress);
        var problem = new Problem(discretisation.Grid.Graph, kind.Equation(), [], 1 / discretisation.Depth.Radius, options.Alpha);
        List<string> warnings = [.. domain.Notes];
        double[] u = discretisation.Depth.Distance;
        Outcome outcome;
        if (kind == SolutionKind.Distance)
        {
            outcome = run.Judge(problem, u, "shortest-paths", 0, StopReason.Stalled);
        }
        else
        {
            var setup = new RidgeSetup(discretisation, options.Peaks, warnings);
            problem = problem with { Pinned = options.Normalize && options.Peaks.Count == 0 ? [] : setup.Peaks };
            var solver = new RidgeSolver(discretisation, setup, problem, options, run);
            (outcome, u) = (solver.Solve(warnings), solver.Values);
        }

        return new Solution(kind, discretisation.Grid, problem, u, outcome, options with { Progress = null })
        {
            Domain = domain,
            DomainName = domain.Name,
            Outline = new(domain.Drawing),
            GeometricEigenvalue = 1 / domain.Builtin?.Inradius,
            Warnings = warnings,
            Elapsed = Stopwatch.GetElapsedTime(started),
        };
    }
}
