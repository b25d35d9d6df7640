namespace InfLap.IO.Masks;

/// <summary>The entries of an image or array that lie inside a domain.</summary>
/// <param name="Width">The number of entries along x.</param>
/// <param name="Height">The number of entries along y.</param>
/// <param name="Inside">Row after row, the lowest y first. At least one entry is true.</param>
/// <param name="Notes">What the user should know about how the file was read.</param>
internal sealed record Mask(int Width, int Height, bool[] Inside, IReadOnlyList<string> Notes)
{
    /// <summary>The number of layers along z, the lowest first, if the mask has three axes.</summary>
    public int? Depth { get; private init; }

    public int[] Shape => Depth is int depth ? [depth, Height, Width] : [Height, Width];

    /// <summary>A mask of the shape (ny, nx) or (nz, ny, nx).</summary>
    public static Mask Of(int[] shape, bool[] inside, IReadOnlyList<string> notes) =>
        new(shape[^1], shape[^2], inside, notes) { Depth = shape.Length == 3 ? shape[0] : null };
}
