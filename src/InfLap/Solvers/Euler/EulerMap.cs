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
    private const int GroupsPerChunk = 32;

    private readonly double rho;
    private readonly SchemeKernel kernel;
    private readonly Group[] groups;
    private readonly StepSizes[] sizes;
    private readonly Action<int, int> stepChunk;
    private double[] source = [], target = [];

    public EulerMap(Problem problem, double rho)
    {
        this.rho = rho;
        kernel = new SchemeKernel(problem);
        groups = Group.AllOf(problem.FreeVertices());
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
        Choices choices = default;
        double error = 0, highest = 0, lowest = 0;
        int from = chunk * GroupsPerChunk;
        foreach (Group group in groups.AsSpan(from, Math.Min(GroupsPerChunk, groups.Length - from)))
        {
            kernel.Choose(u, group, ref choices);
            foreach (int vertex in group)
            {
                double residual = kernel.TermsAt(u, vertex, ref choices).Residual;
                double value = next[vertex] = u[vertex] - rho * residual;
                error = Math.Max(error, Math.Abs(residual));
                (highest, lowest) = (double.MaxNative(highest, value), double.MinNative(lowest, value));
            }
        }

        sizes[chunk] = new StepSizes(error, highest, lowest);
    }
}
