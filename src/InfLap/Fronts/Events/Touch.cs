using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>A front touches the wall. A straight streamline runs from its chain to the wall, and it splits there.</summary>
/// <param name="Index">The front.</param>
/// <param name="Wall">The side that it touches, or at whose beginning it does.</param>
/// <param name="Sign">The sign of u on the streamline.</param>
internal abstract record Touch(int Index, Wall Wall, int Sign) : Event
{
    /// <summary>A corner's directions are searched in ranges of at most this angle, in which the gap has one minimum.</summary>
    private const double Sector = 0.8;

    /// <summary>
    /// The touches that a step can hold: those with the walls near each front, in each of its directions that fits.
    /// </summary>
    public static IEnumerable<Event> In(Pocket before, Pocket after, int[] signs)
    {
        for (int index = 0; index < before.Fronts.Length; index++)
        {
            Front front = before.Fronts[index];
            Box near = front.Bounds.Union(after.Fronts[index].Bounds);
            double inset = front.IsClosed ? -Normals.Same : Normals.Same, low = front.Low + inset, high = front.High - inset;
            foreach (Wall wall in before.Walls)
            {
                if (!near.Meets(wall.Side.Bounds))
                    continue;
                double fan = wall.Before < 0 && wall.Side.IsReflex ? -wall.Side.Turn : 0;
                foreach (int sign in signs)
                {
                    double normal = Plane.Above(low - fan, wall.Side.Angle + (sign > 0 ? 0 : Math.PI));
                    for (; normal <= high; normal += Math.Tau)
                    {
                        if (normal >= low)
                            yield return new SideTouch(index, wall, sign, normal);
                        double end = Math.Min(high, normal + fan);
                        for (double from = Math.Max(low, normal); from < end; from += Sector)
                            yield return new CornerTouch(index, wall, sign, normal, from, Math.Min(end, from + Sector));
                    }
                }
            }
        }
    }

    /// <summary>Whether the streamline in one direction has the right sign, and stays in the pocket.</summary>
    protected bool Reaches(Pocket pocket, double angle)
    {
        (Support at, Point direction) = (pocket.Fronts[Index].At(angle), Plane.Direction(angle));
        return Sign * at.Radius > Margin / 100 && pocket.IsFree(at.Centre(direction), at.Radius, at.Rim(direction), 0);
    }

    /// <summary>
    /// Splits the front at an angle. Each part fans out about the foot, to the normal of the side that it ends on.
    /// </summary>
    protected Pocket[] Split(Pocket pocket, double angle, Point foot, double low, double high, Piece? head)
    {
        Front front = pocket.Fronts[Index];
        double shift = front.Wrapped(angle) - angle;
        Front upper = front.Slice(angle + shift, front.High).From(low + shift, foot);
        Front lower = front.Slice(front.Low, angle + shift).To(high + shift, foot);
        return Surgery.Connect(pocket, new(pocket.Places[Index], upper, lower), new(Wall.Place, head, Wall.Side));
    }
}

/// <summary>A touch of a side, in the direction of its normal.</summary>
internal sealed record SideTouch(int Index, Wall Wall, int Sign, double Normal) : Touch(Index, Wall, Sign)
{
    /// <summary>An end whose ρ jumps by this much has a straight streamline at it.</summary>
    private const double Jump = 1e-4;

    public override double Gap(Pocket pocket) => Sign * pocket.Fronts[Index].At(Normal).Offset - Wall.Side.Offset;

    public override Pocket[] Apply(Pocket pocket) =>
        Split(pocket, Normal, pocket.Fronts[Index].RimAt(Normal), Normal, Normal, Wall.Side);

    protected override bool IsReal(Pocket pocket)
    {
        // The far bank of a straight streamline must not find that streamline again.
        (double from, double to) = pocket.Unswept(Wall);
        (Front[] fronts, int before, int after) = (pocket.Fronts, Wall.Before, Wall.After);
        from += before >= 0 && IsStraight(fronts[before], fronts[before].Low + Margin) ? Margin : -Margin;
        to -= after >= 0 && IsStraight(fronts[after], fronts[after].High - Margin) ? Margin : -Margin;
        double foot = Sign * pocket.Fronts[Index].At(Normal).Along;
        return foot >= from && foot <= to && Reaches(pocket, Normal);

        static bool IsStraight(Front front, double angle) => Math.Abs(front.At(angle).Radius) > Jump;
    }
}

/// <summary>A touch of a reflex corner, in one of the directions between the normals of its two sides.</summary>
/// <param name="Index">The front.</param>
/// <param name="Wall">The side that begins at the corner.</param>
/// <param name="Sign">The sign of u on the streamline.</param>
/// <param name="Normal">The direction for that side, which is the corner's lowest.</param>
/// <param name="From">The lowest direction that is searched.</param>
/// <param name="To">The highest.</param>
internal sealed record CornerTouch(int Index, Wall Wall, int Sign, double Normal, double From, double To)
    : Touch(Index, Wall, Sign)
{
    public override double Gap(Pocket pocket) => Nearest(pocket.Fronts[Index]).Gap.Offset;

    public override Pocket[] Apply(Pocket pocket) =>
        Split(pocket, Nearest(pocket.Fronts[Index]).Angle, Wall.Side.From, Normal, Normal - Wall.Side.Turn, null);

    protected override bool IsReal(Pocket pocket)
    {
        (double angle, Support gap) = Nearest(pocket.Fronts[Index]);
        return ((angle > From && angle < To) || Math.Abs(gap.Along) <= Margin) && Reaches(pocket, angle);
    }

    private (double Angle, Support Gap) Nearest(Front front)
    {
        (Support first, Support last) = (Beyond(front, From), Beyond(front, To));
        if (!(first.Along < 0 && last.Along > 0))
            return first.Offset <= last.Offset ? (From, first) : (To, last);
        double bottom = Bottom(front);
        return (bottom, Beyond(front, bottom));
    }

    private double Bottom(Front front) => Well.Between(angle => Beyond(front, angle), From, To);

    private Support Beyond(Front front, double angle) =>
        Sign * (front.At(angle) - Support.Of(Wall.Side.From, Plane.Direction(angle)));
}
