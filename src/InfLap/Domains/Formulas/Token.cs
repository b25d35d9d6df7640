namespace InfLap.Domains.Formulas;

/// <summary>A stretch of a formula's text, which an error can point at.</summary>
internal sealed record Token(string Source, int Offset, int Length)
{
    /// <summary>How many characters a message quotes on each side of the place.</summary>
    private const int QuotedReach = 24;

    public string Text => Source.Substring(Offset, Length);

    /// <summary>The text, cut to a length that suits a message.</summary>
    public string ShortText => Length <= QuotedReach ? Text : $"{Source.AsSpan(Offset, QuotedReach)}...";

    public InputException Error(FormattableString problem)
    {
        var (start, end) = (Math.Max(0, Offset - QuotedReach), Math.Min(Source.Length, Offset + QuotedReach));
        var shown = Array.ConvertAll(Source.ToCharArray(start, end - start), c => IsPrintable(c) ? c : '?');
        var quote = (start > 0 ? "..." : "") + new string(shown) + (end < Source.Length ? "..." : "");
        return InputException.Because($"At character {Offset + 1} of the formula \"{quote}\": {problem}");
    }

    public static bool IsPrintable(char c) =>
        c == ' ' || char.IsLetterOrDigit(c) || char.IsNumber(c) || char.IsPunctuation(c) || char.IsSymbol(c);
}
