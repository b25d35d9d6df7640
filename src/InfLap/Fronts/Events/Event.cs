namespace InfLap.Fronts;

/// <summary>
/// Something that may happen to a pocket. It has a gap that rises with time, and happens when that is 0, if it is real then.
/// Since the gap is monotone, it cannot come and go within one step.
/// </summary>
internal abstract record Event
{
    /// <summary>
    /// A length below which two points of the wall or of a chain are one. It is well above the rounding of W_θ.
    /// </summary>
    public const double Margin = 1e-7;

    private const int MaxTries = 60;

    /// <summary>
    /// The slack is how near to 0 a gap counts as closed. An event's time is found so many times more finely, so that events that
    /// are simultaneous with it are still within the slack.
    /// </summary>
    private const double Finer = 100;

    /// <summary>Negative before the event. NaN counts as that.</summary>
    public abstract double Gap(Pocket pocket);

    /// <summary>
    /// By how much the fronts are not where it needs them. More than their blur shows that an earlier event was missed.
    /// </summary>
    public virtual double Misfit(Pocket pocket) => 0;

    /// <summary>The pockets that it leaves.</summary>
    public abstract Pocket[] Apply(Pocket pocket);

    /// <summary>
    /// Whether it happens now. A gap may have stepped just past 0 when the front got other directions, which still counts.
    /// </summary>
    public bool IsDue(Pocket pocket, double slack) => IsDue(pocket, slack, Gap(pocket));

    /// <summary>The share of a step after which it happens, or null if it does not.</summary>
    public double? ShareOf(Pocket before, Pocket after, double slack)
    {
        double late = Gap(after);
        if (!(late >= -slack))
            return null;
        double early = Gap(before);
        if (IsDue(before, slack, early))
            return 0;
        if (early >= 0 || late < 0)
            return null;

        // The Illinois form of the rule of false position.
        (double from, double to, int side) = (0, 1, 0);

        for (int tries = 0; tries < MaxTries; tries++)
        {
            double share = double.IsNaN(early) ? (from + to) / 2 : from + (to - from) * early / (early - late);
            Pocket trial = before.Towards(after, share);
            double gap = Gap(trial);
            if (Math.Abs(gap) <= slack / Finer)
                return IsReal(trial) ? share : null;
            if (gap > 0)
                (to, late, early, side) = (share, gap, side > 0 ? early / 2 : early, 1);
            else
                (from, early, late, side) = (share, gap, side < 0 ? late / 2 : late, -1);
        }

        // The gap jumps over 0. It does so where two chains of a symmetric shape meet at a point, and its minimum vanishes.
        return IsDue(before.Towards(after, to), slack) ? to : IsDue(before.Towards(after, from), before.Blur) ? from : null;
    }

    /// <summary>Whether a gap of 0 means what it seems to: the touch is on the wall itself, and its path is free.</summary>
    protected virtual bool IsReal(Pocket pocket) => true;

    /// <summary>How far past 0 the gap can be for an event that has not been dealt with.</summary>
    protected virtual double Lateness(Pocket pocket) => pocket.Blur;

    private bool IsDue(Pocket pocket, double slack, double gap) =>
        gap >= -slack && (gap <= slack || gap <= Lateness(pocket)) && IsReal(pocket);
}
