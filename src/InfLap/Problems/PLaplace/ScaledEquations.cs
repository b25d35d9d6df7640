using System.Runtime.CompilerServices;
using InfLap.Graphs;

namespace InfLap.Problems.PLaplace;

/// <summary>
/// The discrete equation at each unknown i, written plainly: ∫ |∇u|^(p−2) ∇u · ∇φ_i = λ ∫ |u|^(p−2) u φ_i. At p = 200 its terms
/// span thousands of decades, so they are formed from logarithms, and each row is divided by its own largest term.
/// </summary>
internal sealed class ScaledEquations
{
    /// <summary>
    /// Each value is uncertain by this share of max|u|. No slope or height is taken to be less than that can cause.
    /// </summary>
    private const double Rounding = 1e-15;

    private readonly double noise;
    private readonly (double Weight, double[] Shares)[] rule;

    /// <summary>
    /// The sum of the sizes of each row's terms; and how much of its imbalance the rounding of u can explain. That matters only
    /// where u is flat or all but zero.
    /// </summary>
    private readonly double[] gross, doubt;

    /// <summary>The logarithm of what each row is divided by, its left side less its right, and its right side.</summary>
    private readonly double[] logScales, imbalance, loads;

    /// <summary>
    /// Weighs the equation for u, with λ^(1/p) given, or else with that of the Rayleigh quotient. With a tilt, the right side
    /// takes negative values larger by e to that power, which gives the negative lobe a λ of its own.
    /// </summary>
    public ScaledEquations(FittedMesh mesh, double p, double[] u, double? root = null, double tilt = 0)
    {
        Tilt = tilt;
        (Mesh, P, U, rule) = (mesh, p, u, Quadrature.In(mesh.Dimension));
        (LogSlopes, LogHeights) = (new double[mesh.Elements.Length], new double[mesh.Elements.Length * rule.Length]);
        (logScales, imbalance, loads) = (new double[u.Length], new double[u.Length], new double[u.Length]);
        (gross, doubt) = (new double[u.Length], new double[u.Length]);

        noise = Rounding * u.Max(Math.Abs);
        Measure();
        LogRoot = root is double given ? Math.Log(given) : LogQuotient() / p;
        Scale();
        for (int index = 0; index < mesh.Elements.Length; index++)
            Add(index);
        for (int unknown = 0; unknown < u.Length; unknown++)
            Residual = double.IsNaN(ResidualAt(unknown)) ? double.PositiveInfinity : Math.Max(Residual, ResidualAt(unknown));
    }

    public FittedMesh Mesh { get; }

    public double P { get; }

    public double[] U { get; }

    public double Tilt { get; }

    /// <summary>log λ^(1/p), with lengths in cells.</summary>
    public double LogRoot { get; }

    /// <summary>log |∇u| on each element.</summary>
    public double[] LogSlopes { get; }

    /// <summary>log |u| at each element's points of quadrature.</summary>
    public double[] LogHeights { get; }

    /// <summary>The largest <see cref="ResidualAt"/>; infinite if u is not finite.</summary>
    public double Residual { get; }

    /// <summary>A row's imbalance beyond doubt, as a share of its terms. It is from 0 to 1, however small those are.</summary>
    public double ResidualAt(int unknown) => Math.Max(0, Math.Abs(imbalance[unknown]) - doubt[unknown]) / gross[unknown];

    /// <summary>A row's right side, as the logarithm of its size and its sign.</summary>
    public (double Log, double Sign) LoadAt(int unknown) =>
        (Math.Log(Math.Abs(loads[unknown])) + logScales[unknown], Math.CopySign(1, loads[unknown]));

    /// <summary>The slope that rounding can cause on an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SlopeNoise(Element element)
    {
        double sum = 0;
        foreach (Hat corner in element.Corners)
            sum += corner.Steepness;
        return noise * sum;
    }

