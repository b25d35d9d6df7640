using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>The words above a figure. Either may be empty.</summary>
internal sealed record Heading(string Title, string Subtitle);

/// <summary>
/// The paper of a figure, and the room that its words take. Text has the same size on any page, so a small page gets narrow
/// margins, a smaller title, and a subtitle of several lines.
/// </summary>
internal sealed record PageSetup(Heading Heading)
{
    /// <summary>A page unit is 0.4 points, and one pixel of a PNG at the default resolution.</summary>
    public const int UnitsPerInch = 180;

    public const double SmallestSide = 1.5, LargestSide = 20;

    private const int PrintDpi = 300, MostSubtitleLines = 3, TitleLine = 36, SubtitleLine = 24;

    /// <summary>A page that is narrower or lower than this is small.</summary>
    private const int NarrowPage = 1100, LowPage = 700;

    private const string Separator = " · ";

    /// <summary>In inches, if the page does not follow the domain.</summary>
    public (double Width, double Height)? Inches { get; init; }

    public double Dpi { get; init; } = UnitsPerInch;

    /// <summary>Whether it has a colour bar or a legend of its own.</summary>
    public bool HasKey { get; init; } = true;

    /// <summary>Whether marks may need a legend.</summary>
    public bool HasMarks { get; init; } = true;

    /// <summary>Whether it is one of several on a page, and so is laid out as a small one.</summary>
    public bool IsAPanel { get; init; }

    public SKSizeI? Size => Inches is var (width, height)
        ? new((int)Math.Round(width * UnitsPerInch), (int)Math.Round(height * UnitsPerInch))
        : null;

    public bool IsSmall => IsAPanel || Size is { Width: < NarrowPage } or { Height: < LowPage };

    /// <summary>Whether a picture that is made of pixels should have more than one a unit.</summary>
    public bool IsFine => Dpi > UnitsPerInch;

    /// <summary>The white border that text keeps clear of.</summary>
    public int Margin => IsSmall ? 8 : 30;

    /// <summary>The top of the legend of marks.</summary>
    public int BelowHeading => IsSmall
        ? Margin + (HasTitle ? TitleLine : 0) + SubtitleLine * SubtitleLines().Length
        : 20 + (HasTitle ? 55 : 0) + (Heading.Subtitle.Length > 0 ? 40 : 0);

    /// <summary>The room around a frame, for the heading, the numbers and the names of the axes.</summary>
    public int Above => BelowHeading + (!IsSmall ? 50 : HasMarks ? 30 + Legend.RowHeight : 30);

    /// <inheritdoc cref="Above"/>
    public int Below => IsSmall ? 76 : 105;

    /// <inheritdoc cref="Above"/>
    public int Left => IsSmall ? 76 : 115;

    /// <inheritdoc cref="Above"/>
    public int Right => IsSmall ? 22 : 60;

    public int BarGap => IsSmall ? 16 : 40;

    public int BarThickness => IsSmall ? 16 : 26;

    /// <summary>The room beneath a frame that has a lying colour bar.</summary>
    public int Beneath => !HasKey ? Below : Below + (IsSmall ? 100 : 135);

    private bool HasTitle => Heading.Title.Length > 0;

    public static PageSetup Of(Heading heading, FigureOptions options) =>
        new(heading) { Inches = options.Size, Dpi = DpiOf(options) };

    public static double DpiOf(FigureOptions options) => options.Dpi ?? (options.Size is null ? UnitsPerInch : PrintDpi);

    /// <summary>The room right of a frame that has an upright colour bar, or a legend of classes.</summary>
    public int Beside(bool hasClasses) =>
        !HasKey ? Right : hasClasses ? BarGap + ColourBar.LegendWidth + Margin : IsSmall ? 140 : 210;

    public void DrawHeading(SKCanvas canvas, int width)
    {
        (float middle, float room) = (width / 2f, width - 2 * Margin);
        Lettering title = IsSmall ? Lettering.SmallTitle : Lettering.Title;
        Lettering subtitle = IsSmall ? Lettering.SmallSubtitle : Lettering.Subtitle;
        title.Draw(canvas, Heading.Title, new(middle, IsSmall ? Margin + 24 : 62), SKTextAlign.Center, room);
        string[] lines = SubtitleLines();
        foreach ((int row, string line) in lines.Index())
        {
            int baseline = IsSmall ? BelowHeading - SubtitleLine * (lines.Length - row) + 17 : BelowHeading - 13;
            subtitle.Draw(canvas, line, new(middle, baseline), SKTextAlign.Center, room);
        }
    }

    /// <summary>Draws a row of named marks between the heading and the figure.</summary>
    public void DrawMarkLegend(SKCanvas canvas, int width, IReadOnlyList<LegendEntry> entries) =>
        new Legend(HasMarks || !IsSmall ? entries : [], width, mostRows: 1).Draw(canvas, new SKPoint(0, BelowHeading));

    private string[] SubtitleLines()
    {
        List<string> lines = [];
        string[] parts = IsSmall ? Heading.Subtitle.Split(Separator, StringSplitOptions.RemoveEmptyEntries) : [Heading.Subtitle];
        foreach (string part in parts)
        {
            bool joins = lines is [.., var last]
                && (lines.Count == MostSubtitleLines
                || Lettering.SmallSubtitle.Width(last + Separator + part) <= Size!.Value.Width - 2 * Margin);
            lines = joins ? [.. lines[..^1], lines[^1] + Separator + part] : [.. lines, part];
        }
        return [.. lines];
    }
}
