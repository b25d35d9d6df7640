using BitMiracle.LibTiff.Classic;

namespace InfLap.IO.Images;

/// <summary>Writes a raster as a TIFF of the same depth and channels, with a page for each layer of a volume.</summary>
internal static class TiffWriter
{
    /// <summary>About the size of a strip: large enough to pack well.</summary>
    private const int StripBytes = 1 << 16;

    public static void Write(Stream stream, Raster raster)
    {
        var rows = new RowPacker(raster);
        using Tiff tiff = TiffLibrary.Create(stream);
        for (int page = 0; page < rows.Pages; page++)
        {
            Describe(tiff, rows, raster.Planes.Length, raster.Format.Samples);
            for (int row = 0; row < rows.Height; row++)
                Require(tiff.WriteScanline(rows.Pack(page * rows.Height + row, !BitConverter.IsLittleEndian), row));
            Require(tiff.WriteDirectory());
        }
    }

    private static void Describe(Tiff tiff, RowPacker rows, int channels, Samples samples)
    {
        SampleFormat format = samples.IsFloat() ? SampleFormat.IEEEFP
            : samples.IsUnsigned() ? SampleFormat.UINT
            : SampleFormat.INT;
        tiff.SetField(TiffTag.IMAGEWIDTH, rows.Width);
        tiff.SetField(TiffTag.IMAGELENGTH, rows.Height);
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, channels);
        tiff.SetField(TiffTag.BITSPERSAMPLE, samples.Bits());
        tiff.SetField(TiffTag.SAMPLEFORMAT, format);
        tiff.SetField(TiffTag.PHOTOMETRIC, channels > 2 ? Photometric.RGB : Photometric.MINISBLACK);
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.ROWSPERSTRIP, Math.Clamp(StripBytes / rows.RowBytes, 1, rows.Height));

        // The low bits of computed floats are noise, on which deflate spends seconds to save little.
        tiff.SetField(TiffTag.COMPRESSION, samples.IsFloat() ? Compression.NONE : Compression.ADOBE_DEFLATE);
        if (channels % 2 == 0)
            tiff.SetField(TiffTag.EXTRASAMPLES, 1, new[] { (short)ExtraSample.UNASSALPHA });
    }

    private static void Require(bool isWritten)
    {
        if (!isWritten)
            throw new IOException("The TIFF data could not be written");
    }
}
