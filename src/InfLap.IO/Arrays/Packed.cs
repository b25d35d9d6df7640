namespace InfLap.IO.Arrays;

/// <summary>The limit on compressed data, in every format.</summary>
internal static class Packed
{
    /// <summary>Data are a zip bomb past both of these. Neither is a sign alone: masks pack a thousandfold.</summary>
    private const long BombBytes = 512L << 20, BombRatio = 200;

    /// <summary>Refuses a bomb, and names the <paramref name="writer"/> that saves genuine data uncompressed.</summary>
    public static void RefuseBomb(string name, long packedBytes, long unpackedBytes, string writer)
    {
        if (unpackedBytes > BombBytes && unpackedBytes / BombRatio > packedBytes)
        {
            throw new InputException(
                $"{name} would unpack from {packedBytes} to {unpackedBytes} bytes, like a zip bomb. " +
                $"If it is genuine, save it uncompressed with {writer}.");
        }
    }

    /// <summary>Reads to the end, where a checksum is verified, and fails on more bytes than the limit.</summary>
    public static void CopyAtMost(Stream source, Stream target, long limit)
    {
        Span<byte> block = stackalloc byte[1 << 14];
        for (int count; (count = source.Read(block)) > 0;)
        {
            if ((limit -= count) < 0)
                throw new InvalidDataException();
            target.Write(block[..count]);
        }
    }
}
