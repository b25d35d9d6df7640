using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using InfLap.IO.Tables;

namespace InfLap.IO.Networks;

/// <summary>Reads the words and numbers of a Gmsh file, whose sections hold either text or raw numbers.</summary>
internal sealed class GmshCursor(byte[] bytes, string path)
{
    private int position;
    private bool isSwapped;

    /// <summary>The bytes of a <c>size_t</c> in a binary file.</summary>
    private int sizeBytes;

    public bool IsBinary { get; private set; }

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>Reads the number 1, by which a binary file shows its byte order.</summary>
    public void BeginBinary(int bytesOfSize)
    {
        if (bytesOfSize is not (sizeof(int) or sizeof(long)))
            throw Error($"the data size is {bytesOfSize}, not 4 or 8. Export the mesh again.");
        (IsBinary, sizeBytes) = (true, bytesOfSize);
        EndLine();
        isSwapped = Raw(sizeof(int)) != 1;
    }

    /// <summary>The next word, which is empty at the end of the file.</summary>
    public string Word() => Encoding.UTF8.GetString(Token());

    /// <summary>A count that is text even in a binary file.</summary>
    public long TextNumber()
    {
        ReadOnlySpan<byte> token = Token();
        return long.TryParse(token, CultureInfo.InvariantCulture, out long number)
            ? number
            : throw Misplaced(token, "a whole number");
    }

    public long Int() => IsBinary ? (int)Raw(sizeof(int)) : TextNumber();

    public long Size() => IsBinary ? Raw(sizeBytes) : TextNumber();

    public double Real()
    {
        if (IsBinary)
            return BitConverter.Int64BitsToDouble(Raw(sizeof(double)));
        ReadOnlySpan<byte> token = Token();
        return double.TryParse(token, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : throw Misplaced(token, "a finite number");
    }

    /// <summary>Moves to the start of the next line, where raw numbers may begin.</summary>
    public void EndLine()
    {
        if (IsBinary)
            position += bytes.AsSpan(position).IndexOf((byte)'\n') + 1;
    }

    public void Expect(string word)
    {
        ReadOnlySpan<byte> token = Token();
        if (!Ascii.Equals(token, word))
            throw Misplaced(token, word);
    }

    public void SkipPast(string word)
    {
        int distance = bytes.AsSpan(position).IndexOf(Encoding.UTF8.GetBytes(word));
        position += distance >= 0 ? distance : throw Error($"{Quoted.Text(word)} is missing. Check that the file is complete.");
        Token();
    }

    public InputException Error(string problem)
    {
        ReadOnlySpan<byte> read = bytes.AsSpan(0, position);
        return IsBinary
            ? new InputException($"{path}, byte {position}: {problem}")
            : TextRows.ErrorAt(path, 1 + Math.Max(read.Count((byte)'\n'), read.Count((byte)'\r')), problem);
    }

    private ReadOnlySpan<byte> Token()
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(position).TrimStart(Blanks);
        int length = rest.IndexOfAny(Blanks) is >= 0 and var blank ? blank : rest.Length;
        position = bytes.Length - rest.Length + length;
        return rest[..length];
    }

    private long Raw(int length)
    {
        if (length > bytes.Length - position)
            throw Truncated();
        Span<byte> word = stackalloc byte[sizeof(long)];
        bytes.AsSpan(position, length).CopyTo(word);
        if (isSwapped)
            word[..length].Reverse();
        position += length;
        return BinaryPrimitives.ReadInt64LittleEndian(word);
    }

    private InputException Truncated() => Error("the file ends too soon. Copy or export it again.");

    private InputException Misplaced(ReadOnlySpan<byte> token, string expected) => token.IsEmpty
        ? Truncated()
        : Error($"there is {Quoted.Text(Encoding.UTF8.GetString(token))} where {expected} belongs. Export the mesh again.");
}
