using InfLap.Domains.Outlines;

namespace InfLap.Domains.Packings;

/// <summary>Packs balls into a domain: one or two by a search with bounds, and more by relaxing many seeded starts.</summary>
internal sealed class Packer(Domain domain, CancellationToken cancellation)
{
    public const int MaxBalls = 64;

    /// <summary>The starts, times the number of balls; and how many of them are polished.</summary>
    private const int Effort = 1600, Finalists = 6;

    private const int MaxDraws = 2000;

    private readonly Outline outline = (Outline)domain.Region;

    /// <summary>A formula's outline is only near its boundary.</summary>
    private readonly double slack = domain.Condition is null ? 0 : FormulaTracer.Accuracy * domain.Bounds.LongestSide;

    private (Point[] Centres, double UpperBound)? one, two;

    private (Point[] Centres, double UpperBound) One => one ??= new RadiusSearch(outline, 1, cancellation)
        .Run(Math.Min(outline.Bounds.Size.X, outline.Bounds.Size.Y) / 2, slack);

    private (Point[] Centres, double UpperBound) Two =>
        two ??= new RadiusSearch(outline, 2, cancellation).Run(One.UpperBound, slack);

    public Packing Pack(int balls)
    {
        if (balls is < 1 or > MaxBalls)
            throw new InputException($"--balls is {balls}. It must be from 1 to {MaxBalls}.");
        (Point[] centres, double bound) = balls == 1 ? One : Two;
        if (centres.Length == 0)
            throw new InputException("No ball fits in the domain, which has no area. Check its outline.");

        if (balls > 2)
            centres = ManyStarts(balls, bound * Math.Sqrt(2.0 / balls)).MaxBy(rival => Relaxation.RadiusOf(outline, rival))!;
        double radius = Relaxation.RadiusOf(outline, centres);
        bool optimal = bound - radius <= 2 * Math.Max(RadiusSearch.Precision * radius, slack);
        Point[] placed = [.. centres.Select(centre => domain.Origin + centre).OrderBy(centre => (centre.X, centre.Y))];
        return new Packing(radius, Math.Max(radius, bound + slack), placed, optimal);
    }

    private Point[][] ManyStarts(int balls, double guess)
    {
        var random = new Random(0);
        return
        [
            .. Enumerable.Range(0, Effort / balls)
                .Select(start => new Relaxation(outline, Scatter(balls, 1 + start % 12, random)).Under(0.3 * guess, 1e-3 * guess))
                .OrderByDescending(relaxed => Relaxation.RadiusOf(outline, relaxed.Centres))
                .Take(Finalists)
                .Select(relaxed => relaxed.Under(3e-4 * guess, 1e-13 * guess).Centres),
        ];
    }

    /// <summary>Each centre is the roomiest of a few random points.</summary>
    private Point[] Scatter(int balls, int choices, Random random)
    {
        cancellation.ThrowIfCancellationRequested();
        var centres = new List<Point>();
        while (centres.Count < balls)
            centres.Add(Enumerable.Range(0, choices).Select(_ => Inside(random)).MaxBy(Room));
        return [.. centres];

        double Room(Point point) =>
            centres.Select(other => other.DistanceTo(point) / 2).Append(Relaxation.RadiusOf(outline, [point])).Min();
    }

    /// <summary>A random point of the domain; if that is too thin to hit, of its largest ball.</summary>
    private Point Inside(Random random)
    {
        Box box = outline.Bounds;
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            Point point = box.Min + new Point(box.Size.X * random.NextDouble(), box.Size.Y * random.NextDouble());
            if (outline.Contains(point))
                return point;
        }

        return One.Centres[0] + One.UpperBound * new Point(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
    }
}
