using InfLap.IO.Arrays;

namespace InfLap.IO.Masks;

/// <summary>Masks in .npy and .npz files: zero and NaN are outside, all else is inside.</summary>
internal static class ArrayMask
{
    /// <summary>The name under which a result file keeps its mask.</summary>
    private const string UsualName = "interior";

    public static Mask Read(string path, string? variable, bool invert)
    {
        var notes = new List<string>();
        NpyArray array = Load(path, variable, notes);
        if (array.Shape is not [int height, int width])
        {
            throw new InputException(
                $"{array.Name} has the shape ({string.Join(", ", array.Shape)}), but a mask has two axes. Save one 2-D slice.");
        }

        bool[] inside = array.ToBools();
        if (invert)
        {
            foreach (ref bool entry in inside.AsSpan())
                entry = !entry;
        }

        if (inside.AsSpan().Contains(true))
            return new Mask(width, height, inside, notes);
        throw new InputException(invert
            ? $"{array.Name} has nothing inside: no entry is zero or NaN. Leave out --invert."
            : $"{array.Name} has nothing inside: every entry is zero or NaN. Mark the domain with non-zero entries.");
    }

    private static NpyArray Load(string path, string? variable, List<string> notes)
    {
        using FileStream stream = SafeFile.OpenRead(path);
        bool isZip = SafeFile.Reading(path, () => stream.ReadByte() == 'P' && stream.ReadByte() == 'K');
        if (isZip)
        {
            using var archive = Npz.Open(path);
            return archive.Read(variable ?? Choose(archive, path, notes));
        }

        stream.Position = 0;
        NpyArray array = Npy.Read(stream, path);
        if (variable is not null)
            notes.Add($"{path} holds one unnamed array, so --variable has no effect.");
        return array;
    }

    private static string Choose(Npz archive, string path, List<string> notes)
    {
        List<string> planes = [.. archive.Names.Where(name => archive.ShapeOf(name).Length == 2)];
        if (planes.Count == 1)
            return planes[0];
        if (planes.Count == 0)
        {
            throw new InputException(
                $"{path} has no 2-D array for --variable to pick. It holds {Quoted.List(archive.Names)}. Save the mask in it.");
        }

        if (!planes.Contains(UsualName))
            throw new InputException($"{path} holds several 2-D arrays: {Quoted.List(planes)}. Pick one with --variable.");

        notes.Add($"{path}: took the array '{UsualName}' as the mask; --variable picks another.");
        return UsualName;
    }
}
