using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers.Sweep;

namespace InfLap.Solvers.Peaks;

/// <summary>
/// The sweep for an eigenfunction of any sign. Around a loose peak lie <b>deep</b> vertices, whose envelope is above the ceiling
/// from the start. The peak must be the last of them to sink to the ceiling. So a guess at it is made an open peak, the sweep
/// runs until that is fixed, and what it did below that slope is undone. If deep vertices remain, one of them is the next guess.
/// </summary>
internal sealed class PeakSweep
{
    private const int MaxGuesses = 40;

    /// <summary>A trial may visit each vertex so many times, and as many again for each loose peak.</summary>
    private const int MostVisits = 300;

    /// <summary>
    /// An envelope within this share of the ceiling touches it. It covers the rounding by which the ceiling is raised.
    /// </summary>
    private const double Tie = 4e-12;

    private readonly Layout layout;
    private readonly Problem problem;
    private readonly SolverContext context;
    private readonly Ceiling ceiling;
    private readonly ShortestPaths paths;
    private readonly Territories territories;
    private readonly WorkBudget? budget;
    private readonly DecayCutoff? cutoff;
    private readonly List<Extremum> placed;
    private readonly List<int> ties = [];
    private State state;
    private int bands;

    private PeakSweep(
        Layout layout, Problem problem, Arrangement peaks, DecayCutoff? cutoff, SolverContext context, WorkBudget? given)
    {
        this.cutoff = cutoff;
        (this.layout, this.problem, this.context, ceiling) = (layout, problem, context, new Ceiling(problem, countTies: false));
        (paths, placed) = (new ShortestPaths(layout.Graph, reversed: false, context.Workers), [.. peaks.Tight]);
        territories = new Territories(layout, peaks.Support, context.Workers);
        budget = given ?? (peaks.MayHaveNoRoot ? new((1L + peaks.Loose.Length) * MostVisits * peaks.Support.Count(true)) : null);
        state = new State(new double[peaks.Support.Length], [.. peaks.Support], problem.Eigenvalue * Ceiling.Generous);
        foreach (Extremum peak in peaks.Tight)
            (state.U[peak.Vertex], state.Free[peak.Vertex]) = (peak.Sign, false);
    }

    /// <summary>
    /// Returns the answer, with all its peaks pinned; and the arrangement's peaks at their final places. A budget, if given,
    /// counts and bounds the work.
    /// </summary>
    public static (Answer Answer, Extremum[] Peaks) Solve(
        Layout layout, Problem problem, Arrangement peaks, double[] depth, SolverContext context, WorkBudget? budget = null)
    {
        int[] vertices = Array.ConvertAll(peaks.Peaks, peak => peak.Vertex);
        DecayCutoff? cutoff = DecayCutoff.Of(problem with { Pinned = vertices }, depth, context.Workers);
        var sweep = new PeakSweep(layout, problem, peaks, cutoff, context, budget);
        (Answer answer, Extremum[] placed) = Run(sweep, problem, peaks, context);
        if (cutoff is null || answer.Outcome.Reason != StopReason.Stalled || sweep.budget is { IsSpent: true })
            return (answer, placed);
        (answer, placed) = Run(new PeakSweep(layout, problem, peaks, null, context, budget), problem, peaks, context);
        return (answer with { Outcome = answer.Outcome with { WasRepeated = true } }, placed);
    }

    private static (Answer Answer, Extremum[] Peaks) Run(
        PeakSweep sweep, Problem problem, Arrangement peaks, SolverContext context)
    {
        StopReason reason = StopReason.Interrupted;
        try
        {
            // One side's ties can bring the other side's deep vertices down to ties.
            foreach (int side in (int[])[0, 1, 0])
                sweep.FixTies(peaks.Loose, side);
            for (Extremum[] loose = peaks.Loose; loose.Length > 0;)
                loose = sweep.PlaceNext(loose);
            reason = sweep.Finish();
        }
        catch (OperationCanceledException)
        {
            // What has been fixed so far is the iterate.
        }

        (double[] u, bool[] free, _) = sweep.state;
        for (int vertex = 0; reason != StopReason.Stalled && vertex < u.Length; vertex++)
            u[vertex] = free[vertex] ? 0 : u[vertex];
        problem = problem with { Pinned = [.. sweep.placed.Select(peak => peak.Vertex).Concat(sweep.ties).Order()] };
        return (new Answer(problem, u, context.Judge(problem, u, SweepSolver.Name, sweep.bands, reason)), [.. sweep.placed]);
    }

