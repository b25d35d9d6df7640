using System.Text.Json;
using InfLap.Domains;
using InfLap.Graphs;
using InfLap.IO.Arrays;
using InfLap.Schemes;
using InfLap.Solvers;

namespace InfLap.IO.Results;

/// <summary>The arrays of a result file. docs/files.md describes them.</summary>
internal static class ResultArchive
{
    public static IEnumerable<(string, NpyArray)> Arrays(Solution solution)
    {
        Grid grid = solution.Grid;
        int[] shape = [.. solution.Shape];
        yield return ("u", NpyArray.Of(solution.Values, shape));
        yield return ("interior", NpyArray.Of(solution.Interior, shape));
        for (int axis = 0; axis < shape.Length; axis++)
            yield return ("xyz"[axis].ToString(), NpyArray.Of(grid.Axis(axis)));
        yield return ("eigenvalue", NpyArray.Scalar(solution.Eigenvalue));
        yield return ("residual", NpyArray.Scalar(solution.Residual));
        yield return ("meta", NpyArray.Text(ResultJson.Meta(solution)));
        yield return ("pinned", NpyArray.Of(Array.ConvertAll(solution.Problem.Pinned, vertex => vertex - grid.Margin)));
        foreach ((string, NpyArray) array in GridArrays.Of(grid))
            yield return array;

        Point[][] outline = solution.Outline.Value;
        yield return ("outline_points", PointArrays.Of([.. outline.SelectMany(ring => ring)], 2));
        yield return ("outline_sizes", NpyArray.Of(Array.ConvertAll(outline, ring => ring.Length)));
    }

    public static Solution Read(Npz archive, string path)
    {
        if (!archive.Contains("meta"))
            throw new InputException($"{path} is no result of inflap: it has no array 'meta'. Save one with --out FILE.npz.");
        try
        {
            using var meta = JsonDocument.Parse(archive.Read("meta").ToText());
            int format = meta.RootElement.GetProperty("format").GetInt32();
            return format == ResultJson.Format
                ? Read(archive, meta.RootElement)
                : throw new InputException(
                    $"{path} has format {format}, and this version reads format {ResultJson.Format}. Update inflap.");
        }
        catch (Exception failure) when (
            failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
                or InvalidDataException)
        {
            string cause = failure is InvalidDataException ? failure.Message : "its 'meta' is incomplete";
            throw new InputException($"{path} is damaged: {cause}. Compute and save it again.", failure);
        }
    }

    /// <summary>Reports a damaged file.</summary>
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidDataException(otherwise);
    }

    private static Solution Read(Npz archive, JsonElement meta)
    {
        SolveOptions options = ResultJson.ReadSettings(meta.GetProperty("settings"));
        NpyArray values = archive.Read("u");
        Grid grid = GridArrays.Read(archive, values.Shape, options);
        int[] pinned = archive.Read("pinned").ToInts();
        Require(Array.TrueForAll(pinned, node => (uint)node < grid.Lattice.Count), "a pinned node lies off the grid");

        SolutionKind kind = ResultJson.ReadName<SolutionKind>(meta.GetProperty("kind"));
        int[] pins = Array.ConvertAll(pinned, node => node + grid.Margin);
        var problem = new Problem(grid.Graph, kind.Equation(), pins, Scalar(archive, "eigenvalue"), options.Alpha);
        var outcome = new Outcome(
            meta.GetProperty("method").GetString() ?? "",
            ResultJson.ReadName<StopReason>(meta.GetProperty("stop_reason")),
            meta.GetProperty("iterations").GetInt32(),
            Scalar(archive, "residual"));
        return new Solution(kind, grid, problem, grid.ByVertex<double>(values.ToDoubles()), outcome, options)
        {
            DomainName = meta.GetProperty("domain").GetString() ?? "",
            Geometric = new(ResultJson.ReadNumber(meta.GetProperty("geometric_eigenvalue"))),
            Elapsed = TimeSpan.FromSeconds(Math.Clamp(meta.GetProperty("seconds").GetDouble(), 0, int.MaxValue)),
            Warnings = [.. meta.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString() ?? "")],
            Outline = new(ReadOutline(archive)),
        };
    }

    private static double Scalar(Npz archive, string name) =>
        archive.Read(name).ToDoubles() is [double value] ? value : throw new InvalidDataException($"'{name}' is not one number");

    private static Point[][] ReadOutline(Npz archive)
    {
        Point[] points = PointArrays.Read(archive.Read("outline_points"));
        int[] sizes = archive.Read("outline_sizes").ToInts();
        Require(
            Array.TrueForAll(sizes, size => size >= 0) && sizes.Sum(size => (long)size) == points.Length,
            "the outline is incomplete");
        int next = 0;
        return Array.ConvertAll(sizes, size => points[next..(next += size)]);
    }
}
