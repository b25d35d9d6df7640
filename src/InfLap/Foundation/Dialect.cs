using System.Text.RegularExpressions;

namespace InfLap;

/// <summary>
/// How a front end spells the options that a message mentions. The library writes its messages once, with a mark for each
/// <see cref="Mention"/>, so that they can say <c>SolveOptions.Nodes</c> to a C# caller and name a flag on the command line.
/// </summary>
internal sealed partial class Dialect(Func<Mention, string> spell)
{
    public static Dialect CSharp { get; } = new(mention => mention.InCSharp);

    /// <summary>Keeps the marks, for a message that becomes part of another.</summary>
    public static Dialect Unspelled { get; } = new(mention => mention.ToString());

    public string Spell(string message) => message.Contains('\uFDD0', StringComparison.Ordinal)
        ? Marks().Replace(message, mark => spell(new(mark.Groups[1].Value, mark.Groups[2].Value, mark.Groups[3].Value)))
        : message;

    [GeneratedRegex("\uFDD0([a-z_]+)\uFDD1([^\uFDD1]*)\uFDD1([^\uFDD2]*)\uFDD2")]
    private static partial Regex Marks();
}

/// <summary>An option within a message.</summary>
/// <param name="Id">The option's id, such as <c>ridge_tolerance</c>.</param>
/// <param name="Value">A value for it; one in capitals, such as FILE, stands for any. It can be empty.</param>
/// <param name="InCSharp">Both, as a C# caller knows them.</param>
internal readonly record struct Mention(string Id, string Value, string InCSharp)
{
    public static bool IsDefinite(string value) => value.Length > 0 && !char.IsUpper(value[0]);

    /// <summary>The mark. Unicode keeps its brackets free for a program's inner use.</summary>
    public override string ToString() => $"\uFDD0{Id}\uFDD1{Value}\uFDD1{InCSharp}\uFDD2";
}
