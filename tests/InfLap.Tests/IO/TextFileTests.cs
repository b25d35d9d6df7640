using System.Text;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class TextFileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    [InlineData("latin1")]
    public void AnEncodingIsRecognisedWithAndWithoutItsMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (byte[] mark in (byte[][])[[], encoding.GetPreamble()])
        {
            File.WriteAllBytes(scratch.File("a"), [.. mark, .. encoding.GetBytes("Mälaren")]);
            Assert.Equal("Mälaren", TextFile.Read(scratch.File("a")));
        }
    }

    [Fact]
    public void BlankBinaryAndOversizedFilesAreRefused()
    {
        Refusal.Says(() => TextFile.Read(scratch.Write("a", "\uFEFF \n")), "is empty");
        Refusal.Says(() => TextFile.Read(TestFiles.Case("mask-1bit.png")), "not a text file");
        using (FileStream stream = File.Create(scratch.File("huge")))
            stream.SetLength((TextFile.MaxMebibytes << 20) + 1);
        Refusal.Says(() => TextFile.Read(scratch.File("huge")), "256 MiB");
    }
}
