using InfLap.IO.Arrays;

namespace InfLap.IO.Matlab;

/// <summary>Turns a sparse matrix into a mask of its non-zero entries.</summary>
internal static class SparsePattern
{
    /// <summary>The stored entries of column j are those from <paramref name="starts"/>[j] up to the next start.</summary>
    public static NpyArray Dense(int[] shape, int[] starts, int[] rows, bool[] isNonZero, string label)
    {
        if (shape is not [int height, int width] || starts.Length != width + 1L || starts[0] != 0)
            throw new InvalidDataException();
        NpyArray.CheckSize(shape, label);

        bool[] dense = new bool[height * width];
        for (int column = 0; column < width; column++)
        {
            int end = starts[column + 1];
            if (end < starts[column] || end > Math.Min(rows.Length, isNonZero.Length))
                throw new InvalidDataException();
            for (int entry = starts[column]; entry < end; entry++)
            {
                if ((uint)rows[entry] >= height)
                    throw new InvalidDataException();
                dense[rows[entry] * width + column] = isNonZero[entry];
            }
        }

        return NpyArray.FromWords<bool>(dense, new('b', sizeof(bool)), shape, label);
    }
}
