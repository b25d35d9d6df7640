namespace InfLap.Fronts;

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
