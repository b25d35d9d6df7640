namespace InfLap.Domains.Formulas;

/// <summary>The numbers from <paramref name="Low"/> to <paramref name="High"/>, both included. Either may be infinite.</summary>
internal readonly record struct Interval(double Low, double High);
