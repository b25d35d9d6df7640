using System.Globalization;
using InfLap.IO;

namespace InfLap.Plotting;

/// <summary>Draws solutions.</summary>
public static class Figure
{
    /// <summary>Saves a heat map with level lines, the outline and a colour bar. The extension must be .png.</summary>
    /// <exception cref="InputException">The format is not known, or the file cannot be written.</exception>
    public static void Write(Solution solution, string path, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(solution);
        if (!Path.GetExtension(path).Equals(".png", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"Cannot draw {path}: figures are written as .png. Change the extension.");

        var picture = new FieldPicture
        {
            X = solution.Grid.Axis(0),
            Y = solution.Grid.Axis(1),
            Values = solution.Values,
            Interior = solution.Interior,
            Outline = solution.Subject.Outline.Value,
            Title = $"{solution.Kind.Title()} {solution.DomainName}",
            Subtitle = Evidence(solution),
            Label = solution.Kind == SolutionKind.Distance ? "distance" : "u",
            NodalLine = options is { NodalLine: true },
            Balls = options is { Balls: true }
                ? [.. solution.Summits.Select(summit => (solution.Grid.Position(summit.Vertex), 1 / solution.Eigenvalue))]
                : [],
        };
        SafeFile.Write(path, stream => HeatMap.WritePng(picture, stream));
    }

    private static string Evidence(Solution solution)
    {
        string alpha = solution.Options.Alpha < 1 ? FormattableString.Invariant($"α = {solution.Options.Alpha} · ") : "";
        string verdict = solution.Converged ? "" : "NOT CONVERGED · ";
        string index = solution.Kind switch { SolutionKind.Second => "₂", SolutionKind.Higher => "", _ => "₁" };
        int width = solution.Grid.Stencil.Width;
        string grid = $"{string.Join(" × ", solution.Shape.Reverse())} nodes · {width} × {width} stencil";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{verdict}Λ{index} = {solution.Eigenvalue:G6} · {alpha}{grid} · residual {solution.Residual:0e+0}");
    }
}
