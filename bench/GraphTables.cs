using System.Numerics;
using static InfLap.Bench.Markdown;

namespace InfLap.Bench;

/// <summary>The tables for stored graphs, clouds and solids. Their inputs are written as a user would write them.</summary>
internal static class GraphTables
{
    public static void Graphs()
    {
        Head("", "case", "seconds", "target", "with files", "MB", "residual");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("inflap-");
        foreach ((int nodes, int radius, string target) in ((int, int, string)[])[(97, 5, "0.4"), (257, 2, "0.6"), (257, 5, "2")])
        {
            string[] edges = [.. SquareEdges(nodes, radius)];
            IEnumerable<int> rim = Enumerable.Range(0, nodes * nodes).Where(node => node % nodes % (nodes - 1) == 0
                || node / nodes % (nodes - 1) == 0);
            Line(
                $"`potential`, {nodes}² vertices, {edges.Length:N0} edges", target,
                "potential", Saved("edges.csv", "from,to,length", edges), "--boundary", Saved(
                    "rim.txt", "id", rim.Select(node => $"{node}")));
        }

        var random = new Random(0);
        string points = Saved(
            "points.csv", "x,y", Enumerable.Range(0, 1_000_000).Select(_ => $"{random.NextDouble()},{random.NextDouble()}"));
        string labels = Saved("labels.csv", "id,value", Enumerable.Range(0, 100).Select(node => $"{node},{random.NextDouble()}"));
        Line("`extend`, a million random points, 10 nearest, 100 labels", "30", "extend", points, "--as", "points", "--values",
            labels);
        Line("`ground cube`, 129 nodes, 5 × 5 × 5", "30", "ground", "cube", "--nodes", "129", "--stencil", "5");
        folder.Delete(recursive: true);

        string Saved(string name, string header, IEnumerable<string> rows)
        {
            File.WriteAllLines(Path.Combine(folder.FullName, name), rows.Prepend(header));
            return Path.Combine(folder.FullName, name);
        }

        static void Line(string label, string target, params string[] arguments)
        {
            Timing run = Timing.Best(arguments);
            Row(label, $"{run.Seconds:F2}", target, $"{run.Process:F2}", $"{run.Megabytes:N0}", $"{run.Residual:0e+0}");
        }
    }

    /// <summary>The lattice of [-1, 1]², with the offsets that have no common divisor.</summary>
    private static IEnumerable<string> SquareEdges(int nodes, int radius)
    {
        (int X, int Y)[] offsets =
        [
            .. from y in Enumerable.Range(0, radius + 1)
               from x in Enumerable.Range(-radius, 2 * radius + 1)
               where (y > 0 || x > 0) && BigInteger.GreatestCommonDivisor(x, y) == 1
               select (x, y),
        ];
        return from node in Enumerable.Range(0, nodes * nodes)
               from step in offsets
               where (uint)(node % nodes + step.X) < nodes && node / nodes + step.Y < nodes
               select $"{node},{node + step.Y * nodes + step.X},{2 * double.Hypot(step.X, step.Y) / (nodes - 1)}";
    }
}
