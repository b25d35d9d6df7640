using System.Runtime.CompilerServices;
using InfLap.Graphs;
using InfLap.Schemes;
using InfLap.Solvers.Kernels;

namespace InfLap.Solvers.Newton;

/// <summary>
/// The scheme at one vertex with its choice of neighbours frozen. For an average, δ − w δ_Up − (1 − w) δ_Down = −Residual with
/// w = <paramref name="Weight"/>. For a contact, Up is −1 and w δ − δ_Down = −Residual.
/// </summary>
internal readonly record struct Row(int Up, int Down, double Weight, double Residual)
{
    public bool IsContact => Up < 0;
}

/// <summary>Keeps the rows of Newton's system up to date, looking again only where a value within reach has changed.</summary>
internal sealed class Linearisation(Problem problem, Group[] free)
{
    private const int GroupsPerChunk = 64;

    private readonly SchemeKernel kernel = new(problem);
    private readonly Footprint reach = new([0, .. problem.Graph.Offsets]);
    private readonly byte[] changed = Footprint.NewMarks(problem.Graph);
    private bool everywhere = true;

    /// <summary>A row for each free vertex.</summary>
    public Row[] Rows { get; } = new Row[problem.Graph.VertexCount];

    public void NoteChange(int vertex) => changed[vertex / Graph.GroupSize] = 1;

    public void Update(double[] u, Workers workers)
    {
        workers.ForRanges(free.Length, GroupsPerChunk, (from, to, _) => Update(u, free.AsSpan(from..to)));
        Array.Clear(changed);
        everywhere = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(double[] u, ReadOnlySpan<Group> groups)
    {
        Choices choices = default;
        foreach (Group group in groups)
        {
            if (!everywhere && !HasChanged(group))
                continue;
            kernel.Choose(u, group, ref choices);
            foreach (int vertex in group)
            {
                Terms terms = kernel.TermsAt(u, vertex, ref choices);
                (Edge up, Edge down) = choices.Pairs[vertex - group.First];
                (Edge rise, Edge fall) = choices.Steepest[vertex - group.First];
                Rows[vertex] = terms.Falling < terms.Averaging ? Contact(u[vertex], fall, terms.Falling)
                    : terms.Rising > terms.Averaging ? Contact(u[vertex], rise, terms.Rising)
                    : new Row(up.To, down.To, down.Length / (up.Length + down.Length), terms.Averaging);
            }
        }
    }

    private bool HasChanged(Group group)
    {
        bool any = reach.AnyMarked(changed, group);
        if (any || !problem.Graph.HasStoredEdges(group))
            return any;
        foreach (int vertex in group)
        {
            foreach (Edge edge in problem.Graph.StoredEdges(vertex))
                any |= changed[edge.To / Graph.GroupSize] != 0;
        }

        return any;
    }

    private Row Contact(double value, Edge edge, double residual)
    {
        double growth = problem.Alpha == 1 ? 1 : problem.Alpha * Math.Pow(Math.Max(value, 1e-300), problem.Alpha - 1);
        return new Row(-1, edge.To, 1 - edge.Length * problem.Eigenvalue * growth, residual);
    }
}
