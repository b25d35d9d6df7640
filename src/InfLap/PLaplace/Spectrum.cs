using InfLap.Graphs;
using InfLap.Solvers;
using InfLap.Solvers.Laplace;

namespace InfLap.PLaplace;

/// <summary>
/// The first or the second eigenpair of a grid, as p moves away from 2. Branches can cross, so all that could be the one are
/// followed: those of each separate part, and those from a second Laplace mode that is nearly multiple.
/// </summary>
internal sealed class Spectrum
{
    /// <summary>Laplace eigenvalues within these factors are rivals, and as good as equal.</summary>
    private const double Rivals = 1.25, Equal = 1.03;

    private readonly Grid grid;
    private readonly int index;
    private readonly Run run;

    /// <summary>The parts, the largest first, each with a lower bound on its log λ^(1/p) for every p.</summary>
    private readonly (double Bound, Lazy<Branch[]> Branches)[] parts;

    /// <summary>Prepares to follow the eigenpair with an index of 1 or 2.</summary>
    public Spectrum(Grid grid, FittedMesh[] meshes, int index, Run run)
    {
        (this.grid, this.index, this.run) = (grid, index, run);
        parts = [.. meshes.Select(mesh => (Bound: -Math.Log(RadiusOfEqualBall(mesh)), new Lazy<Branch[]>(() => BranchesOf(mesh, meshes.Length)))).OrderBy(part => part.Bound)];
    }

    public int Steps => parts.Where(part => part.Branches.IsValueCreated).Sum(part => part.Branches.Value.Sum(branch => branch.Steps));

    /// <summary>The eigenfunction, on its part; and whether every branch that could be lower was followed to the end.</summary>
    public (Balance Found, bool IsSure) At(double p)
    {
        List<Balance> found = [];
        bool isSure = true;
        foreach ((double bound, Lazy<Branch[]> lazy) in parts)
        {
            if (found.Count >= index && (bound >= found[index - 1].LogRoot || run.Workers.IsCancelled))
                break;
            Branch[] branches = lazy.Value;
            var ends = new Balance[branches.Length];
            run.Workers.For(branches.Length, (branch, _) => ends[branch] = branches[branch].At(p));

            foreach (IGrouping<bool, Balance> rivals in ends.Index().GroupBy(end => branches[end.Index].HasTwoSigns, end => end.Item))
            {
                // Rivals that agree but for rounding are mirror images, and the first is taken.
                found.Add(rivals.MinBy(end => (end.Residual > run.Tolerance, (float)end.LogRoot))!);
                isSure &= found[^1].Residual <= run.Tolerance;
            }

            found = [.. found.OrderBy(end => (float)end.LogRoot)];
        }

        return (found[parts.Length == 1 ? 0 : index - 1], isSure);
    }

    /// <summary>By Faber and Krahn no part has a lower eigenvalue than this ball, whose λ^(1/p) is at least one over its radius.</summary>
    private static double RadiusOfEqualBall(FittedMesh mesh) =>
        mesh.Elements.Sum(element => element.Size) is var size && mesh.Dimension == 1 ? size / 2 : Math.Sqrt(size / Math.PI);

    private Branch[] BranchesOf(FittedMesh mesh, int partCount)
    {
        (double[] values, double[][] modes) = LaplaceMode.Lowest(grid, mesh.Vertices, index == 1 ? 1 : 3, run.Workers);
        List<Branch> branches = index == 1 || partCount > 1 ? [new(mesh, Array.ConvertAll(modes[0], Math.Abs), hasTwoSigns: false, run)] : [];
        if (modes.Length > 1)
            branches.Add(new(mesh, modes[1], hasTwoSigns: true, run));
        if (modes.Length > 2 && values[2] < Rivals * values[1])
            branches.Add(new(mesh, modes[2], hasTwoSigns: true, run));
        if (modes.Length > 2 && values[2] < Equal * values[1])
            branches.Add(new(mesh, [.. modes[1].Zip(modes[2], (second, third) => second + third)], hasTwoSigns: true, run));
        return [.. branches];
    }
}
