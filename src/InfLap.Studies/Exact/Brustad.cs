using System.Numerics;
using InfLap.Domains;

namespace InfLap.Studies.Exact;

/// <summary>
/// The ∞-potential of [-1, 1]² (Brustad, arXiv 2210.03447). With x = 1 − |X| and y = 1 − |Y| it is the minimum over θ of the
/// maximum over r of r (x cos θ + y sin θ) − W, where W = (8/π) Σ r^(m²) sin(mθ) / (m (m² − 1)) over m = 2, 6, 10, …
/// </summary>
internal static class Brustad
{
    /// <summary>The range of log(−log r). At its lower end the series has some 15,000 terms.</summary>
    private const double NearestToOne = -18.5, NearestToZero = 3.7;

    /// <summary>The value is stationary at the saddle, so its error is the square of this.</summary>
    private const double Precision = 1e-6;

    private const double Negligible = 1e-17;
    private const int MaxSteps = 100;

    public static double At(Point point)
    {
        (double x, double y) = (1 - Math.Abs(point.X), 1 - Math.Abs(point.Y));
        (x, y) = (Math.Min(x, y), Math.Max(x, y));
        if (x <= 0 || y == 1)
            return Math.Max(0, x);

        // By symmetry the saddle has θ ≤ π/4. The derivative of the maximum by θ rises through zero there.
        (double level, double value) = (-1, x);
        Root(0, Math.PI / 4, Math.PI / 8, angle =>
        {
            (double sine, double cosine) = Math.SinCos(angle);
            (double along, double across) = (x * cosine + y * sine, y * cosine - x * sine);
            Series w = default;
            level = Root(
                NearestToOne, NearestToZero, level, at => (along - (w = Series.At(at, angle)).ByR, w.ByRR * w.R * Math.Exp(at)));
            value = w.R * along - w.Value;

            // The other terms of the second derivative cancel, since W_θθ = −r W_r.
            return (w.R * across - w.ByAngle, Math.Pow(across - w.ByRAngle, 2) / w.ByRR);
        });
        return value;
    }

    /// <summary>Newton's method on a function that rises through zero, with bisection where a step leaves the bracket.</summary>
    private static double Root(double low, double high, double at, Func<double, (double Value, double Slope)> function)
    {
        for (int step = 0; step < MaxSteps; step++)
        {
            (double value, double slope) = function(at);
            (low, high) = value < 0 ? (at, high) : (low, at);
            double next = at - value / slope is var newton && newton > low && newton < high && step < MaxSteps / 2
                ? newton
                : (low + high) / 2;
            if (Math.Abs(next - at) < Precision)
                break;
            at = next;
        }

        return at;
    }

    /// <summary>W and its derivatives.</summary>
    private readonly record struct Series(double R, double Value, double ByR, double ByRR, double ByAngle, double ByRAngle)
    {
        /// <summary>The sums at r = exp(−exp(level)).</summary>
        public static Series At(double level, double angle)
        {
            double decay = Math.Exp(level), r = Math.Exp(-decay), first = Math.Exp(-4 * decay), stride = Math.Exp(-32 * decay);
            (Complex turn, Complex step) =
                (Complex.FromPolarCoordinates(1, 2 * angle), Complex.FromPolarCoordinates(1, 4 * angle));
            (Complex sum, Complex once, Complex twice, double thrice) = (0, 0, 0, 0);
            for (double m = 2, power = first, ratio = stride; power > Negligible * first; m += 4, power *= ratio, ratio *= stride)
            {
                Complex term = 8 / Math.PI * power / (m * m - 1) * turn;
                (sum, once, twice) = (sum + new Complex(term.Real, term.Imaginary / m), once + m * term, twice + m * m * term);
                thrice += m * (m * m - 1) * term.Imaginary;
                turn *= step;
            }

            return new Series(r, sum.Imaginary, once.Imaginary / r, thrice / (r * r), sum.Real, twice.Real / r);
        }
    }
}
