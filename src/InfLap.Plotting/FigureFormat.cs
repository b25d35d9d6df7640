namespace InfLap.Plotting;

/// <summary>The kinds of file that hold a figure.</summary>
internal enum FigureFormat
{
    Png,
    Svg,
    Pdf,
}

/// <summary>Tells a figure's format from the name of its file.</summary>
internal static class FigureFormats
{
    /// <summary>The format that the extension names, if it names one.</summary>
    public static FigureFormat? Find(string path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".png" => FigureFormat.Png,
        ".svg" => FigureFormat.Svg,
        ".pdf" => FigureFormat.Pdf,
        _ => null,
    };

    public static FigureFormat Of(string path) => Find(path)
        ?? throw new InputException($"Cannot draw {path}: figures are written as .png, .svg or .pdf. Change the extension.");
}
