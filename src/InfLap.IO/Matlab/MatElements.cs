using System.Buffers.Binary;
using System.Text;
using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>Reads the elements of one variable in turn, and never past the length that its tag declares.</summary>
internal sealed class MatElements(Stream stream, bool isBigEndian, string label)
{
    /// <summary>The longest name or list of axes. MATLAB's names end at 2048 characters.</summary>
    private const int MaxHeaderBytes = 4096;

    private int padding;

    /// <summary>The bytes of the variable that are still to come.</summary>
    public long Remaining { get; private set; }

    /// <summary>Reads the tag of a variable or of its compressed form.</summary>
    public int Begin()
    {
        int type = (int)ReadWord();
        Remaining = ReadWord();
        return type;
    }

    public string ReadName()
    {
        (_, long length) = Next(MaxHeaderBytes);
        byte[] letters = new byte[length];
        stream.ReadExactly(letters);
        return Encoding.UTF8.GetString(letters);
    }

    /// <summary>An array's flags or the lengths of its axes.</summary>
    public int[] ReadHeaderWords()
    {
        (int type, long length) = Next(MaxHeaderBytes);
        return type is MatCodes.Int32 or MatCodes.UInt32 && length >= sizeof(int)
            ? Entries(MatCodes.Int32, length, shape: null).ToInts()
            : throw new InvalidDataException();
    }

    /// <summary>An array of the given shape, or a vector as long as the element.</summary>
    public NpyArray ReadNumbers(int[]? shape = null)
    {
        (int type, long length) = Next(Remaining);
        return Entries(type, length, shape);
    }

    /// <summary>The values of a sparse matrix. MATLAB tags logical ones as doubles, and writes one byte each.</summary>
    public NpyArray ReadSparseValues(bool isLogical, int count)
    {
        (int type, long length) = Next(Remaining);
        return Entries(isLogical && length < (long)count * sizeof(double) ? MatCodes.UInt8 : type, length, shape: null);
    }

    private NpyArray Entries(int element, long length, int[]? shape)
    {
        NpyType type = Array.Find(MatCodes.Numbers, number => number.Element == element).Type;
        if (type.Size == 0)
            throw new InvalidDataException();
        shape ??= [(int)Math.Min(length / type.Size, int.MaxValue)];
        if (NpyArray.CountOf(shape) * type.Size != length)
            throw new InvalidDataException();
        var header = new NpyHeader($"{(isBigEndian ? '>' : '<')}{type.Kind}{type.Size}", FortranOrder: shape.Length > 1, shape);
        return Npy.ReadEntries(stream, header, label);
    }

    private (int Type, long Length) Next(long maxLength)
    {
        stream.ReadExactly(stackalloc byte[padding]);
        uint first = ReadWord();

        // A small element has its length in the upper half of its type, and its data in the place of the length.
        bool isSmall = first > ushort.MaxValue;
        long length = isSmall ? first >> 16 : ReadWord(), total = length + (isSmall ? sizeof(uint) : MatCodes.TagBytes);
        Remaining -= padding + total;
        padding = MatCodes.PaddingAfter(total);
        if (Remaining < 0 || length > (isSmall ? sizeof(uint) : maxLength))
            throw new InvalidDataException();
        return ((ushort)first, length);
    }

    private uint ReadWord()
    {
        Span<byte> word = stackalloc byte[sizeof(uint)];
        stream.ReadExactly(word);
        return isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(word) : BinaryPrimitives.ReadUInt32LittleEndian(word);
    }
}
