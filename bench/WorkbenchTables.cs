using System.Diagnostics;
using InfLap.Domains;
using static InfLap.Bench.Markdown;

namespace InfLap.Bench;

/// <summary>The tables on higher eigenfunctions, the spectrum and probing.</summary>
internal static class WorkbenchTables
{
    private const int Polygons = 1000, ProbedPoints = 100_000;

    /// <summary>Half of the polygons have corners in full precision, and half as a user would type them.</summary>
    public static void Higher()
    {
        var runs = new (bool Converged, bool IsFitted, int Domains, bool IsTold)[Polygons];
        Parallel.For(0, Polygons, seed =>
        {
            (Shape shape, var random) = (seed % 2 == 0 ? Shape.RandomPolygon(seed) : Shape.TypedPolygon(seed), new Random(seed));
            Solution found = InfinityLaplacian.Higher(
                shape.At(default),
                new() { LaplaceMode = random.Next(3, 11), Nodes = 33 + 16 * random.Next(3), NoEstimate = true, Threads = 1 });
            bool isTold = found.Warnings.Any(warning => warning.Contains("collapsed", StringComparison.Ordinal));
            runs[seed] = (found.Converged, found.Evidence.IsFitted, found.NodalDomains, isTold);
        });
        Head("", "polygons", "converged", "with fitted peaks", "with over two nodal domains", "said to have collapsed");
        Row(
            $"{Polygons}", $"{runs.Count(run => run.Converged)}", $"{runs.Count(run => run.IsFitted)}",
            $"{runs.Count(run => run.Domains > 2)}", $"{runs.Count(run => run.IsTold)}");
    }

    public static void Spectrum()
    {
        Head("", "domain", "`second`", "`spectrum`", "ratio");
        foreach (string name in (string[])["square", "disk", "ellipse", "triangle", "l-shape", "dumbbell", "heart"])
        {
            Timing[] runs = Timing.ByTurns(1, [.. Tools.Native, "second", name], [.. Tools.Native, "spectrum", name]);
            Row($"`{name}`", $"{runs[0].Process:F2}", $"{runs[1].Process:F2}", $"{runs[1].Process / runs[0].Process:F0}");
        }
    }

    /// <summary>The library is timed in this process, and the tool as a whole process with its files.</summary>
    public static void Probe()
    {
        Head("", "ground state", "`Probe.At`", "`probe`, from `.csv` to JSON");
        var random = new Random(0);
        double Coordinate() => 2 * random.NextDouble() - 1;
        Point[] points = [.. Enumerable.Range(0, ProbedPoints).Select(_ => new Point(Coordinate(), Coordinate()))];
        (string table, string saved) = (Inputs.PathOf("probed.csv"), Inputs.PathOf("probed.npz"));
        File.WriteAllLines(table, ["x,y", .. points.Select(point => FormattableString.Invariant($"{point.X},{point.Y}"))]);
        foreach ((string name, int nodes) in ((string, int)[])[("l-shape", 129), ("disk", 129), ("heart", 513)])
        {
            Solution ground = InfinityLaplacian.GroundState(Domain.Named(name), new() { Nodes = nodes, NoEstimate = true });
            IO.ResultFile.Write(ground, saved);
            double best = Enumerable.Range(0, 5).Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                new Probe(ground).At(points);
                return clock.Elapsed.TotalSeconds;
            });
            Timing tool = Timing.Best("probe", saved, "--at", table);
            Row($"`{name}`, {nodes} nodes", $"{best:F2}", $"{tool.Process:F2}");
        }
    }
}
