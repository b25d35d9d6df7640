using System.Globalization;

namespace InfLap.IO.Arrays;

/// <summary>The type of an array's entries, in NumPy's terms.</summary>
/// <param name="Kind">b for bool, i and u for signed and unsigned integers, f for floats, U and S for text.</param>
/// <param name="Size">The bytes of a number, or the characters of a text.</param>
internal readonly record struct NpyType(char Kind, int Size)
{
    public bool IsText => Kind is 'U' or 'S';

    /// <summary>The bytes in a word, the unit that has a byte order: a number, or a character.</summary>
    public int WordSize => Kind switch { 'U' => sizeof(uint), 'S' => sizeof(byte), _ => Size };

    public int WordsPerEntry => IsText ? Size : 1;

    /// <summary>The type as a header gives it, in this machine's byte order.</summary>
    public string Description => $"{(WordSize == 1 ? '|' : BitConverter.IsLittleEndian ? '<' : '>')}{Kind}{Size}";

    /// <summary>Reads a description such as <c>&lt;f8</c>, leaving its byte order aside.</summary>
    public static NpyType Parse(string description, string name)
    {
        string code = description.TrimStart('<', '>', '|', '=');
        char kind = code.Length > 0 ? code[0] : ' ';
        int size = code.Length > 1 && int.TryParse(code.AsSpan(1), CultureInfo.InvariantCulture, out int number) ? number : 0;
        if ((kind, size) is ('b', 1) or ('i' or 'u', 1 or 2 or 4 or 8) or ('f', 2 or 4 or 8) or ('U' or 'S', > 0))
            return new NpyType(kind, size);

        throw new InputException(kind switch
        {
            'O' => $"{name} holds pickled Python objects, which are never loaded. Save an array of numbers.",
            'c' => $"{name} holds complex numbers. Save their real part or their modulus.",
            '[' or 'V' => $"{name} holds a structured array. Save one of its fields.",
            _ => $"{name} holds entries of the unsupported type {Quoted.Text(description)}. Convert them with astype(float).",
        });
    }
}
