using BitMiracle.LibTiff.Classic;

namespace InfLap.IO.Images;

/// <summary>Opens files with the TIFF library, and counts the complaints that it would print to the console.</summary>
internal static class TiffLibrary
{
    [ThreadStatic]
    private static int errors, warnings;

    static TiffLibrary() => Tiff.SetErrorHandler(new Counter());

    /// <summary>The complaints on this thread so far.</summary>
    public static (int Errors, int Warnings) Complaints => (errors, warnings);

    /// <summary>Opens a file at its first page, with its strips as they are stored.</summary>
    public static Tiff OpenRead(byte[] bytes) => Open(new StrictStream(bytes), "rc");

    /// <summary>Starts a file in this machine's byte order. The stream stays open.</summary>
    public static Tiff Create(Stream stream) => Open(stream, "w");

    private static Tiff Open(Stream stream, string mode) =>
        Tiff.ClientOpen("image", mode, stream, new KeptOpen()) ?? throw new InvalidDataException();

    private sealed class KeptOpen : TiffStream
    {
        public override void Close(object clientData)
        {
        }
    }

    private sealed class Counter : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) => errors++;

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) => warnings++;
    }
}
