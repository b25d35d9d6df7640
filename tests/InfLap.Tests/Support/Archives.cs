using InfLap.IO;
using InfLap.IO.Arrays;

namespace InfLap.Tests.Support;

/// <summary>Damages result files.</summary>
internal static class Archives
{
    /// <summary>Copies a result with each number of one array changed, and returns the copy's path.</summary>
    public static string Changed(string source, string key, Converter<double, double> change, string path)
    {
        using Npz original = Npz.Open(source);
        NpyArray array = original.Read(key), changed = NpyArray.Of(Array.ConvertAll(array.ToDoubles(), change), array.Shape);
        SafeFile.Write(path, stream =>
            Npz.Write(stream, original.Names.Select(name => (name, name == key ? changed : original.Read(name)))));
        return path;
    }
}
