namespace InfLap.IO.Masks;

/// <summary>The entries of an image or array that lie inside a domain.</summary>
/// <param name="Width">The number of entries along x.</param>
/// <param name="Height">The number of entries along y.</param>
/// <param name="Inside">Row after row, the lowest y first. At least one entry is true.</param>
/// <param name="Notes">What the user should know about how the file was read.</param>
internal sealed record Mask(int Width, int Height, bool[] Inside, IReadOnlyList<string> Notes);
