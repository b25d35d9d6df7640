using InfLap.Options;

namespace InfLap.IO.Arrays;

/// <summary>What an array is wanted for, which decides the arrays of a file that fit.</summary>
/// <param name="Role">What messages call it.</param>
/// <param name="FewestAxes">It has from this many to three axes.</param>
/// <param name="UsualName">The array to take where several fit.</param>
/// <param name="Cure">What to do where several fit and none has that name.</param>
internal sealed record ArrayUse(string Role, int FewestAxes, string UsualName, string Cure)
{
    private static readonly string Pick = $"Pick one with {Option.Variable}.";

    public static ArrayUse Mask { get; } = new("the mask", 2, "interior", Pick);

    public static ArrayUse Data { get; } = new("the data", 1, "u", Pick);

    public static ArrayUse Reference { get; } = new("the values", 1, "u", Pick) { Others = ["x", "y", "points"] };

    public static ArrayUse Holes { get; } = new("the holes", 1, "holes", "Name one of them 'holes', or save it alone.");

    public static ArrayUse Matrix { get; } = new("the graph's matrix", 2, "A", Pick);

    /// <summary>Arrays with these names, in any letter case, have another part.</summary>
    public string[] Others { get; private init; } = [];

    public string Axes => FewestAxes == 1 ? "one to three axes" : "two or three axes";

    public bool Fits(int[] shape) => shape.Length >= FewestAxes && shape.Length <= 3;
}
