namespace InfLap.Fronts;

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

    /// <summary>The direction in which the front is least far beyond the corner. It touches once that is 0.</summary>
    private (double Angle, Support Gap) Nearest(Front front)
    {
        (Support first, Support last) = (Beyond(front, From), Beyond(front, To));
        if (!(first.Along < 0 && last.Along > 0))
            return first.Offset <= last.Offset ? (From, first) : (To, last);
        double bottom = LocalMinimum.Between(angle => Beyond(front, angle), From, To);
        return (bottom, Beyond(front, bottom));
    }

    /// <summary>How far the front's tangent in one direction lies beyond the corner.</summary>
    private Support Beyond(Front front, double angle) =>
        Sign * (front.At(angle) - Support.Of(Wall.Side.From, Plane.Direction(angle)));
}
