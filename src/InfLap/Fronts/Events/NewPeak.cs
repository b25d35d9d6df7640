using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>
/// The room at a point of a pocket grows to R. A new, lower peak starts there as a circle: so a second bell begins.
/// </summary>
/// <param name="Near">A point near the peak.</param>
/// <param name="Sign">Its sign.</param>
internal sealed record NewPeak(Point Near, int Sign) : Event
{
    private const int MaxMoves = 12;

    /// <summary>The angle between the balls that are tried along a front.</summary>
    private const double Stride = 0.06;

    /// <summary>A ball with less room than this is too far from any peak that is about to start.</summary>
    private const double Promising = 0.85;

    /// <summary>A sketch of the fronts has a peak's place and its room right to this length.</summary>
    private const double Sure = 1e-3;

    /// <summary>Whether a pocket is wide enough for a peak, and has ways down that can point all round.</summary>
    public static bool IsPossible(Pocket pocket) =>
        (pocket.HasReflexCorner || pocket.Fronts is not [{ Span: < Math.PI }]) && pocket.Size + pocket.Extent >= 1;

    /// <summary>
    /// The local maxima of the room that are near R. No point is deeper than R, so a new peak has a way down along a chain. Its
    /// ball therefore touches a front from within, and it is enough to roll a ball along each front.
    /// </summary>
    public static List<Seed> Prospects(Pocket pocket, int sign, Seed[] known)
    {
        Pocket sketch = pocket with { Fronts = Array.ConvertAll(pocket.Fronts, Sketch) };
        (Room rough, Room exact) = (new(sketch, sign), new(pocket, sign));
        List<Point> starts =
            [.. known.Where(seed => seed.Sign == sign && pocket.Contains(seed.Centre)).Select(seed => seed.Centre)];
        foreach (Front front in sketch.Fronts)
        {
            Point[] directions = front.Normals.Directions;
            Point[] centres = [.. front.Chain.Select((point, node) => point + (front.Radii[node] - sign) * directions[node])];
            double[] rooms = [.. centres.Select((centre, node) => sign * front.Radii[node] > Mark.Capped
                ? 0
                : rough.Ways(centre, 0, sign * directions[node]) is [var shortest, ..] ? shortest.Length : 0)];
            for (int node = 0; node < rooms.Length; node++)
            {
                if (rooms[node] > Promising && rooms[node] >= rooms[Math.Max(0, node - 1)]
                    && rooms[node] >= rooms[Math.Min(rooms.Length - 1, node + 1)]
                    && !starts.Exists(start => start.DistanceTo(centres[node]) < Stride / 2))
                {
                    starts.Add(centres[node]);
                }
            }
        }

        // Ahead of a cap that nears π the room is nearly level, and a sketch would blur its maxima away.
        bool isDelicate = pocket.Fronts.Max(Spacing.WidestCap) > 0.9 * Math.PI;
        var summits = new List<Seed>();
        foreach (Point start in starts)
        {
            Seed? found = (isDelicate ? exact : rough).Summit(start, MaxMoves);
            if (found is not { Radius: > Promising } near || summits.Exists(other => other.Centre.DistanceTo(near.Centre) < Sure))
                continue;
            summits.Add(Math.Abs(near.Radius - 1) > Sure ? near : exact.Summit(near.Centre, MaxMoves) ?? near);
        }

        return summits;
    }

    public override double Gap(Pocket pocket) => new Room(pocket, Sign).Summit(Near, MaxMoves)?.Radius - 1 ?? double.NaN;

    public override Pocket[] Apply(Pocket pocket) =>
        [Surgery.Plant(pocket, new Room(pocket, Sign).Summit(Near, MaxMoves)!.Value)];

    protected override double Lateness(Pocket pocket) => pocket.Blur / 4;

    /// <summary>The front on fewer directions. Dropping directions keeps ρ within its bounds.</summary>
    private static Front Sketch(Front front)
    {
        double[] angles = front.Normals.Angles;
        var kept = new List<double> { front.Low };
        for (int node = 1, last = 0; node < angles.Length - 1; node++)
        {
            if (angles[node] - angles[last] > Stride || Math.Abs(front.Radii[node] - front.Radii[last]) > Stride)
                kept.Add(angles[last = node]);
        }

        return front.On([.. kept, front.High]);
    }
}

/// <summary>A peak starts now, where the geometry says that there is one.</summary>
internal sealed record Planting(Seed Seed) : Event
{
    public override double Gap(Pocket pocket) => 0;

    public override Pocket[] Apply(Pocket pocket) => [Surgery.Plant(pocket, Seed)];
}

/// <summary>
/// A ball of a second eigenfunction has room to spare. Its peak starts once the fronts of the other sign have cut that room to R.
/// All that is fixed before is steeper, and does not depend on it.
/// </summary>
internal sealed record LoosePeak(Seed Ball) : Event
{
    private const int MaxMoves = 400;

    /// <summary>The ball where it has the most room now, or null if it is lost.</summary>
    public Seed? In(Pocket pocket) => new Room(pocket, Ball.Sign).Summit(Ball.Centre, MaxMoves);

    /// <summary>Another place for the ball that still has more room than R, if there is one.</summary>
    public Seed? Roomier(Pocket pocket) => NewPeak.Prospects(pocket, Ball.Sign, [])
        .Where(ball => ball.Radius > 1 + Margin).Cast<Seed?>().MaxBy(ball => ball?.Radius);

    public override double Gap(Pocket pocket) => 1 - In(pocket)?.Radius ?? double.NaN;

    public override Pocket[] Apply(Pocket pocket) => [Surgery.Plant(pocket, In(pocket)!.Value)];
}
