namespace InfLap.Fronts;

/// <summary>How finely fronts are followed. Each error is of the first order in the tolerance, and the factors are measured.</summary>
/// <param name="Tolerance">About the largest error in u.</param>
internal readonly record struct Resolution(double Tolerance)
{
    public static double KA = 12, KB = 3, KC = 40, KD = 4;

    /// <summary>A cell of directions g wide is allowed g² u of this. The discrete form errs by about a twelfth of that.</summary>
    public double SquaredGap => KA * Tolerance;

    /// <summary>A step is allowed this much of s times its bend. A kink's chord errs by about an eighth of that.</summary>
    public double Bend => KB * Tolerance;

    /// <summary>Two marks of a recorded chain are allowed this much of Δu Δθ². Their chord errs by about a sixtieth.</summary>
    public double Chord => KC * Tolerance;

    /// <summary>A pocket is left when u varies by less than this in it.</summary>
    public double Negligible => Tolerance / 8;
}