    /// <summary>
    /// A tie could become a contact of either sign, and until it is decided it keeps all edges near it in every interval. So ties
    /// are made peaks at once; but not on a side with deep vertices, which a peak at their rim would fix too early.
    /// </summary>
    private void FixTies(Extremum[] openPeaks, int side)
    {
        double[] envelope = Envelope(state, openPeaks, side);
        if (Deep(state, envelope).AsSpan().Contains(true))
            return;
        for (int vertex = 0; vertex < envelope.Length; vertex++)
        {
            if (state.Free[vertex] && envelope[vertex] >= ceiling.At(state.Slope) * (1 - Tie))
            {
                (state.U[vertex], state.Free[vertex]) = (1 - 2 * side, false);
                ties.Add(vertex);
            }
        }
    }

    /// <summary>Advances the state to where the next loose peak is fixed, and returns those that are left.</summary>
    private Extremum[] PlaceNext(Extremum[] openPeaks)
    {
        HashSet<Extremum> tried = [];
        foreach (Extremum openPeak in openPeaks)
        {
            // One without deep vertices has lost them to a peak or a contact nearby, and is dropped.
            Extremum? deepest = Deepest(state, openPeaks, openPeak, tried);
            openPeaks = [.. openPeaks.Select(other => other == openPeak ? deepest : other).OfType<Extremum>()];
        }

        for (int guess = 1; openPeaks.Length > 0; guess++)
        {
            SweepState shared = CanvasFor(openPeaks);
            SweepSolver.Sweep(shared, state.Slope, 0, context, ref bands);
            context.Workers.ThrowIfCancelled();
            if (shared.OpenPeakSlope() == 0)
                return [];

            State reached = Above(shared, shared.OpenPeakSlope());
            Extremum[] left = Array.FindAll(openPeaks, openPeak => reached.Free[openPeak.Vertex]);
            tried.UnionWith(openPeaks.Except(left));
            Extremum[] next = openPeaks;
            foreach (Extremum openPeak in openPeaks.Except(left))
            {
                Extremum better = Deepest(reached, next, openPeak, tried) ?? openPeak;
                next = Array.ConvertAll(next, other => other == openPeak ? better : other);
            }

            if (next.SequenceEqual(openPeaks) || guess == MaxGuesses)
            {
                placed.AddRange(openPeaks.Except(left));
                state = reached;
                return left;
            }

            openPeaks = next;
        }

        return [];
    }

    /// <summary>
    /// Peaks that were given may leave deep vertices without an open peak. The sweep then goes in stages, so that each can be a
    /// contact once it has sunk.
    /// </summary>
    private StopReason Finish()
    {
        for (double drop = 1e-9; ; drop = Math.Max(1e-3, 2 * drop))
        {
            SweepState shared = CanvasFor([]);
            bool anyDeep = Array.Exists(shared.Caps, side => side.Contains(double.NegativeInfinity));
            double floor = anyDeep && drop < 1 ? state.Slope * (1 - drop) : 0;
            StopReason reason = SweepSolver.Sweep(shared, state.Slope, floor, context, ref bands);
            state = new State(shared.U, shared.Free, floor);
            if (floor == 0 || reason != StopReason.Stalled || budget is { IsSpent: true })
                return reason;
        }
    }

    /// <summary>The state with all that a run fixed down to a slope.</summary>
    private State Above(SweepState shared, double slope)
    {
        for (int vertex = 0; vertex < shared.U.Length; vertex++)
            shared.Free[vertex] = state.Free[vertex] && shared.Slopes[vertex] * Ceiling.Generous < slope;
        return new State(shared.U, shared.Free, slope);
    }

