using System.Runtime.InteropServices;
using InfLap.Domains;
using InfLap.Domains.Networks;

namespace InfLap.IO.Networks;

/// <summary>Collects the vertices and faces of a mesh file, and makes triangles of them.</summary>
internal sealed class MeshBuilder(string path, List<string> notes)
{
    private readonly List<int> corners = [], faceEnds = [];

    public List<Point> Vertices { get; } = [];

    public bool HasFaces => faceEnds.Count > 0;

    /// <summary>The network in two dimensions if every z is 0.</summary>
    public static Network Flattened(Network network) =>
        network.Dimension == 3 && Enumerable.Range(0, network.Count).All(node => network.Position(node).Z == 0)
            ? network with { Dimension = 2, Coordinates = [.. network.Coordinates.Where((_, index) => index % 3 < 2)] }
            : network;

    /// <summary>Adds a vertex, by its place among <see cref="Vertices"/>, to the face that is being read.</summary>
    public void AddCorner(int vertex) => corners.Add(vertex);

    public void EndFace(Func<string, InputException> error)
    {
        int count = corners.Count - (HasFaces ? faceEnds[^1] : 0);
        if (count is < 3 or > EarClipping.MaxCorners)
            throw error($"a face has {count} corners. Give it from 3 to {EarClipping.MaxCorners}.");
        faceEnds.Add(corners.Count);
    }

    /// <summary>Drops the vertices of no face, and returns the former places of the others.</summary>
    public int[] DropUnusedVertices()
    {
        int[] kept = [.. corners.Distinct().Order()], places = new int[Vertices.Count];
        for (int place = 0; place < kept.Length; place++)
            (places[kept[place]], Vertices[place]) = (place, Vertices[kept[place]]);
        foreach (ref int corner in CollectionsMarshal.AsSpan(corners))
            corner = places[corner];
        if (kept.Length < Vertices.Count)
            notes.Add($"{path}: left out {Vertices.Count - kept.Length} of the nodes, which are the corner of no face.");
        CollectionsMarshal.SetCount(Vertices, kept.Length);
        return kept;
    }

    public Network ToNetwork(VertexIds ids)
    {
        if (Vertices.Count == 0)
            throw new InputException($"{path} has no vertices. Check that its extension matches its content.");
        if (!HasFaces)
            notes.Add($"{path} has no faces, so its vertices are a point cloud.");

        double[] coordinates = new double[3 * Vertices.Count];
        for (int index = 0; index < coordinates.Length; index++)
            coordinates[index] = Vertices[index / 3][index % 3];
        return Flattened(new Network(ids) { Dimension = 3, Coordinates = coordinates, Triangles = Triangles() });
    }

    /// <summary>Each triangle once. A repeat, as Gmsh writes for each physical group, would hide the free edges.</summary>
    private int[] Triangles()
    {
        var triangles = new List<int>();
        var seen = new HashSet<(int, int, int)>();
        Action<int, int, int> add = (a, b, c) =>
        {
            int low = Math.Min(a, Math.Min(b, c)), high = Math.Max(a, Math.Max(b, c));
            if (a != b && b != c && c != a && seen.Add((low, a ^ b ^ c ^ low ^ high, high)))
                triangles.AddRange(a, b, c);
        };
        for (int face = 0, start = 0; face < faceEnds.Count; start = faceEnds[face++])
            EarClipping.Split(corners[start..faceEnds[face]], Vertices, add);
        return [.. triangles];
    }
}
