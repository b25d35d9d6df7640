using System.Text;

namespace InfLap.IO.Images;

/// <summary>The fields of a page of a TIFF or BigTIFF file, or of EXIF metadata. Each is known to lie within the file.</summary>
internal sealed class TiffDirectory
{
    public const byte ClassicVersion = 42, BigVersion = 43;

    /// <summary>A page has a few dozen.</summary>
    private const int MaxFields = 1024;

    private readonly byte[] file;
    private readonly Dictionary<TiffField, (long Start, int Count, int Size)> fields = [];

    private TiffDirectory(byte[] file) => this.file = file;

    /// <summary>The bytes of all values, which the library loads with the page.</summary>
    public long ValueBytes => fields.Values.Sum(entry => (long)entry.Count * entry.Size);

    /// <summary>The bytes of a value of each type. Types that are not known are skipped.</summary>
    private static ReadOnlySpan<byte> TypeSizes => [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

    /// <summary>The directories in the file's order; at least one.</summary>
    public static IEnumerable<TiffDirectory> All(byte[] file)
    {
        var header = new TiffDirectory(file);
        int word = header.Read(2, 2) switch { ClassicVersion => 4, BigVersion => 8, _ => throw new InvalidDataException() };
        var seen = new HashSet<long>();
        long next = header.Read(word, word);
        do
        {
            var directory = new TiffDirectory(file);
            next = seen.Add(next) ? directory.Load(next, word) : throw new InvalidDataException();
            yield return directory;
        }
        while (next != 0);
    }

    public bool Has(TiffField field) => fields.ContainsKey(field);

    public long Number(TiffField field, long absent) => Numbers(field).FirstOrDefault(absent);

    public IEnumerable<long> Numbers(TiffField field)
    {
        (long start, int count, int size) = fields.GetValueOrDefault(field);
        return Enumerable.Range(0, count).Select(index => Read(start + (long)index * size, size));
    }

    public string? Text(TiffField field) => fields.TryGetValue(field, out (long Start, int Count, int) text)
        ? Encoding.Latin1.GetString(file, (int)text.Start, text.Count).Trim('\0', ' ')
        : null;

    /// <summary>Reads the fields, whose counts and offsets have <paramref name="word"/> bytes; returns the next offset.</summary>
    private long Load(long at, int word)
    {
        int countBytes = word == 4 ? 2 : 8;
        long fieldCount = Read(at, countBytes);
        if (fieldCount > MaxFields)
            throw new InvalidDataException();

        for (at += countBytes; fieldCount-- > 0; at += 4 + 2 * word)
        {
            long type = Read(at + 2, 2), count = Read(at + 4, word), value = at + 4 + word;
            int size = type < TypeSizes.Length ? TypeSizes[(int)type] : 0;
            if (size == 0)
                continue;
            long start = count <= word / size ? value : Read(value, word);
            if (count > (file.Length - start) / size || !fields.TryAdd((TiffField)Read(at, 2), (start, (int)count, size)))
                throw new InvalidDataException();
        }

        return Read(at, word);
    }

    private long Read(long at, int size)
    {
        if (at > file.Length - size)
            throw new InvalidDataException();
        long value = 0;
        for (int part = 0; part < size; part++)
            value = value << 8 | file[at + (file[0] == 'M' ? part : size - 1 - part)];
        return value >= 0 ? value : throw new InvalidDataException();
    }
}
