using System.Runtime.CompilerServices;

namespace InfLap.Graphs;

/// <summary>Distances along a graph's edges.</summary>
internal static class ShortestPaths
{
    /// <summary>Each vertex's distance to the nearest vertex that is not interior; infinity where there is no path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] ToBoundary(Graph graph, Workers workers)
    {
        var distance = new double[graph.VertexCount];
        var queue = new PriorityQueue<int, double>();
        var buffer = new Edge[graph.MaxDegree];
        for (int vertex = 0; vertex < distance.Length; vertex++)
        {
            if (!graph.Interior[vertex])
                continue;
            double nearest = double.PositiveInfinity;
            foreach (Edge edge in graph.Edges(vertex, buffer))
            {
                if (!graph.Interior[edge.To])
                    nearest = Math.Min(nearest, edge.Length);
            }

            distance[vertex] = nearest;
            if (double.IsFinite(nearest))
                queue.Enqueue(vertex, nearest);
        }

        while (queue.TryDequeue(out int vertex, out double reached))
        {
            workers.ThrowIfCancelled();
            if (reached > distance[vertex])
                continue;
            foreach (Edge edge in graph.Edges(vertex, buffer))
            {
                if (reached + edge.Length < distance[edge.To])
                    queue.Enqueue(edge.To, distance[edge.To] = reached + edge.Length);
            }
        }

        return distance;
    }
}
