using System.Globalization;
using System.Text;
using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.IO.Tables;

namespace InfLap.IO.Networks;

/// <summary>Wavefront's .obj: its vertices, whose ids count from 1, and its faces. All else is passed over.</summary>
internal static class Obj
{
    public static Network Read(string path, List<string> notes)
    {
        var rows = new TextRows(JoinContinuedLines(TextFile.Read(path)), path);
        var mesh = new MeshBuilder(path, notes);
        (int Vertex, int Line) highest = (-1, 0);
        while (rows.MoveNext())
        {
            if (rows[0] is "v" or "V")
                mesh.Vertices.Add(new Point(rows.Real(1), rows.Real(2), rows.Count > 3 ? rows.Real(3) : 0));
            if (rows[0] is not ("f" or "F"))
                continue;
            for (int column = 1; column < rows.Count && rows[column] is not ['#', ..]; column++)
            {
                int vertex = Corner(rows, column, mesh.Vertices.Count);
                highest = vertex > highest.Vertex ? (vertex, rows.Line) : highest;
                mesh.AddCorner(vertex);
            }

            mesh.EndFace(rows.Error);
        }

        return highest.Vertex < mesh.Vertices.Count
            ? mesh.ToNetwork(VertexIds.Numbered(mesh.Vertices.Count, first: 1))
            : throw TextRows.ErrorAt(path, highest.Line,
                $"a face has the vertex {highest.Vertex + 1}, but there are {mesh.Vertices.Count}. Export the mesh again.");
    }

    /// <summary>The vertex of a corner such as 7/2/5. A negative number counts back from the latest vertex.</summary>
    private static int Corner(TextRows row, int column, int vertices)
    {
        ReadOnlySpan<char> cell = row[column], digits = cell.IndexOf('/') is >= 0 and var slash ? cell[..slash] : cell;
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int number) && number != 0 && number >= -vertices
            ? number > 0 ? number - 1 : vertices + number
            : throw row.Error($"{row.Quote(column)} names no vertex. Count them from 1, or back from -1.");
    }

    /// <summary>Joins a line that ends in a backslash with the next. Blank lines keep the later ones at their numbers.</summary>
    private static string JoinContinuedLines(string text)
    {
        if (!text.Contains('\\'))
            return text;
        var joined = new StringBuilder(text.Length);
        int owed = 0;
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            bool goesOn = line.TrimEnd().EndsWith('\\') && !line.Contains('#');
            joined.Append(goesOn ? line.TrimEnd()[..^1] : line).Append(goesOn ? ' ' : '\n', goesOn ? 1 : owed + 1);
            owed = goesOn ? owed + 1 : 0;
        }

        return joined.ToString();
    }
}
