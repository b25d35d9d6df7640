using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>
/// Finishes Skia's SVG: it can be scaled, its text is text in an embedded font, and it has no digits that do not show.
/// </summary>
internal static partial class SvgFile
{
    private const string Family = "InfLap Sans";

    /// <summary>The lines of text on each canvas that is being written.</summary>
    private static readonly ConditionalWeakTable<SKCanvas, List<string>> Texts = [];

    /// <summary>
    /// What to draw for a line of text. Skia would place each letter apart, and lose those that the font lacks. So on an SVG it
    /// draws the line's number, for which the line is put in afterwards.
    /// </summary>
    public static string StandIn(SKCanvas canvas, string line)
    {
        if (!Texts.TryGetValue(canvas, out List<string>? lines))
            return line;
        lines.Add(line);
        return FormattableString.Invariant($"{lines.Count - 1}");
    }

    public static void Write(Action<SKCanvas> draw, SKSizeI size, PageSetup setup, Stream stream)
    {
        using var memory = new SKDynamicMemoryWStream();
        List<string> lines = [];
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(size), memory))
        {
            Texts.Add(canvas, lines);
            draw(canvas);
        }
        using SKData drawn = memory.DetachAsData();
        using Stream source = drawn.AsStream();
        var svg = XElement.Load(source);
        XNamespace names = svg.Name.Namespace;
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {size.Width} {size.Height}"));
        if (setup.Inches is var (width, height))
        {
            svg.SetAttributeValue("width", FormattableString.Invariant($"{width:0.####}in"));
            svg.SetAttributeValue("height", FormattableString.Invariant($"{height:0.####}in"));
        }
        svg.AddFirst(
            new XElement(names + "title", Lettering.Clean(setup.Heading.Title)),
            new XElement(names + "desc", Lettering.Clean(setup.Heading.Subtitle)),
            new XElement(
                names + "style",
                $"@font-face {{ font-family: '{Family}'; src: " +
                $"url(data:font/ttf;base64,{Convert.ToBase64String(EmbeddedFont.File())}); }} " +
                "text { font-kerning: none; font-variant-ligatures: none; white-space: pre; }"));
        foreach (XElement text in svg.Descendants(names + "text"))
        {
            text.Value = lines[int.Parse(text.Value, CultureInfo.InvariantCulture)];
            text.SetAttributeValue("font-family", $"'{Family}', 'DejaVu Sans', Verdana, sans-serif");
            foreach (XAttribute place in text.Attributes("x").Concat(text.Attributes("y")))
                place.Value = place.Value.Split(',')[0];
        }
        foreach (XAttribute path in svg.Descendants(names + "path").Attributes("d"))
            path.Value = DigitsPastHundredths().Replace(path.Value, "");
        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true });
        svg.Save(writer);
    }

    [GeneratedRegex(@"(?<=\.[0-9]{2})[0-9]+")]
    private static partial Regex DigitsPastHundredths();
}
