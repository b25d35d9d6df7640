using System.IO.Compression;
using InfLap.IO.Arrays;
using PureHDF.Filters;

namespace InfLap.IO.Matlab;

/// <summary>Takes the place of the HDF5 library's deflate filter, which unpacks a chunk to any length.</summary>
internal sealed class BoundedDeflate : IH5Filter
{
    /// <summary>Room for what other filters add to a chunk, such as a checksum.</summary>
    private const int SpareBytes = 1024;

    private readonly DeflateFilter plain = new();

    public ushort FilterId => plain.FilterId;

    public string Name => plain.Name;

    public Memory<byte> Filter(FilterInfo info)
    {
        if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
            return plain.Filter(info);

        using var source = new ZLibStream(new MemoryStream(info.Buffer.ToArray()), CompressionMode.Decompress);
        using var chunk = new MemoryStream();
        Packed.CopyAtMost(source, chunk, (long)info.ChunkSize + SpareBytes);
        return chunk.Length >= info.ChunkSize ? chunk.ToArray() : throw new InvalidDataException();
    }

    public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) =>
        plain.GetParameters(chunkDimensions, typeSize, options);
}
