using System.Globalization;
using System.Text;
using InfLap.Domains;
using InfLap.Domains.Networks;

namespace InfLap.IO.Networks;

/// <summary>Gmsh's .msh 2.2 and 4.1, as text or binary: the corners of its faces, with their tags as ids.</summary>
internal sealed class Gmsh
{
    private readonly GmshCursor file;
    private readonly MeshBuilder mesh;
    private readonly OrderedDictionary<long, int> places = [];

    private Gmsh(GmshCursor file, MeshBuilder mesh) => (this.file, this.mesh) = (file, mesh);

    public static Network Read(string path, List<string> notes)
    {
        byte[] bytes = SafeFile.ReadBytes(path, TextFile.MaxMebibytes);
        if (bytes is not [(byte)'$', not 0, ..])
            bytes = Encoding.UTF8.GetBytes(TextFile.Read(path));
        var reader = new Gmsh(new GmshCursor(bytes, path), new MeshBuilder(path, notes));
        reader.ReadSections();
        if (!reader.mesh.HasFaces)
            throw new InputException(
                $"{path} has no triangles or quadrangles. Mesh it in 2-D, with the surface in a physical group.");

        string[] tags = Array.ConvertAll(
            reader.mesh.DropUnusedVertices(), place => reader.places.GetAt(place).Key.ToString(CultureInfo.InvariantCulture));
        return reader.mesh.ToNetwork(VertexIds.Named(tags));
    }

    private void ReadSections()
    {
        bool? hasBlocks = null;
        for (string section = file.Word(); section != ""; section = file.Word())
        {
            if (section is not ['$', .. var name] || (hasBlocks is null && name is not ("MeshFormat" or "Comments")))
                throw file.Error($"{Quoted.Text(section)} begins no section that belongs here. Export the mesh from Gmsh again.");

            Action? read = (name, hasBlocks) switch
            {
                ("MeshFormat", _) => () => hasBlocks = ReadFormat(),
                ("Nodes", true) => () => ReadBlocks(ReadNodeBlock),
                ("Nodes", false) => ReadNodeList,
                ("Elements", true) => () => ReadBlocks(ReadElementBlock),
                ("Elements", false) => ReadElementList,
                _ => null,
            };
            read?.Invoke();
            if (read is null)
                file.SkipPast($"$End{name}");
            else
                file.Expect($"$End{name}");
        }
    }

    /// <summary>Returns whether nodes and elements come in blocks, as they do from version 4.</summary>
    private bool ReadFormat()
    {
        string version = file.Word();
        if (version is not ("2" or "2.0" or "2.1" or "2.2" or "4.1"))
            throw file.Error($"the format has the version {Quoted.Text(version)}. Export the mesh as version 4.1 or 2.2.");
        (long isBinary, long dataSize) = (file.TextNumber(), file.TextNumber());
        if (isBinary != 0)
            file.BeginBinary(int.CreateSaturating(dataSize));
        return version == "4.1";
    }

    private void ReadNodeList()
    {
        long count = file.TextNumber();
        file.EndLine();
        for (; count > 0; count--)
        {
            AddTag(file.Int());
            ReadPosition();
        }
    }

    /// <summary>As text, each element states its type and number of tags. In binary, a run of elements shares them.</summary>
    private void ReadElementList()
    {
        long left = file.TextNumber();
        file.EndLine();
        while (left > 0)
        {
            (long first, long second, long tags) = (file.Int(), file.Int(), file.Int());
            (long type, long count, long skipped) = file.IsBinary ? (first, second, tags + 1) : (second, 1, tags);
            for (; count > 0; count--, left--)
                ReadElement(type, skipped, file.Int);
        }
    }

    private void ReadBlocks(Action<long, long, long> readBlock)
    {
        file.EndLine();
        (long blocks, _, _, _) = (file.Size(), file.Size(), file.Size(), file.Size());
        for (; blocks > 0; blocks--)
        {
            (long dimension, _, long kind, long count) = (file.Int(), file.Int(), file.Int(), file.Size());
            readBlock(dimension, kind, count);
        }
    }

    private void ReadNodeBlock(long dimension, long isParametric, long count)
    {
        for (long node = 0; node < count; node++)
            AddTag(file.Size());
        for (long node = 0; node < count; node++)
        {
            ReadPosition();
            for (long parameter = 0; isParametric != 0 && parameter < dimension; parameter++)
                file.Real();
        }
    }

    private void ReadElementBlock(long dimension, long type, long count)
    {
        for (; count > 0; count--)
            ReadElement(type, skipped: 1, file.Size);
    }

    private void ReadElement(long type, long skipped, Func<long> next)
    {
        (int nodes, int corners) = ShapeOf(type);
        for (; skipped > 0; skipped--)
            next();
        for (int node = 0; node < nodes; node++)
        {
            long tag = next();
            if (node >= corners)
                continue;
            mesh.AddCorner(places.TryGetValue(tag, out int place)
                ? place
                : throw file.Error($"an element has the node {tag}, which is not listed. Export the mesh again."));
        }

        if (corners > 0)
            mesh.EndFace(file.Error);
    }

    private void AddTag(long tag)
    {
        if (!places.TryAdd(tag, places.Count))
            throw file.Error($"the node {tag} is listed twice. Export the mesh again.");
    }

    private void ReadPosition() => mesh.Vertices.Add(new Point(file.Real(), file.Real(), file.Real()));

    /// <summary>An element's nodes, and how many of the first are the corners of a face. Points and lines have none.</summary>
    private (int Nodes, int Corners) ShapeOf(long type) => type switch
    {
        15 => (1, 0),
        1 => (2, 0),
        8 => (3, 0),
        26 => (4, 0),
        2 => (3, 3),
        9 => (6, 3),
        21 => (10, 3),
        3 => (4, 4),
        16 => (8, 4),
        10 => (9, 4),
        36 => (16, 4),
        (>= 4 and <= 7) or (>= 11 and <= 14) or (>= 17 and <= 19) or (>= 29 and <= 31) =>
            throw file.Error("the mesh has volume elements, which are not read. Mesh it in 2-D, or save its nodes as points."),
        _ => throw file.Error($"elements of type {type} are not read. Export triangles or quadrangles of the first order."),
    };
}
