using InfLap.Fields;

namespace InfLap.Results;

/// <summary>A solution at its nodes.</summary>
/// <param name="Nodes">Where they lie.</param>
/// <param name="Channels">Its values; or those of each channel of an image, or the scores of each class.</param>
/// <param name="Interior">Which nodes were solved for.</param>
internal sealed record NodeValues(Nodes Nodes, ReadOnlyMemory<double>[] Channels, ReadOnlyMemory<bool> Interior)
{
    /// <summary>Scores that differ by less than this tie, and the first class wins, whatever the rounding.</summary>
    private const double SameScore = 1e-9;

    /// <summary>The place of the class with the highest score at each node, after any shifts of the interior's scores.</summary>
    public double[] Winners(double[] shifts) => [.. Enumerable.Range(0, Nodes.Count).Select(node =>
    {
        int best = 0;
        for (int rival = 1; rival < Channels.Length; rival++)
            best = Score(rival) > Score(best) + SameScore ? rival : best;
        return double.IsNaN(Channels[0].Span[node]) ? double.NaN : best;

        double Score(int place) => Channels[place].Span[node] + (shifts.Length > 0 && Interior.Span[node] ? shifts[place] : 0);
    })];
}
