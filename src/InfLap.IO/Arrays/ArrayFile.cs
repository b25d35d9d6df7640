using InfLap.IO.Matlab;
using InfLap.Options;

namespace InfLap.IO.Arrays;

/// <summary>The array in a .npy, .npz or .mat file: the one that is named, or the only one that fits its use.</summary>
internal static class ArrayFile
{
    public static bool HasExtension(string path) => Path.GetExtension(path).ToLowerInvariant() is ".npy" or ".npz" or ".mat";

    public static NpyArray Read(string path, string? name, ArrayUse use, List<string> notes)
    {
        NpyArray array = Load(path, name, use, notes, chosen => chosen.ReadEntries is not null && use == ArrayUse.Data
            ? throw new InputException($"{Variable.Label(path, chosen.Name)} is sparse, and so has no gaps. Save full(M).")
            : chosen.Read());
        return use.Fits(array.Shape) ? array : throw new InputException(
            $"{array.Name} has the shape ({string.Join(", ", array.Shape)}). Save {use.Role} with {use.Axes}.");
    }

    /// <summary>A dense matrix; or the <see cref="Variable.ReadEntries"/> of a sparse one, and its shape.</summary>
    public static (NpyArray Array, int[]? SparseShape) ReadMatrix(string path, string? name, List<string> notes)
    {
        int[]? sparseShape = null;
        NpyArray array = Load(path, name, ArrayUse.Matrix, notes, chosen =>
        {
            sparseShape = chosen.ReadEntries is null ? null : chosen.Shape;
            return (chosen.ReadEntries ?? chosen.Read)();
        });
        return (array, sparseShape);
    }

    /// <summary>The array of an archive that has a name, in any letter case; or null if there is none.</summary>
    public static NpyArray? Find(string path, string name)
    {
        if (Path.GetExtension(path).Equals(".npz", StringComparison.OrdinalIgnoreCase))
        {
            using var archive = Npz.Open(path);
            return Named([.. archive.Variables()]);
        }
        using FileStream stream = SafeFile.OpenRead(path);
        NpyArray none = NpyArray.Scalar(0);
        return Path.GetExtension(path).Equals(".mat", StringComparison.OrdinalIgnoreCase)
            && Mat.Read(stream, path, variables => Named(variables) ?? none) is var found && found != none ? found : null;

        NpyArray? Named(List<Variable> variables) => variables.OrderBy(variable => variable.Name != name)
            .FirstOrDefault(
                variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && LongAxes(variable) > 0)?.Read();
    }

    private static NpyArray Load(string path, string? name, ArrayUse use, List<string> notes, Func<Variable, NpyArray> read)
    {
        using FileStream stream = SafeFile.OpenRead(path);
        bool isZip = SafeFile.Reading(path, () => stream.ReadByte() == 'P' && stream.ReadByte() == 'K');
        stream.Position = 0;
        if (isZip)
        {
            using var archive = Npz.Open(path);
            return name is null ? Choose([.. archive.Variables()]) : archive.Read(name);
        }

        if (Path.GetExtension(path).Equals(".mat", StringComparison.OrdinalIgnoreCase))
            return Mat.Read(stream, path, Choose);
        if (name is not null)
            notes.Add($"{path} holds one unnamed array, so {Option.Variable} has no effect.");
        return Npy.Read(stream, path);

        NpyArray Choose(List<Variable> variables) => read(name is null
            ? Fittest(path, variables, use, notes)
            : variables.Find(variable => variable.Name == name) ?? throw Variable.Missing(path, name, NamesOf(variables)));
    }

    private static Variable Fittest(string path, List<Variable> variables, ArrayUse use, List<string> notes)
    {
        // MATLAB gives scalars and vectors two axes, so only the axes that are longer than one tell what an array is.
        List<Variable> fitting = variables.FindAll(variable => use.Fits(variable.Shape) && LongAxes(variable) > 0
            && !use.Others.Contains(variable.Name, StringComparer.OrdinalIgnoreCase));
        if (fitting.Exists(variable => LongAxes(variable) > 1))
            fitting.RemoveAll(variable => LongAxes(variable) == 1);
        if (fitting.Count == 0)
        {
            throw new InputException(
                $"{path} has no array of numbers with {use.Axes}. It holds {Quoted.List(NamesOf(variables))}. " +
                $"Save {use.Role} in it.");
        }

        Variable chosen = (fitting.Count == 1 ? fitting[0] : fitting.Find(variable => variable.Name == use.UsualName)
                ?? fitting.Find(variable => use == ArrayUse.Reference && variable.Name == "U"))
            ?? throw new InputException($"{path} holds several arrays that fit: {Quoted.List(NamesOf(fitting))}. {use.Cure}");
        if (fitting.Count > 1)
        {
            string other = use == ArrayUse.Holes ? "" : $"; {Option.Variable} picks another";
            notes.Add($"{path}: took the array '{chosen.Name}' as {use.Role}{other}.");
        }

        return chosen;
    }

    private static int LongAxes(Variable variable) => variable.Shape.Count(side => side > 1);

    private static List<string> NamesOf(List<Variable> variables) => variables.ConvertAll(variable => variable.Name);
}
