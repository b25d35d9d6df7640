namespace InfLap.Fronts;

/// <summary>
/// How finely fronts are followed. Each error is of the first order in the tolerance, and the factors are measured.
/// </summary>
/// <param name="Tolerance">About the largest error in u.</param>
internal readonly record struct Resolution(double Tolerance)
{
    /// <summary>A cell of directions g wide is allowed g² u of this. The discrete form errs by about a twelfth of that.</summary>
    public double SquaredGap => 6 * Tolerance;

    /// <summary>A step is allowed this much of s times its bend. A kink's chord errs by about an eighth of that.</summary>
    public double Bend => 3 * Tolerance;

    /// <summary>Two marks of a recorded chain are allowed this much of Δu Δθ². Their chord errs by about a sixtieth.</summary>
    public double Chord => 32 * Tolerance;

    /// <summary>The angle by which a chord may misplace the direction of ∇u, times the slope.</summary>
    public double Turning => 4 * Math.Sqrt(Tolerance);

    /// <summary>A pocket is left when u varies by less than this in it.</summary>
    public double Negligible => Tolerance / 8;
}
