using InfLap.Discretise;
using InfLap.Domains;
using InfLap.Domains.Crests;
using InfLap.Graphs;
using InfLap.Options;
using InfLap.Solvers;
using InfLap.Solvers.Laplace;
using InfLap.Solvers.Peaks;
using static System.FormattableString;

namespace InfLap.Problems;

/// <summary>
/// Searches for an eigenfunction near some first peaks. Where the geometry is exact, it places them; otherwise, or if that leads
/// to no root, they are vertices of the plain graph.
/// </summary>
internal sealed class HigherSolver
{
    /// <summary>Given peaks that move by less than this share of the radius have only been made exact.</summary>
    private const double Polished = 1e-3;

    private const int MaxAttempts = 6;

    private const string Moved =
        "No eigenfunction was found with its peaks as given. They were moved to where they have more room.";

    private const string More = "'spectrum' lists the eigenpairs that many starts lead to.";

    private readonly Job job;
    private readonly Discretisation plain;
    private readonly SolveOptions options;
    private readonly FittedPeaks? fitter;
    private readonly PeakSolver solver;
    private readonly Peak[] first;

    private HigherSolver(Job job, Domain domain)
    {
        (this.job, plain, options) = (job, job.Discretise(domain), job.Options);
        fitter = FittedPeaks.For(job, plain);
        FirstPeaks.CheckInside(plain, options.Peaks);
        first = options.Balls is int balls ? FirstPeaks.OfPacking(plain, balls, job.Workers) : [.. options.Peaks];
        Lazy<double[]>? start = null;
        if (options.LaplaceMode is int mode)
        {
            Grid own = FirstPeaks.GridForModes(plain, options, mode, fitter is not null, job.Workers);
            double[] values = LaplaceMode.Of(own, mode, job.Workers);
            first = FirstPeaks.OfMode(own, values);
            start = new(() => [.. Enumerable.Range(0, plain.Layout.NodeCount)
                .Select(node => own.Interpolate(values, plain.Layout.Position(plain.Layout.VertexOf(node))))]);
        }
        solver = new PeakSolver(job, plain) { Mode = start };
    }

    private bool AreGiven => options.Peaks.Count > 0;

    public static Computed Solve(Job job, Domain domain) => new HigherSolver(job, domain).Search();

    private Computed Search()
    {
        if (fitter is not null && Fitted(fitter) is { } fitted)
            return fitted;
        if (fitter is not null && options.IsATrial)
            throw new InputException("No eigenfunction was found with these peaks. Give others.");
        Extremum[] peaks = AreGiven ? FirstPeaks.Given(plain, first) : FirstPeaks.OnVertices(plain.Layout, first);
        Answer answer = solver.FirstToHold(Arrangements(peaks)).Answer;
        if (answer.Outcome.Reason == StopReason.Converged && WhyUnfitted() is { } cause)
        {
            job.Warnings.Add(
                $"{cause}, so the peaks are nodes. Λ can be off by a few percent, and u by more than its estimate. " +
                $"Compare with a run at other {Option.Nodes}.");
        }
        return Finish(plain, answer);
    }

    private string? WhyUnfitted() =>
        !plain.Domain.HasExactGeometry || options.Paper || options.Ridge == Ridge.Grid ? null
        : options.Eigenvalue is not null ? "No balls near the start have the radius that this eigenvalue asks for"
        : fitter is not null ? "The geometry's balls gave no root on this grid"
        : $"Balls cannot be placed {(plain.Layout.Dimension == 3 ? "in a solid" : "with such lengths")} from the geometry";

    /// <summary>A cluster with loose peaks may have no root. The next one lacks some of its tight ones.</summary>
    private Computed? Fitted(FittedPeaks fitter)
    {
        (Peak[] start, List<double> failed) = (fitter.Local(first), []);
        Cluster? cluster = (AreGiven ? fitter.Search.AsGiven(start) : null) ?? fitter.Search.From(start);
        for (int attempt = 0; cluster is not null && attempt < MaxAttempts; attempt++)
        {
            double radius = cluster.Radius;
            if (Math.Abs(radius * options.Eigenvalue - 1 ?? 0) > Arrangement.Same)
                return null;
            if (!failed.Exists(other => Math.Abs(other / radius - 1) < Arrangement.Same) && Solved(fitter, cluster) is { } found)
                return found;
            failed.Add(radius);
            int repeats = failed.Count(other => Math.Abs(other / radius - 1) < Arrangement.Same);
            cluster = cluster.Loose is [] || options.IsATrial ? null : fitter.Search.From(cluster.Without(repeats));
        }
        return null;
    }

