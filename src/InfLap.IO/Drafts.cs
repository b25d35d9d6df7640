namespace InfLap.IO;

/// <summary>The temporary files that are being written, so that a process which must end can take them away.</summary>
internal static class Drafts
{
    private static readonly HashSet<string> Paths = [];
    private static bool isEnding;

    public static string NameBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".inflap-{Path.GetRandomFileName()}.tmp");

    public static FileStream Begin(string path)
    {
        lock (Paths)
        {
            FileStream stream = isEnding
                ? throw new OperationCanceledException()
                : new(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete, bufferSize: 0);
            Paths.Add(path);
            return stream;
        }
    }

    /// <summary>Deletes a draft, unless it has been given its real name.</summary>
    public static void End(string path)
    {
        lock (Paths)
        {
            if (Paths.Remove(path) && File.Exists(path))
                File.Delete(path);
        }
    }

    /// <summary>Deletes every draft, and lets no other begin.</summary>
    public static void Abandon()
    {
        lock (Paths)
        {
            isEnding = true;
            Array.ForEach([.. Paths], End);
        }
    }
}
