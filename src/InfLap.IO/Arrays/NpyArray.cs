using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace InfLap.IO.Arrays;

/// <summary>A NumPy array in C order. It shares the memory it was made from; every accessor returns a copy.</summary>
/// <param name="type">The type of the entries.</param>
/// <param name="shape">The length of each axis.</param>
/// <param name="name">What messages call the array.</param>
internal abstract class NpyArray(NpyType type, int[] shape, string name)
{
    public const int MaxEntries = 1 << 28;

    private const string Unnamed = "The array";

    public NpyType Type => type;

    /// <summary>The length of each axis, the slowest first. A scalar has no axes.</summary>
    public int[] Shape => shape;

    public string Name => name;

    private static UTF32Encoding Utf32 => new(bigEndian: !BitConverter.IsLittleEndian, byteOrderMark: false);

    /// <summary>An array of the given shape, or a vector where none is given.</summary>
    public static NpyArray Of(ReadOnlyMemory<double> data, params int[] shape) => Numbers('f', data, shape);

    public static NpyArray Of(ReadOnlyMemory<bool> data, params int[] shape) => Numbers('b', data, shape);

    public static NpyArray Of(ReadOnlyMemory<int> data, params int[] shape) => Numbers('i', data, shape);

    public static NpyArray Of(ReadOnlyMemory<long> data, params int[] shape) => Numbers('i', data, shape);

    public static NpyArray Of(ReadOnlyMemory<byte> data, params int[] shape) => Numbers('u', data, shape);

    public static NpyArray Scalar(double value) => FromWords<double>(new[] { value }, new('f', sizeof(double)), [], Unnamed);

    /// <summary>A text without axes, which <c>str</c> turns into a Python string.</summary>
    public static NpyArray Text(string text)
    {
        byte[] bytes = Utf32.GetBytes(text.Length > 0 ? text : "\0");
        uint[] letters = MemoryMarshal.Cast<byte, uint>(bytes).ToArray();
        return FromWords<uint>(letters, new('U', letters.Length), [], Unnamed);
    }

    /// <summary>Wraps words of the type's size, in this machine's byte order.</summary>
    public static NpyArray FromWords<TWord>(ReadOnlyMemory<TWord> words, NpyType type, int[] shape, string name)
        where TWord : unmanaged => new Stored<TWord>(words, type, shape, name);

    /// <summary>The number of entries in an array of this shape.</summary>
    public static long CountOf(int[] shape)
    {
        long count = 1;
        foreach (int side in shape)
            count *= side;
        return count;
    }

    public double[] ToDoubles() => type is ('f', sizeof(double)) ? Words<double>().ToArray() : Map(value => value);

    /// <summary>True for each entry that is neither zero nor NaN.</summary>
    public bool[] ToBools() => Map(value => Math.Abs(value) > 0);

    public int[] ToInts() => type is ('i', sizeof(int)) ? Words<int>().ToArray() : Map(Whole<int>);

    public byte[] ToBytes() => type is ('u', sizeof(byte)) ? Words<byte>().ToArray() : Map(Whole<byte>);

    public string ToText() => type.IsText && Words<uint>().Length == type.Size
        ? Utf32.GetString(MemoryMarshal.AsBytes(Words<uint>().TrimEnd(0u)))
        : throw new InputException($"{name} is not a single text. Save a Python string under that name.");

    /// <summary>The data, seen as a type of the same size as its words.</summary>
    public abstract ReadOnlySpan<T> Words<T>()
        where T : unmanaged;

    private static NpyArray Numbers<T>(char kind, ReadOnlyMemory<T> data, int[] shape)
        where T : unmanaged
    {
        shape = shape.Length > 0 ? shape : [data.Length];
        if (CountOf(shape) != data.Length)
            throw new ArgumentException($"The shape does not match the {data.Length} entries.", nameof(shape));
        return FromWords(data, new NpyType(kind, Unsafe.SizeOf<T>()), shape, Unnamed);
    }

    private T Whole<T>(double value)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T whole = T.CreateSaturating(value);
        return double.CreateTruncating(whole) == value
            ? whole
            : throw InputException.Because($"{name} holds {value}. Save whole numbers from {T.MinValue} to {T.MaxValue}.");
    }

    private TResult[] Map<TResult>(Func<double, TResult> convert) => type switch
    {
        ('b' or 'u', 1) => Map(Words<byte>(), convert),
        ('u', 2) => Map(Words<ushort>(), convert),
        ('u', 4) => Map(Words<uint>(), convert),
        ('u', 8) => Map(Words<ulong>(), convert),
        ('i', 1) => Map(Words<sbyte>(), convert),
        ('i', 2) => Map(Words<short>(), convert),
        ('i', 4) => Map(Words<int>(), convert),
        ('i', 8) => Map(Words<long>(), convert),
        ('f', 2) => Map(Words<Half>(), convert),
        ('f', 4) => Map(Words<float>(), convert),
        ('f', 8) => Map(Words<double>(), convert),
        _ => throw new InputException($"{name} holds text. Save an array of numbers."),
    };

    private static TResult[] Map<T, TResult>(ReadOnlySpan<T> numbers, Func<double, TResult> convert)
        where T : INumberBase<T>
    {
        var results = new TResult[numbers.Length];
        for (int index = 0; index < results.Length; index++)
            results[index] = convert(double.CreateTruncating(numbers[index]));
        return results;
    }

    private sealed class Stored<TWord>(ReadOnlyMemory<TWord> words, NpyType type, int[] shape, string name)
        : NpyArray(type, shape, name)
        where TWord : unmanaged
    {
        public override ReadOnlySpan<T> Words<T>() => MemoryMarshal.Cast<TWord, T>(words.Span);
    }
}
