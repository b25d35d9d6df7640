using InfLap.Solvers;

namespace InfLap.PLaplace;

/// <summary>One eigenfunction, followed in p from a Laplace mode. It is nearly linear in 1/p, which predicts the next one.</summary>
internal sealed class Branch(FittedMesh mesh, double[] mode, bool hasTwoSigns, Run run)
{
    /// <summary>The strides in log p. Towards 1 the eigenfunction changes as quickly as 1/(p − 1) grows.</summary>
    private const double LongestStride = 0.4, ShortestStride = 1e-3;

    /// <summary>An eigenfunction on the way is only a start for the next.</summary>
    private const double RoughGoal = 1e-3;

    /// <summary>A stage of this many steps or fewer is followed by a longer one.</summary>
    private const int Easy = 5;

    private const int MaxStages = 300;

    private readonly PNewton newton = new(mesh, hasTwoSigns, run);
    private (double P, double[] U) last = (2, mode);
    private (double P, double[] U)? before;
    private double stride = LongestStride;
    private bool isOnBranch;

    public bool HasTwoSigns => hasTwoSigns;

    public int Steps => newton.Steps;

    /// <summary>The eigenfunction at a p no nearer to 2 than the last; or, if that is not reached, the nearest that was.</summary>
    public Balance At(double target)
    {
        for (int stage = 0; stage < MaxStages && stride > ShortestStride && newton.MayGoOn; stage++)
        {
            double p = target > 2 ? Math.Min(target, last.P * Math.Exp(stride)) : Math.Max(target, 1 + (last.P - 1) * Math.Exp(-stride));
            int steps = newton.Steps;
            Balance found = newton.Solve(p, Predict(p), p == target ? run.Tolerance : RoughGoal);
            if (found.Residual > RoughGoal || !HasItsSigns(found.U))
            {
                stride = Math.Min(stride, Math.Abs(Math.Log(target > 2 ? p / last.P : (p - 1) / (last.P - 1)))) / 2;
                continue;
            }

            (before, last, isOnBranch) = (isOnBranch && p != last.P ? last : before, (p, found.U), true);
            stride = newton.Steps - steps <= Easy ? Math.Min(LongestStride, 1.5 * stride) : stride;
            if (p == target)
                return found;
        }

        return newton.Weigh(target, last.U);
    }

    /// <summary>Cut cells can leave a ground state this far below zero in a sharp corner.</summary>
    private bool HasItsSigns(double[] u) => hasTwoSigns ? u.Min() < 0 && u.Max() > 0 : u.Min() > -0.1;

    private double[] Predict(double p)
    {
        if (before is not (double earlier, double[] old))
            return last.U;
        double ahead = (1 / p - 1 / last.P) / (1 / last.P - 1 / earlier);
        return [.. last.U.Zip(old, (now, then) => hasTwoSigns || now <= 0 || then <= 0 || now > then ? now + ahead * (now - then) : now * Math.Pow(now / then, ahead))];
    }
}
