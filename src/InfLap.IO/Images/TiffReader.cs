using System.Globalization;
using BitMiracle.LibTiff.Classic;
using InfLap.IO.Arrays;

namespace InfLap.IO.Images;

/// <summary>Reads TIFF files. Several pages are a volume; thumbnails and overviews are passed over.</summary>
internal static class TiffReader
{
    /// <summary>The library counts pages in 16 bits with a sign.</summary>
    public const int MaxPages = short.MaxValue;

    public static Bitmap Read(byte[] bytes, string path, List<string> notes)
    {
        // The library misreads the offsets of this rare kind.
        if (bytes is [(byte)'M', _, 0, TiffDirectory.BigVersion, ..])
            throw new InputException($"{path} is a big-endian BigTIFF, which is not read. Save it as a plain TIFF.");

        List<TiffPage> all = [.. TiffDirectory.All(bytes).Take(MaxPages + 1).Select(fields => new TiffPage(fields))];
        if (all.Count > MaxPages)
            throw new InputException($"{path} has more than the limit of {MaxPages} pages. Save fewer.");
        Packed.RefuseBomb(path, bytes.Length, all.Sum(page => page.Fields.ValueBytes), "fewer tags");
        List<TiffPage> pages = all.Exists(page => !page.IsSideImage) ? all.FindAll(page => !page.IsSideImage) : [all[0]];
        Check(pages, path, bytes.Length);

        TiffPage first = pages[0];
        int[] shape = pages.Count > 1 ? [pages.Count, first.Height, first.Width] : [first.Height, first.Width];
        var image = new Bitmap(shape, first.Channels, first.Samples!.Value);
        using Tiff tiff = TiffLibrary.OpenRead(bytes);
        for (int index = 0, read = 0; read < pages.Count; index++)
        {
            if (index > 0 && !tiff.ReadDirectory())
                throw new InvalidDataException();
            if (all[index] == pages[read])
                TiffBlocks.Read(tiff, all[index], image, read++ * first.Height);
        }

        image = image.Upright(first.Fields.Number(TiffField.Orientation, 1), path, notes);
        image.NoData = first.Fields.Text(TiffField.GdalNoData) is { Length: > 0 } mark ? Marked(image, mark, path) : null;
        if (first.Fields.Has(TiffField.GeoKeys))
            notes.Add($"{path}: its georeferencing is not used, and is not carried into results.");
        if (first.Fields.Number(TiffField.ExtraSamples, 0) == (long)ExtraSample.ASSOCALPHA)
            notes.Add($"{path}: its colours are multiplied by alpha, and are taken as they are stored.");
        return Shown(image, pages, path);
    }

    private static void Check(List<TiffPage> pages, string path, long fileBytes)
    {
        TiffPage first = pages[0];
        int odd = pages.FindIndex(page => page.Kind != first.Kind);
        if (odd >= 0)
            throw new InputException($"Page {odd + 1} of {path} differs from the first in size or type. Leave it out.");

        pages.ForEach(page => page.CheckKind(path));
        long[] shape = pages.Count > 1 ? [pages.Count, first.Height, first.Width] : [first.Height, first.Width];
        Bitmap.CheckSize(path, shape, (first.Colours == Photometric.PALETTE ? 3 : first.Channels) * first.Samples!.Value.Bytes());
        pages.ForEach(page => page.CheckBlocks(path, fileBytes));
        Packed.RefuseBomb(path, fileBytes, pages.Sum(page => page.UnpackedBytes), "a TIFF writer");
    }

    /// <summary>The pixels in which every colour has the value that marks missing data.</summary>
    private static bool[] Marked(Bitmap image, string mark, string path)
    {
        string spelled = mark.EndsWith("inf", StringComparison.OrdinalIgnoreCase) ? mark + "inity" : mark;
        if (!double.TryParse(spelled, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            throw new InputException($"{path} marks missing data by {Quoted.Text(mark)}, which is no number. Correct its tag.");

        value = image.Samples == Samples.Float32 ? (float)value : value;
        bool[] marked = new bool[image.Pixels];
        for (int pixel = 0; pixel < marked.Length; pixel++)
            marked[pixel] = Has(pixel, 0) && (image.Channels < 3 || (Has(pixel, 1) && Has(pixel, 2)));
        return marked;

        bool Has(int pixel, int channel) => image[pixel, channel] == value;
    }

    /// <summary>The image with colours for the indices of a palette, and with black as zero.</summary>
    private static Bitmap Shown(Bitmap stored, List<TiffPage> pages, string path)
    {
        if (pages[0].Colours == Photometric.MINISWHITE && stored.Samples.IsUnsigned())
        {
            return stored.Recoded(stored.Channels, stored.Samples, (pixel, channel) =>
                channel == 0 ? stored.Samples.Highest() - stored[pixel, 0] : stored[pixel, channel]);
        }

        if (pages[0].Colours != Photometric.PALETTE)
            return stored;

        int colours = stored.Samples.Highest() + 1, pagePixels = stored.Width * stored.Height;
        List<byte[]> palettes = pages.ConvertAll(page => Palette(page, colours, path));
        return stored.Recoded(3, Samples.Bits8, (pixel, channel) =>
            palettes[pixel / pagePixels][channel * colours + (int)stored[pixel, 0]]).GreyIfColourless();
    }

    /// <summary>All reds, all greens and all blues. They have 16 bits, though some writers use only the lower 8.</summary>
    private static byte[] Palette(TiffPage page, int colours, string path)
    {
        long[] levels = [.. page.Fields.Numbers(TiffField.ColourMap)];
        if (levels.Length != 3 * colours)
            throw new InputException($"{path} has a damaged palette. Save it again as RGB.");
        int shift = levels.Max() > byte.MaxValue ? 8 : 0;
        return Array.ConvertAll(levels, level => (byte)(level >> shift));
    }
}
