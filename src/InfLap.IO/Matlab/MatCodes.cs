using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>The numbers by which version 5 names the types of its elements and the classes of its arrays.</summary>
internal static class MatCodes
{
    /// <summary>An element is a tag, which gives its type and length, and data that are padded to a multiple of this.</summary>
    public const int TagBytes = 8;

    public const int Int8 = 1, UInt8 = 2, Int32 = 5, UInt32 = 6, Matrix = 14, Compressed = 15, Utf16 = 17, Utf32 = 18;

    public const int CellClass = 1, CharClass = 4, SparseClass = 5, SingleClass = 7, ObjectClass = 17;

    /// <summary>The parts of an array's first word.</summary>
    public const int ClassBits = 0xFF, LogicalFlag = 0x200, ComplexFlag = 0x800;

    /// <summary>Each numeric type with its codes. An array may be stored in elements of a narrower type than its class.</summary>
    public static readonly (NpyType Type, int Element, int Class)[] Numbers =
    [
        (new('f', 8), 9, 6), (new('f', 4), 7, SingleClass),
        (new('i', 1), Int8, 8), (new('u', 1), UInt8, 9), (new('i', 2), 3, 10), (new('u', 2), 4, 11),
        (new('i', 4), Int32, 12), (new('u', 4), UInt32, 13), (new('i', 8), 12, 14), (new('u', 8), 13, 15),
    ];

    public static int PaddingAfter(long bytes) => (int)(-bytes & (TagBytes - 1));
}
