using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>
/// A field at the centres of the pixels of a frame, as shares of its scale, top row first.
/// </summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
/// <param name="Values">NaN where a value is missing, and <see cref="Outside"/> outside the domain.</param>
internal sealed record FieldRaster(int Width, int Height, float[] Values)
{
    /// <summary>The value of a pixel whose centre lies outside the domain.</summary>
    public const float Outside = float.NegativeInfinity;

    private const int RowsPerChunk = 16;

    /// <summary>
    /// A function without nodes is costly to ask and smooth but for its kinks, so it is first asked this far apart.
    /// </summary>
    private const int SmoothStride = 16;

    /// <summary>A bow below this share of the scale moves no colour and no level line.</summary>
    private const float Straight = 3e-4f;

    public static FieldRaster Sample(FieldPicture picture, ColouredValues shown, Panel panel, int threads = 1)
    {
        (int width, int height) = (panel.Frame.Width, panel.Frame.Height);
        PageTransform toFrame = panel.ToFrame;
        List<double>[] crossings = Crossings.Of(
            picture.Outline,
            [.. Enumerable.Range(0, height).Select(row => row + 0.5)],
            p => new(toFrame.PageX(p.X), toFrame.PageY(p.Y)));
        double[] xs = [.. Enumerable.Range(0, width).Select(column => Centre(column, 0).X)];
        Func<Point, double> valueAt = shown.IsBlocky ? ((GridField)shown.Field).NearestAt : shown.Field.ValueAt;
        // A slope that is carried on to the outline must not leave the range of the data.
        (float least, float most) = (shown.Scale.Share(shown.Scale.Low), shown.Scale.Share(shown.Scale.High));

        int stride = shown.Field is Patchwork or SlopeField ? SmoothStride : 1;
        var shares = new float[width * height];
        Array.Fill(shares, Outside);
        using var workers = new Workers(threads);
        workers.ForRanges(height, RowsPerChunk, (first, last, _) =>
        {
            for (int row = first; row < last; row++)
            {
                for (int entry = 0; entry + 1 < crossings[row].Count; entry += 2)
                    Fill(row, FirstPixel(crossings[row][entry]), FirstPixel(crossings[row][entry + 1]));
            }
        });
        return new FieldRaster(width, height, shares);

        Point Centre(int column, int row) => new Box(picture.X[0], picture.X[^1], picture.Y[0], picture.Y[^1])
            .Clamp(toFrame.ToWorld(new(column + 0.5f, row + 0.5f)));

        int FirstPixel(double place) => (int)Math.Clamp(Math.Ceiling(place - 0.5), 0, width);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Fill(int row, int from, int to)
        {
            double y = Centre(0, row).Y;
            Span<float> line = shares.AsSpan(row * width, width);
            for (int column = from; column < to; column = column < to - 1 ? Math.Min(column + stride, to - 1) : to)
                line[column] = ShareAt(column, y);
            for (int column = from; column < to - 1 && stride > 1; column += stride)
                Bridge(line, y, column, Math.Min(column + stride, to - 1));
        }

        // Between two pixels, the parabola through their middle serves if it is nearly straight.
        void Bridge(Span<float> line, double y, int from, int to)
        {
            if (to - from < 2)
                return;
            int middle = (from + to) / 2;
            float bow = (line[middle] = ShareAt(middle, y)) - Chord(line, middle);
            if (!(Math.Abs(bow) < Straight))
            {
                Bridge(line, y, from, middle);
                Bridge(line, y, middle, to);
                return;
            }

            for (int column = from + 1; column < to; column++)
            {
                float parabola = Chord(line, column) + bow * (column - from) * (to - column) / ((middle - from) * (to - middle));
                line[column] = Math.Clamp(parabola, least, most);
            }

            float Chord(Span<float> ends, int column) => float.Lerp(ends[from], ends[to], (float)(column - from) / (to - from));
        }

        float ShareAt(int column, double y)
        {
            var point = new Point(xs[column], y);
            float share = Math.Clamp(shown.Scale.Share(valueAt(picture.InSpace?.Invoke(point) ?? point)), least, most);
            return float.IsNaN(share) && picture is { InSpace: not null, Borders: null } ? Outside : share;
        }
    }

    /// <summary>The bilinear interpolant. It is not finite unless the four pixels around the place have values.</summary>
    public float At(SKPoint place)
    {
        float x = place.X - 0.5f, y = place.Y - 0.5f;
        if (!(x >= 0 && y >= 0 && x < Width - 1 && y < Height - 1))
            return float.NaN;
        int pixel = (int)y * Width + (int)x;
        return float.Lerp(
            float.Lerp(Values[pixel], Values[pixel + 1], x - (int)x),
            float.Lerp(Values[pixel + Width], Values[pixel + Width + 1], x - (int)x),
            y - (int)y);
    }

    /// <summary>The value of the nearest pixel that has one and passes a test, among those close by; or NaN.</summary>
    public float Near(SKPoint place, Predicate<float> passes)
    {
        const int Reach = 2;
        (float nearest, float least) = (float.NaN, float.PositiveInfinity);
        for (int row = Math.Max(0, (int)place.Y - Reach); row <= Math.Min(Height - 1, (int)place.Y + Reach); row++)
        {
            for (int column = Math.Max(0, (int)place.X - Reach); column <= Math.Min(Width - 1, (int)place.X + Reach); column++)
            {
                float value = Values[row * Width + column], gap = SKPoint.DistanceSquared(place, new(column + 0.5f, row + 0.5f));
                if (gap < least && float.IsFinite(value) && passes(value))
                    (nearest, least) = (value, gap);
            }
        }

        return nearest;
    }
}
