using System.Numerics;
using System.Runtime.CompilerServices;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers.Kernels;

namespace InfLap.Solvers.Euler;

/// <summary>The largest magnitudes that one step met. NaN spreads through them.</summary>
internal readonly record struct StepSizes(double Error, double Highest, double Lowest)
{
    public StepSizes With(StepSizes other) =>
        new(Math.Max(Error, other.Error), Math.Max(Highest, other.Highest), Math.Min(Lowest, other.Lowest));
}

/// <summary>The Euler map u ↦ u − ρ F̂[u] on the free vertices, a group at a time. It allocates nothing once built.</summary>
internal sealed class EulerMap
{
    private const int GroupsPerChunk = 48;

    private readonly Problem problem;
    private readonly double rho;
    private readonly SlopeKernel kernel;
    private readonly bool[] free;
    private readonly int[] groups;
    private readonly StepSizes[] sizes;
    private readonly Action<int, int> stepChunk;
    private double[] source = [], target = [];

    public EulerMap(Problem problem, double rho)
    {
        (this.problem, this.rho) = (problem, rho);
        kernel = new SlopeKernel(problem.Graph);
        free = problem.FreeVertices();
        groups = Graph.GroupsOf(free);
        sizes = new StepSizes[(groups.Length + GroupsPerChunk - 1) / GroupsPerChunk];
        stepChunk = StepChunk;
    }

    public StepSizes Apply(double[] u, double[] next, Workers workers)
    {
        (source, target) = (u, next);
        workers.For(sizes.Length, stepChunk);
        StepSizes all = default;
        foreach (StepSizes chunk in sizes)
            all = all.With(chunk);
        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepChunk(int chunk, int worker)
    {
        (double[] u, double[] next) = (source, target);
        PerLane<double> errors = default;
        double error = 0, highest = 0, lowest = 0;
        foreach (int first in groups.AsSpan(chunk * GroupsPerChunk, Math.Min(GroupsPerChunk, groups.Length - chunk * GroupsPerChunk)))
        {
            int lanes = Lanes.Marked(free, first);
            Evaluate(u, first, lanes, ref errors);
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                double value = next[first + lane] = u[first + lane] - rho * errors[lane];
                error = Math.Max(error, Math.Abs(errors[lane]));
                (highest, lowest) = (double.MaxNative(highest, value), double.MinNative(lowest, value));
            }
        }

        sizes[chunk] = new StepSizes(error, highest, lowest);
    }

    /// <summary>
    /// F̂[u] in the given lanes. u* comes by the rounds of <see cref="Scheme.Balance"/>; a lane drops out when its pair gets no
    /// steeper, which near a root is in the second round.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Evaluate(double[] u, int first, int lanes, ref PerLane<double> errors)
    {
        Unsafe.SkipInit(out PerLane<SteepestPair> pairs);
        Unsafe.SkipInit(out PerLane<double> slopes);
        PerLane<double> levels = Lanes.Load<PerLane<double>>(ref u[first], 0);
        for (int round = 0, open = lanes; open != 0 && round <= 2 * problem.Graph.MaxDegree; round++)
        {
            kernel.Find(u, first, open, ref levels, ref pairs);
            for (int left = open; left != 0; left &= left - 1)
            {
                int lane = BitOperations.TrailingZeroCount(left);
                (Edge up, Edge down) = pairs[lane];
                double below = u[down.To], slope = (u[up.To] - below) / (up.Length + down.Length);
                if (round == 0)
                    errors[lane] = Falling(u[first + lane], below, down.Length);
                if (round == 0 || slope > slopes[lane])
                    (slopes[lane], levels[lane]) = (slope, below + slope * down.Length);
                else
                    open &= ~(1 << lane);
            }
        }

        for (; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            errors[lane] = double.MinNative(errors[lane], u[first + lane] - levels[lane]);
        }
    }

    /// <summary>F̂₁⁺, or infinity for an equation without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Falling(double value, double below, double length) => problem.Equation == Equation.Harmonic
        ? double.PositiveInfinity
        : value - below - length * problem.Eigenvalue * (problem.Alpha == 1 ? value : Math.Pow(Math.Max(value, 0), problem.Alpha));
}
