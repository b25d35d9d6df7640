using System.Buffers.Binary;
using System.IO.Compression;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class NpzTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void NumPyReadsWhatIsWritten()
    {
        double[] values = [0.1, -2, double.NaN, 4, 5, 1e300];
        string path = Write(
            ("u", NpyArray.Of(values, 2, 3)),
            ("flags", NpyArray.Of((bool[])[true, false])),
            ("ints", NpyArray.Of((int[])[-7])),
            ("longs", NpyArray.Of((long[])[1L << 40])),
            ("bytes", NpyArray.Of((byte[])[255])),
            ("none", NpyArray.Of(Array.Empty<int>(), 0, 2)),
            ("scalar", NpyArray.Scalar(2.5)),
            ("blank", NpyArray.Text("")),
            ("meta", NpyArray.Text("Λ₁ 𝛌")));

        string printed = Python.Run("""
            import sys, numpy
            file = numpy.load(sys.argv[1])
            print('; '.join(f'{name} {a.dtype} {a.shape} {ascii(a.tolist())}' for name, a in file.items()))
            """, path);

        Assert.Equal(
            "u float64 (2, 3) [[0.1, -2.0, nan], [4.0, 5.0, 1e+300]]; flags bool (2,) [True, False]; ints int32 (1,) [-7]; " +
            "longs int64 (1,) [1099511627776]; bytes uint8 (1,) [255]; none int32 (0, 2) []; scalar float64 () 2.5; " +
            @"blank <U1 () ''; meta <U4 () '\u039b\u2081 \U0001d6cc'",
            printed);
    }

    [Theory]
    [InlineData("savez")]
    [InlineData("savez_compressed")]
    public void WhatNumPyWritesIsRead(string function)
    {
        string path = scratch.File("a.npz");
        Python.Run($"""
            import sys, numpy as np
            np.{function}(sys.argv[1], long=np.arange(700001), scalar=2.5, text=np.array('\u039b\U0001d6cc', '>U9'), pickle=None)
            """, path);

        using var archive = Npz.Open(path);
        Assert.Equal(["long", "scalar", "text", "pickle"], archive.Names);
        Assert.True(archive.Read("long").ToInts().SequenceEqual(Enumerable.Range(0, 700001)));
        Assert.Empty(archive.Read("scalar").Shape);
        Assert.Equal([2.5], archive.Read("scalar").ToDoubles());
        Assert.Equal("Λ𝛌", archive.Read("text").ToText());
        Assert.False(archive.Contains("u"));
        Refusal.Says(() => archive.Read("pickle"), path, "pickled");
        Refusal.Says(() => archive.Read("u"), path, "'u'", "'long', 'scalar'");
    }

    [Fact]
    public void ALargeArrayIsWrittenWithoutACopy()
    {
        double[] values = [.. Enumerable.Range(0, 1_000_003).Select(index => Math.Sqrt(index))];
        long before = GC.GetAllocatedBytesForCurrentThread();
        string path = Write(("u", NpyArray.Of(values)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);

        using var archive = Npz.Open(path);
        Assert.True(values.SequenceEqual(archive.Read("u").ToDoubles()));
    }

    [Fact]
    public void TheSameArraysGiveTheSameBytesAtAnyTime()
    {
        byte[] first = File.ReadAllBytes(Write(("a", NpyArray.Text("same"))));
        Assert.Equal(first, File.ReadAllBytes(Write(("a", NpyArray.Text("same")))));
        using var archive = new ZipArchive(new MemoryStream(first));
        Assert.Equal(1980, archive.Entries[0].LastWriteTime.Year);
    }

    [Fact]
    public void AZipBombIsRefused()
    {
        const int UnpackedSizeOffset = 24;
        string path = Write(("a", NpyArray.Of(new byte[1000])));
        byte[] bytes = File.ReadAllBytes(path);
        int directory = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(directory + UnpackedSizeOffset), int.MaxValue);
        File.WriteAllBytes(path, bytes);

        using var archive = Npz.Open(path);
        Refusal.Says(() => archive.Read("a"), path, "zip bomb");
    }

    [Fact]
    public void DamagedArchivesAreReadOrRefused() =>
        Refusal.IsTheOnlyFailure(Write(("a", NpyArray.Of(new int[9])), ("b", NpyArray.Scalar(1))), 2000, path =>
        {
            using var archive = Npz.Open(path);
            archive.Read("a");
            archive.Read("b");
        });

    private string Write(params (string, NpyArray)[] arrays)
    {
        string path = scratch.File("a.npz");
        SafeFile.Write(path, stream => Npz.Write(stream, arrays));
        return path;
    }
}
