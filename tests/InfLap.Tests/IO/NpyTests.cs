using System.IO.Compression;
using System.Text;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class NpyTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void EveryTypeOrderAndVersionThatNumPyWritesIsRead()
    {
        Python.Run("""
            import sys, itertools, numpy as np
            types = 'i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8'.split()
            for code, ends, order, version in itertools.product(types, '<>', 'CF', (1, 2, 3)):
                values = np.arange(24).reshape(2, 3, 4) - (0 if code[0] == 'u' else 5)
                with open(f'{sys.argv[1]}/{code}{ord(ends)}{order}{version}.npy', 'wb') as file:
                    np.lib.format.write_array(file, values.astype(ends + code, order=order), (version, 0))
            """, scratch.Root);

        string[] paths = Directory.GetFiles(scratch.Root);
        Assert.Equal(132, paths.Length);
        foreach (string path in paths)
        {
            NpyArray array = Read(File.ReadAllBytes(path));
            int[] expected = [.. Enumerable.Range(Path.GetFileName(path)[0] == 'u' ? 0 : -5, 24)];
            Assert.Equal([2, 3, 4], array.Shape);
            Assert.Equal(expected, array.ToInts());
            Assert.Equal(expected.Select(value => (double)value), array.ToDoubles());
            Assert.Equal(expected.Select(value => value != 0), array.ToBools());
        }
    }

    [Theory]
    [InlineData("'|O'", "(1,)", "pickled")]
    [InlineData("'<c16'", "(1,)", "complex")]
    [InlineData("[('shape', '<f8')]", "(1,)", "structured")]
    [InlineData("'<M8[s]'", "(1,)", "unsupported type")]
    [InlineData("'<f8'", "(16384, 16384)", "truncated")]
    [InlineData("'<f8'", "(16384, 16385)", "limit")]
    [InlineData("'<f8'", "(4294967296, 4294967296)", "limit")]
    [InlineData("'<U2000000000'", "(2,)", "limit")]
    [InlineData("'<f8'", "(-1,)", "damaged")]
    [InlineData("'<f8'", "(NaN,)", "damaged")]
    public void AnUnusableArrayIsRefusedWithoutAllocating(string type, string shape, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal.Says(() => Read(Header(type, shape)), "a.npy", cause);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void AStreamOfUnknownLengthIsNotTakenAtItsWord()
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(Header("'<f8'", "(16384, 16384)"));
        packed.Position = 0;

        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal.Says(() => Npy.Read(new GZipStream(packed, CompressionMode.Decompress), "a.npy"), "truncated");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    [Fact]
    public void TextsGoToNumPyAndComeBack()
    {
        string[] texts = ["a", "", "Λ₁ 𝛌"];
        SafeFile.Write(scratch.File("ours.npy"), stream => Npy.Write(stream, NpyArray.Texts(texts)));
        Python.Run("""
            import os, sys, numpy as np
            os.chdir(sys.argv[1])
            texts = np.load('ours.npy')
            assert texts.tolist() == ['a', '', '\u039b\u2081 \U0001d6cc']
            np.save('wide.npy', texts.astype('>U7'))
            np.save('bytes.npy', np.char.encode(texts, 'utf-8'))
            """, scratch.Root);
        Assert.All(["wide.npy", "bytes.npy"], name => Assert.Equal(texts, Read(File.ReadAllBytes(scratch.File(name))).ToTexts()));
        Refusal.Says(() => NpyArray.Scalar(1).ToTexts(), "not a list of texts");
    }

    [Fact]
    public void AHugeHeaderIsRefused() =>
        Refusal.Says(() => Read([0x93, .. "NUMPY"u8, 2, 0, 255, 255, 255, 255]), "header", "limit");

    [Fact]
    public void AConversionThatWouldLoseSomethingIsRefused()
    {
        Refusal.Says(() => NpyArray.Scalar(1.5).ToInts(), "1.5");
        Refusal.Says(() => NpyArray.Scalar(double.NaN).ToInts(), "NaN");
        Refusal.Says(() => NpyArray.Scalar(256).ToBytes(), "0 to 255");
        Refusal.Says(() => NpyArray.Scalar(1).ToText(), "not a single text");
        Refusal.Says(() => NpyArray.Text("1").ToDoubles(), "holds text");
    }

    [Fact]
    public void AShapeMustMatchItsData() => Assert.Throws<ArgumentException>(() => NpyArray.Of(new double[5], 2, 3));

    [Theory]
    [InlineData("'>i2'")]
    [InlineData("'<U2'")]
    [InlineData("'|S3'")]
    public void DamagedFilesAreReadOrRefused(string type) =>
        Refusal.IsTheOnlyFailure([.. Header(type, "(2, 3)"), .. new byte[48]], 5000, bytes =>
        {
            NpyArray array = Read(bytes);
            if (!array.Type.IsText)
                Assert.Equal(NpyArray.CountOf(array.Shape), array.ToDoubles().Length);
        });

    private static NpyArray Read(byte[] bytes) => Npy.Read(new MemoryStream(bytes), "a.npy");

    private static byte[] Header(string type, string shape)
    {
        byte[] text = Encoding.ASCII.GetBytes($"{{'descr': {type}, 'fortran_order': True, 'shape': {shape}}}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)text.Length, 0, .. text];
    }
}
