using System.CommandLine;
using InfLap.IO;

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
        var holes = new Option<string>(
            "--holes") { HelpName = "MASK", Description = "An image or array whose light or non-zero entries are gaps" };
        var invert = new Option<bool>("--invert") { Description = "Take the dark or zero entries of the mask as the gaps" };
        var variable = new Option<string>("--variable") { HelpName = "NAME", Description = "The array to take from an archive" };
        Option<string> mark = DomainFlags.DecimalFlag();
        command.Add(file);
        Array.ForEach<Option>([holes, invert, variable, mark], command.Add);

        return command.Solving(terminal, SolutionKind.Fill, parsed =>
        {
            (string path, string? mask) = (parsed.GetRequiredValue(file), parsed.GetValue(holes));
            Raster data = RasterFile.Read(path, new()
            {
                Holes = mask,
                Invert = parsed.GetValue(invert),
                Variable = parsed.GetValue(variable),
                DecimalMark = parsed.Choice<DecimalMark>(mark),
            });
            var outlook = new Outlook(
                SolutionKind.Fill, data.Shape.Count, IsGrid: true, [path, mask]) { Channels = data.Planes.Length, Data = data };
            return (outlook, (options, token) => InfinityLaplacian.Fill(data, options, token));
        });
    }
}
