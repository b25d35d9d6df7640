using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;

namespace InfLap.IO.Images;

/// <summary>Unpacks the strips or tiles of a page into their places in an image.</summary>
internal static class TiffBlocks
{
    /// <summary>Reads the library's current page into the rows from <paramref name="firstRow"/> on.</summary>
    public static void Read(Tiff tiff, TiffPage page, Bitmap image, int firstRow)
    {
        if (page.Colours == Photometric.YCBCR)
            tiff.SetField(TiffTag.JPEGCOLORMODE, JpegColorMode.RGB);

        int width = page.BlockWidth, height = page.BlockHeight, channels = page.BlockChannels, rowBytes = page.BlockRowBytes;
        byte[] bytes = new byte[height * rowBytes];
        for (int block = 0; block < page.Blocks; block++)
        {
            (int plane, int place) = Math.DivRem(block, page.BlocksAcross * page.BlocksDown);
            int top = place / page.BlocksAcross * height, left = place % page.BlocksAcross * width;
            int rows = Math.Min(height, page.Height - top), columns = Math.Min(width, page.Width - left);
            Unpack(tiff, page, block, bytes, page.IsTiled ? bytes.Length : rows * rowBytes);
            for (int row = 0; row < rows; row++)
            {
                ReadOnlySpan<byte> samples = bytes.AsSpan(row * rowBytes, rowBytes);
                int first = (firstRow + top + row) * page.Width + left;
                for (int index = 0; index < columns * channels; index++)
                    image[first + index / channels, plane + index % channels] = Sample(samples, index, page);
            }
        }
    }

    private static void Unpack(Tiff tiff, TiffPage page, int block, byte[] bytes, int length)
    {
        (int errors, int warnings) = TiffLibrary.Complaints;
        int read = page.IsTiled ? tiff.ReadEncodedTile(block, bytes, 0, length) : tiff.ReadEncodedStrip(block, bytes, 0, length);

        // The fax decoder only warns where its data end early, and makes up the rest.
        bool isMadeUp = page.IsFax && TiffLibrary.Complaints.Warnings != warnings;
        if (read != length || TiffLibrary.Complaints.Errors != errors || isMadeUp)
            throw new InvalidDataException();
    }

    private static double Sample(ReadOnlySpan<byte> row, int index, TiffPage page) => (page.Format, page.Bits) switch
    {
        (SampleFormat.IEEEFP, 64) => MemoryMarshal.Cast<byte, double>(row)[index],
        (SampleFormat.IEEEFP, _) => MemoryMarshal.Cast<byte, float>(row)[index],
        (SampleFormat.INT, 32) => MemoryMarshal.Cast<byte, int>(row)[index],
        (SampleFormat.INT, 16) => MemoryMarshal.Cast<byte, short>(row)[index],
        (SampleFormat.INT, _) => (sbyte)row[index],
        (_, 32) => MemoryMarshal.Cast<byte, uint>(row)[index],
        (_, 16) => MemoryMarshal.Cast<byte, ushort>(row)[index],
        (_, int bits) => (byte)(row[index * bits / 8] << index * bits % 8) >> 8 - bits,
    };
}
