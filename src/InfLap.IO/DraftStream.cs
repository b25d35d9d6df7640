namespace InfLap.IO;

/// <summary>
/// A file that is being written. .NET reports one that outgrows what the system allows as an argument out of range, which could
/// not be told from a fault of ours once it has left the call. This makes it an <see cref="IOException"/>.
/// </summary>
/// <param name="file">The file. It must have no buffer, so that nothing but a write can make it grow.</param>
internal sealed class DraftStream(FileStream file) : Stream
{
    public override bool CanRead => file.CanRead;

    public override bool CanSeek => file.CanSeek;

    public override bool CanWrite => file.CanWrite;

    public override long Length => file.Length;

    public override long Position { get => file.Position; set => file.Position = value; }

    public override void Flush() => file.Flush();

    public override int Read(byte[] buffer, int offset, int count) => file.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            file.Write(buffer);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            throw PastQuota(failure);
        }
    }

    public override void SetLength(long value)
    {
        try
        {
            file.SetLength(value);
        }
        catch (ArgumentOutOfRangeException failure) when (value >= 0)
        {
            throw PastQuota(failure);
        }
    }

    private static IOException PastQuota(ArgumentOutOfRangeException failure) => new("The file is too large.", failure);
}
