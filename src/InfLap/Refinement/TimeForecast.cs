using InfLap.Fields;
using InfLap.Options;
using InfLap.Results;
using static System.FormattableString;

namespace InfLap.Refinement;

/// <summary>Tells how long the way to an accuracy will take, as soon as that looks long, and again if it was wrong.</summary>
/// <param name="tell">Gets each message.</param>
/// <param name="suitsFronts">Whether fronts would solve the request.</param>
internal sealed class TimeForecast(Action<string> tell, bool suitsFronts)
{
    /// <summary>A wait of fewer seconds needs no notice.</summary>
    private const double Long = 10;

    /// <summary>A forecast is renewed if the whole run looks longer or shorter by this factor.</summary>
    private const double Wrong = 2;

    /// <summary>The grids on the way to the last add a half to its time, since the estimate falls unevenly.</summary>
    private const double OnTheWay = 1.5;

    /// <summary>No grid has more nodes a side.</summary>
    private const int MostNodes = 1 << 26;

    private double spent, told;

    /// <summary>Takes note of a grid that missed the accuracy.</summary>
    /// <param name="grids">The problem on its grids.</param>
    /// <param name="last">The solution on that grid, with its estimate.</param>
    /// <param name="goal">The accuracy.</param>
    public void After(IGrids grids, Solution last, double goal)
    {
        Lattice lattice = GraphEvidence.Of(last).Grid.Lattice;
        (double step, double power) = grids.Outlook(last, goal);
        double wanted = Math.Floor(step * lattice.LongestCount);
        int nodes = grids.MostAffordable(lattice.Box, (int)Math.Min(MostNodes, wanted));
        double SecondsAt(int count) => last.Elapsed.TotalSeconds * Math.Pow((double)count / lattice.LongestCount, power);

        // The first grid's time holds the start of the program too. So the second is awaited, unless that is a long wait.
        bool isTooEarly = spent == 0 && SecondsAt(Math.Min(nodes, grids.NodesFor(last, goal))) < Long;
        spent += last.Elapsed.TotalSeconds;
        double left = OnTheWay * SecondsAt(nodes), whole = spent + left;
        if (last.ErrorEstimate is null || nodes <= lattice.LongestCount || isTooEarly
            || (told == 0 ? left < Long : whole < Wrong * told && told < Wrong * whole))
            return;

        told = whole;
        string need = Invariant($"The accuracy {goal:G3} seems to need about {Rounded(wanted, 2):G6} nodes a side");
        string wait = nodes < wanted
            ? Invariant($", and only {nodes} fit in memory. Those will take roughly {Spoken(left)} more.")
            : $", and roughly {Spoken(left)} more.";
        string cure = suitsFronts
            ? $"{Option.Method:fronts} solves this without a grid, and usually in seconds."
            : $"A larger {Option.Accuracy} is quicker.";
        tell($"{need}{wait} {cure} If interrupted, the run keeps its best grid so far.");
    }

    /// <summary>One digit is all that a forecast supports.</summary>
    private static string Spoken(double seconds)
    {
        (double count, string unit) = seconds < 55 ? (seconds, "second") : seconds < 3300 ? (seconds / 60, "minute")
            : (seconds / 3600, "hour");
        count = Rounded(Math.Max(1, count), 1);
        return Invariant($"{count:F0} {unit}{(count == 1 ? "" : "s")}");
    }

    private static double Rounded(double value, int digits)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - digits);
        return Math.Round(value / unit) * unit;
    }
}
