using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using InfLap.Domains;
using InfLap.IO;
using InfLap.IO.Results;
using static System.FormattableString;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap radii</c></summary>
internal static class RadiiCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "radii", "The largest radius of K disjoint balls, from the geometry or along a graph's edges.", "radii l-shape");
        var source = new DomainFlags(command);
        Option<string> balls = Flag.Value("--balls", "K", "The number of balls [default: 1 and 2]");
        command.Add(balls);
        var lengths = new SolveFlags(command, Problems.Radii.Options);
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            int[] counts = parsed.Whole(balls) is int count ? [count] : [1, 2];
            Domain domain = source.Read(parsed);
            long started = Stopwatch.GetTimestamp();
            SolveOptions options = lengths.Read(parsed, domain);
            Packing[] packings =
                Array.ConvertAll(
                    counts, count => InfinityLaplacian.RadiusInMetric(domain, options, count, terminal.Interruption));
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            foreach (string note in Notes(domain, packings))
                terminal.Tell(note);
            terminal.Output.WriteLine(parsed.GetValue(json)
                ? ResultJson.Object(writer => Write(writer, domain, packings, seconds))
                : Terminal.Plain($"Balls in {domain.Name}{string.Concat(packings.Select(Describe))}"));
        });
        return command;
    }

    public static IEnumerable<string> Notes(Domain domain, Packing[] packings) => domain.Notes.Concat(packings[0].Notes);

    private static string Describe(Packing packing)
    {
        int count = packing.Centres.Count;
        string eigenvalue = count <= 2 && packing.IsOptimal
            ? Invariant($", so Λ{"₁₂"[count - 1]} = {1 / packing.Radius:G10}")
            : "";
        IEnumerable<string> centres =
            packing.Ids is [] ? packing.Centres.Select(centre => $"{centre}") : packing.Ids.Select(Quoted.Text);
        string found = packing.IsOptimal ? "" : " (the best found)";
        return Invariant($"""

              {count} {(count == 1 ? "ball" : "balls")}: radius {packing.Radius:G10}{found}{eigenvalue}
                upper bound  {packing.UpperBound:G12}
                centres      {string.Join(", ", centres)}
            """);
    }

    public static void Write(Utf8JsonWriter json, Domain domain, Packing[] packings, double seconds)
    {
        json.WriteString("domain", domain.Name);
        ResultJson.WriteArray(json, "packings", packings, packing =>
        {
            json.WriteStartObject();
            json.WriteNumber("balls", packing.Centres.Count);
            json.WriteNumber("radius", packing.Radius);
            json.WriteNumber("upper_bound", packing.UpperBound);
            json.WriteBoolean("optimal", packing.IsOptimal);
            ResultJson.WriteArray(
                json, "centres", packing.Centres,
                centre => ResultJson.WritePoint(json, centre, domain.Dimension));
            if (packing.Ids.Count > 0)
                ResultJson.WriteArray(json, "ids", packing.Ids, json.WriteStringValue);
            json.WriteEndObject();
        });
        json.WriteNumber("seconds", seconds);
    }
}
