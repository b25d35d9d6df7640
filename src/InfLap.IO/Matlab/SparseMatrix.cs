using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>MATLAB's sparse matrix. The entries of column j are those from <c>starts[j]</c> up to the next start.</summary>
internal sealed class SparseMatrix(int[] shape, int[] starts, int[] rows, double[] values, string label)
{
    /// <summary>A dense mask of the entries that are not 0.</summary>
    public NpyArray Pattern()
    {
        NpyArray.CheckSize(shape, label);
        var dense = new bool[NpyArray.CountOf(shape)];
        foreach ((int row, int column, double value) in Stored())
            dense[row * shape[1] + column] = Math.Abs(value) > 0;
        return NpyArray.FromWords<bool>(dense, new('b', sizeof(bool)), shape, label);
    }

    /// <summary>The row, the column and the value of each entry.</summary>
    public NpyArray Entries()
    {
        double[] all = [.. Stored().SelectMany(entry => new[] { entry.Row, entry.Column, entry.Value })];
        return NpyArray.FromWords<double>(all, new('f', sizeof(double)), [all.Length / 3, 3], label);
    }

    private IEnumerable<(int Row, int Column, double Value)> Stored()
    {
        if (shape is not [int height, int width] || starts.Length != width + 1L || starts[0] != 0)
            throw new InvalidDataException();
        for (int column = 0; column < width; column++)
        {
            int end = starts[column + 1];
            if (end < starts[column] || end > Math.Min(rows.Length, values.Length))
                throw new InvalidDataException();
            for (int entry = starts[column]; entry < end; entry++)
                yield return (uint)rows[entry] < height ? (rows[entry], column, values[entry]) : throw new InvalidDataException();
        }
    }
}
