using System.Globalization;
using InfLap.Domains;
using InfLap.Domains.Formulas;

namespace InfLap.Tests.Domains;

public sealed class FormulaTests
{
    private static readonly Point Sample = new(3, -2, 0.5);

    [Theory]
    [InlineData("1 + .5 + 2. + 1e-3 + 1E+2", 103.501)]
    [InlineData(" x\t+ y *\r\n z\u00a0", 2)]
    [InlineData("x - y - z", 4.5)]
    [InlineData("x / y / z", -3)]
    [InlineData("(x + y) * z", 0.5)]
    [InlineData("-x^2", -9)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**3**2 * 2", 1024)]
    [InlineData("2^-1", 0.5)]
    [InlineData("2^-y^2", 0.0625)]
    [InlineData("y^-3 + y^0 + y^1 + y^5", -33.125)]
    [InlineData("x*x*x + 4*y*y + -z*z", 42.75)]
    [InlineData("+x - -y", 1)]
    [InlineData("−X + ABS(Y)", -1)]
    [InlineData("π + Pi - e", Math.Tau - Math.E)]
    [InlineData("sqrt(x + 1) + log(exp(x))", 5)]
    [InlineData("sin(pi/6) + 2*cos(pi/3) + 4*tan(pi/4)", 5.5)]
    [InlineData("asin(z) + 2*acos(z) + 4*atan(1)", 11 * Math.PI / 6)]
    [InlineData("atan2(-0, y)", Math.PI)]
    [InlineData("sinh(log(2)) + 2*cosh(log(2)) + 10*tanh(log(2))", 9.25)]
    [InlineData("min(x, z, y) + max(1,5)", 3)]
    [InlineData("hypot(x, 4) + hypot(x, y, 6) + pow(4, z)", 14)]
    [InlineData("floor(-z) + 10*ceil(z) + 100*sign(y) + sign(0)", -91)]
    public void AFormulaHasItsUsualValue(string text, double expected) =>
        Assert.Equal(expected, Formula.Parse(text).At(Sample), precision: 12);

    [Theory]
    [InlineData("sqrt(y)")]
    [InlineData("y^z")]
    [InlineData("sqrt(y)^0")]
    [InlineData("sign(log(y))")]
    [InlineData("max(x, asin(y))")]
    public void AnUndefinedPartLeavesTheWholeUndefined(string text) => Assert.True(double.IsNaN(Formula.Parse(text).At(Sample)));

    [Theory]
    [InlineData("x < 5", 2)]
    [InlineData("x <= 5", 2)]
    [InlineData("x ≤ 5", 2)]
    [InlineData("x > 5", -2)]
    [InlineData("x >= 5", -2)]
    [InlineData("x ≥ 3", 0)]
    [InlineData("0.25 < z < 1", 0.25)]
    [InlineData("y < z < x < 3.5", 0.5)]
    [InlineData("x > 0 or y > 0 AND z > 0", 3)]
    [InlineData("(x > 0 || y > 0) && z > 0", 0.5)]
    [InlineData("x < 0 | y < 0 & z < 9", 2)]
    [InlineData("not x < 0 and y < 0", 2)]
    [InlineData("!(x > 0 and y < 0)", -2)]
    [InlineData("Not(not(x > 0))", 3)]
    [InlineData("sqrt(y) < 9", -1)]
    [InlineData("sqrt(y) < 9 or x > 0", 3)]
    [InlineData("not sqrt(y) < 9", 1)]
    public void AConditionHasItsMargin(string text, double expected) =>
        Assert.Equal(expected, Condition.Parse(text).Margin(Sample));

    [Theory]
    [InlineData("pi", 1)]
    [InlineData("exp(x)", 1)]
    [InlineData("Y", 2)]
    [InlineData("0*z + x", 3)]
    public void TheDimensionIsTheHighestVariableNamed(string text, int dimension)
    {
        Assert.Equal(dimension, Math.Max(1, Formula.Parse(text).AxesNamed));
        Assert.Equal(dimension, Condition.Parse(text + " < 1").Dimension);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void TheLocaleChangesNothing(string culture)
    {
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(1.5, Formula.Parse("MIN(1.5, PI)").At(Sample));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
