namespace InfLap.Fronts;

/// <summary>A peak starts now, where the geometry says that there is one.</summary>
internal sealed record Planting(Seed Seed) : Event
{
    public override double Gap(Pocket pocket) => 0;

    public override Pocket[] Apply(Pocket pocket) => [Surgery.Plant(pocket, Seed)];
}
