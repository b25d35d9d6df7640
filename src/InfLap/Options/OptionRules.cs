namespace InfLap.Options;

/// <summary>Which options go together, and with which kinds of solution. The range of each is in the table.</summary>
internal static class OptionRules
{
    private const int MaxPeaks = 1000;
    private const double LowestPeak = 1e-100;

    /// <summary>Also refuses the settings that mean nothing for a kind of solution.</summary>
    public static void Check(this SolveOptions options, SolutionKind kind)
    {
        options.Check();
        int sources = (options.LaplaceMode is null ? 0 : 1) + (options.Balls is null ? 0 : 1);
        int peaks = Math.Min(1, options.Peaks.Count);
        foreach (SolveOption option in Option.Table.Where(option => option.OnlyFor is not null && !option.IsFor(kind)))
            Require(!option.IsSet(options), $"{option} applies to {option.OnlyFor} only. Leave it out.");
        Require(
            !options.IsAllFree || kind is SolutionKind.Second or SolutionKind.Extension,
            $"With {Option.Neumann:all} the first eigenvalue is 0, and its eigenfunction is constant. " +
            "Use 'second' for the first eigenvalue above 0, or keep a part of the boundary fixed.");
        Require(
            options.Rhs is null || options.Method != Method.Sweep,
            $"With {Option.Rhs} the slope varies along a path, so the sweep does not apply. Leave out {Option.Method}.");
        Require(
            kind != SolutionKind.Higher || sources + peaks == 1,
            $"A higher eigenfunction needs exactly one of {Option.LaplaceMode:K}, {Option.Balls:K} and " +
            $"{Option.Peaks.At("X,Y,+")} (repeated).");
        Require(
            !kind.IsExtension() || (options.Start is null && peaks == 0),
            "An extension is unique, and takes no start or peak. Leave it out.");
        Require(
            options.Peaks.All(peak => peak.Height is null or 1) || (kind == SolutionKind.GroundState && options.Alpha == 1),
            $"Only a ground state without {Option.Alpha} can have a peak of any height. Leave the heights out.");
        Require(
            !kind.IsSigned() || options.Start != Start.Distance,
            "The distance has one sign, and is no start here. Use zero, random or a file.");
    }

    /// <summary>Refuses the first setting that is out of range, or at odds with another.</summary>
    public static void Check(this SolveOptions options)
    {
        foreach (SolveOption option in Option.Table)
            option.Check(options);
        Require(
            options.Neighbours is null || options.Radius is null,
            $"{Option.Neighbours} and {Option.Radius} are two ways to join points. Give one.");
        Require(
            !options.Paper || options.Ridge != Ridge.Fitted,
            $"{Option.Paper} fits nothing, and {Option.Ridge:fitted} fits the crest. Give one.");
        Require(
            options.Accuracy is null || !options.NoEstimate,
            $"{Option.Accuracy} needs the estimate that {Option.NoEstimate} skips. Give one.");
        Require(
            options.Method is Method.Auto or Method.Euler || (options.Rho is null && !options.Normalize),
            $"{Option.Rho} and {Option.Normalize} control Algorithm 1 only. Leave them out, or use {Option.Method:euler}.");
        Require(
            options.Norm is null or 2 || options.Metric is null,
            $"{Option.Norm} and {Option.Metric} are two ways to measure a step. Give one.");
        Require(
            !options.Paper || options is { IsDirichlet: true, Weight: null },
            $"{Option.Paper} has no edges that end on the boundary, which {Option.Weight}, {Option.Neumann} and {Option.Robin} " +
            "need. Leave it out.");
        Require(
            !options.IsAllFree || options.Robin is null,
            $"{Option.Neumann:all} leaves no boundary for {Option.Robin}. Leave out one of them.");
        Require(
            options.Priors?.All(share => share is > 0 and < 1e100) != false,
            $"{Option.Priors} has a share that is not positive and finite. Give one above 0 for each class.");
        Require(options.Peaks.Count <= MaxPeaks, $"There are {options.Peaks.Count} peaks. Give at most {MaxPeaks}.");
        foreach (Peak peak in options.Peaks)
        {
            Require(peak.Position.IsFinite, $"{Option.Peaks} {peak.Position} is not finite. Give a point of the domain.");
            Require(
                peak.Height is null or (>= LowestPeak and <= 1),
                $"The height of the peak at {peak.Position} must be from 1e-100 to 1. Give its share of the highest.");
        }

        Require(
            options.Peaks.Count == 0 || options.Peaks.Any(peak => peak.Height is null or 1),
            "The highest peak has the height 1, and none is given so. Divide the heights by the greatest.");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InputException(otherwise);
    }
}
