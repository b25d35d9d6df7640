using InfLap.Domains;
using InfLap.IO;
using InfLap.Options;

namespace InfLap.Commands;

/// <summary>What <c>probe</c> does.</summary>
internal static class Probing
{
    /// <summary>Answers the one question that was asked, of points, a line and a streamline.</summary>
    public static Profile Ask(
        Solution solution, Func<Point[]>? points, string? line, string? through, int? count, CancellationToken cancellation)
    {
        (var probe, int dimension) = (new Probe(solution) { Cancellation = cancellation }, solution.Dimension);
        if (count is not null && line is null)
            throw new InputException($"{Option.Count} says how many points a line has. Give {Option.Line}, or leave it out.");
        return (points, line, through) switch
        {
            ({ } read, null, null) => probe.At(read()),
            (null, { } ends, null) when ends.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) is var words =>
                words.Length == 2 * dimension
                    ? probe.Along(End(words[..dimension]), End(words[dimension..]), count ?? Probe.DefaultCount)
                    : throw new InputException(
                        $"{Option.Line} needs {2 * dimension} numbers, and got {Quoted.Text(ends)}. Give both ends."),
            (null, null, { } point) => probe.Streamline(Words.Point(point, $"{Option.Streamline}", dimension)),
            _ => throw new InputException(
                $"Give exactly one of {Option.Points:X,Y}, {Option.Line.At("X0 Y0 X1 Y1")} and {Option.Streamline:X,Y}."),
        };

        static Point End(string[] words) => Point.Of(Array.ConvertAll(words, word => Words.Real(word, $"{Option.Line}")));
    }

    /// <summary>The points of some texts, each of which is one, or names a file of them.</summary>
    public static Point[] Points(string[] texts, int dimension, List<string> notes) =>
    [
        .. texts.SelectMany(text =>
            ValuesFile.IsPath(text)
                ? ProfileFile.ReadPoints(text, dimension, notes)
                : [Words.Point(text, $"{Option.Points}", dimension)]),
    ];
}
