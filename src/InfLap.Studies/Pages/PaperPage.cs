using InfLap.Studies.Experiments;

namespace InfLap.Studies.Pages;

/// <summary>The page that sets each claim of the paper beside our number.</summary>
internal static class PaperPage
{
    public static void Write(string path, Experiment[] experiments)
    {
        var page = new Html("The infinity Laplacian eigenvalue problem: the paper's experiments");
        page.Element(
            "p",
            "Section 5 of Bozorgnia, Bungert and Tenbrinck (arXiv 2004.08127), computed again. Unless stated otherwise the " +
            "settings are the paper's: 97 × 97 nodes on [-1, 1]², the full 11 × 11 stencil, and its Algorithm 1 with ρ = 0.9, " +
            "to a residual of 1e-7. Functions are scaled to height 1. Each figure leads to its result file.");
        page.Element("p", Verdict(experiments));

        foreach (Experiment experiment in experiments)
        {
            page.Element("h2", $"{experiment.Number}. {experiment.Title}");
            page.Element("p", experiment.Setting);
            if (experiment.Failures.Count > 0)
                page.Element("p", $"NOT converged: {string.Join(", ", experiment.Failures)}.");
            page.Table(
                ["the paper says", "we measure", "we find", "verdict"],
                experiment.Claims.Select(claim =>
                    (!claim.Holds, (IEnumerable<string>)[claim.Statement, claim.Measure, claim.Finding,
                        claim.Holds ? "agrees" : "DISAGREES"])));
            page.Figures(experiment.Pictures);
        }

        page.Write(path);
    }

    public static string Verdict(Experiment[] experiments)
    {
        Claim[] claims = [.. experiments.SelectMany(experiment => experiment.Claims)];
        int[] disputed = [.. experiments.Where(run => run.Claims.Exists(claim => !claim.Holds)).Select(run => run.Number)];
        string rest = disputed.Length == 0
            ? ""
            : $" For the others, see {(disputed.Length == 1 ? "experiment" : "experiments")} {string.Join(", ", disputed)}.";
        return $"Our numbers agree with {claims.Count(claim => claim.Holds)} of {claims.Length} claims.{rest}";
    }
}
