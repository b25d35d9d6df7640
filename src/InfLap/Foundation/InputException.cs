namespace InfLap;

/// <summary>A domain, option or file that cannot be used. The message names the cause and the cure.</summary>
public sealed class InputException : Exception
{
    private readonly string marked;

    /// <summary>Creates the exception with a message for the user.</summary>
    public InputException(string message)
        : base(Dialect.CSharp.Spell(message ?? "")) => marked = message ?? "";

    /// <summary>Creates the exception with a message for the user and the failure behind it.</summary>
    public InputException(string message, Exception innerException)
        : base(Dialect.CSharp.Spell(message ?? ""), innerException) => marked = message ?? "";

    /// <summary>Creates an exception that <see cref="IsUnresolved"/>.</summary>
    internal static InputException Unresolved(string message) => new(message) { IsUnresolved = true };

    /// <summary>Creates the exception with its numbers written the same way in every locale.</summary>
    internal static InputException Because(FormattableString message) => new(FormattableString.Invariant(message));

    /// <summary>Whether the input may be sound, and only this grid or these peaks lead to no answer.</summary>
    internal bool IsUnresolved { get; init; }

    /// <summary>The message, with the options named as a front end names them.</summary>
    internal string MessageIn(Dialect dialect) => dialect.Spell(marked);
}
