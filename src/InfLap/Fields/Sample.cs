using InfLap.Domains;

namespace InfLap;

/// <summary>A solution at one point.</summary>
/// <param name="Position">The point.</param>
/// <param name="Value">u there, or NaN outside the domain.</param>
/// <param name="Gradient">∇u there, or NaN. On a kink it is that of one side, or their mean.</param>
public readonly record struct Sample(Point Position, double Value, Point Gradient)
{
    private readonly double? slope;

    /// <summary>
    /// The steepest rise of u along a step of length 1. That is |∇u|, unless a norm or a metric measures steps.
    /// </summary>
    public double Slope { get => slope ?? Gradient.Length; internal init => slope = value; }

    /// <summary>False outside the domain, and where the solution has no value.</summary>
    public bool HasValue => !double.IsNaN(Value);

    internal static Sample None(Point position) => new(position, double.NaN, new(double.NaN, double.NaN, double.NaN));
}
