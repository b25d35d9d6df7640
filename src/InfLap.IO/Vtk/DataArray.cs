using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace InfLap.IO.Vtk;

/// <summary>Named tuples of numbers. They are produced as they are written, so a large grid's cells take no memory.</summary>
internal sealed class DataArray
{
    private const int NumbersPerChunk = 8192;

    private readonly int size;
    private readonly IEnumerable<byte[]> chunks;

    private DataArray(string name, (string Xml, string Legacy) type, int size, IEnumerable<byte[]> chunks) =>
        (Name, Type, this.size, this.chunks) = (name, type, size, chunks);

    public string Name { get; }

    /// <summary>What the two formats call the numbers.</summary>
    public (string Xml, string Legacy) Type { get; }

    public int Tuples { get; private init; }

    public int Components { get; private init; }

    public long ByteCount => (long)Tuples * Components * size;

    public static DataArray Of<T>(string name, int tuples, int components, IEnumerable<T> numbers)
        where T : unmanaged
    {
        (string, string) type = default(T) switch
        {
            double => ("Float64", "double"),
            int => ("Int32", "int"),
            byte or bool => ("UInt8", "unsigned_char"),
            _ => throw new NotSupportedException($"{typeof(T)} has no name in VTK."),
        };
        IEnumerable<byte[]> chunks = numbers.Chunk(NumbersPerChunk).Select(chunk => MemoryMarshal.AsBytes<T>(chunk).ToArray());
        return new DataArray(name, type, Unsafe.SizeOf<T>(), chunks) { Tuples = tuples, Components = components };
    }

    /// <summary>The bytes, some at a time.</summary>
    public IEnumerable<byte[]> Chunks(bool littleEndian)
    {
        foreach (byte[] chunk in chunks)
        {
            for (int start = 0; littleEndian != BitConverter.IsLittleEndian && start < chunk.Length; start += size)
                chunk.AsSpan(start, size).Reverse();
            yield return chunk;
        }
    }
}
