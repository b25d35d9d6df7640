using InfLap.Graphs;
using InfLap.IO.Arrays;
using InfLap.Results;
using static InfLap.IO.Results.ResultArchive;

namespace InfLap.IO.Results;

/// <summary>A solution's values in a file. Several channels, or the scores of classes, get a last axis.</summary>
internal static class FieldArrays
{
    public static IEnumerable<(string, NpyArray)> Of(Solution solution)
    {
        int[] shape = [.. solution.Shape];
        bool hasClasses = solution.Classes.Count > 0;
        yield return ("u", U(solution));
        yield return ("interior", NpyArray.Of(solution.Interior, shape));
        if (hasClasses)
        {
            yield return ("classes", NpyArray.Texts([.. solution.Classes]));
            yield return ("scores", Interleaved(solution));
        }

        if (solution.Provenance.Shifts is [_, ..] shifts)
            yield return ("class_shifts", NpyArray.Of(shifts));
        if (solution.Evidence is GraphEvidence { Problem.Source: { } source } forced)
            yield return ("rhs", NpyArray.Of(forced.Layout.Nodes(source), shape));
        if (!hasClasses && solution.Channels.Count == 1)
        {
            yield return ("slope", NpyArray.Of(solution.Slope, shape));
            yield return ("contact", NpyArray.Of(solution.Contact, shape));
        }

        if (solution is { Kind: SolutionKind.Extension, Evidence: GraphEvidence { Layout: Grid grid, U: var u } })
        {
            int walls = grid.Fit.Walls.Length;
            yield return ("wall_values", NpyArray.Of(u.AsMemory(grid.FirstWallVertex, walls), walls));
        }
    }

    public static NpyArray U(Solution solution) => solution.Classes.Count == 0 && solution.Channels.Count > 1
        ? Interleaved(solution)
        : NpyArray.Of(solution.Values, [.. solution.Shape]);

    public static double[][] Read(Npz archive, Layout layout, string[] classes)
    {
        NpyArray array = archive.Read(classes.Length > 0 ? "scores" : "u");
        int axes = layout.Shape.Length, count = array.Shape.Length == axes + 1 ? array.Shape[^1] : 1;
        Require(
            array.Shape.Length - axes is 0 or 1 && array.Shape.AsSpan(0, axes).SequenceEqual(layout.Shape) && count > 0
            && (classes.Length == 0 || classes.Length == count),
            "'u' and 'interior' are not of one shape");

        double[] all = array.ToDoubles(), plane = new double[layout.NodeCount];
        var fields = new double[count][];
        for (int channel = 0; channel < count; channel++)
        {
            for (int node = 0; node < plane.Length; node++)
                plane[node] = all[node * count + channel];
            fields[channel] = layout.ByVertex<double>(plane);
        }

        if (layout is Grid grid && archive.Contains("wall_values"))
        {
            double[] ends = archive.Read("wall_values").ToDoubles();
            Require(ends.Length == grid.Fit.Walls.Length, "the walls do not match their values");
            ends.CopyTo(fields[0], grid.FirstWallVertex);
        }

        if (layout.Fitting != Fitting.None)
        {
            double[] fitted = archive.Read(FittingArrays.Values).ToDoubles();
            Require(fitted.Length == layout.Fitting.Vertices.Length, "the fitted vertices do not match their values");
            fitted.CopyTo(fields[0], layout.FirstFitted);
        }

        return fields;
    }

    private static NpyArray Interleaved(Solution solution)
    {
        int count = solution.Channels.Count;
        var all = new double[checked(solution.Nodes.Count * count)];
        for (int channel = 0; channel < count; channel++)
        {
            ReadOnlySpan<double> values = solution.Channels[channel].Span;
            for (int node = 0; node < values.Length; node++)
                all[node * count + channel] = values[node];
        }

        return NpyArray.Of(all, [.. solution.Shape, count]);
    }
}
