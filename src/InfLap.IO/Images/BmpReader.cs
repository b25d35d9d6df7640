namespace InfLap.IO.Images;

/// <summary>Reads uncompressed BMP files.</summary>
internal static class BmpReader
{
    private const int MaxPixelsPerByte = 8;

    /// <summary>The header's length stands here. The oldest header, of 12 bytes, has its depth earlier than the others.</summary>
    private const int HeaderLengthAt = 14, OldHeaderLength = 12, OldDepthAt = 24, DepthAt = 28;

    public static Bitmap Read(byte[] bytes, string path)
    {
        Bitmap image = Stb.Read(bytes, path, MaxPixelsPerByte);
        int depth = bytes[bytes[HeaderLengthAt] == OldHeaderLength ? OldDepthAt : DepthAt];
        if (depth > 8)
            return image;

        // The format has no grey or bilevel images but those with such a palette.
        image = image.GreyIfColourless();
        return depth == 1 && image.Channels == 1 && !image.Bytes.ContainsAnyExcept(byte.MinValue, byte.MaxValue)
            ? image.Recoded(1, Samples.Bits1, (pixel, _) => image[pixel, 0] / byte.MaxValue)
            : image;
    }
}
