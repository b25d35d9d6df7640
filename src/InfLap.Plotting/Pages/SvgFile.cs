using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>
/// Finishes Skia's SVG: it can be scaled, its heading can be searched for, and it has no digits that do not show.
/// </summary>
internal static partial class SvgFile
{
    public static void Write(SKData drawn, SKSizeI size, Heading heading, Stream stream)
    {
        using Stream source = drawn.AsStream();
        var svg = XElement.Load(source);
        XNamespace names = svg.Name.Namespace;
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {size.Width} {size.Height}"));
        svg.AddFirst(
            new XElement(names + "title", Lettering.Clean(heading.Title)),
            new XElement(names + "desc", Lettering.Clean(heading.Subtitle)));
        foreach (XAttribute path in svg.Descendants(names + "path").Attributes("d"))
            path.Value = DigitsPastHundredths().Replace(path.Value, "");

        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true });
        svg.Save(writer);
    }

    [GeneratedRegex(@"(?<=\.[0-9]{2})[0-9]+")]
    private static partial Regex DigitsPastHundredths();
}
