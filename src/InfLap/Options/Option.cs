using System.Globalization;

namespace InfLap.Options;

/// <summary>
/// Something that a user can set. In an interpolated string it leaves a <see cref="Mention"/>, and its format is a value:
/// <c>$"Use {Option.Method:sweep}."</c>.
/// </summary>
/// <param name="id">Its name in files, from which each front end makes its own.</param>
/// <param name="member">What a C# caller sets.</param>
internal partial class Option(string id, string member) : IFormattable
{
    public string Id => id;

    /// <summary>The C# type whose members its words name, if any.</summary>
    public string? Type { get; init; }

    public string At(string value) => new Mention(id, value, Mention.IsDefinite(value)
        ? $"{member} = {(Type is null ? value : $"{Type}.{Capitalised(value)}")}"
        : member).ToString();

    public string At(double value, string? format = null) => At(value.ToString(format, CultureInfo.InvariantCulture));

    public string ToString(string? format, IFormatProvider? formatProvider) => At(format ?? "");

    public override string ToString() => At("");

    protected static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}

/// <summary>What an option decides.</summary>
internal enum OptionRole
{
    /// <summary>Which function is meant. A solve on another grid must have it too.</summary>
    Problem,

    /// <summary>The graph that is solved on, or the solver on it.</summary>
    Graph,

    /// <summary>Where the search for a higher eigenfunction begins.</summary>
    Search,

    /// <summary>How finely and how quickly the answer is given.</summary>
    Effort,
}

/// <summary>A member of <see cref="SolveOptions"/>, with all that a front end needs to offer, read and save it.</summary>
internal abstract class SolveOption(string id, string? member)
    : Option(id, $"{nameof(SolveOptions)}.{member ?? string.Concat(id.Split('_').Select(Capitalised))}")
{
    /// <summary>What stands for its value in the help. A switch has none.</summary>
    public string Hint { get; init; } = "";

    public required string Help { get; init; }

    /// <summary>The kinds of solution for which it is offered.</summary>
    public required Func<SolutionKind, bool> IsFor { get; init; }

    public required OptionRole Role { get; init; }

    /// <summary>Those kinds in words, if it would mislead to ignore it with another. It is then refused.</summary>
    public string? OnlyFor { get; init; }

    /// <summary>
    /// The words of a choice. For a number they stand for infinity, and for a list of numbers for the empty one.
    /// </summary>
    public string[] Choices { get; init; } = [];

    /// <summary>Refuses a value that is out of range.</summary>
    public abstract void Check(SolveOptions options);

    /// <summary>Whether it has another value than its default.</summary>
    public abstract bool IsSet(SolveOptions options);

    /// <summary>Some options with the value that it has in others.</summary>
    public abstract SolveOptions Copy(SolveOptions from, SolveOptions to);
}

/// <summary>
/// The type is one that front ends know: <c>int?</c>, <c>double?</c>, <c>bool</c>, a text, a start, a field, or a list of peaks
/// or of numbers.
/// </summary>
internal sealed class SolveOption<T>(
    string id, Func<SolveOptions, T> get, Func<SolveOptions, T, SolveOptions> set, string? member = null)
    : SolveOption(id, member)
{
    /// <summary>Which values are allowed, and the same in words that follow "It must be".</summary>
    public (Func<T, bool> Allows, string Words)? Range { get; init; }

    public T Get(SolveOptions options) => get(options);

    public SolveOptions Set(SolveOptions options, T value) => set(options, value);

    public override bool IsSet(SolveOptions options) =>
        get(options) is IReadOnlyList<Peak> peaks ? peaks.Count > 0 : !Equals(get(options), get(new()));

    public override SolveOptions Copy(SolveOptions from, SolveOptions to) => set(to, get(from));

    public override void Check(SolveOptions options)
    {
        if (get(options) is { } value && Range is var (allows, words) && !allows(value))
            throw InputException.Because($"{this} is {value}. It must be {words}.");
    }
}
