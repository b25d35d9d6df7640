namespace InfLap.Tests;

public class WorkersTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void NestedJobsRunEveryChunkOnce(int threads)
    {
        using var workers = new Workers(threads);
        var runs = new int[7 * 5 * 30];
        for (int repeat = 0; repeat < 200; repeat++)
        {
            workers.For(7, (outer, _) => workers.For(5, (middle, _) => workers.For(30, (inner, worker) =>
                runs[(outer * 5 + middle) * 30 + inner] += worker == workers.Current ? 1 : 0)));
        }

        Assert.All(runs, count => Assert.Equal(200, count));
    }

    [Fact]
    public void AFailureInAnInnerChunkReachesTheCallerAndSpoilsNothing()
    {
        using var workers = new Workers(3);
        Assert.Throws<InputException>(() =>
            workers.For(
                9, (outer, _) => workers.For(9, (inner, _) => _ = outer * inner == 35 ? throw new InputException("") : 0)));
        int sum = 0;
        workers.For(100, (chunk, _) => Interlocked.Add(ref sum, chunk));
        Assert.Equal(4950, sum);
    }
}
