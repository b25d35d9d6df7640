using InfLap.Tests.Support;

namespace InfLap.Tests;

public class FillTests
{
    [Theory]
    [InlineData(200)]
    [InlineData(31, 45)]
    [InlineData(2, 9)]
    [InlineData(1, 30)]
    [InlineData(12, 1, 9)]
    [InlineData(9, 12, 14)]
    public void KnownValuesStayBitForBitAndTheGapsAreVerified(params int[] shape)
    {
        var random = new Random(shape[0]);
        double[] data = [.. Enumerable.Range(0, shape.Aggregate((a, b) => a * b))
            .Select(node => node > 0 && random.Next(4) > 0 ? double.NaN : Math.Tan(node))];
        data[0] = -0.0;
        Solution filled = Solve.Fill(data, shape);

        Assert.True(filled.Converged);
        Assert.Equal(shape, filled.ToRaster().Shape);
        Assert.Equal(Array.ConvertAll(data, double.IsNaN), filled.Interior.ToArray());
        Assert.All(data.Zip(filled.Values.ToArray()), pair => Assert.True(
            double.IsNaN(pair.First) ? double.IsFinite(pair.Second)
            : BitConverter.DoubleToInt64Bits(pair.First) == BitConverter.DoubleToInt64Bits(pair.Second)));
    }

    [Fact]
    public void TheOuterEdgeIsFree()
    {
        double[] data = [.. Enumerable.Range(0, 7 * 12).Select(node => (node % 12) switch { 2 => 10, 8 => 16, _ => double.NaN })];
        Assert.All(Solve.Fill(data, [7, 12]).Values.ToArray().Index(),
            node => Assert.Equal(8 + Math.Clamp(node.Index % 12, 2, 8), node.Item, 1e-12));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(11)]
    public void NoEdgeJumpsAThinDiagonalContour(int stencil)
    {
        int[] rings = [.. Enumerable.Range(0, 31 * 31).Select(node => Math.Abs(node % 31 - 15) + Math.Abs(node / 31 - 15))];
        Solution filled = Solve.Fill(
            Array.ConvertAll(rings, ring => ring == 6 ? 5 : ring == 9 ? 1 : double.NaN), [31, 31], new() { Stencil = stencil });
        Assert.All(rings.Zip(filled.Values.ToArray()).Where(node => node.First is < 6 or > 9),
            node => Assert.Equal(node.First < 6 ? 5 : 1, node.Second));
    }

    [Fact]
    public void AnArrayWithoutGapsComesBackAndOneWithoutValuesIsRefused()
    {
        Solution same = Solve.Fill([1, 2, 3, 4], [2, 2]);
        Assert.True(same.Converged);
        Assert.Equal([1, 2, 3, 4], same.Values.ToArray());
        Assert.Contains("no gaps", Assert.Single(same.Warnings), StringComparison.Ordinal);
        Assert.Contains("all gaps", Assert.Throws<InputException>(() => Solve.Fill([double.NaN, double.NaN], [2])).Message,
            StringComparison.Ordinal);
    }
}
