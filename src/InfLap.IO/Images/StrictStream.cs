namespace InfLap.IO.Images;

/// <summary>Fails at its end, where a decoder would carry on with zeros and accept a truncated file.</summary>
internal sealed class StrictStream(byte[] bytes) : MemoryStream(bytes, writable: false)
{
    public override int ReadByte() => Position < Length ? base.ReadByte() : throw new EndOfStreamException();

    public override int Read(byte[] buffer, int offset, int count) =>
        Position + count <= Length ? base.Read(buffer, offset, count) : throw new EndOfStreamException();
}
