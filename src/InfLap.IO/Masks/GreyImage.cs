using System.Runtime.InteropServices;
using StbImageSharp;
using static System.Buffers.Binary.BinaryPrimitives;

namespace InfLap.IO.Masks;

/// <summary>A decoded PNG, JPEG or BMP file, with its top row first.</summary>
internal sealed record GreyImage(int Width, int Height, GreyImage.Pixel[] Pixels)
{
    public const int MaxPixels = 1 << 28;
    public const int MaxMebibytes = 1024;

    /// <summary>The most that a byte of a file can hold: deflate packs 1032 bytes into one, and each has eight pixels.</summary>
    private const long MaxPixelsPerByte = 1032 * 8;

    private const int GreyAndAlpha = 2;

    public static GreyImage Read(string path)
    {
        byte[] bytes = SafeFile.ReadBytes(path, MaxMebibytes);
        if (bytes is not ([0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..] or [(byte)'B', (byte)'M', ..]))
            throw new InputException($"{path} is not a PNG, JPEG or BMP image. Save it as a PNG.");

        try
        {
            (long width, long height) = SizeOf(bytes);
            if ((double)width * height > MaxPixels)
                throw new InputException($"{path} has {width} × {height} pixels; the limit is {MaxPixels}. Scale it down.");
            if (width * height == 0 || width * height > MaxPixelsPerByte * bytes.Length)
                throw new InvalidDataException();
            return Decode(bytes);
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The decoder is a port from C, and damage surfaces in it as exceptions of many types.
            throw new InputException($"{path} is truncated, damaged or of a rare kind. Save it again as a PNG.", failure);
        }
    }

    private static (long Width, long Height) SizeOf(byte[] bytes)
    {
        // The decoder does not tell the size of a PNG that it finds too large.
        if (bytes.AsSpan(12).StartsWith("IHDR"u8))
            return (ReadUInt32BigEndian(bytes.AsSpan(16)), ReadUInt32BigEndian(bytes.AsSpan(20)));

        // A BMP that is stored from the top has a negative height.
        ImageInfo info = ImageInfo.FromStream(new StrictStream(bytes)) ?? throw new InvalidDataException();
        return (Math.Abs((long)info.Width), Math.Abs((long)info.Height));
    }

    // Only the decoder's unsafe entry point keeps all 16 bits, without which a dim mask is plain black.
    private static unsafe GreyImage Decode(byte[] bytes)
    {
        int width, height, channels;
        var context = new StbImage.stbi__context(new StrictStream(bytes));
        ushort* samples = StbImage.stbi__load_and_postprocess_16bit(context, &width, &height, &channels, GreyAndAlpha);
        if (samples is null)
            throw new InvalidDataException();

        try
        {
            return new GreyImage(width, height, new ReadOnlySpan<Pixel>(samples, width * height).ToArray());
        }
        finally
        {
            Marshal.FreeHGlobal((nint)samples);
        }
    }

    /// <summary>Lightness and opacity, each from 0 to 65535.</summary>
    internal readonly record struct Pixel(ushort Grey, ushort Alpha);

    /// <summary>Fails at its end, where the decoder would carry on with zeros and accept a truncated file.</summary>
    private sealed class StrictStream(byte[] bytes) : MemoryStream(bytes, writable: false)
    {
        public override int ReadByte() => Position < Length ? base.ReadByte() : throw new EndOfStreamException();

        public override int Read(byte[] buffer, int offset, int count) =>
            Position + count <= Length ? base.Read(buffer, offset, count) : throw new EndOfStreamException();
    }
}
