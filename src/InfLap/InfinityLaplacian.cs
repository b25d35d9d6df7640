using System.Diagnostics;
using InfLap.Domains;
using InfLap.Domains.Outlines;
using InfLap.Domains.Packings;
using InfLap.Graphs;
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

    /// <summary>
    /// For a formula or a longer outline, the geometric eigenvalue would take longer than a solve, and is left to
    /// <see cref="Radius"/>.
    /// </summary>
    private const int MaxCurvesForRadius = 50_000;

    /// <summary>Λ₁ and a ground state; by default the pointwise maximal one.</summary>
    public static Solution GroundState(Domain domain, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.GroundState, domain, options ?? new(), cancellation);

    /// <summary>
    /// The exact Λ₂ of the grid, and an eigenfunction. That changes sign, unless Λ₂ is the first eigenvalue of a separate part.
    /// </summary>
    public static Solution Second(Domain domain, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.Second, domain, options ?? new(), cancellation);

    /// <summary>
    /// An eigenfunction from <see cref="SolveOptions.LaplaceMode"/>, <see cref="SolveOptions.Balls"/> or
    /// <see cref="SolveOptions.Peaks"/>.
    /// </summary>
    public static Solution Higher(Domain domain, SolveOptions options, CancellationToken cancellation = default) =>
        Solve(SolutionKind.Higher, domain, options ?? throw new ArgumentNullException(nameof(options)), cancellation);

    /// <summary>The largest radius of some disjoint balls in the domain, from its geometry and with no grid.</summary>
    public static Packing Radius(Domain domain, int balls = 1, CancellationToken cancellation = default) =>
        new Packer(domain ?? throw new ArgumentNullException(nameof(domain)), cancellation).Pack(balls);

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
        options.Check(kind);
        long started = Stopwatch.GetTimestamp();
        using var workers = new Workers(options.Threads ?? Environment.ProcessorCount, cancellation);
        var discretisation = Discretisation.Of(domain, options, workers);
        options = options with
        {
            Nodes = discretisation.Grid.Lattice.LongestCount,
            Stencil = discretisation.Grid.Stencil.Width,
            Tolerance = options.Tolerance ?? (options.FirstMethod == Method.Euler ? PaperTolerance : ExactTolerance),
        };

        var run = new Run(workers, options.Tolerance.Value, options.MaxIterations ?? DefaultMaxIterations, options.Progress);
        List<string> warnings = [.. domain.Notes];
        if (options is { Method: Method.Sweep, Start: { } start } && start != Start.Distance && start != Start.Zero)
            warnings.Add("The sweep has no use for this start. Use --method newton or --method euler to begin from it.");
        (Problem problem, double[] u, Outcome outcome) = kind switch
        {
            SolutionKind.Distance => DistanceOn(discretisation, run),
            SolutionKind.Second => new SignedSolver(discretisation, options, run, warnings).Second(),
            SolutionKind.Higher => new SignedSolver(discretisation, options, run, warnings).Higher(),
            _ => new RidgeSolver(discretisation, kind.Equation(), options, run, warnings).Solve(),
        };
        return new Solution(kind, discretisation.Grid, problem, u, outcome, options with { Progress = null })
        {
            Domain = domain,
            DomainName = domain.Name,
            Outline = new(domain.Drawing),
            Geometric = new(() => GeometricEigenvalue(kind, domain)),
            Warnings = warnings,
            Elapsed = Stopwatch.GetElapsedTime(started),
        };
    }

    private static Answer DistanceOn(Discretisation discretisation, Run run)
    {
        (_, Grid grid, Depth depth) = discretisation;
        var problem = new Problem(grid.Graph, Equation.Eikonal, [], 1 / depth.Radius);
        return new Answer(problem, depth.Distance, run.Judge(problem, depth.Distance, "shortest-paths", 0, StopReason.Stalled));
    }

    private static double? GeometricEigenvalue(SolutionKind kind, Domain domain)
    {
        if (kind == SolutionKind.Higher || domain.Condition is not null
            || domain.Region is not Outline { CurveCount: <= MaxCurvesForRadius })
            return null;
        if ((kind == SolutionKind.Second ? domain.Builtin?.SecondRadius : domain.Builtin?.Inradius) is double closedForm)
            return 1 / closedForm;
        Packing packing = Radius(domain, kind == SolutionKind.Second ? 2 : 1);
        return packing.IsOptimal ? 1 / packing.Radius : null;
    }
}