    /// <summary>
    /// The sweep must not take a deep vertex for a contact, so its cap is −∞. If ties are left on both sides, those of the second
    /// count as deep, for the reason at <see cref="FixTies"/>; but not a vertex that touches the ceiling only at this slope.
    /// </summary>
    private SweepState CanvasFor(Extremum[] openPeaks)
    {
        double[][] caps = [Envelope(state, openPeaks, 0), Envelope(state, openPeaks, 1)];
        double height = ceiling.At(state.Slope);
        bool anyTie = false;
        foreach ((int side, double[] cap) in caps.Index())
        {
            double[]? lead = anyTie ? Envelope(state, openPeaks, side, fromBoundary: false) : null;
            for (int vertex = 0; vertex < cap.Length; vertex++)
            {
                if (!state.Free[vertex] || cap[vertex] < height * (1 - Tie))
                    continue;
                bool isDeep = Math.Max(cap[vertex], lead?[vertex] ?? 0) > height * Arrangement.Roomier;
                (cap[vertex], anyTie) = isDeep ? (double.NegativeInfinity, anyTie) : (cap[vertex], true);
            }
        }

        return new SweepState(layout.Graph, caps[0], [.. state.Free], ceiling, context.Workers)
        {
            Caps = caps,
            Budget = budget,
            Cutoff = cutoff,
            OpenPeaks = openPeaks,
            Slopes = new double[openPeaks.Length > 0 ? state.U.Length : 0],
        };
    }

    /// <summary>
    /// Of the deep vertices in an open peak's territory, the one that the other sign will reach last. Paths from the boundary are
    /// left out of that, since they stay as far above the ceiling at every slope.
    /// </summary>
    private Extremum? Deepest(State at, Extremum[] openPeaks, Extremum openPeak, HashSet<Extremum> tried)
    {
        Extremum[] all = [.. openPeaks, .. placed];
        bool[] isDeep = Deep(at, Envelope(at, openPeaks, openPeak.Side));
        if (!isDeep.AsSpan().Contains(true))
            return null;

        bool[] wasDeep = at == state ? isDeep : Deep(state, Envelope(state, openPeaks, openPeak.Side));
        double[] lead = Envelope(at, openPeaks, openPeak.Side, fromBoundary: false);
        (Extremum? best, Func<int, int> owner) = (null, territories.Of(all, openPeak.Side));
        for (int vertex = 0; vertex < isDeep.Length; vertex++)
        {
            var deep = new Extremum(vertex, openPeak.Side);
            if (!isDeep[vertex] || !wasDeep[vertex] || tried.Contains(deep))
                continue;
            if ((best is not { } rival || lead[vertex] > lead[rival.Vertex])
                && all.ElementAtOrDefault(owner(vertex)) == openPeak)
            {
                best = deep;
            }
        }

        return best;
    }

    private bool[] Deep(State at, double[] envelope)
    {
        double height = ceiling.At(at.Slope) * Arrangement.Roomier;
        var deep = new bool[envelope.Length];
        for (int vertex = 0; vertex < deep.Length; vertex++)
            deep[vertex] = at.Free[vertex] && envelope[vertex] > height;
        return deep;
    }

    /// <summary>U (side 0) or −L (side 1) at the state's slope.</summary>
    private double[] Envelope(State at, Extremum[] openPeaks, int side, bool fromBoundary = true)
    {
        var field = new double[at.U.Length];
        for (int vertex = 0; vertex < field.Length; vertex++)
        {
            bool hidden = at.Free[vertex] || (!fromBoundary && at.U[vertex] == 0);
            field[vertex] = hidden ? double.PositiveInfinity : side == 0 ? at.U[vertex] : -at.U[vertex];
        }

        foreach (Extremum openPeak in openPeaks.Where(openPeak => openPeak.Side != side && at.Free[openPeak.Vertex]))
            field[openPeak.Vertex] = -ceiling.At(at.Slope);
        using var set = Subgraph.Of(problem.Graph, at.Free);
        paths.Relax(field, set, at.Slope, Gate.Open);
        return field;
    }

    /// <summary>The fixed values, which vertices are still free, and the slope that the sweep has come down to.</summary>
    private sealed record State(double[] U, bool[] Free, double Slope);
}
