using System.Runtime.CompilerServices;

namespace InfLap.IO.Matlab;

/// <summary>Stops the HDF5 library where a damaged file would lead it in circles or past the end.</summary>
internal sealed class WatchedStream(Stream file) : Stream
{
    /// <summary>A sound file is read about once, and its headers a few times.</summary>
    private const long MaxPasses = 32;

    private long allowance = MaxPasses * file.Length;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; } = file.Length;

    public override long Position { get => file.Position; set => file.Position = value; }

    public override int Read(Span<byte> buffer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if ((allowance -= Math.Max(buffer.Length, 1)) < 0)
            throw new InvalidDataException();
        file.ReadExactly(buffer);
        return buffer.Length;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
