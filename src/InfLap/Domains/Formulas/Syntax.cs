namespace InfLap.Domains.Formulas;

internal enum SyntaxKind
{
    Number,
    Name,
    Call,
    Sign,
    Arithmetic,
    Comparison,
    Not,
    And,
    Or,
}

/// <summary>A formula as written, before its names are looked up and its numbers are told from its conditions.</summary>
internal sealed class Syntax
{
    /// <summary>Every walk over the tree is recursive; at this depth each fits in a megabyte of stack.</summary>
    public const int MaxDepth = 500;

    private readonly int depth = 1;

    public Syntax(SyntaxKind kind, Token token, params Syntax[] operands)
    {
        (Kind, Token, Operands) = (kind, token, operands);
        foreach (var operand in operands)
            depth = Math.Max(depth, operand.depth + 1);
        if (depth > MaxDepth)
            throw token.Error($"the chain of operations is more than {MaxDepth} deep. Split it into groups in brackets.");
    }

    public SyntaxKind Kind { get; }

    /// <summary>The number, name or operator.</summary>
    public Token Token { get; }

    public Syntax[] Operands { get; }
}
