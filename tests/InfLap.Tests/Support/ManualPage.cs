using System.Text.RegularExpressions;

namespace InfLap.Tests.Support;

/// <summary>The fenced blocks of a page in docs. One that follows "as `NAME`:" is a file that the reader saves.</summary>
internal sealed partial class ManualPage(string name)
{
    public (string? File, string Language, string Text)[] Blocks { get; } =
    [
        .. Fenced().Matches(File.ReadAllText(Path.Combine(TestFiles.Root, "docs", name)).ReplaceLineEndings("\n"))
            .Select(block => (block.Groups["file"].Success ? block.Groups["file"].Value : null, block.Groups["language"].Value,
                block.Groups["text"].Value)),
    ];

    public void WriteFiles(ScratchFolder folder)
    {
        foreach ((string? file, _, string text) in Blocks.Where(block => block.File is not null))
            folder.Write(file!, text);
    }

    [GeneratedRegex(@"(as\s`(?<file>[\w.-]+)`:\n\n)?```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
