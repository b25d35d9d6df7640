namespace InfLap.IO.Images;

/// <summary>Lays out the rows of a raster as PNG and TIFF store them, with each value rounded to the nearest sample.</summary>
internal sealed class RowPacker(Raster raster)
{
    private readonly Samples samples = raster.Format.Samples;

    public int Width => raster.Sides[^1];

    public int Height => raster.Sides.Length > 1 ? raster.Sides[^2] : 1;

    public int Pages => raster.Sides.Length > 2 ? raster.Sides[0] : 1;

    public int RowBytes => (int)(((long)Width * raster.Planes.Length * samples.Bits() + 7) / 8);

    /// <summary>The bytes of a row, counted through all pages.</summary>
    public byte[] Pack(int row, bool isBigEndian)
    {
        byte[] bytes = new byte[RowBytes];
        int bits = samples.Bits(), size = samples.Bytes();
        long place = 0;
        for (int pixel = row * Width; pixel < (row + 1) * Width; pixel++)
        {
            foreach (double[] plane in raster.Planes)
            {
                // Samples of under 8 bits fill each byte from its top.
                long word = WordOf(plane[pixel]) << (bits < 8 ? 8 - bits - (int)(place % 8) : 0);
                for (int part = 0; part < size; part++)
                    bytes[place / 8 + part] |= (byte)(word >> 8 * (isBigEndian ? size - 1 - part : part));
                place += bits;
            }
        }

        return bytes;
    }

    private long WordOf(double value) => samples switch
    {
        Samples.Float64 => BitConverter.DoubleToInt64Bits(value),
        Samples.Float32 => BitConverter.SingleToInt32Bits((float)value),
        _ => (long)Math.Clamp(Math.Round(value), samples.IsUnsigned() ? 0 : short.MinValue, samples.Highest()),
    };
}
