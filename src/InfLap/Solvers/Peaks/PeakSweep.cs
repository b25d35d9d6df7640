using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers.Sweep;

namespace InfLap.Solvers.Peaks;

/// <summary>
/// The sweep for an eigenfunction of any sign. Around a loose peak lie <b>deep</b> vertices, whose envelope is above the ceiling
/// from the start. The peak must be the last of them to sink to the ceiling. So a guess at it is made a beacon, the sweep runs
/// until that is fixed, and what it did below that slope is undone. If deep vertices remain, one of them is the next guess.
/// </summary>
internal sealed class PeakSweep
{
    private const int MaxGuesses = 40;

    /// <summary>
    /// An envelope within this share of the ceiling touches it. It covers the rounding by which the ceiling is raised.
    /// </summary>
    private const double Tie = 4e-12;

    private readonly Layout layout;
    private readonly Problem problem;
    private readonly Run run;
    private readonly Ceiling ceiling;
    private readonly ShortestPaths paths;
    private readonly List<Summit> placed;
    private readonly List<int> ties = [];
    private State state;
    private int bands;

    private PeakSweep(Layout layout, Problem problem, Arrangement peaks, Run run)
    {
        (this.layout, this.problem, this.run, ceiling) = (layout, problem, run, new Ceiling(problem, countTies: false));
        (paths, placed) = (new ShortestPaths(layout.Graph, reversed: false, run.Workers), [.. peaks.Tight]);
        state = new State(new double[peaks.Support.Length], [.. peaks.Support], problem.Eigenvalue * Ceiling.Generous);
        foreach (Summit peak in peaks.Tight)
            (state.U[peak.Vertex], state.Free[peak.Vertex]) = (peak.Sign, false);
    }

