using InfLap.Graphs;

namespace InfLap.Solvers.Newton;

/// <summary>
/// Finds the vertices that a Newton step can move: those whose rows depend, at any remove, on an unsatisfied one.
/// </summary>
internal sealed class Dependants(Row[] rows, Group[] free)
{
    /// <summary>
    /// Linked lists of the rows that use each vertex. Row v has the entries 2v + 1 and 2v + 2, and 0 ends a list.
    /// </summary>
    private readonly int[] first = new int[rows.Length], next = new int[2 * rows.Length + 1];
    private readonly bool[] listed = new bool[rows.Length];

    /// <summary>Appends the dependants of the listed vertices.</summary>
    public void Close(List<int> vertices)
    {
        Array.Clear(first);
        foreach (Group group in free)
        {
            foreach (int vertex in group)
            {
                (int up, int down, _, _) = rows[vertex];
                (next[2 * vertex + 1], first[down]) = (first[down], 2 * vertex + 1);
                if (up >= 0)
                    (next[2 * vertex + 2], first[up]) = (first[up], 2 * vertex + 2);
            }
        }

        Array.Clear(listed);
        foreach (int vertex in vertices)
            listed[vertex] = true;
        for (int done = 0; done < vertices.Count; done++)
        {
            for (int entry = first[vertices[done]]; entry != 0; entry = next[entry])
            {
                int user = (entry - 1) / 2;
                if (!listed[user])
                    vertices.Add(user);
                listed[user] = true;
            }
        }
    }
}
