using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace InfLap.IO.Arrays;

/// <summary>The start of a .npy file: a signature, a version, a length and a Python dictionary of that length.</summary>
internal sealed record NpyHeader(string Description, bool FortranOrder, int[] Shape)
{
    /// <summary>What version 1 can hold. Only structured arrays need more.</summary>
    private const int MaxLength = ushort.MaxValue;

    /// <summary>NumPy's own limit.</summary>
    private const int MaxAxes = 64;

    /// <summary>The data start at a multiple of this many bytes.</summary>
    private const int Alignment = 64;

    private static ReadOnlySpan<byte> Signature => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public bool HasForeignByteOrder => Description.StartsWith(BitConverter.IsLittleEndian ? '>' : '<');

    public static NpyHeader Read(Stream stream, string name)
    {
        Span<byte> start = stackalloc byte[Signature.Length + 2];
        if (stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length || !start.StartsWith(Signature))
            throw new InputException($"{name} is not a NumPy array file. Write it with numpy.save.");
        int version = start[Signature.Length];
        if (version is < 1 or > 3)
            throw new InputException($"{name} has the .npy version {version}; 1 to 3 are known. Write it with numpy.save.");

        Span<byte> lengthField = [0, 0, 0, 0];
        Npy.Fill(stream, lengthField[..(version == 1 ? sizeof(ushort) : sizeof(uint))], name);
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(lengthField);
        if (length > MaxLength)
            throw new InputException($"{name} has a header of {length} bytes; the limit is {MaxLength}. Save a plain array.");

        byte[] text = new byte[length];
        Npy.Fill(stream, text, name);
        return Parse(Encoding.Latin1.GetString(text).Replace('"', '\''), name);
    }

    public void Write(Stream stream)
    {
        string shape = Shape.Length == 1 ? $"{Shape[0]}," : string.Join(", ", Shape);
        string text = $"{{'descr': '{Description}', 'fortran_order': {FortranOrder}, 'shape': ({shape}), }}";
        int prefix = Signature.Length + 2 + sizeof(ushort);
        int length = (prefix + text.Length + Alignment) / Alignment * Alignment - prefix;
        stream.Write([.. Signature, 1, 0, (byte)length, (byte)(length >> 8)]);
        stream.Write(Encoding.ASCII.GetBytes(text.PadRight(length - 1) + '\n'));
    }

    private static NpyHeader Parse(string text, string name)
    {
        string description = ValueOf("descr").StartsWith('[') ? "[" : Enclosed(ValueOf("descr"), '\'', '\'');
        bool fortranOrder = ValueOf("fortran_order").StartsWith("True");
        if (!fortranOrder && !ValueOf("fortran_order").StartsWith("False"))
            throw Damaged(name);
        return new NpyHeader(description, fortranOrder, ParseShape(Enclosed(ValueOf("shape"), '(', ')'), name));

        ReadOnlySpan<char> ValueOf(string key)
        {
            int at = text.LastIndexOf($"'{key}'", StringComparison.Ordinal);
            return at >= 0 ? text.AsSpan(at + key.Length + 2).TrimStart(": ") : throw Damaged(name);
        }

        string Enclosed(ReadOnlySpan<char> value, char open, char close) =>
            value.StartsWith(open) && value[1..].IndexOf(close) is >= 0 and var length
                ? value.Slice(1, length).ToString()
                : throw Damaged(name);
    }

    private static int[] ParseShape(string text, string name)
    {
        string[] sides = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (sides.Length > MaxAxes)
            throw Damaged(name);

        int[] shape = new int[sides.Length];
        double entries = 1;
        for (int axis = 0; axis < shape.Length; axis++)
        {
            // Python 2 wrote an L after long integers.
            ReadOnlySpan<char> digits = sides[axis].AsSpan().TrimEnd('L');
            if (!double.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out double side) || !(side >= 0))
                throw Damaged(name);
            entries *= Math.Max(side, 1);
            if (entries > NpyArray.MaxEntries)
                throw Npy.TooLarge(name);
            shape[axis] = (int)side;
        }

        return shape;
    }

    private static InputException Damaged(string name) => new($"{name} has a damaged header. Write it again with numpy.save.");
}