    /// <summary>Only the sweep can tell quickly that there is no root, so it comes before any other method.</summary>
    private Computed? Solved(FittedPeaks fitter, Cluster cluster)
    {
        if (fitter.Lay(cluster) is not var (fitted, peaks))
            return null;
        var own = new PeakSolver(job, fitted) { Mode = solver.Mode };
        if (options.FirstMethod != Method.Sweep && !PeakSolver.IsNearlyARoot(own.Sweep(peaks)))
            return null;
        Answer answer = own.Solve(peaks);
        if (options.FirstMethod == Method.Sweep && answer.Outcome.Reason == StopReason.Stalled)
            return null;
        if (AreGiven && !options.IsATrial && !Array.TrueForAll(fitter.Local(first), peak => IsAmong(peak, cluster)))
            job.Warnings.Add(Moved);
        return Finish(fitted, answer) with { IsFitted = true, Peaks = [.. cluster.Peaks.Select(fitter.Placed)] };

        static bool IsAmong(Peak peak, Cluster cluster) => cluster.Peaks.Index().Any(own => own.Item.IsNegative == peak.IsNegative
            && own.Item.Position.DistanceTo(peak.Position) <= (own.Index < cluster.Tight.Length ? Polished : 1) * cluster.Radius);
    }

    /// <summary>Says so if the answer has fewer nodal domains than its start.</summary>
    private Computed Finish(Discretisation on, Answer answer)
    {
        (int count, int expected) = (NodalDomains.Extrema(on.Layout, answer.U).Length, options.Balls ?? first.Length);
        string left = count == 1 ? "1 nodal domain" : $"{count} nodal domains";
        bool isToBeTold = answer.Outcome.Reason == StopReason.Converged && !options.IsATrial;
        if (isToBeTold && count < expected)
            job.Warnings.Add(
                $"The start had {expected} peaks. They merged or joined, and it collapsed to a mode with {left}. {More}");
        else if (isToBeTold && FellToTheSecond(on, count, 1 / answer.Problem.Eigenvalue))
            job.Warnings.Add($"The start collapsed to a lower mode: this is an eigenfunction for Λ₂, with {left}. {More}");
        return job.Finish(on.Layout, answer);
    }

    /// <summary>A high Laplace mode can have few nodal domains to begin with, so its collapse shows only in Λ.</summary>
    private bool FellToTheSecond(Discretisation on, int domains, double radius)
    {
        if (options.LaplaceMode is null or <= 2 || domains > 2)
            return false;
        double second = on == plain || on.Layout.Dimension == 1
            ? SecondPeaks.Of(on.Layout, on.Depth, job.Workers).Radius
            : fitter!.SecondRadius;
        return radius >= second * (1 - Arrangement.Same);
    }

    /// <summary>The arrangements to try on the plain graph, in order. After each failure a peak is left out.</summary>
    private IEnumerable<Arrangement> Arrangements(Extremum[] peaks)
    {
        if (options.Eigenvalue is double eigenvalue)
        {
            yield return WithEigenvalue(peaks, eigenvalue, AreGiven);
            yield break;
        }
        Arrangement moved = solver.Settle(peaks, move: true);
        if (options.IsATrial)
        {
            yield return moved with { MayMove = true, IsATrial = true, IsFirstChoice = true };
            yield break;
        }
        bool stay = AreGiven && moved.Peaks.All(peaks.Contains);
        if (AreGiven && !stay)
            yield return solver.Settle(peaks, move: false) with { IsATrial = true };
        for (bool isFirst = true; ; isFirst = false)
        {
            if (AreGiven && !(stay && isFirst) && !job.Warnings.Contains(Moved))
                job.Warnings.Add(Moved);
            bool isLast = moved.Peaks.Length == 1 || options.FirstMethod != Method.Sweep;
            bool mayMove = !(stay && isFirst);
            yield return moved with { MayMove = mayMove, IsATrial = !isLast, IsFirstChoice = mayMove && moved.Peaks.Length > 2 };
            if (isLast)
                yield break;
            moved = solver.Settle(Fewer(moved.Peaks), move: true);
        }

        // It keeps both signs as long as it can.
        static Extremum[] Fewer(Extremum[] all) =>
            [.. all.Except([all.Last(peak => all.Length == 2 || all.Count(other => other.Side == peak.Side) > 1)])];
    }

    private Arrangement WithEigenvalue(Extremum[] peaks, double eigenvalue, bool given)
    {
        Arrangement asGiven = solver.Settle(peaks, move: !given), moved = given && !Matches(asGiven)
            ? solver.Settle(peaks, move: true)
            : asGiven;
        if (Matches(moved))
        {
            if (moved != asGiven)
                job.Warnings.Add("The peaks were moved to where they have the room that this eigenvalue asks for.");
            return moved;
        }

        if (eigenvalue * asGiven.Radius < 1)
        {
            throw InputException.Because(
                $"{Option.Eigenvalue} {eigenvalue} is too small: these peaks give {1 / moved.Radius:G12}. Leave it out.");
        }

        job.Warnings.Add(
            Invariant($"The peaks' distances give Λ = {1 / moved.Radius:G12}. Another value rarely has an eigenfunction."));
        return asGiven with { Radius = 1 / eigenvalue, Tight = [.. asGiven.Tight, .. asGiven.Loose], Loose = [] };

        bool Matches(Arrangement arrangement) => Math.Abs(eigenvalue * arrangement.Radius - 1) <= Arrangement.Same;
    }
}
