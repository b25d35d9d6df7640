using InfLap.Solvers;
using static InfLap.Solvers.Laplace.SubspaceIteration;

namespace InfLap.PLaplace;

/// <summary>
/// Newton's method for an eigenpair at one p. The highest node is held, and λ takes its place among the unknowns; with two signs
/// the lowest is held too, and is moved with its whole lobe. What is left to factorise is then positive definite.
/// </summary>
internal sealed class PNewton(FittedMesh mesh, bool hasTwoSigns, Run run)
{
    public const string Name = "p-newton";

    private const int MaxSteps = 40, MaxHalvings = 8;

    /// <summary>
    /// Lobes behind thin necks have eigenvalues that agree beyond rounding. The derivative takes λ this much lower, lest rounding
    /// tip the balance between them.
    /// </summary>
    private const double Shift = 1e-9;

    private readonly Jacobian jacobian = new(mesh);

    /// <summary>The steps of all calls so far.</summary>
    public int Steps { get; private set; }

    public bool MayGoOn => Steps < run.MaxIterations && !run.Workers.IsCancelled;

    /// <summary>Iterates until the residual is within a goal, or no step helps.</summary>
    public Balance Solve(double p, double[] start, double goal)
    {
        Balance balance = Weigh(p, start);
        for (int step = 0; step < MaxSteps && balance.Residual > goal && MayGoOn; step++)
        {
            Steps++;
            if (Direction(balance) is not { } direction || Search(balance, direction) is not { } better)
                break;
            balance = better;
            if (Environment.GetEnvironmentVariable("PV") is not null) Console.Error.Write($" {balance.Residual:0e0}/{Merit(balance):0e0}");
            run.Progress?.Report(new SolveProgress(Name, Steps, balance.Residual, 0));
        }
        if (Environment.GetEnvironmentVariable("PV") is not null) Console.Error.WriteLine($" | p={p:F2} root {Math.Exp(balance.LogRoot):G6} min {balance.U.Min():0e0} {(balance.Residual > goal ? "FAIL" : "")} {string.Join(" ", Enumerable.Range(0, start.Length).OrderByDescending(balance.ResidualAt).Take(3).Select(i => $"{mesh.Vertices[i]}:{balance.U[i]:G3}"))}");

        return balance;
    }

    /// <summary>The balance of a function, scaled so that its largest value is 1.</summary>
    public Balance Weigh(double p, double[] u)
    {
        double extreme = u.MaxBy(Math.Abs);
        return new Balance(mesh, p, Array.ConvertAll(u, value => value / (hasTwoSigns ? Math.Abs(extreme) : extreme)));
    }

    /// <summary>Each row counts alike, so that the flat and the low parts of u are found as well as the rest.</summary>
    private static double Merit(Balance balance) =>
        Enumerable.Range(0, balance.U.Length).Sum(unknown => Math.Pow(balance.ResidualAt(unknown), 2));

    private Balance? Search(Balance from, double[] direction)
    {
        double merit = Merit(from);
        for (int halvings = 0; halvings <= MaxHalvings; halvings++)
        {
            Balance trial = Weigh(from.P, [.. from.U.Zip(direction, (value, change) => value + Math.ScaleB(change, -halvings))]);
            if (Merit(trial) < merit)
                return trial;
        }

        return null;
    }

    /// <summary>The response to the imbalance, plus those to a change of λ and of the lowest node that satisfy the held rows.</summary>
    private double[]? Direction(Balance balance)
    {
        double[] u = balance.U;
        int[] held = hasTwoSigns ? [u.IndexOf(u.Max()), u.IndexOf(u.Min())] : [u.IndexOf(u.Max())];
        if (!jacobian.Factorise(balance, held, 1 - Shift, out double[][] rows))
            return null;

        double[] own = Response(Array.ConvertAll(balance.Imbalance, value => -value)), toLoad = Response([.. balance.Load]);
        double[] left = [.. held.Select((node, row) => -balance.Imbalance[node] - Dot(rows[row], own))];
        double[] byLoad = [.. held.Select((node, row) => Dot(rows[row], toLoad) - balance.Load[node])];
        if (!hasTwoSigns)
            return [.. own.Zip(toLoad, (first, second) => first + left[0] / byLoad[0] * second)];

        double[] toLowest = jacobian.Solve([.. u.Select((_, node) => node == held[1] ? 1.0 : 0)]);
        double[] byLowest = Array.ConvertAll(rows, row => Dot(row, toLowest));
        double determinant = byLoad[0] * byLowest[1] - byLowest[0] * byLoad[1];
        double load = (left[0] * byLowest[1] - byLowest[0] * left[1]) / determinant;
        double lowest = (byLoad[0] * left[1] - left[0] * byLoad[1]) / determinant;
        return [.. own.Select((change, node) => change + load * toLoad[node] + lowest * toLowest[node])];

        double[] Response(double[] right)
        {
            Array.ForEach(held, node => right[node] = 0);
            return jacobian.Solve(right);
        }
    }
}
