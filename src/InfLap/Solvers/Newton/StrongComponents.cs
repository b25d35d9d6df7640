using System.Runtime.InteropServices;

namespace InfLap.Solvers.Newton;

/// <summary>
/// Tarjan's strongly connected components, of the graph in which a vertex points to the two that its row depends on.
/// </summary>
internal sealed class StrongComponents(Row[] rows)
{
    private const int Outside = int.MaxValue, Unseen = 0;

    /// <summary>For a vertex in an open component, the earliest visit that it is known to reach.</summary>
    private readonly int[] earliest = Filled(rows.Length);
    private readonly List<int> finished = [];
    private readonly Stack<Frame> path = new();

    /// <summary>Hands over each component among the given vertices, after all that it depends on.</summary>
    public void Visit(ReadOnlySpan<int> vertices, Action<ReadOnlySpan<int>> take)
    {
        foreach (int vertex in vertices)
            earliest[vertex] = Unseen;
        int visits = 0;
        foreach (int root in vertices)
        {
            if (earliest[root] != Unseen)
                continue;
            for (var frame = new Frame(root, earliest[root] = ++visits, finished.Count); ;)
            {
                (int up, int down, _, _) = rows[frame.Vertex];
                int next = earliest[down] == Unseen ? down : up >= 0 && earliest[up] == Unseen ? up : -1;
                if (next >= 0)
                {
                    path.Push(frame);
                    frame = new Frame(next, earliest[next] = ++visits, finished.Count);
                    continue;
                }

                Leave(frame, Math.Min(earliest[down], up >= 0 ? earliest[up] : Outside), take);
                if (!path.TryPop(out frame))
                    break;
            }
        }
    }

    private static int[] Filled(int count)
    {
        var marks = new int[count];
        Array.Fill(marks, Outside);
        return marks;
    }

    private void Leave(Frame frame, int reached, Action<ReadOnlySpan<int>> take)
    {
        finished.Add(frame.Vertex);
        if (reached < frame.Visit)
        {
            earliest[frame.Vertex] = reached;
            return;
        }

        ReadOnlySpan<int> component = CollectionsMarshal.AsSpan(finished)[frame.Finished..];
        take(component);
        foreach (int vertex in component)
            earliest[vertex] = Outside;
        finished.RemoveRange(frame.Finished, component.Length);
    }

    private readonly record struct Frame(int Vertex, int Visit, int Finished);
}
