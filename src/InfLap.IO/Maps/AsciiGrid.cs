using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using InfLap.Domains;
using InfLap.Domains.Rasters;
using InfLap.IO.Images;

namespace InfLap.IO.Maps;

/// <summary>Reads Esri's ASCII grid: some keywords with their numbers, and then the values from the top row down.</summary>
internal static partial class AsciiGrid
{
    /// <summary>Enough for its first keyword, after blank lines and in any encoding.</summary>
    private const int StartBytes = 256;

    private static readonly string[] Keywords =
        ["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    /// <summary>Whether a text file is one. ArcGIS also calls them .txt, and CloudCompare calls its tables .asc.</summary>
    public static bool IsIn(string path)
    {
        if (!DomainFile.IsTable(path))
            return false;
        using FileStream stream = SafeFile.OpenRead(path);
        byte[] start = new byte[StartBytes];
        SafeFile.Reading(path, () => stream.ReadAtLeast(start, StartBytes, throwOnEndOfStream: false));
        return FirstKeyword().IsMatch(Encoding.ASCII.GetString(Array.FindAll(start, letter => letter is > 0 and < 128)));
    }

    public static Bitmap Read(string path)
    {
        ReadOnlySpan<char> rest = TextFile.Read(path);
        Dictionary<string, double> header = ReadHeader(ref rest, path);
        (double rows, double columns) = (Entry("nrows"), Entry("ncols"));
        if (!(double.IsInteger(rows) && double.IsInteger(columns) && rows >= 1 && columns >= 1))
            throw new InputException($"{path} needs whole numbers from 1 for ncols and nrows. Correct its header.");
        Bitmap.CheckSize(path, [(long)rows, (long)columns], sizeof(double));
        if (rows * columns > rest.Length)
            throw Miscounted(path, "fewer");

        var image = new Bitmap([(int)rows, (int)columns], 1, Samples.Float64);
        double? mark = header.TryGetValue("nodata_value", out double given) ? given : null;
        (double width, double height) = (Entry("dx", "cellsize"), Entry("dy", "cellsize"));
        if (!(width > 0 && height > 0))
            throw new InputException($"{path} needs a cellsize above 0. Correct its header.");
        var corner = new Point(Edge('x', width), Edge('y', height) + rows * height);
        image.Format = new RasterFormat(ReadValues(rest, image, mark, path), IsImage: true)
        {
            NoData = mark,
            Map = new MapFrame(corner, new(width, 0), new(0, -height)),
        };
        return image;

        double Edge(char axis, double cell) =>
            header.TryGetValue($"{axis}llcenter", out double centre) ? centre - cell / 2 : Entry($"{axis}llcorner");

        double Entry(params string[] keys) => Array.Find(keys, header.ContainsKey) is { } key
            ? header[key]
            : throw new InputException($"{path} is an ASCII grid without {keys[^1]}. Add that line to its header.");
    }

    private static Dictionary<string, double> ReadHeader(ref ReadOnlySpan<char> rest, string path)
    {
        var header = new Dictionary<string, double>();
        ReadOnlySpan<char> ahead = rest;
        while (Next(ref ahead).ToString().ToLowerInvariant() is var key && Keywords.Contains(key))
        {
            if (!header.TryAdd(key, Number(Next(ref ahead), path)))
                throw new InputException($"{path} gives {key} twice. Keep one of them.");
            rest = ahead;
        }

        return header;
    }

    /// <summary>Returns the type that GDAL takes, integers or single precision, unless that would lose digits.</summary>
    private static Samples ReadValues(ReadOnlySpan<char> rest, Bitmap image, double? mark, string path)
    {
        bool isWhole = mark is null || (double.IsInteger(mark.Value) && Math.Abs(mark.Value) <= 1L << 31), isSingle = true;
        for (int pixel = 0; pixel < image.Pixels; pixel++)
        {
            ReadOnlySpan<char> word = Next(ref rest);
            double value = image[pixel, 0] = word.IsEmpty ? throw Miscounted(path, "fewer") : Number(word, path);
            isWhole &= !word.ContainsAny('.', ',') && double.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue;
            isSingle = isSingle && (value.Equals(mark ?? double.NaN) || ((double)(float)value).Equals(value)
                || double.Parse(((float)value).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == value);
        }

        return !rest.IsWhiteSpace() ? throw Miscounted(path, "more")
            : isWhole ? new Samples(SampleKind.Signed, 32)
            : isSingle ? Samples.Float32
            : Samples.Float64;
    }

    private static ReadOnlySpan<char> Next(ref ReadOnlySpan<char> rest)
    {
        rest = rest.TrimStart();
        int length = 0;
        while (length < rest.Length && !char.IsWhiteSpace(rest[length]))
            length++;
        ReadOnlySpan<char> word = rest[..length];
        rest = rest[length..];
        return word;
    }

    private static double Number(ReadOnlySpan<char> word, string path) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value
        : NoDataMark.Parse(word.ToString().Replace('\u2212', '-'))
            ?? throw new InputException($"{path} has {Quoted.Text(word.ToString())} where a number belongs. Correct it.");

    private static InputException Miscounted(string path, string how) =>
        new($"{path} holds {how} values than ncols × nrows. Check its header, and that it is complete.");

    [GeneratedRegex(@"^\s*(ncols|nrows|[xy]llc(orner|enter)|cellsize)\s*[-+0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex FirstKeyword();
}
