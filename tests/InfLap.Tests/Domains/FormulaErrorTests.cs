using InfLap.Domains;
using InfLap.Domains.Formulas;

namespace InfLap.Tests.Domains;

public sealed class FormulaErrorTests
{
    /// <summary>The stack of a thread on Windows, where it is smallest.</summary>
    private const int SmallStack = 1024 * 1024;

    [Theory]
    [InlineData("x + foo < 1", 5, "'foo' is unknown. Use x, y, z, pi, e or one of the functions abs, sqrt")]
    [InlineData("android", 1, "'android' is unknown")]
    [InlineData("ln(x) < 1", 1, "Write log.")]
    [InlineData("xy < 1", 1, "Write x*y.")]
    [InlineData("1 < 2*(x + 1", 7, "Add the missing ')'")]
    [InlineData("x + 1) < 2", 6, "add the missing '('")]
    [InlineData("y < 1 and 2x < 1", 12, "write 2*x")]
    [InlineData("2exp(x) < 1", 2, "write 2*exp")]
    [InlineData("(x)(y) < 1", 4, "write (...)*(...)")]
    [InlineData("x(y + 1) < 1", 1, "write x*(...)")]
    [InlineData("sin x < 1", 5, "Write sin(x)")]
    [InlineData("sin < 1", 1, "Write sin(x)")]
    [InlineData("y < 1 and x = 1", 13, "describes no area")]
    [InlineData("(x == 1)", 4, "describes no area")]
    [InlineData("x =< 1", 3, "Write <= or >=")]
    [InlineData("x != 1", 3, "a < b or a > b")]
    [InlineData("x + y", 3, "a number where a condition is wanted")]
    [InlineData("x < 1 and y", 11, "a number where a condition is wanted")]
    [InlineData("(x < 1) < 2", 4, "a condition where a number is wanted")]
    [InlineData("sin(x, y) < 1", 1, "takes 1 argument, not 2")]
    [InlineData("min(x) < 1", 1, "takes 2 or more arguments, not 1")]
    [InlineData("atan2(x) < 1", 1, "Write atan2(y, x)")]
    [InlineData("sin() < 1", 5, "a value is missing")]
    [InlineData("x < 1,5", 6, "with a point")]
    [InlineData("sqrt(0,5*x) < 1", 1, "with a point")]
    [InlineData("x < 1, y < 1", 6, "Join conditions")]
    [InlineData("x < 1.2.3", 5, "not a number")]
    [InlineData("x < 1e999", 5, "too large")]
    [InlineData("x < ", 5, "ends too soon")]
    [InlineData("x < and y", 5, "missing before 'and'")]
    [InlineData("x < 1 not y < 1", 7, "'and not'")]
    [InlineData("|x| < 1", 1, "abs(x)")]
    [InlineData("[x] < 1", 1, "round brackets")]
    [InlineData("x² < 1", 2, "x^2")]
    [InlineData("x < 1\0", 6, "U+0000")]
    public void AMistakeIsPlacedAndExplained(string text, int position, string advice)
    {
        var message = Assert.Throws<InputException>(() => Condition.Parse(text)).Message;
        Assert.StartsWith($"At character {position} of", message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void AConditionIsNoFormula() =>
        Assert.Contains("where a number is wanted", Assert.Throws<InputException>(() => Formula.Parse("x < 1")).Message);

    [Fact]
    public void EmptyAndOverlongTextsAreRefused()
    {
        Assert.Contains("empty", Assert.Throws<InputException>(() => Formula.Parse(" ")).Message);
        Assert.Equal(1, Formula.Parse("1".PadRight(Grammar.MaxLength)).At(default));
        Assert.Contains("limit", Assert.Throws<InputException>(() => Formula.Parse("1".PadRight(Grammar.MaxLength + 1))).Message);
    }

    [Theory]
    [InlineData("1+")]
    [InlineData("x*")]
    [InlineData("-")]
    [InlineData("not ")]
    [InlineData("x^")]
    [InlineData("(")]
    [InlineData("abs(")]
    public void AnEndlessChainIsRefused(string link)
    {
        var failure = OnSmallStack(() => Condition.Parse(Repeat(link, 20_000) + "x < 1"));
        Assert.Contains(" deep. ", Assert.IsType<InputException>(failure).Message);
    }

    [Fact]
    public void AThreadWithTooLittleStackRefusesDeepNesting()
    {
        var text = Repeat("abs(", Grammar.MaxNesting) + "x" + Repeat(")", Grammar.MaxNesting);
        Assert.Contains("stack", Assert.IsType<InputException>(OnSmallStack(() => Formula.Parse(text), SmallStack / 5)).Message);
    }

    [Fact]
    public void TheLargestFormulasFitASmallStack()
    {
        var sum = Repeat("x+", Syntax.MaxDepth - 3) + "x";
        string[] texts =
        [
            $"({sum}) * ({sum}) > 0",
            Repeat("abs(", Grammar.MaxNesting) + "x" + Repeat(")", Grammar.MaxNesting) + " > 0",
            Repeat("x < 0 or ", 10_000) + "x > 0",
            "min(" + Repeat("x,", 40_000) + "x) > 0",
        ];
        var point = new Point(1, 0);
        Assert.All(texts, text => Assert.Null(OnSmallStack(() =>
        {
            var condition = Condition.Parse(text);
            Assert.True(condition.Margin(point) > 0 && condition.Margin(point, point).Low > 0);
        })));
    }

    [Fact]
    public void RandomTextIsReadOrRefusedAsBadInput()
    {
        const string Pieces =
            "x y Z e π 1 0 .5 1e . , ( ) + - − * ** / ^ < >= ≤ = ! & || and or not sin( min( pow( _ ² \0 \ud83d";
        string[] pieces = [.. Pieces.Split(' '), " "];
        var random = new Random(1);
        var read = 0;
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 7))) + (trial % 2 == 0 ? "<1" : "");
            var failure = Record.Exception(() => Assert.False(double.IsNaN(Condition.Parse(text).Margin(default))));
            Assert.True(failure is null or InputException, $"{text}: {failure}");
            read += failure is null ? 1 : 0;
        }

        Assert.InRange(read, 50, 4950);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Exception? OnSmallStack(Action action, int bytes = SmallStack)
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(action), bytes);
        thread.Start();
        thread.Join();
        return failure;
    }
}
