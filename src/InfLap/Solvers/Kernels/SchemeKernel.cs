using System.Runtime.CompilerServices;
using InfLap.Graphs;
using InfLap.Schemes;

namespace InfLap.Solvers.Kernels;

/// <summary>
/// What the scheme looks at in one vertex: the pair of edges that gives u*, u* itself, and the edge of steepest fall.
/// </summary>
internal struct Choices
{
    public PerLane<SteepestPair> Pairs;
    public PerLane<double> Levels;
    public PerLane<Edge> Falls;
}

/// <summary>The fast twin of <see cref="Scheme.At"/>, for a group of vertices at once.</summary>
internal sealed class SchemeKernel(Problem problem)
{
    private readonly SlopeKernel slopes = new(problem.Graph);
    private readonly int maxRounds = 2 * problem.Graph.MaxDegree;
    private readonly bool harmonic = problem.Equation == Equation.Harmonic;
    private readonly double eigenvalue = problem.Eigenvalue, alpha = problem.Alpha;

    /// <summary>
    /// u* comes by the rounds of <see cref="Scheme.Balance"/>. A lane drops out when its pair gets no steeper, which near a root
    /// is in the second round.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void Choose(double[] u, Group group, ref Choices choices)
    {
        Unsafe.SkipInit(out PerLane<SteepestPair> found);
        Unsafe.SkipInit(out PerLane<double> steepest);
        choices.Levels = Lanes.Load<PerLane<double>>(ref u[group.First], 0);
        for (int round = 0, open = group.Lanes; open != 0 && round <= maxRounds; round++)
        {
            slopes.Find(u, group.First, open, ref choices.Levels, ref found);
            foreach (int lane in new Group(0, open))
            {
                (Edge up, Edge down) = found[lane];
                double below = u[down.To], slope = (u[up.To] - below) / (up.Length + down.Length);
                if (round == 0)
                    choices.Falls[lane] = down;
                if (round > 0 && !(slope > steepest[lane]))
                {
                    open &= ~(1 << lane);
                    continue;
                }

                (steepest[lane], choices.Pairs[lane]) = (slope, found[lane]);
                choices.Levels[lane] = below + slope * down.Length;
            }
        }
    }

    /// <summary>F̂₁⁺ = u − u_j − d_j Λ u^α, or infinity for an equation without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Falling(double[] u, int vertex, Edge fall) => harmonic
        ? double.PositiveInfinity
        : u[vertex] - u[fall.To] - fall.Length * eigenvalue * (alpha == 1 ? u[vertex] : Math.Pow(Math.Max(u[vertex], 0), alpha));
}
