using System.Text;
using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>MATLAB's file of named variables. M(i, j) is the entry [i, j], as <c>scipy.io.loadmat</c> has it.</summary>
internal static class Mat
{
    public const int HeaderBytes = 128;

    /// <summary>A workspace has some hundreds, and each costs a look at its header.</summary>
    public const int MaxVariables = 1 << 16;

    /// <summary>The header ends with a version and with two letters that show the byte order.</summary>
    private const int DescriptionBytes = 116, Version5 = 0x0100, Version73 = 0x0200, OrderMark = 'M' << 8 | 'I';

    /// <summary>Lists the variables, and lets <paramref name="choose"/> read one while the file is open.</summary>
    public static NpyArray Read(Stream stream, string path, Func<List<Variable>, NpyArray> choose) => SafeFile.Reading(path, () =>
    {
        byte[] header = new byte[HeaderBytes];
        stream.ReadAtLeast(header, HeaderBytes, throwOnEndOfStream: false);
        bool isBigEndian = header is [.., (byte)'M', (byte)'I'];
        (int version, int mark) = (Word(HeaderBytes - 4), Word(HeaderBytes - 2));
        if (mark != OrderMark || version is not (Version5 or Version73))
            throw new InputException($"{path} is not a MATLAB file of version 5 to 7.3. Write it with save -v7.");

        try
        {
            return version == Version73
                ? MatHdf5.Read(stream, path, choose)
                : choose(MatReader.Variables(stream, path, isBigEndian));
        }
        catch (Exception failure) when (failure is InvalidDataException or EndOfStreamException)
        {
            throw new InputException($"{path} is truncated or damaged. Copy it again, or write it with save -v7.", failure);
        }

        int Word(int at) => isBigEndian ? header[at] << 8 | header[at + 1] : header[at + 1] << 8 | header[at];
    });

    /// <summary>
    /// Writes the arrays in version 5 and leaves the stream open. A vector becomes a column, a text a row of char, and a vector
    /// of texts a column of cells.
    /// </summary>
    public static void Write(Stream stream, IEnumerable<(string Name, NpyArray Array)> arrays)
    {
        stream.Write(Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file, written by InfLap".PadRight(DescriptionBytes)));
        stream.Write([.. new byte[sizeof(long)], .. BitConverter.GetBytes((short)Version5)]);
        stream.Write(BitConverter.GetBytes((short)OrderMark));
        foreach ((string name, NpyArray array) in arrays)
            MatWriter.Write(stream, name, array);
    }

    public static InputException TooMany(string path) =>
        new($"{path} holds more than the limit of {MaxVariables} variables. Save only the one you need.");

    public static InputException NotNumbers(string label) =>
        new($"{label} is not a real numeric or logical array. Save such an array as a variable of its own.");
}
