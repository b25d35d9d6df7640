namespace InfLap;

public sealed partial class Start
{
    /// <summary>The values of an earlier solution on the same grid, such as one that was interrupted.</summary>
    public static Start From(Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return From(solution.Values.Span, [.. solution.Shape], fitted: solution.FittedValues.ToArray());
    }
}
