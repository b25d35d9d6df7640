using System.Text;
using System.Text.Unicode;
using InfLap.IO.Maps;
using InfLap.IO.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace InfLap.IO.Outlines;

/// <summary>The dBASE table of a Shapefile. Its cells stay text, so that a flawed one harms nobody who does not use it.</summary>
internal sealed class DbfTable
{
    /// <summary>Places in the header, which a descriptor of the same length follows for each field.</summary>
    private const int RowsAt = 4, FirstRowAt = 8, RowBytesAt = 10, LanguageAt = 29, DescriptorBytes = 32;

    private const int NameBytes = 11, LengthAt = 16;
    private const byte EndOfFields = 0x0D;

    private readonly byte[] bytes;
    private readonly int firstRow, rowBytes;
    private readonly Encoding? encoding;
    private readonly List<(string Name, bool IsNumber, int Start, int Length)> fields = [];

    public DbfTable(string path)
    {
        (Path, bytes) = (path, SafeFile.ReadBytes(path, Shapefile.MaxMebibytes));
        if (bytes.Length <= DescriptorBytes)
            throw Damaged();
        (Rows, firstRow, rowBytes) = (ReadInt32LittleEndian(bytes.AsSpan(RowsAt)),
            ReadUInt16LittleEndian(bytes.AsSpan(FirstRowAt)), ReadUInt16LittleEndian(bytes.AsSpan(RowBytesAt)));
        if (Rows < 0 || rowBytes == 0 || firstRow + (long)Rows * rowBytes > bytes.Length)
            throw Damaged();
        encoding = CodePages.Of(Sidecars.Beside(path, ".cpg"), bytes[LanguageAt]);

        // A row begins with its mark of deletion.
        int start = 1;
        for (int at = DescriptorBytes; at + DescriptorBytes <= firstRow && bytes[at] != EndOfFields; at += DescriptorBytes)
        {
            fields.Add(
                (Text(bytes.AsSpan(at, NameBytes)), (char)bytes[at + NameBytes] is 'N' or 'F', start, bytes[at + LengthAt]));
            if ((start += bytes[at + LengthAt]) > rowBytes)
                throw Damaged();
        }
    }

    public string Path { get; }

    public int Rows { get; }

    public bool IsDeleted(int row) => bytes[firstRow + row * rowBytes] == '*';

    /// <summary>The cells that are not blank. Stars stand for a number that is missing.</summary>
    public IEnumerable<Fact> Row(int row) =>
        from field in fields
        let text = Text(bytes.AsSpan(firstRow + row * rowBytes + field.Start, field.Length))
        where text is not "" && !(field.IsNumber && text[0] == '*')
        select new Fact(field.Name, field.IsNumber ? NumberText.AsName(text.Replace(',', '.')).ToString() : text, field.IsNumber);

    private string Text(ReadOnlySpan<byte> cell)
    {
        cell = cell.IndexOf((byte)0) is >= 0 and var end ? cell[..end] : cell;
        return (encoding ?? (Utf8.IsValid(cell) ? Encoding.UTF8 : CodePages.Western)).GetString(cell).Trim();
    }

    private InputException Damaged() => new($"{Path} is damaged, or belongs to another Shapefile. Export both again.");
}
