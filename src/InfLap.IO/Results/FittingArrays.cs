using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.Graphs;
using InfLap.IO.Arrays;
using InfLap.Results;
using static InfLap.IO.Results.ResultArchive;

namespace InfLap.IO.Results;

/// <summary>
/// The fitted vertices and edges in a result file. There the nodes are numbered first, in their order, and then the fitted
/// vertices.
/// </summary>
internal static class FittingArrays
{
    public const string Values = "fitted_u";

    public static IEnumerable<(string, NpyArray)> Of(GraphEvidence solved)
    {
        Layout layout = solved.Layout;
        (FittedVertex[] vertices, Connection[] edges) = layout.Fitting;
        if (layout.Fitting == Fitting.None)
            yield break;
        int[] ends = [.. edges.SelectMany(edge => new[] { NumberOf(layout, edge.From), NumberOf(layout, edge.To) })];
        yield return ("fitted_points",
            PointArrays.Of(Array.ConvertAll(vertices, vertex => vertex.Position), Math.Clamp(layout.Dimension, 1, 3)));
        yield return ("fitted_interior", NpyArray.Of(Array.ConvertAll(vertices, vertex => vertex.IsInterior)));
        yield return (Values, NpyArray.Of(solved.FittedValues, vertices.Length));
        yield return ("fitted_contact",
            NpyArray.Of(solved.Diagnostics.Contact.AsMemory(layout.FirstFitted, vertices.Length), vertices.Length));
        yield return ("fitted_edges", NpyArray.Of(ends, edges.Length, 2));
        yield return ("fitted_lengths", NpyArray.Of(Array.ConvertAll(edges, edge => edge.Length)));
        yield return ("fitted_pinned", NpyArray.Of(
            solved.Problem.Pinned.Select(vertex => vertex - layout.FirstFitted).Where(place => place >= 0).ToArray()));
    }

    /// <summary>The layout with what the file has fitted to it, if anything.</summary>
    public static Layout Read(Npz archive, Layout layout)
    {
        if (!archive.Contains("fitted_points"))
            return layout;
        (Point[] points, bool[] interior) =
            (PointArrays.Read(archive.Read("fitted_points")), archive.Read("fitted_interior").ToBools());
        (int[] ends, double[] lengths) = (archive.Read("fitted_edges").ToInts(), archive.Read("fitted_lengths").ToDoubles());
        Require(points.Length == interior.Length && ends.Length == 2L * lengths.Length, "its fitted arrays do not match");
        Require(Array.TrueForAll(ends, end => (uint)end < layout.NodeCount + points.Length), "a fitted edge ends at no vertex");
        Require(Array.TrueForAll(lengths, length => length is > 0 and < double.PositiveInfinity), "a fitted edge has no length");

        Connection[] edges =
            [.. lengths.Select((length, edge) => new Connection(VertexOf(ends[2 * edge]), VertexOf(ends[2 * edge + 1]), length))];
        Layout fitted = layout.With(
            new Fitting([.. points.Zip(interior, (point, isInterior) => new FittedVertex(point, isInterior))], edges));
        Require(
            Enumerable.Range(fitted.FirstFitted, points.Length).All(vertex =>
                fitted.Graph.StoredEdges(vertex) is [var first, ..]
                    ? layout is Grid || first.To < fitted.FirstFitted
                    : layout is Grid && !fitted.Graph.Interior[vertex]),
            "a fitted vertex has no edge");
        return fitted;

        int VertexOf(int number) =>
            number < layout.NodeCount ? layout.VertexOf(number) : layout.FirstFitted + number - layout.NodeCount;
    }

    /// <summary>The fitted vertices that are pinned.</summary>
    public static int[] ReadPinned(Npz archive, Layout layout)
    {
        int[] places = layout.Fitting == Fitting.None ? [] : archive.Read("fitted_pinned").ToInts();
        Require(Array.TrueForAll(places, place => (uint)place < layout.Fitting.Vertices.Length),
            "a pinned vertex is not among the fitted");
        return Array.ConvertAll(places, place => layout.FirstFitted + place);
    }

    /// <summary>A vertex's number in a file.</summary>
    public static int NumberOf(Layout layout, int vertex) =>
        vertex < layout.FirstFitted ? layout.NodeOf(vertex) : layout.NodeCount + vertex - layout.FirstFitted;
}
