using InfLap.Domains;
using InfLap.Tests.Support;
using static InfLap.Tests.Support.Solve;

namespace InfLap.Tests;

/// <summary>Seeded settings far from the defaults: tiny grids, stencils wider than the domain, and α near its ends.</summary>
public class OddSettingsTests
{
    [Theory]
    [InlineData(0, 700, 3, 14, Traits = ["Category", "Long"])]
    [InlineData(2000, 30, 14, 130)]
    public void TheSweepAloneConvergesOrTheGridIsRefused(int firstSeed, int count, int fewestNodes, int mostNodes)
    {
        var failures = new List<string>();
        Domain[] named = [.. Domain.Names.Select(Domain.Named)];
        int solved = 0;
        foreach (int seed in Enumerable.Range(firstSeed, count))
        {
            var random = new Random(seed);
            Domain domain = seed % 2 == 0 ? named[seed / 2 % 15] : RandomDomains.Make(seed).Domain;
            var options = new SolveOptions
            {
                Method = Method.Sweep,
                Nodes = random.Next(fewestNodes, mostNodes),
                Stencil = random.Next(4) == 0 ? null : 3 + 2 * random.Next(9),
                Paper = random.Next(2) == 0,
                Threads = 1,
            };
            double alpha = random.GetItems([0.01, 0.3, 0.9, 0.999999], 1)[0];
            Func<Solution>[] solves =
            [
                () => Ground(domain, options), () => Ground(domain, options with { Alpha = alpha }),
                () => Potential(domain, options), () => Second(domain, options),
            ];
            foreach (Solution solution in solves.Select(UnlessRefused).OfType<Solution>())
            {
                solved++;
                if (!solution.Converged)
                    failures.Add($"seed {seed}, {solution.Kind}, α = {solution.Options.Alpha}: residual {solution.Residual}");
            }
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.InRange(solved, 3 * count, 4 * count);
    }

    private static Solution? UnlessRefused(Func<Solution> solve)
    {
        try
        {
            return solve();
        }
        catch (InputException refusal) when (refusal.Message.Contains("Raise SolveOptions.Nodes", StringComparison.Ordinal))
        {
            return null;
        }
    }
}
