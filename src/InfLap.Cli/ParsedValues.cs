using System.CommandLine;
using InfLap.IO;

namespace InfLap.Cli;

/// <summary>The value of an option, if it was given. The parser's own conversions would follow the locale.</summary>
internal static class ParsedValues
{
    public static double? Real(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } word ? Words.Real(word, option.Name) : null;

    public static int? Whole(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } word ? Words.Whole(word, option.Name) : null;

    public static T? Choice<T>(this ParseResult parsed, Option<string> option)
        where T : struct, Enum => parsed.GetValue(option) is { } word ? Words.Choose<T>(option.Name, word) : null;
}
