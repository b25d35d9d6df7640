using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;

namespace InfLap.Plotting.Views;

/// <summary>What a figure shows of a solution.</summary>
internal sealed record Scene(Solution Solution, ReadOnlyMemory<double> Values, FigureOptions Options)
{
    public static Scene Of(Solution solution, FigureOptions options) => new(solution, solution.Values, options);

    public static Scene Of(Comparison comparison, FigureOptions options) => new(comparison.Base, comparison.Values, options);

    public Page ToPage() => new HeatMap(new FieldPicture
    {
        X = Solution.Grid.Axis(0),
        Y = Solution.Grid.Axis(1),
        Values = Values,
        Interior = Solution.Interior,
        Outline = Solution.Subject.Outline.Value,
        Title = Options.Title ?? $"{Solution.Kind.Title()} {Solution.DomainName}",
        Subtitle = Solution.Layout.Size,
        Label = "u",
        NodalLine = Options.NodalLine,
        Balls = Options.Balls
            ? [.. Solution.Summits.Select(summit => (Solution.Grid.Position(summit.Vertex), 1 / Solution.Eigenvalue))]
            : [],
    });
}
