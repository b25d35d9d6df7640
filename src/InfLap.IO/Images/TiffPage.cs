using BitMiracle.LibTiff.Classic;

namespace InfLap.IO.Images;

/// <summary>How a page of a TIFF file is stored: in blocks, which are strips or tiles of all channels or of one.</summary>
internal sealed class TiffPage(TiffDirectory fields)
{
    /// <summary>More than LZW, deflate and JPEG can pack into a byte. Only fax codes, at a bit a row, pack more.</summary>
    private const long MaxRatio = 4096;

    /// <summary>The bits of the subfile type that mark a thumbnail and a transparency mask.</summary>
    private const int SideImageBits = 1 | 4;

    public TiffDirectory Fields => fields;

    public bool IsSideImage => (fields.Number(TiffField.SubfileType, 0) & SideImageBits) != 0;

    public int Width { get; } = int.CreateSaturating(fields.Number(TiffField.Width, 0));

    public int Height { get; } = int.CreateSaturating(fields.Number(TiffField.Height, 0));

    public int Channels { get; } = int.CreateSaturating(fields.Number(TiffField.SamplesPerPixel, 1));

    public int Bits { get; } = int.CreateSaturating(fields.Number(TiffField.BitsPerSample, 1));

    public SampleFormat Format { get; } = (SampleFormat)fields.Number(TiffField.SampleFormat, (long)SampleFormat.UINT);

    public Photometric Colours => (Photometric)fields.Number(TiffField.Photometric, IsFax ? 0 : (long)Photometric.MINISBLACK);

    public Compression Compression => (Compression)fields.Number(TiffField.Compression, (long)Compression.NONE);

    public bool IsFax => Compression is Compression.CCITTRLE or Compression.CCITTFAX3 or Compression.CCITTFAX4;

    public bool IsTiled => fields.Has(TiffField.TileWidth) || fields.Has(TiffField.TileHeight);

    public int BlockWidth => IsTiled ? int.CreateSaturating(fields.Number(TiffField.TileWidth, 0)) : Width;

    public int BlockHeight => int.CreateSaturating(
        IsTiled ? fields.Number(TiffField.TileHeight, 0) : Math.Min(fields.Number(TiffField.RowsPerStrip, Height), Height));

    public int BlockChannels => fields.Number(TiffField.PlanarConfiguration, 1) == (long)PlanarConfig.SEPARATE ? 1 : Channels;

    public int BlockRowBytes => (int)(((long)BlockWidth * BlockChannels * Bits + 7) / 8);

    public int BlocksAcross => (Width + BlockWidth - 1) / BlockWidth;

    public int BlocksDown => (Height + BlockHeight - 1) / BlockHeight;

    public int Blocks => BlocksAcross * BlocksDown * (Channels / BlockChannels);

    public long UnpackedBytes => (long)Blocks * BlockHeight * BlockRowBytes;

    /// <summary>What the pages of a volume have in common.</summary>
    public (int, int, int, int, SampleFormat, Photometric) Kind => (Width, Height, Channels, Bits, Format, Colours);

    /// <summary>The type that holds the samples exactly, if they are of a kind that is read.</summary>
    public Samples? Samples => (Format, Bits) switch
    {
        (SampleFormat.IEEEFP, 32) => InfLap.Samples.Float32,
        (SampleFormat.IEEEFP, 64) or (SampleFormat.INT or SampleFormat.UINT, 32) => InfLap.Samples.Float64,
        (SampleFormat.INT, 8 or 16) => InfLap.Samples.Signed16,
        (SampleFormat.UINT, _) => SampleTypes.Unsigned(Bits),
        _ => null,
    };

    /// <summary>Refuses a page of a kind that is not read.</summary>
    public void CheckKind(string path)
    {
        bool isPlain = Colours switch
        {
            Photometric.MINISBLACK or Photometric.MINISWHITE => Channels is 1 or 2,
            Photometric.RGB => Channels is 3 or 4,
            Photometric.PALETTE => Channels == 1 && Format == SampleFormat.UINT && Bits <= 16,
            Photometric.YCBCR => Compression == Compression.JPEG && BlockChannels == 3 && Channels == 3,
            _ => false,
        };
        if (!isPlain || fields.Number(TiffField.ExtraSamples, absent: -1) == (long)ExtraSample.UNSPECIFIED)
            throw new InputException($"{path} has channels other than grey, RGB and alpha. Convert it to RGB, or save one band.");
        if (Samples is null || (Bits < 8 && Channels > 1))
            throw new InputException($"{path} has a rare type of {Bits}-bit samples. Save it with 8 or 16 bits, or as floats.");
        if (!IsFax && Compression is not (Compression.NONE or Compression.LZW or Compression.PACKBITS or Compression.JPEG
            or Compression.DEFLATE or Compression.ADOBE_DEFLATE))
            throw new InputException($"{path} uses the compression {(int)Compression}, which is not read. Use LZW or deflate.");
    }

    /// <summary>Refuses blocks that the file cannot hold, since the library allocates what they declare.</summary>
    public void CheckBlocks(string path, long fileBytes)
    {
        Bitmap.CheckSize(path, [BlockHeight, BlockWidth], Channels * Samples!.Value.Bytes());
        long[] offsets = [.. fields.Numbers(TiffField.TileOffsets), .. fields.Numbers(TiffField.StripOffsets)];
        long[] lengths = [.. fields.Numbers(TiffField.TileByteCounts), .. fields.Numbers(TiffField.StripByteCounts)];
        if (offsets.Length < Blocks || offsets.Zip(lengths).Any(block => block.Second > fileBytes - block.First)
            || fields.Number(TiffField.ImageDepth, 1) != 1
            || (long)BlockHeight * (IsFax ? 1 : BlockRowBytes) > MaxRatio * fileBytes)
            throw new InvalidDataException();
    }
}
