namespace InfLap.IO.Arrays;

/// <summary>A named entry of an .npz or .mat file, not yet read.</summary>
/// <param name="Name">Its name in the file.</param>
/// <param name="Shape">The length of each axis. Whatever is not an array of numbers has no axes.</param>
/// <param name="Read">Reads it, while the file is open.</param>
internal sealed record Variable(string Name, int[] Shape, Func<NpyArray> Read)
{
    /// <summary>
    /// Of a sparse matrix, <see cref="Read"/> gives only where it is not 0. This gives each entry's row, column and value.
    /// </summary>
    public Func<NpyArray>? ReadEntries { get; init; }

    /// <summary>What messages call a variable.</summary>
    public static string Label(string path, string name) => $"{path} (array {Quoted.Text(name)})";

    public static InputException Missing(string path, string name, IReadOnlyCollection<string> names) =>
        new($"{path} has no array {Quoted.Text(name)}. It holds {Quoted.List(names)}.");
}
