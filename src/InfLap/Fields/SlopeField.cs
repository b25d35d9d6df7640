using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>|∇u| of a function, as a function of its own that a figure can colour. Its own gradient is not known.</summary>
internal sealed class SlopeField(Field function) : Field
{
    public override double Pitch => function.Pitch;

    protected override Sample Evaluate(Point point) => Sample.None(point) with { Value = function.At(point).Slope };
}
