namespace InfLap.IO.Images;

/// <summary>Decodes PNG, JPEG, BMP and TIFF files, which it tells apart by their first bytes.</summary>
internal static class ImageFile
{
    public static bool HasExtension(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".bmp" or ".tif" or ".tiff";

    public static Bitmap Read(string path, List<string> notes)
    {
        byte[] bytes = SafeFile.ReadBytes(path, Bitmap.MaxMebibytes);
        try
        {
            return bytes switch
            {
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => PngReader.Read(bytes, path),
                [0xFF, 0xD8, ..] => JpegReader.Read(bytes, path, notes),
                [(byte)'B', (byte)'M', ..] => BmpReader.Read(bytes, path),
                [(byte)'I', (byte)'I', ..] or [(byte)'M', (byte)'M', ..] => TiffReader.Read(bytes, path, notes),
                _ => throw new InputException($"{path} is not a PNG, JPEG, BMP or TIFF image. Save it as a PNG."),
            };
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The decoders are ports from C, and damage surfaces in them as exceptions of many types.
            throw new InputException($"{path} is truncated, damaged or of a rare kind. Save it again as a PNG or TIFF.", failure);
        }
    }
}
