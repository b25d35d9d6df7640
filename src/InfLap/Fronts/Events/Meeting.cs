namespace InfLap.Fronts;

/// <summary>Two ends meet on a side, as behind an island. Their fronts join, and leave the wall.</summary>
internal sealed record Meeting(Wall Wall) : Event
{
    public override double Gap(Pocket pocket) => pocket.Unswept(Wall) is var (from, to) ? from - to : 0;

    public override double Misfit(Pocket pocket) => Gap(pocket);

    public override Pocket[] Apply(Pocket pocket) =>
        [Surgery.Remove(pocket, Wall.Place, pocket.Places[Wall.Before], pocket.Fronts[Wall.Before])];

    protected override double Lateness(Pocket pocket) => double.PositiveInfinity;
}
