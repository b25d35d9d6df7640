using InfLap.Domains;
using InfLap.Domains.Formulas;

namespace InfLap.Tests.Domains;

public sealed class FormulaEnclosureTests
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>The system's functions are monotone only to their last digit, and bounds are not rounded outward.</summary>
    private const double RoundingSlack = 1e-12;

    private static readonly string[] Leaves = ["x", "y", "z", "x", "y", "0", "1", "2", "3", "(-1)", "(-2)", "0.5", "65", "1e300"];

    [Theory]
    [InlineData("x^2", -1, 2, 0, 4)]
    [InlineData("x^3", -1, 2, -1, 8)]
    [InlineData("x^100", -1, 1, 0, 1)]
    [InlineData("x^-2", -2, -1, 0.25, 1)]
    [InlineData("x*x", -1, 2, 0, 4)]
    [InlineData("4*x*x", -1, 2, 0, 16)]
    [InlineData("-x*x", -1, 2, -4, 0)]
    [InlineData("(x - 1)*(x - 1)", -1, 2, 0, 4)]
    [InlineData("abs(x)", -3, 2, 0, 3)]
    [InlineData("hypot(x, 3)", -4, 1, 3, 5)]
    [InlineData("sin(x)", 0, 3, 0, 1)]
    [InlineData("cos(x)", Math.PI / 2, 4, -1, 0)]
    [InlineData("tan(x)", 0, Math.PI / 4, 0, 1)]
    [InlineData("tan(x)", 1, 2, -Infinity, Infinity)]
    [InlineData("1/x", -1, 1, -Infinity, Infinity)]
    [InlineData("atan2(x, -1)", -1, 1, -Math.PI, Math.PI)]
    [InlineData("atan2(x, 1)", -1, 1, -Math.PI / 4, Math.PI / 4)]
    [InlineData("1 + sqrt(x)", 0, 4, 1, 3)]
    [InlineData("1 + sqrt(x)", -1, 4, -1, 3)]
    [InlineData("1 + x^0.5", -1, 4, -1, 3)]
    [InlineData("1 + sqrt(x)", -2, -1, -1, -1)]
    public void TheEnclosureIsTight(string term, double from, double to, double low, double high)
    {
        var margin = Condition.Parse(term + " > 0").Margin(new Point(to, 0), new Point(from, 0));
        Assert.Equal(low, margin.Low, precision: 12);
        Assert.Equal(high, margin.High, precision: 12);
    }

    [Fact]
    public void ASlitBetweenTwoInsidePointsIsSeen()
    {
        var slitDisk = Condition.Parse("x^2 + y^2 < 1 and not (abs(y) < 1e-9 and x > 0)");
        Assert.True(slitDisk.Margin(new Point(0.5, -0.1), new Point(0.5, 0.1)).Low <= 0);
        Assert.True(slitDisk.Margin(new Point(-0.5, -0.1), new Point(-0.5, 0.1)).Low > 0);
    }

    [Fact]
    public void EveryPointValueLiesInTheEnclosure()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = RandomCondition(random);
            var condition = Condition.Parse(text);
            for (var boxes = 0; boxes < 10; boxes++)
            {
                var box = Box.Around(RandomPoint(random), RandomPoint(random));
                var (low, high) = condition.Margin(box.Min, box.Max);
                for (var points = 0; points < 20; points++)
                {
                    var point = box.Clamp(RandomPoint(random));
                    var margin = condition.Margin(point);
                    var slack = double.IsFinite(margin) ? RoundingSlack * Math.Abs(margin) : 0;
                    if (!(low <= margin + slack && margin - slack <= high))
                        Assert.Fail($"{text} is {margin} at {point}, outside [{low}, {high}] for {box}.");
                }
            }
        }
    }

    [Fact]
    public void MarginsAllocateNothing()
    {
        var calls = Function.All.Select(function => function.Example + " < x^2/y");
        var condition = Condition.Parse("not x < y and " + string.Join(" or ", calls));
        var (from, to) = (new Point(0.1, 0.2), new Point(0.3, 0.4));
        var first = (condition.Margin(from), condition.Margin(from, to));

        var before = GC.GetAllocatedBytesForCurrentThread();
        var second = (condition.Margin(from), condition.Margin(from, to));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, second);
    }

    /// <summary>Half the coordinates are multiples of 1/2, to land on poles, cuts and the ends of domains.</summary>
    private static Point RandomPoint(Random random)
    {
        return new Point(Coordinate(), Coordinate(), Coordinate());

        double Coordinate() => random.Next(2) == 0 ? random.Next(-4, 5) / 2.0 : 8 * random.NextDouble() - 4;
    }

    private static string RandomCondition(Random random) => random.Next(6) switch
    {
        0 => $"not {RandomTerm(random, 2)} < 1 and {RandomTerm(random, 2)} > 0",
        1 => $"0 < {RandomTerm(random, 2)} < 1 or {RandomTerm(random, 2)} > 0",
        _ => $"{RandomTerm(random, random.Next(1, 5))} > 0",
    };

    private static string RandomTerm(Random random, int depth)
    {
        if (depth == 0)
            return Leaves[random.Next(Leaves.Length)];

        var (left, right) = (RandomTerm(random, depth - 1), RandomTerm(random, random.Next(depth)));
        var function = Function.All[random.Next(Function.All.Length)];
        return random.Next(9) switch
        {
            0 => $"(-{left})",
            < 5 => $"({left} {"+-*/^"[random.Next(5)]} {right})",
            _ => function.ArgumentCount == 1 ? $"{function.Name}({left})" : $"{function.Name}({left}, {right})",
        };
    }
}
