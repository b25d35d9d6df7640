using System.IO.Compression;

namespace InfLap.IO.Images;

/// <summary>Writes a raster of unsigned samples as a PNG of the same depth and channels.</summary>
internal static class PngWriter
{
    /// <summary>The filter that stores each byte less the one above it, which packs smooth images well.</summary>
    private const byte UpFilter = 2;

    /// <summary>The packed rows are written out once they pass this many bytes.</summary>
    private const int ChunkBytes = 1 << 20;

    public static void Write(Stream stream, Raster raster)
    {
        var rows = new RowPacker(raster);
        int channels = raster.Planes.Length, depth = raster.Format.Samples.Bits();
        int type = (channels > 2 ? PngReader.ColourBit : 0) | (channels % 2 == 0 ? PngReader.AlphaBit : 0);
        byte[] header = [.. PngChunk.Word(rows.Width), .. PngChunk.Word(rows.Height), (byte)depth, (byte)type, 0, 0, 0];
        stream.Write(PngChunk.Signature);
        new PngChunk("IHDR", header).Write(stream);

        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            byte[] above = new byte[rows.RowBytes];
            for (int row = 0; row < rows.Height; row++)
            {
                byte[] bytes = rows.Pack(row, isBigEndian: true);
                for (int index = 0; index < bytes.Length; index++)
                    (above[index], bytes[index]) = (bytes[index], (byte)(bytes[index] - above[index]));
                packer.WriteByte(UpFilter);
                packer.Write(bytes);
                if (packed.Length > ChunkBytes)
                    WritePacked();
            }
        }

        WritePacked();
        new PngChunk("IEND", default).Write(stream);

        void WritePacked()
        {
            new PngChunk("IDAT", packed.ToArray()).Write(stream);
            packed.SetLength(0);
        }
    }
}
