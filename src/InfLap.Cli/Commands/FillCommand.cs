using System.CommandLine;
using InfLap.Commands;
using InfLap.IO;
using InfLap.IO.Images;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap fill</c></summary>
internal static class FillCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "fill", "An image or an array with its gaps filled ∞-harmonically.",
            "fill photo.png --holes scratches.png --out mended.png");
        var file =
            new Argument<string>("DATA") { Description = "An image, an array or a text matrix; its gaps are NaN or transparent" };
        Option<string> holes = Flag.Value("--holes", "MASK", "An image or array whose light or non-zero entries are gaps");
        Option<bool> invert = Flag.Switch("--invert", "Take the dark or zero entries of the mask as the gaps");
        Option<string> variable = Flag.Variable();
        Option<string> mark = Flag.DecimalMark();
        Option<string> header = Flag.Header();
        Option<string> noData = Flag.Value("--nodata", "V", "Entries that are stored as V are gaps");
        Option<string> guide = Flag.Value("--guide", "IMAGE", "A picture of the same size, along whose edges the data may jump");
        command.Add(file);
        command.AddAll(holes, invert, noData, guide, variable, mark, header);

        command.AddSetFlag();
        return command.Solving(terminal, parsed =>
        {
            Raster data = RasterFile.Read(parsed.GetRequiredValue(file), new()
            {
                Holes = parsed.GetValue(holes),
                Guide = parsed.GetValue(guide),
                Invert = parsed.GetValue(invert),
                Variable = parsed.GetValue(variable),
                DecimalMark = parsed.Choice<DecimalMark>(mark),
                Header = parsed.Choice<HeaderRow>(header),
                NoData = parsed.GetValue(noData) is { } word ? NoDataMark.Typed(word) : null,
            });
            return (ExpectedResult.Of(data), new Request(data));
        });
    }
}
