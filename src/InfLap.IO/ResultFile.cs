using InfLap.IO.Arrays;
using InfLap.IO.Results;

namespace InfLap.IO;

/// <summary>Saves and opens solutions. A file is written whole or not at all, and NumPy opens it without pickle.</summary>
public static class ResultFile
{
    /// <summary>Saves a solution as an .npz archive that holds all that is needed to verify and to draw it.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(Solution solution, string path)
    {
        ArgumentNullException.ThrowIfNull(solution);
        SafeFile.Write(path, stream => Npz.Write(stream, ResultArchive.Arrays(solution)));
    }

    /// <summary>
    /// Saves the graph that a solution was computed on: <c>points</c>, <c>edges</c>, <c>lengths</c>, <c>boundary</c> and
    /// <c>u</c>.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written, or the graph is too large for one.</exception>
    public static void WriteGraph(Solution solution, string path)
    {
        ArgumentNullException.ThrowIfNull(solution);
        SafeFile.Write(path, stream => Npz.Write(stream, GraphArchive.Arrays(solution)));
    }

    /// <summary>
    /// Opens a saved solution. Its residual is the saved one; <see cref="InfinityLaplacian.Verify"/> recomputes it.
    /// </summary>
    /// <exception cref="InputException">The file is no result, or is damaged.</exception>
    public static Solution Read(string path)
    {
        using Npz archive = Npz.Open(path);
        return ResultArchive.Read(archive, path);
    }

    /// <summary>Reads a first iterate: a saved result, any .npz with an array <c>u</c>, or an .npy array.</summary>
    /// <exception cref="InputException">The file holds no such array.</exception>
    public static Start ReadStart(string path)
    {
        NpyArray values;
        if (Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase))
        {
            using FileStream stream = SafeFile.OpenRead(path);
            values = SafeFile.Reading(path, () => Npy.Read(stream, path));
        }
        else
        {
            using Npz archive = Npz.Open(path);
            values = archive.Read("u");
        }

        return Start.From(values.ToDoubles(), values.Shape, Path.GetFileName(path));
    }
}
