using System.Runtime.InteropServices;

namespace InfLap.IO.Arrays;

/// <summary>NumPy's file of one array.</summary>
internal static class Npy
{
    /// <summary>Words moved in one call: the bytes of a whole array can outnumber what a span counts.</summary>
    private const int BlockWords = 1 << 17;

    /// <summary>The factor by which a buffer grows when the stream cannot say how much it holds.</summary>
    private const long Growth = 4;

    /// <summary>Reads an array, which messages call <paramref name="name"/>.</summary>
    public static NpyArray Read(Stream stream, string name) =>
        SafeFile.Reading(name, () => ReadEntries(stream, NpyHeader.Read(stream, name), name));

    /// <summary>Reads the entries that the header describes.</summary>
    public static NpyArray ReadEntries(Stream stream, NpyHeader header, string name)
    {
        var type = NpyType.Parse(header.Description, name);
        return type.WordSize switch
        {
            sizeof(byte) => Read<byte>(stream, header, type, name),
            sizeof(ushort) => Read<ushort>(stream, header, type, name),
            sizeof(uint) => Read<uint>(stream, header, type, name),
            _ => Read<ulong>(stream, header, type, name),
        };
    }

    public static void Write(Stream stream, NpyArray array)
    {
        new NpyHeader(array.Type.Description, FortranOrder: false, array.Shape).Write(stream);
        WriteEntries(stream, array);
    }

    public static void WriteEntries(Stream stream, NpyArray array)
    {
        if (array.Type.WordSize < sizeof(ulong))
        {
            stream.Write(array.Words<byte>());
            return;
        }

        ReadOnlySpan<ulong> words = array.Words<ulong>();
        for (int start = 0; start < words.Length; start += BlockWords)
            stream.Write(MemoryMarshal.AsBytes(words.Slice(start, Math.Min(BlockWords, words.Length - start))));
    }

    /// <summary>Fills the buffer, or reports the file as truncated.</summary>
    public static void Fill(Stream stream, Span<byte> buffer, string name)
    {
        if (stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) < buffer.Length)
            throw Truncated(name);
    }

    public static InputException TooLarge(string name) =>
        new($"{name} declares more than the limit of {NpyArray.MaxEntries} entries. Save a smaller array.");

    private static InputException Truncated(string name) =>
        new($"{name} is truncated: it holds less than its header declares. Copy or save it again.");

    private static unsafe NpyArray Read<TWord>(Stream stream, NpyHeader header, NpyType type, string name)
        where TWord : unmanaged
    {
        long count = NpyArray.CountOf(header.Shape) * type.WordsPerEntry;
        if (count > NpyArray.MaxEntries)
            throw TooLarge(name);
        if (stream.CanSeek && count * sizeof(TWord) > stream.Length - stream.Position)
            throw Truncated(name);

        var words = new TWord[stream.CanSeek ? count : Math.Min(count, BlockWords)];
        for (int start = 0; start < count; start += BlockWords)
        {
            if (start == words.Length)
                Array.Resize(ref words, (int)Math.Min(count, Growth * start));
            Span<byte> block = MemoryMarshal.AsBytes(words.AsSpan(start, Math.Min(BlockWords, words.Length - start)));
            Fill(stream, block, name);
            if (header.HasForeignByteOrder)
                ReverseWords(block, sizeof(TWord));
        }

        return header.FortranOrder
            ? NpyArray.FromWords<TWord>(words, type, [.. header.Shape.Reverse()], name).Transposed()
            : NpyArray.FromWords<TWord>(words, type, header.Shape, name);
    }

    private static void ReverseWords(Span<byte> bytes, int wordSize)
    {
        for (int start = 0; start < bytes.Length; start += wordSize)
            bytes.Slice(start, wordSize).Reverse();
    }
}
