using InfLap.Domains;
using InfLap.Fields;
using InfLap.Options;

namespace InfLap;

/// <summary>
/// Reads a solution between its nodes. It draws on no node across a wall, takes the boundary's own values there, and keeps the
/// kink of a fitted crest. Threads may share it.
/// </summary>
public sealed class Probe
{
    internal const int DefaultCount = 201, MaxCount = 10_000_000;

    private const int PointsPerChunk = 2048;

    private readonly Solution solution;

    /// <summary>Prepares a solution for many questions.</summary>
    /// <exception cref="InputException">It has classes or several channels, or not one to three coordinates.</exception>
    public Probe(Solution solution)
    {
        this.solution = solution ?? throw new ArgumentNullException(nameof(solution));
        if (solution.Channels.Count > 1 || solution.Classes.Count > 0 || solution.Dimension is 0 or > 3)
        {
            throw new InputException("Only a single function of one to three coordinates has values at points, and " +
                $"the result on {solution.DomainName} is none. Save it as .csv to read it node by node.");
        }
    }

    /// <summary>Ends a question about many points.</summary>
    internal CancellationToken Cancellation { get; init; }

    /// <summary>The solution at one point.</summary>
    public Sample At(Point point) => point.IsFinite ? solution.Field.At(point) with { Position = point } : Sample.None(point);

    /// <summary>The solution at many points.</summary>
    public Profile At(IEnumerable<Point> points) => new(solution, All([.. points]), null);

    /// <summary>The solution at evenly spaced points of a straight line, both ends included.</summary>
    /// <exception cref="InputException">The count is not from 2 to ten million, or the ends are one point.</exception>
    public Profile Along(Point from, Point to, int count = DefaultCount)
    {
        if (count is < 2 or > MaxCount)
            throw InputException.Because($"{Option.Count} is {count}. It must be from 2 to {MaxCount:N0}.");
        if (from.DistanceTo(to) is not (> 0 and < double.PositiveInfinity))
            throw new InputException($"The line from {from} to {to} has no finite length. Give two different ends.");
        Point[] points =
            [.. Enumerable.Range(0, count).Select(at => at == count - 1 ? to : from + at / (count - 1.0) * (to - from))];
        return new Profile(solution, All(points), $"the line from {from} to {to}");
    }

    /// <summary>
    /// The curve of steepest slope through a point, from as low as it leads to as high. Where it meets a crest, it follows that.
    /// </summary>
    public Profile Streamline(Point through)
    {
        Sample start = At(through);
        Sample[] samples = start.HasValue ? [.. Follow(-1).Reverse(), start, .. Follow(1)] : [start];
        if (solution.Field is GridField { SlopeAt: not null })
            samples = Climb.Limit(samples, solution.Field);
        return new Profile(solution, samples, $"the streamline through {through}");

        IEnumerable<Sample> Follow(int sign) => Fields.Streamline.From(solution.Field, start, sign, solution.Field.Pitch / 2);
    }

    private Sample[] All(Point[] points)
    {
        var samples = new Sample[points.Length];
        using var workers = new Workers(points.Length > PointsPerChunk ? solution.Options.UsableThreads : 1);
        workers.ForRanges(points.Length, PointsPerChunk, (from, to, _) =>
        {
            for (int point = from; point < to && !Cancellation.IsCancellationRequested; point++)
                samples[point] = At(points[point]);
        });
        Cancellation.ThrowIfCancellationRequested();
        return samples;
    }
}
