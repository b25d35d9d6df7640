using System.Globalization;
using InfLap.Plotting;
using InfLap.Studies.Plans;
using InfLap.Studies.Runs;

namespace InfLap.Studies.Pages;

/// <summary>A study's report: for each series, its plots and its table, in one file.</summary>
internal static class StudyReport
{
    /// <summary>More lines than this cannot be told apart, and go into further plots.</summary>
    private const int LinesPerPlot = 8, MaxPlots = 12;

    private static readonly (string Column, string Heading, string Format)[] Columns =
    [
        ("nodes", "nodes", "G"), ("stencil", "stencil", "G"), ("alpha", "α", "G6"), ("p", "p", "G6"),
        ("eigenvalue", "eigenvalue", "G9"), ("eigenvalue_root", "λ^(1/p)", "G7"), ("geometric_eigenvalue", "of the domain", "G9"),
        ("residual", "residual", "0e+0"), ("error", "largest error", "0.00e+0"), ("error_rms", "rms error", "0.00e+0"),
        ("order", "order", "F2"), ("seconds", "seconds", "F2"),
    ];

    public static void Write(string path, string title, IReadOnlyList<(Product Series, Finding[] Findings)> all)
    {
        var page = new Html(title);
        IEnumerable<string> counts = all.SelectMany(part => part.Findings).CountBy(finding => finding.Status).Select(
            count => $"{count.Value} {count.Key}");
        page.Element("p",
            $"Cases: {string.Join(", ", counts)}. Errors are taken over the interior nodes. These are measurements, not proofs.");
        foreach ((Product series, Finding[] findings) in all)
        {
            if (all.Count > 1)
                page.Element("h2", series.Name);
            if (series.Reference is not null)
                page.Element("p", $"Reference: {series.Reference}.");
            if (series is { Reference: not null, Axis: { } axis })
                page.Element("p", $"An order q means that the error falls as {StepName(axis)}^q.");
            page.Figures(
                Charts(series, findings).Take(MaxPlots).Select(chart => (Html.Address(chart), chart.Title, (string?)null)));
            Table(page, findings);
        }

        page.Write(path);
    }

    private static string StepName(string axis) =>
        axis switch { "nodes" => "h", "p" => "(1/p)", "alpha" => "(1 − α)", _ => "(1/stencil)" };

    private static void Table(Html page, Finding[] findings)
    {
        var columns = Array.FindAll(Columns, column => findings.Any(
            finding => !double.IsNaN(finding[column.Column]) && (column.Column, finding["alpha"]) is not ("alpha", 1)));
        page.Table(
            ["case", .. columns.Select(column => column.Heading), "remarks"],
            findings.Select(finding => (finding.Status != Finding.Converged, (IEnumerable<string>)
            [
                finding.File.Length == 0 ? finding.Case.Settings.ToString() : finding.Case.Line.Length > 0
                    ? finding.Case.Line
                    : finding.Case.Settings["domain"]!,
                .. columns.Select(column => double.IsNaN(finding[column.Column]) ? "" : finding[column.Column].ToString(
                    column.Format, CultureInfo.InvariantCulture)),
                finding.Status == Finding.Converged ? finding.Message : $"{finding.Status.ToUpperInvariant()}. {finding.Message}",
            ])));
    }

    private static IEnumerable<Chart> Charts(Product series, Finding[] findings)
    {
        if (series.Axis is not { } axis)
            yield break;
        var across = new ChartAxis(axis switch { "nodes" => "h", "alpha" => "1 − α", _ => axis }, IsLogarithmic: true);
        foreach (IGrouping<string, Finding>[] lines in findings.GroupBy(finding => finding.Case.Line).Chunk(LinesPerPlot))
        {
            if (Any(finding => finding["error"] > Gatherer.Rounding))
                yield return Plot("Largest error", new("error", true), finding => finding["error"], withOrder: true);
            if (Any(finding => Gap(finding) > Gatherer.Rounding))
                yield return Plot("Error of the eigenvalue", new("error", true),
                    finding => Gap(finding) > Gatherer.Rounding ? Gap(finding) : double.NaN);
            else if (series.Reference is null || axis == "p")
                yield return Plot("Eigenvalue", new(axis == "p" ? "λ^(1/p)" : "Λ"),
                    finding => finding[axis == "p" ? "eigenvalue_root" : "eigenvalue"]);

            bool Any(Func<Finding, bool> holds) => lines.Any(line => line.Any(holds));

            Chart Plot(string title, ChartAxis up, Func<Finding, double> value, bool withOrder = false) => new(
                title, across, up, Array.ConvertAll(lines, line => new Series(
                    Name(line, withOrder), [.. line.Select(
                        finding => (axis is "nodes" or "alpha" ? finding.Step(axis) : finding[axis], value(finding))).Order()])))
            { Subtitle = series.Name };
        }

        static double Gap(Finding finding) => Math.Abs(finding["eigenvalue"] - finding["geometric_eigenvalue"]);

        string Name(IGrouping<string, Finding> line, bool withOrder) =>
            withOrder && Gatherer.Order(line, axis) is var order && double.IsFinite(order)
            ? string.Create(CultureInfo.InvariantCulture, $"{line.Key}{(line.Key.Length > 0 ? ": " : "")}order {order:F2}")
            : line.Key;
    }
}
