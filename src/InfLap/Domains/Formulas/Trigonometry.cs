namespace InfLap.Domains.Formulas;

/// <summary>The ranges of the circular functions.</summary>
internal static class Trigonometry
{
    /// <summary>Up to this angle, rounding moves a crest so little that its height changes by less than 1e-18.</summary>
    private const double LargestResolvedAngle = 1e6;

    public static Bounds Sin(Bounds angle) => Wave(Math.Sin, Math.PI / 2, angle);

    public static Bounds Cos(Bounds angle) => Wave(Math.Cos, 0, angle);

    public static Bounds Tan(Bounds angle)
    {
        var avoidsPoles = angle.High - angle.Low < Math.PI && Math.Cos(angle.Low) * Math.Cos(angle.High) > 0;
        return avoidsPoles ? angle.Through(Math.Tan) : Bounds.Unknown(angle.Undefined);
    }

    /// <summary>The angle in (-π, π]. Adding 0 turns -0 into 0, so the cut belongs to its upper side.</summary>
    public static double Atan2(double y, double x) => Math.Atan2(y + 0.0, x + 0.0);

    public static Bounds Atan2(Bounds y, Bounds x)
    {
        var crossesCut = x.Low < 0 && y.Low < 0 && y.High >= 0;
        return crossesCut ? new Bounds(-Math.PI, Math.PI, y.Undefined | x.Undefined) : Bounds.AtCorners(Atan2, y, x);
    }

    private static Bounds Wave(Func<double, double> wave, double crest, Bounds angle)
    {
        var largest = angle.Abs().High;
        if (largest > LargestResolvedAngle)
            return new Bounds(-1, 1, double.IsFinite(largest) ? angle.Undefined : angle.Undefined | Undefined.Possibly);

        var ends = angle.Through(wave);
        return ends with { Low = Passes(angle, crest + Math.PI) ? -1 : ends.Low, High = Passes(angle, crest) ? 1 : ends.High };
    }

    private static bool Passes(Bounds angle, double phase) =>
        Math.Ceiling((angle.Low - phase) / Math.Tau) <= (angle.High - phase) / Math.Tau;
}
