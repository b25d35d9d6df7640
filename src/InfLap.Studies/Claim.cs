namespace InfLap.Studies;

/// <summary>A statement of the paper, beside the number that tests it.</summary>
public sealed class Claim
{
    internal Claim(string key, string statement, string measure, double value, string finding, bool holds) =>
        (Key, Statement, Measure, Value, Finding, Holds) = (key, statement, measure, value, finding, holds);

    /// <summary>A short name that stays the same from version to version.</summary>
    public string Key { get; }

    /// <summary>What the paper says, in our words.</summary>
    public string Statement { get; }

    /// <summary>What the number is.</summary>
    public string Measure { get; }

    /// <summary>The number.</summary>
    public double Value { get; }

    /// <summary>The number in words, with others that go with it.</summary>
    public string Finding { get; }

    /// <summary>Whether our number agrees with the paper.</summary>
    public bool Holds { get; }
}
