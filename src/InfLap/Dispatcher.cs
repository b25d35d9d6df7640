using InfLap.Discretise;
using InfLap.Problems;
using InfLap.Problems.PLaplace;
using InfLap.Results;

namespace InfLap;

/// <summary>The one way from a request to its solutions, for the library's entry points, the tool and studies alike.</summary>
internal static class Dispatcher
{
    /// <summary>One solution, or for the p-Laplacian one for each p.</summary>
    public static Solution[] Solve(Request request, CancellationToken cancellation)
    {
        Solution[] solutions = request.Kind.IsPLaplace()
            ? Once(request, cancellation)
            : [new Refinement(Grids(), cancellation).Solve(request.Options, request.IsExact)];
        if (request.Kind.IsPLaplace() && request is { IsExact: true, Options.NoEstimate: false })
            PEstimate.Add(solutions, options => Once(request with { Options = options }, cancellation));
        Array.ForEach(solutions, solution => solution.Dialect = request.Dialect);
        return solutions;

        IGrids Grids() => request.IsAdapted()
            ? new Ladder(request.Domain!, Again, cancellation)
            : new SquareGrids(options => Again(options, null));

        Solution Again(SolveOptions options, Solution? coarser) => Once(
            request with { Options = options, Coarser = coarser, Memory = request.IsAdapted() ? null : request.Memory },
            cancellation)[0];
    }

    private static Solution[] Once(Request request, CancellationToken cancellation)
    {
        IReadOnlyList<string> notes = request.Data?.Notes ?? [.. request.Domain!.Notes, .. request.Values?.Notes ?? []];
        using var job = new Job(request.Kind, request.Options, notes, cancellation) { Memory = request.Memory };
        if (request.Coarser is { } coarser)
            job.Flow = new Flow(coarser.Grid, coarser.U, request.Kind, coarser.Eigenvalue, job.Workers);
        Computed[] all = request.Kind switch
        {
            SolutionKind.GroundState or SolutionKind.Potential => [RidgeSolver.Solve(job, request.Domain!)],
            SolutionKind.Distance => [DistanceSolver.Solve(job, request.Domain!)],
            SolutionKind.Second => [SecondSolver.Solve(job, request.Domain!)],
            SolutionKind.Higher => [HigherSolver.Solve(job, request.Domain!)],
            SolutionKind.Extension => [ExtensionSolver.Solve(job, request.Domain!, request.Values!)],
            SolutionKind.Fill => [ExtensionSolver.Solve(job, RasterSetup.Of(job, request.Data!))],
            _ => PSolver.Solve(job, request.Domain!, request.Exponents),
        };
        return Array.ConvertAll(
            all, computed => new Solution(request.Kind, ProvenanceOf(request, computed, cancellation), computed));
    }

    private static Provenance ProvenanceOf(Request request, Computed computed, CancellationToken cancellation) => request switch
    {
        { Data: { } data } => Provenance.Of(data),
        { Values: { } values } => Provenance.Of(request.Domain!) with
        {
            Values = values.Name,
            Classes = values.Classes,
            Shifts = ClassShares.Shifts(computed, request.Options.Priors),
            System = request.Domain!.System ?? values.System,
        },
        _ when request.Kind.IsPLaplace() => Provenance.Of(request.Domain!),
        { Options: not { IsEuclidean: true, IsDirichlet: true } } =>
            Provenance.Of(request.Domain!) with { Eigenvalue = new(1 / computed.Inradius) },
        _ => Provenance.Of(request.Domain!, request.Kind, computed.Inradius, cancellation),
    };
}
