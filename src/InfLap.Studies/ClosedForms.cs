using InfLap.Studies.Exact;

namespace InfLap.Studies;

/// <summary>∞-harmonic functions that are known exactly, to compare with.</summary>
public static class ClosedForms
{
    /// <summary>Aronsson's |x|^(4/3) − |y|^(4/3).</summary>
    public static Reference Aronsson => Reference.FromFormula(ExactSolutions.Aronsson);

    /// <summary>Brustad's potential of the square (−1, 1)², which is 1 at the centre and 0 on the boundary.</summary>
    public static Reference Brustad => Reference.FromFunction(Exact.Brustad.At, "brustad");
}
