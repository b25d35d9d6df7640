namespace InfLap.Problems;

/// <summary>Shifts the scores of classes until each wins its known share of the vertices.</summary>
internal static class ClassShares
{
    private const int MaxRounds = 200;

    /// <summary>
    /// What to add to each class's score; nothing without priors. The classes take turns to get their number right.
    /// </summary>
    public static double[] Shifts(Computed computed, IReadOnlyList<double>? priors)
    {
        (double[][] scores, bool[] interior) = (computed.Channels, computed.Problem.Graph.Interior);
        if (priors is null)
            return [];
        int[] reached = [.. Enumerable.Range(0, computed.Layout.NodeCount).Select(computed.Layout.VertexOf)
            .Where(vertex => !double.IsNaN(scores[0][vertex]))];
        int[] free = Array.FindAll(reached, vertex => interior[vertex]);

        // The labels count towards a share, and keep their class.
        double[] wanted = [.. scores.Select((own, place) => Math.Max(0,
            reached.Length * (priors.Count == 0 ? 1.0 / scores.Length : priors[place] / priors.Sum())
            - reached.Where(vertex => !interior[vertex]).Sum(vertex => own[vertex])))];
        (double[] shifts, double[] lacks) = (new double[scores.Length], new double[free.Length]);
        bool hasMoved = free.Length > 0 && scores.Length > 1;
        for (int round = 0; hasMoved && round < MaxRounds; round++)
        {
            hasMoved = false;
            for (int place = 0; place < scores.Length; place++)
            {
                for (int next = 0; next < free.Length; next++)
                    lacks[next] = BestRival(free[next], place) - scores[place][free[next]];
                int count = (int)Math.Round(wanted[place] / wanted.Sum() * free.Length);
                if (Math.Abs(lacks.Count(lack => lack < shifts[place]) - count) <= free.Length / 10_000)
                    continue;
                Array.Sort(lacks);
                double shift = ((count > 0 ? lacks[count - 1] : lacks[0] - 1e-6) +
                    (count < lacks.Length ? lacks[count] : lacks[^1] + 1e-6)) / 2;
                (hasMoved, shifts[place]) = (hasMoved || shift != shifts[place], shift);
            }
        }

        return shifts;

        double BestRival(int vertex, int place)
        {
            double best = double.NegativeInfinity;
            for (int rival = 0; rival < scores.Length; rival++)
                best = rival == place ? best : Math.Max(best, scores[rival][vertex] + shifts[rival]);
            return best;
        }
    }
}