    /// <summary>Returns the answer, with all its peaks pinned; and the arrangement's peaks at their final places.</summary>
    public static (Answer Answer, Summit[] Peaks) Solve(Layout layout, Problem problem, Arrangement peaks, Run run)
    {
        var sweep = new PeakSweep(layout, problem, peaks, run);
        StopReason reason = StopReason.Interrupted;
        try
        {
            // One side's ties can bring the other side's deep vertices down to ties.
            foreach (int side in (int[])[0, 1, 0])
                sweep.FixTies(peaks.Loose, side);
            for (Summit[] loose = peaks.Loose; loose.Length > 0;)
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
        return (new Answer(problem, u, run.Judge(problem, u, SweepSolver.Name, sweep.bands, reason)), [.. sweep.placed]);
    }

    /// <summary>
    /// A tie could become a contact of either sign, and until it is decided it keeps all edges near it in every interval. So ties
    /// are made peaks at once; but not on a side with deep vertices, which a peak at their rim would fix too early.
    /// </summary>
    private void FixTies(Summit[] beacons, int side)
    {
        double[] envelope = Envelope(state, beacons, side);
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
    private Summit[] PlaceNext(Summit[] beacons)
    {
        HashSet<Summit> tried = [];
        foreach (Summit beacon in beacons)
        {
            // One without deep vertices has lost them to a peak or a contact nearby, and is dropped.
            Summit? deepest = Deepest(state, beacons, beacon, tried);
            beacons = [.. beacons.Select(other => other == beacon ? deepest : other).OfType<Summit>()];
        }

        for (int guess = 1; beacons.Length > 0; guess++)
        {
            Canvas canvas = CanvasFor(beacons);
            SweepSolver.Sweep(canvas, state.Slope, 0, run, ref bands);
            run.Workers.ThrowIfCancelled();
            if (canvas.BeaconSlope() == 0)
                return [];

            State reached = Above(canvas, canvas.BeaconSlope());
            Summit[] left = Array.FindAll(beacons, beacon => reached.Free[beacon.Vertex]);
            tried.UnionWith(beacons.Except(left));
            Summit[] next = beacons;
            foreach (Summit beacon in beacons.Except(left))
            {
                Summit better = Deepest(reached, next, beacon, tried) ?? beacon;
                next = Array.ConvertAll(next, other => other == beacon ? better : other);
            }

            if (next.SequenceEqual(beacons) || guess == MaxGuesses)
            {
                placed.AddRange(beacons.Except(left));
                state = reached;
                return left;
            }

            beacons = next;
        }

        return [];
    }

    /// <summary>
    /// Peaks that were given may leave deep vertices without a beacon. The sweep then goes in stages, so that each can be a
    /// contact once it has sunk.
    /// </summary>
    private StopReason Finish()
    {
        for (double drop = 1e-9; ; drop = Math.Max(1e-3, 2 * drop))
        {
            Canvas canvas = CanvasFor([]);
            bool anyDeep = Array.Exists(canvas.Caps, side => side.Contains(double.NegativeInfinity));
            double floor = anyDeep && drop < 1 ? state.Slope * (1 - drop) : 0;
            StopReason reason = SweepSolver.Sweep(canvas, state.Slope, floor, run, ref bands);
            state = new State(canvas.U, canvas.Free, floor);
            if (floor == 0 || reason != StopReason.Stalled)
                return reason;
        }
    }

    /// <summary>The state with all that a run fixed down to a slope.</summary>
    private State Above(Canvas canvas, double slope)
    {
        for (int vertex = 0; vertex < canvas.U.Length; vertex++)
            canvas.Free[vertex] = state.Free[vertex] && canvas.Slopes[vertex] * Ceiling.Generous < slope;
        return new State(canvas.U, canvas.Free, slope);
    }

    /// <summary>
    /// The sweep must not take a deep vertex for a contact, so its cap is −∞. If ties are left on both sides, those of the second
    /// count as deep, for the reason at <see cref="FixTies"/>; but not a vertex that touches the ceiling only at this slope.
    /// </summary>
    private Canvas CanvasFor(Summit[] beacons)
    {
        double[][] caps = [Envelope(state, beacons, 0), Envelope(state, beacons, 1)];
        double height = ceiling.At(state.Slope);
        bool anyTie = false;
        foreach ((int side, double[] cap) in caps.Index())
        {
            double[]? lead = anyTie ? Envelope(state, beacons, side, fromBoundary: false) : null;
            for (int vertex = 0; vertex < cap.Length; vertex++)
            {
                if (!state.Free[vertex] || cap[vertex] < height * (1 - Tie))
                    continue;
                bool isDeep = Math.Max(cap[vertex], lead?[vertex] ?? 0) > height * Arrangement.Roomier;
                (cap[vertex], anyTie) = isDeep ? (double.NegativeInfinity, anyTie) : (cap[vertex], true);
            }
        }

        return new Canvas(layout.Graph, caps[0], [.. state.Free], ceiling, run.Workers)
        {
            Caps = caps,
            Beacons = beacons,
            Slopes = new double[beacons.Length > 0 ? state.U.Length : 0],
        };
    }

    /// <summary>
    /// Of the deep vertices in a beacon's territory, the one that the other sign will reach last. Paths from the boundary are
    /// left out of that, since they stay as far above the ceiling at every slope.
    /// </summary>
    private Summit? Deepest(State at, Summit[] beacons, Summit beacon, HashSet<Summit> tried)
    {
        Summit[] all = [.. beacons, .. placed];
        bool[] isDeep = Deep(at, Envelope(at, beacons, beacon.Side));
        if (!isDeep.AsSpan().Contains(true))
            return null;

        bool[] wasDeep = at == state ? isDeep : Deep(state, Envelope(state, beacons, beacon.Side));
        double[] lead = Envelope(at, beacons, beacon.Side, fromBoundary: false);
        Summit? best = null;
        for (int vertex = 0; vertex < isDeep.Length; vertex++)
        {
            var deep = new Summit(vertex, beacon.Side);
            if (!isDeep[vertex] || !wasDeep[vertex] || tried.Contains(deep))
                continue;
            if ((best is not { } rival || lead[vertex] > lead[rival.Vertex])
                && all[Arrangement.Owner(layout, all, beacon.Side, vertex)] == beacon)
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
    private double[] Envelope(State at, Summit[] beacons, int side, bool fromBoundary = true)
    {
        var field = new double[at.U.Length];
        for (int vertex = 0; vertex < field.Length; vertex++)
        {
            bool hidden = at.Free[vertex] || (!fromBoundary && at.U[vertex] == 0);
            field[vertex] = hidden ? double.PositiveInfinity : side == 0 ? at.U[vertex] : -at.U[vertex];
        }

        foreach (Summit beacon in beacons.Where(beacon => beacon.Side != side && at.Free[beacon.Vertex]))
            field[beacon.Vertex] = -ceiling.At(at.Slope);
        using var set = Subgraph.Of(problem.Graph, at.Free);
        paths.Relax(field, set, at.Slope);
        return field;
    }

    /// <summary>The fixed values, which vertices are still free, and the slope that the sweep has come down to.</summary>
    private sealed record State(double[] U, bool[] Free, double Slope);
}
