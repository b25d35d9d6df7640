using System.Diagnostics;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class SafeFileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void CheckingChangesNothing()
    {
        string old = scratch.Write("old", "kept");
        DateTime written = File.GetLastWriteTimeUtc(old);
        SafeFile.CheckWritable(old);
        SafeFile.CheckWritable(scratch.File("new"));

        Assert.Equal([old], Directory.GetFileSystemEntries(scratch.Root));
        Assert.Equal(("kept", written), (File.ReadAllText(old), File.GetLastWriteTimeUtc(old)));
    }

    [Fact]
    public void AnUnwritablePlaceIsRefusedByCheckAndWriteAlike()
    {
        foreach (Action<string> attempt in (Action<string>[])[SafeFile.CheckWritable, WriteNew])
        {
            Refusal.Says(() => attempt(scratch.File("missing/a")), "missing", "does not exist");
            Refusal.Says(() => attempt(scratch.Root), "is a folder");
            Refusal.Says(() => attempt(scratch.File(new string('a', 300))), "Cannot write");
            Refusal.Says(() => attempt(""), "blank");
        }

        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void AWriteProtectedFileIsRefused()
    {
        string path = scratch.Write("a", "kept");
        File.SetAttributes(path, FileAttributes.ReadOnly);
        Refusal.Says(() => SafeFile.CheckWritable(path), "write-protected");
        Refusal.Says(() => WriteNew(path), "write-protected");
        Assert.Equal("kept", File.ReadAllText(path));

        File.SetAttributes(path, FileAttributes.Normal);
        WriteNew(path);
        Assert.Equal("new", File.ReadAllText(path));
    }

    [Fact]
    public void APipeIsNotReplaced()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs mkfifo");
        ProcessResult.Of(new ProcessStartInfo("mkfifo", [scratch.File("pipe")]));
        Refusal.Says(() => WriteNew(scratch.File("pipe")), "is a pipe");
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNothingElse()
    {
        string path = scratch.Write("a", "kept");
        Refusal.Says(() => SafeFile.Write(path, _ => throw new IOException("No space left")), path, "No space left");
        Assert.Throws<OperationCanceledException>(() => SafeFile.Write(path, _ => throw new OperationCanceledException()));

        Assert.Equal([path], Directory.GetFileSystemEntries(scratch.Root));
        Assert.Equal("kept", File.ReadAllText(path));
    }

    [Fact]
    public void ALinkAndThePermissionsOfItsTargetSurvive()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("needs Unix permissions");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = scratch.Write("target", "old");
        File.SetUnixFileMode(target, Private);
        File.CreateSymbolicLink(scratch.File("link"), "target");
        File.CreateSymbolicLink(scratch.File("dangling"), "later");
        WriteNew(scratch.File("link"));
        WriteNew(scratch.File("dangling"));

        Assert.Equal("target", new FileInfo(scratch.File("link")).LinkTarget);
        Assert.Equal(("new", Private), (File.ReadAllText(target), File.GetUnixFileMode(target)));
        Assert.Equal("new", File.ReadAllText(scratch.File("later")));
    }

    [Fact]
    public void AnUnreadableFileIsRefused()
    {
        Refusal.Says(() => SafeFile.OpenRead(scratch.File("absent")), "absent", "no such file");
        Refusal.Says(() => SafeFile.OpenRead(scratch.Root), "is a folder");
        Refusal.Says(() => SafeFile.OpenRead(scratch.Write("a", "")), "is empty");
    }

    private static void WriteNew(string path) => SafeFile.Write(path, stream => stream.Write("new"u8));
}
