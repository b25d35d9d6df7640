using InfLap.Graphs;

namespace InfLap.Solvers.Sweep;

/// <summary>What all levels and threads of a sweep share.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="U">The values of the fixed vertices.</param>
/// <param name="Free">Which vertices are not yet fixed.</param>
/// <param name="Ceiling">The contact condition.</param>
/// <param name="Workers">The threads.</param>
internal sealed record SweepState(Graph Graph, double[] U, bool[] Free, Ceiling Ceiling, Workers Workers)
{
    /// <summary>
    /// For each side, upper bounds on the free vertices' u or −u. Those on u share its array, so that an unfinished sweep leaves
    /// them.
    /// </summary>
    public double[][] Caps { get; init; } = [U];

    /// <summary>
    /// Peaks whose height is still open. Each stands at the ceiling as the slope falls, and is fixed when a path from it is
    /// tight.
    /// </summary>
    public Extremum[] OpenPeaks { get; init; } = [];

    /// <summary>On a long graph, how far contacts can occur.</summary>
    public DecayCutoff? Cutoff { get; init; }

    /// <summary>What bounds the work, if anything does.</summary>
    public WorkBudget? Budget { get; init; }

    /// <summary>For a ground state, each vertex's distance to the boundary.</summary>
    public double[]? Depth { get; init; }

    /// <summary>If there are open peaks, the slope at which each vertex was fixed, or 0.</summary>
    public double[] Slopes { get; init; } = [];

    /// <summary>The slope of the first open peak that was fixed, or 0. The sweep need not go below it.</summary>
    public double OpenPeakSlope()
    {
        double slope = 0;
        foreach (Extremum openPeak in OpenPeaks)
            slope = Math.Max(slope, Slopes[openPeak.Vertex]);
        return slope;
    }

    public void Fix(int vertex, double value, double slope)
    {
        (U[vertex], Free[vertex]) = (value, false);
        if (OpenPeaks.Length > 0)
            Slopes[vertex] = slope;
    }
}
