using System.Globalization;
using InfLap.Plotting.Pages;

namespace InfLap.Tests.Plotting;

public class TicksTests
{
    [Theory]
    [InlineData(-1.03, 1.03, "x", "−1.0 −0.5 0.0 0.5 1.0")]
    [InlineData(0, 0.9999999999, "x", "0.0 0.2 0.4 0.6 0.8 1.0")]
    [InlineData(-92.2, -84.3, "x", "−92 −90 −88 −86")]
    [InlineData(5399999.999, 5400000.031, "x − 5400000", "0.00 0.01 0.02 0.03")]
    [InlineData(-5400000.031, -5399999.999, "x + 5400000", "−0.03 −0.02 −0.01 0.00")]
    [InlineData(9.50001, 9.50006, "(x − 9.5) / 10⁻⁵", "1 2 3 4 5 6")]
    [InlineData(0, 3e12, "x / 10¹¹", "0 5 10 15 20 25 30")]
    public void TicksAreRoundAndShortInEveryLocale(double low, double high, string caption, string texts)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("de-DE") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            var ticks = Ticks.Between(low, high, 6);
            Assert.Equal(caption, ticks.Caption("x"));
            Assert.Equal(texts, string.Join(' ', ticks.Marks.Select(mark => mark.Text)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(17, 257, "20 50 100 200")]
    [InlineData(3e-9, 2e-7, "5×10⁻⁹ 10⁻⁸ 2×10⁻⁸ 5×10⁻⁸ 10⁻⁷ 2×10⁻⁷")]
    [InlineData(1e-16, 30, "10⁻¹⁵ 10⁻¹² 10⁻⁹ 10⁻⁶ 10⁻³ 1")]
    [InlineData(3.1, 4.2, "3.2 3.4 3.6 3.8 4.0 4.2")]
    public void LogarithmicTicksSuitTheNumberOfDecades(double low, double high, string texts) => Assert.Equal(
        texts, string.Join(' ', Ticks.Logarithmic(Math.Log10(low), Math.Log10(high), 6).Marks.Select(mark => mark.Text)));

    [Fact]
    public void EveryTickLiesInItsRangeAndSaysWhereItIs()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            double length = Math.Pow(10, 60 * random.NextDouble() - 30);
            double low = length * (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(10)), rounding = 1e-5 * length;
            var ticks = Ticks.Between(low, low + length, 10);
            Assert.InRange(ticks.Marks.Length, 4, 11);
            foreach (Tick tick in ticks.Marks)
            {
                double shown = double.Parse(tick.Text.Replace('−', '-'), CultureInfo.InvariantCulture);
                Assert.Equal(tick.Value, ticks.Offset + shown * Math.Pow(10, ticks.Power), rounding);
                Assert.InRange(tick.Value, low - rounding, low + length + rounding);
                Assert.InRange(tick.Text.Length, 1, 7);
            }
        }
    }
}
