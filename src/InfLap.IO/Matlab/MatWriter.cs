using System.Runtime.InteropServices;
using System.Text;
using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>Writes a variable of version 5, uncompressed and in this machine's byte order.</summary>
internal static class MatWriter
{
    /// <summary>MATLAB ends a variable at 2 GiB, of which its name and shape need a little.</summary>
    private const long MaxDataBytes = (1L << 31) - 4096;

    public static void Write(Stream stream, string name, NpyArray array)
    {
        if (!array.Type.IsText)
            WriteNumbers(stream, name, array);
        else if (array.Shape.Length == 0)
            WriteText(stream, name, array.ToText());
        else
            WriteCells(stream, name, array.ToTexts());
    }

    public static void CheckSize(string name, long dataBytes)
    {
        if (dataBytes > MaxDataBytes)
            throw new InputException($"{Quoted.Text(name)} passes the limit of 2 GiB for a .mat variable. Use a NumPy file.");
    }

    private static void WriteNumbers(Stream stream, string name, NpyArray array)
    {
        bool isLogical = array.Type.Kind == 'b';
        NpyType stored = isLogical ? new('u', sizeof(bool)) : array.Type;
        (_, int element, int arrayClass) = MatCodes.Numbers.Single(number => number.Type == stored);
        long length = NpyArray.CountOf(array.Shape) * stored.Size;
        int[] shape = array.Shape switch { [] => [1, 1], [int count] => [count, 1], _ => array.Shape };

        WriteHeader(stream, name, arrayClass | (isLogical ? MatCodes.LogicalFlag : 0), shape, SizeOfElement(length));
        WriteTag(stream, element, length);
        Npy.WriteEntries(stream, array.Transposed());
        stream.Write(stackalloc byte[MatCodes.PaddingAfter(length)]);
    }

    private static void WriteText(Stream stream, string name, string text)
    {
        // SciPy counts a surrogate pair as one character and MATLAB as two; in UTF-32 there are none to disagree on.
        bool isWide = text.Any(char.IsSurrogate);
        int[] points = [.. text.EnumerateRunes().Select(rune => rune.Value)];
        ReadOnlySpan<byte> letters = isWide ? MemoryMarshal.AsBytes<int>(points) : MemoryMarshal.AsBytes(text.AsSpan());
        WriteHeader(stream, name, MatCodes.CharClass, [Math.Min(points.Length, 1), points.Length], SizeOfElement(letters.Length));
        WriteElement(stream, isWide ? MatCodes.Utf32 : MatCodes.Utf16, letters);
    }

    private static void WriteCells(Stream stream, string name, string[] texts)
    {
        using var cells = new MemoryStream();
        foreach (string text in texts)
        {
            CheckSize(name, cells.Length + (long)text.Length * sizeof(uint));
            WriteText(cells, "", text);
        }

        WriteHeader(stream, name, MatCodes.CellClass, [texts.Length, 1], cells.Length);
        cells.WriteTo(stream);
    }

    private static void WriteHeader(Stream stream, string name, int flags, int[] shape, long dataBytes)
    {
        CheckSize(name, dataBytes);
        using var header = new MemoryStream();
        WriteElement(header, MatCodes.UInt32, MemoryMarshal.AsBytes<int>([flags, 0]));
        WriteElement(header, MatCodes.Int32, MemoryMarshal.AsBytes<int>(shape));
        WriteElement(header, MatCodes.Int8, Encoding.ASCII.GetBytes(name));
        WriteTag(stream, MatCodes.Matrix, header.Length + dataBytes);
        header.WriteTo(stream);
    }

    private static void WriteElement(Stream stream, int type, ReadOnlySpan<byte> data)
    {
        WriteTag(stream, type, data.Length);
        stream.Write(data);
        stream.Write(stackalloc byte[MatCodes.PaddingAfter(data.Length)]);
    }

    private static void WriteTag(Stream stream, int type, long length) =>
        stream.Write(MemoryMarshal.AsBytes<int>([type, (int)length]));

    private static long SizeOfElement(long dataBytes) => MatCodes.TagBytes + dataBytes + MatCodes.PaddingAfter(dataBytes);
}
