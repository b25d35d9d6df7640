using InfLap.Domains.Networks;
using InfLap.IO.Arrays;

namespace InfLap.IO.Networks;

/// <summary>
/// What <c>scipy.sparse.save_npz</c> writes, as the adjacency matrix of a graph whose ids count from 0. The names of the arrays
/// tell the formats apart, all but CSR and CSC, which are transposes and so give the same undirected graph.
/// </summary>
internal static class SparseArchive
{
    public static bool Holds(Npz archive) => archive.Contains("format") && archive.Contains("shape") && archive.Contains("data");

    public static Network Read(Npz archive, string path, EdgeEntries? entries, List<string> notes)
    {
        if (archive.Read("shape").ToInts() is not [int rows, int columns])
            throw new InputException($"{path} holds a sparse array that is no matrix. Save one with two axes.");
        NpyArray data = archive.Read("data");
        var matrix = new Adjacency(rows, columns, entries, path, notes, problem => new InputException($"{path}: {problem}"))
        {
            IsDense = data.Shape.Length > 1,
        };
        bool isSound = archive.Contains("indptr") ? AddCompressed(archive, data, matrix)
            : archive.Contains("offsets") ? AddDiagonals(archive, data, matrix)
            : AddCoordinates(archive, data.ToDoubles(), matrix);
        return isSound
            ? matrix.ToNetwork(firstId: 0)
            : throw new InputException($"{path} has arrays that do not fit together. Save it again with scipy.sparse.save_npz.");
    }

    /// <summary>CSR, CSC and BSR. The first two have blocks of one entry.</summary>
    private static bool AddCompressed(Npz archive, NpyArray data, Adjacency matrix)
    {
        int[] starts = archive.Read("indptr").ToInts(), columns = archive.Read("indices").ToInts();
        (int height, int width) = data.Shape is [_, int high, int wide] ? (high, wide) : (1, 1);
        double[] values = data.ToDoubles();
        if (starts is not [0, ..] || starts[^1] > columns.Length || (long)columns.Length * height * width != values.Length)
            return false;

        for (int row = 0, entry = 0; row + 1 < starts.Length; row++)
        {
            if (starts[row + 1] < starts[row] || starts[row + 1] > starts[^1])
                return false;
            for (int block = starts[row]; block < starts[row + 1]; block++)
            {
                long top = (long)row * height, left = (long)columns[block] * width;
                for (int within = 0; within < height * width; within++)
                    matrix.Add(top + within / width, left + within % width, values[entry++]);
            }
        }

        return true;
    }

    private static bool AddDiagonals(Npz archive, NpyArray data, Adjacency matrix)
    {
        int[] offsets = archive.Read("offsets").ToInts();
        if (data.Shape is not [int diagonals, int width] || diagonals != offsets.Length)
            return false;

        double[] values = data.ToDoubles();
        for (int entry = 0; entry < values.Length; entry++)
        {
            long column = entry % width, row = column - offsets[entry / width];
            if (row >= 0 && Math.Max(row, column) < matrix.Size)
                matrix.Add(row, column, values[entry]);
        }

        return true;
    }

    private static bool AddCoordinates(Npz archive, double[] values, Adjacency matrix)
    {
        int[] places = archive.Contains("coords")
            ? archive.Read("coords").ToInts()
            : [.. archive.Read("row").ToInts(), .. archive.Read("col").ToInts()];
        if (places.Length != 2 * values.Length)
            return false;
        for (int entry = 0; entry < values.Length; entry++)
            matrix.Add(places[entry], places[values.Length + entry], values[entry]);
        return true;
    }
}