    /// <summary>The logarithm of ∫ |∇u|^p / ∫ |u|^p over some of the elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogQuotient(Predicate<Element>? counts = null)
    {
        LogSum energy = new(), mass = new();
        for (int index = 0; index < LogSlopes.Length; index++)
        {
            Element element = Mesh.Elements[index];
            if (counts?.Invoke(element) == false)
                continue;
            energy.Add(element.Size, P * LogSlopes[index]);
            for (int point = 0; point < rule.Length; point++)
                mass.Add(element.Size * rule[point].Weight, P * LogHeights[index * rule.Length + point]);
        }
        return energy.Value - mass.Value;
    }

    /// <summary>Fills in the slopes and the heights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure()
    {
        for (int index = 0; index < LogSlopes.Length; index++)
        {
            Element element = Mesh.Elements[index];
            ((double x, double y), double slopeNoise) = (element.Gradient(U), SlopeNoise(element));
            LogSlopes[index] = Math.Log(x * x + y * y + slopeNoise * slopeNoise) / 2;
            for (int point = 0; point < rule.Length; point++)
            {
                double value = element.Value(U, rule[point].Shares);
                LogHeights[index * rule.Length + point] = Math.Log(Math.Abs(value) + noise) + (value < 0 ? Tilt : 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scale()
    {
        Array.Fill(logScales, double.NegativeInfinity);
        for (int index = 0; index < LogSlopes.Length; index++)
        {
            double largest = Math.Max((P - 1) * LogSlopes[index], P * LogRoot + (P - 1) * LogHighest(index));
            foreach (Hat corner in Mesh.Elements[index].Corners)
                logScales[corner.Unknown] = Math.Max(logScales[corner.Unknown], largest);
        }
    }

    /// <summary>The largest of an element's <see cref="LogHeights"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogHighest(int index)
    {
        double highest = double.NegativeInfinity;
        foreach (double height in LogHeights.AsSpan(index * rule.Length, rule.Length))
            highest = Math.Max(highest, height);
        return highest;
    }

    /// <summary>Adds an element's terms to the rows of its corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int index)
    {
        Element element = Mesh.Elements[index];
        ((double x, double y), double slopeNoise) = (element.Gradient(U), SlopeNoise(element));
        (double slope, double highest) = (Math.Exp(LogSlopes[index]), LogHighest(index));

        // |u|^(p−2) u, its size and its noise at each point, relative to the highest.
        Span<(double Value, double Size, double Noise)> powers = stackalloc (double, double, double)[rule.Length];
        for (int point = 0; point < rule.Length; point++)
        {
            double value = element.Value(U, rule[point].Shares), height = Math.Abs(value) + noise;
            double size = rule[point].Weight * Math.Exp((P - 1) * (LogHeights[index * rule.Length + point] - highest));
            powers[point] = (size * value / height, size, size * noise / height);
        }

        for (int place = 0; place < element.Corners.Length; place++)
        {
            (Hat corner, int row) = (element.Corners[place], element.Corners[place].Unknown);
            double flux = element.Size * Math.Exp((P - 1) * LogSlopes[index] - logScales[row]);
            imbalance[row] += flux * (x * corner.X + y * corner.Y) / slope;
            gross[row] += flux * corner.Steepness;
            doubt[row] += flux * corner.Steepness * Math.Max(1, P - 1) * slopeNoise / slope;

            double load = element.Size * Math.Exp(P * LogRoot + (P - 1) * highest - logScales[row]);
            for (int point = 0; point < rule.Length; point++)
            {
                double weight = load * rule[point].Shares[place];
                imbalance[row] -= weight * powers[point].Value;
                loads[row] += weight * powers[point].Value;
                gross[row] += weight * powers[point].Size;
                doubt[row] += weight * powers[point].Noise;
            }
        }
    }

    /// <summary>The logarithm of a sum of terms factor · exp(exponent).</summary>
    private struct LogSum()
    {
        private double largest = double.NegativeInfinity, sum;

        public readonly double Value => largest + Math.Log(sum);

        public void Add(double factor, double exponent) => (sum, largest) = exponent > largest
            ? (sum * Math.Exp(largest - exponent) + factor, exponent)
            : (sum + factor * Math.Exp(exponent - largest), largest);
    }
}
