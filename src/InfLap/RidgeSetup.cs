using System.Globalization;
using System.Runtime.CompilerServices;
using InfLap.Graphs;

namespace InfLap;

/// <summary>The pins and the first iterate of a function that is 1 on the high ridge, or on a chosen part of it.</summary>
internal sealed class RidgeSetup
{
    /// <summary>A peak may be given this many cells away from the ridge node that it means without a warning.</summary>
    private const double PeakSlack = 1.5;

    private readonly Grid grid;
    private readonly Depth depth;
    private readonly List<string> warnings;

    public RidgeSetup(Discretisation discretisation, SolveOptions options, List<string> warnings)
    {
        (grid, depth, this.warnings) = (discretisation.Grid, discretisation.Depth, warnings);
        Peaks = options.Peaks.Count == 0 ? depth.Ridge : [.. options.Peaks.Select(NearestOnRidge).Distinct().Order()];
        Start start = options.Start ?? (options.Peaks.Count == 0 ? Start.Distance : Start.Zero);
        Values = Fill(start, options.Seed);
        foreach (int peak in Peaks)
            Values[peak] = 1;
        ClearBarrenParts();
    }

    /// <summary>The vertices that are 1.</summary>
    public int[] Peaks { get; }

    public double[] Values { get; }

    private int NearestOnRidge(Peak peak)
    {
        if (peak.IsNegative)
            throw new InputException($"The peak at {peak.Position} is negative, but this function is positive. Drop the sign.");
        if (!grid.Lattice.Box.Meets(new(peak.Position - grid.Origin, peak.Position - grid.Origin)))
            throw new InputException($"The peak at {peak.Position} lies off the grid. Choose a point of the high ridge, such as {grid.Position(depth.Ridge[0])}.");

        int nearest = depth.Ridge.MinBy(vertex => grid.Position(vertex).DistanceTo(peak.Position));
        if (grid.Position(nearest).DistanceTo(peak.Position) > PeakSlack * grid.Lattice.Cell)
            warnings.Add($"The peak at {peak.Position} is not on the high ridge, where every maximum lies. It was moved to {grid.Position(nearest)}.");
        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Fill(Start start, int seed)
    {
        double[] u = start.Values is null ? new double[grid.Graph.VertexCount] : Given(start);
        Random? random = start == Start.Random ? new Random(seed) : null;
        bool fromDistance = start == Start.Distance;
        double height = 0;
        for (int vertex = 0; vertex < u.Length; vertex++)
        {
            u[vertex] = !grid.Graph.Interior[vertex] ? 0 : fromDistance ? depth.Distance[vertex] : random?.NextDouble() ?? u[vertex];
            height = Math.Max(height, Math.Abs(u[vertex]));
        }

        if (!double.IsFinite(height))
            throw new InputException("The start is not finite at some interior node. Replace its NaN and infinite values.");
        for (int vertex = 0; height > 0 && vertex < u.Length; vertex++)
            u[vertex] /= height;
        return u;
    }

    private double[] Given(Start start)
    {
        Lattice lattice = grid.Lattice;
        if (start.Values!.Length == lattice.Count && (start.Shape is not [.., int columns] || columns == lattice.CountX))
            return grid.ByVertex<double>(start.Values);

        string size = start.Shape is null ? $"{start.Values.Length}" : string.Join(" × ", start.Shape.Reverse());
        throw new InputException(
            $"The start has {size} values, but the grid has {lattice.CountX} × {lattice.CountY} nodes. Give the same domain, --nodes and --paper as in the run that made it.");
    }

    /// <summary>A part of the domain without a peak has only the zero solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClearBarrenParts()
    {
        int[] part = Components.Label(grid.Graph, Peaks[0]);
        var hasPeak = new bool[part.Length];
        foreach (int peak in Peaks)
            hasPeak[part[peak]] = true;

        int parts = 0, nodes = 0;
        for (int vertex = 0; vertex < part.Length; vertex++)
        {
            if (grid.Graph.Interior[vertex] && !hasPeak[part[vertex]])
                (Values[vertex], parts, nodes) = (0, parts + (part[vertex] == vertex ? 1 : 0), nodes + 1);
        }

        if (parts > 0)
            WarnOfBarrenParts(parts, nodes);
    }

    private void WarnOfBarrenParts(int parts, int nodes) => warnings.Add(string.Create(
        CultureInfo.InvariantCulture,
        $"{parts} separate {(parts == 1 ? "part of the domain carries" : "parts of the domain carry")} no ground state: the grid does not join {nodes:N0} of its interior nodes to a peak, so u = 0 there."));
}
