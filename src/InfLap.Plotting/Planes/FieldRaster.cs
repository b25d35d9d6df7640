using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>
/// A field at the centres of the pixels of a frame, in units of its magnitude, top row first. It is interpolated along the
/// grid's rows and then down the columns of pixels. Of a grid finer than the page, about one node a pixel is read.
/// </summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
/// <param name="Values">NaN where a value is missing, and <see cref="LineInterpolator.Outside"/> outside the domain.</param>
internal sealed record FieldRaster(int Width, int Height, float[] Values)
{
    public static FieldRaster Sample(FieldPicture picture, PageLayout layout, double magnitude)
    {
        SKRectI frame = layout.Frame;
        PageTransform toFrame = layout.Transform with { Anchor = layout.Transform.Anchor - (SKPoint)frame.Location };
        int[] columns = Thinned(picture.X, toFrame.ScaleX), rows = Thinned(picture.Y, toFrame.ScaleY);
        Array.Reverse(rows);
        double[] columnPlaces = Places(columns.Length, column => toFrame.PageX(picture.X[columns[column]]));
        double[] rowPlaces = Places(rows.Length, row => toFrame.PageY(picture.Y[rows[row]]));

        var onRows = new float[rows.Length * frame.Width];
        var nodeValues = new float[columns.Length];
        var interpolator = new LineInterpolator(columnPlaces);
        List<double>[] crossings = Crossings(picture.Outline, rowPlaces, p => new(toFrame.PageX(p.X), toFrame.PageY(p.Y)));
        for (int row = 0; row < rows.Length; row++)
        {
            ReadRow(picture, rows[row], columns, magnitude, nodeValues);
            interpolator.Fill(nodeValues, crossings[row], onRows.AsSpan(row * frame.Width, frame.Width));
        }

        float[] byColumn = Transposed(onRows, frame.Width, rows.Length);
        var pixels = new float[frame.Width * frame.Height];
        interpolator = new LineInterpolator(rowPlaces);
        double[] centres = Places(frame.Width, column => column + 0.5);
        crossings = Crossings(picture.Outline, centres, p => new(toFrame.PageY(p.Y), toFrame.PageX(p.X)));
        for (int column = 0; column < frame.Width; column++)
        {
            Span<float> line = pixels.AsSpan(column * frame.Height, frame.Height);
            interpolator.Fill(byColumn.AsSpan(column * rows.Length, rows.Length), crossings[column], line);
        }

        return new FieldRaster(frame.Width, frame.Height, Transposed(pixels, frame.Height, frame.Width));
    }

    /// <summary>The indices of the nodes to read: all, or an even choice of at least one a pixel.</summary>
    private static int[] Thinned(double[] nodes, double scale)
    {
        int stride = nodes.Length < 2 ? 1 : (int)Math.Clamp(1 / (scale * (nodes[1] - nodes[0])), 1, nodes.Length);
        var indices = new int[(nodes.Length + stride - 1) / stride];
        for (int index = 0; index < indices.Length; index++)
            indices[index] = index * stride;
        return indices;
    }

    private static double[] Places(int count, Func<int, double> place)
    {
        var places = new double[count];
        for (int index = 0; index < count; index++)
            places[index] = place(index);
        return places;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadRow(FieldPicture picture, int row, int[] columns, double magnitude, float[] nodeValues)
    {
        ReadOnlySpan<double> values = picture.Values.Span[(row * picture.X.Length)..];
        ReadOnlySpan<bool> interior = picture.Interior.Span[(row * picture.X.Length)..];
        for (int column = 0; column < columns.Length; column++)
        {
            double value = interior[columns[column]] ? values[columns[column]] : 0;
            double share = ColourScale.CanShow(value) ? value / magnitude : double.NaN;
            nodeValues[column] = Math.Abs(share) < ColourScale.Noise ? 0 : (float)share;
        }
    }

    /// <summary>For each of the ascending lines Y = const, the ascending X at which the mapped rings cross it.</summary>
    private static List<double>[] Crossings(IReadOnlyList<Point[]> rings, double[] lines, Func<Point, Point> map)
    {
        var crossings = new List<double>[lines.Length];
        for (int line = 0; line < lines.Length; line++)
            crossings[line] = [];
        foreach (Point[] ring in rings)
        {
            for (int corner = 0; corner < ring.Length; corner++)
            {
                Point from = map(ring[corner]), to = map(ring[(corner + 1) % ring.Length]);
                // An edge owns its lower end only, so every line has an even number of crossings.
                int found = Array.BinarySearch(lines, Math.Min(from.Y, to.Y));
                for (int line = found < 0 ? ~found : found; line < lines.Length && lines[line] < Math.Max(from.Y, to.Y); line++)
                    crossings[line].Add(from.X + (to.X - from.X) * (lines[line] - from.Y) / (to.Y - from.Y));
            }
        }

        foreach (List<double> line in crossings)
            line.Sort();
        return crossings;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Transposed(float[] table, int width, int height)
    {
        var transposed = new float[table.Length];
        for (int row = 0; row < height; row++)
        {
            for (int column = 0; column < width; column++)
                transposed[column * height + row] = table[row * width + column];
        }

        return transposed;
    }
}
