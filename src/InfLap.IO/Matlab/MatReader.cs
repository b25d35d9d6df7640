using System.IO.Compression;
using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>Reads versions 5 to 7. Cells, structures and objects are named but never entered, so nothing nests.</summary>
internal sealed class MatReader(Stream file, string path, bool isBigEndian)
{
    public static List<Variable> Variables(Stream file, string path, bool isBigEndian) =>
        new MatReader(file, path, isBigEndian).List();

    private List<Variable> List()
    {
        var variables = new List<Variable>();
        var tags = new MatElements(file, isBigEndian, path);
        for (long next = Mat.HeaderBytes; next < file.Length;)
        {
            if (variables.Count == Mat.MaxVariables)
                throw Mat.TooMany(path);
            file.Position = next;
            var place = new Place(next, IsCompressed: tags.Begin() == MatCodes.Compressed, tags.Remaining);
            next = file.Position + place.Length;
            if (next > file.Length)
                throw new InvalidDataException();

            Header header = Open(place, path, (elements, _) => ReadHeader(elements));
            int[] shape = header.IsNumeric ? header.Shape : [];
            variables.Add(new Variable(header.Name, shape, () => Read(place, header, asEntries: false))
            {
                ReadEntries = header.IsSparse ? () => Read(place, header, asEntries: true) : null,
            });
        }

        // The data of MATLAB's objects follow as a variable without a name.
        return variables.FindAll(variable => variable.Name.Length > 0);
    }

    private NpyArray Read(Place place, Header header, bool asEntries)
    {
        string label = Variable.Label(path, header.Name);
        if (!header.IsNumeric || (header.Flags & MatCodes.ComplexFlag) != 0)
            throw Mat.NotNumbers(label);
        if (!asEntries)
            NpyArray.CheckSize(header.Shape, label);

        return Open(place, label, (elements, content) =>
        {
            Packed.RefuseBomb(label, place.Length, elements.Remaining, "save -v6");
            ReadHeader(elements);
            NpyArray array = !header.IsSparse ? elements.ReadNumbers(header.Shape)
                : asEntries ? ReadSparse(elements, header, label).Entries()
                : ReadSparse(elements, header, label).Pattern();

            // More than padding is left where Octave has labelled a logical sparse matrix as a dense one.
            if (elements.Remaining > 2 * MatCodes.TagBytes)
                throw new InvalidDataException();
            if (place.IsCompressed)
                Packed.CopyAtMost(content, Stream.Null, elements.Remaining + MatCodes.TagBytes);
            return header.Class == MatCodes.SingleClass
                ? NpyArray.FromWords<float>(array.ToFloats(), new('f', sizeof(float)), array.Shape, label)
                : array;
        });
    }

    private T Open<T>(Place place, string label, Func<MatElements, Stream, T> read)
    {
        file.Position = place.Start + (place.IsCompressed ? MatCodes.TagBytes : 0);
        using Stream? unpacked = place.IsCompressed ? new ZLibStream(file, CompressionMode.Decompress, leaveOpen: true) : null;
        var elements = new MatElements(unpacked ?? file, isBigEndian, label);
        return elements.Begin() == MatCodes.Matrix ? read(elements, unpacked ?? file) : throw new InvalidDataException();
    }

    private static Header ReadHeader(MatElements elements)
    {
        int flags = elements.ReadHeaderWords()[0];
        int[] shape = (flags & MatCodes.ClassBits) == MatCodes.ObjectClass ? [] : elements.ReadHeaderWords();
        return Array.Exists(shape, side => side < 0) ? throw new InvalidDataException() : new(flags, shape, elements.ReadName());
    }

    private static SparseMatrix ReadSparse(MatElements elements, Header header, string label)
    {
        int[] rows = elements.ReadNumbers().ToInts(), starts = elements.ReadNumbers().ToInts();
        NpyArray values = elements.ReadSparseValues((header.Flags & MatCodes.LogicalFlag) != 0, starts.LastOrDefault());
        return new SparseMatrix(header.Shape, starts, rows, values.ToDoubles(), label);
    }

    private sealed record Place(long Start, bool IsCompressed, long Length);

    private sealed record Header(int Flags, int[] Shape, string Name)
    {
        public int Class => Flags & MatCodes.ClassBits;

        public bool IsSparse => Class == MatCodes.SparseClass;

        public bool IsNumeric => IsSparse || Array.Exists(MatCodes.Numbers, number => number.Class == Class);
    }
}
