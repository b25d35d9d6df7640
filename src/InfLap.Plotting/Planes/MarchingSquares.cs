using System.Runtime.CompilerServices;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>
/// Traces one level of a raster through the cells between its pixel centres. The side from pixel p to its right neighbour
/// is numbered 2p, and that to the pixel below it 2p + 1. Cells with a corner that is missing or outside are left out.
/// </summary>
internal sealed class MarchingSquares(FieldRaster raster, float level)
{
    /// <summary>For each side where the line enters a cell, the side where it leaves.</summary>
    private readonly Dictionary<int, int> next = [];

    /// <summary>The lines of each ascending level, in the raster's coordinates. A loop repeats its first point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<SKPoint[]>[] Trace(FieldRaster raster, float[] levels)
    {
        MarchingSquares[] tracers = Array.ConvertAll(levels, level => new MarchingSquares(raster, level));
        int width = raster.Width;
        byte[] bands = Bands(raster.Values, levels);
        for (int row = 0; row + 1 < raster.Height; row++)
        {
            for (int cell = row * width; cell + 1 < (row + 1) * width; cell++)
            {
                int a = bands[cell], b = bands[cell + 1], c = bands[cell + width], d = bands[cell + width + 1];
                if (a == b && a == c && a == d)
                    continue;
                int highest = Math.Max(Math.Max(a, b), Math.Max(c, d));
                for (int band = Math.Min(Math.Min(a, b), Math.Min(c, d)); band < highest; band++)
                    tracers[band].Cross(cell);
            }
        }

        return Array.ConvertAll(tracers, tracer => tracer.Join());
    }

    /// <summary>How many levels lie below each value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] Bands(float[] values, float[] levels)
    {
        var bands = new byte[values.Length];
        int band = 0;
        for (int pixel = 0; pixel < values.Length; pixel++)
        {
            while (band > 0 && values[pixel] <= levels[band - 1])
                band--;
            while (band < levels.Length && values[pixel] > levels[band])
                band++;
            bands[pixel] = (byte)band;
        }

        return bands;
    }

    /// <summary>Going round a cell, links each side that rises through the level to one that falls through it.</summary>
    private void Cross(int cell)
    {
        float[] values = raster.Values;
        int below = cell + raster.Width;
        ReadOnlySpan<float> corners = [values[cell], values[cell + 1], values[below + 1], values[below]];
        ReadOnlySpan<int> sides = [2 * cell, 2 * (cell + 1) + 1, 2 * below, 2 * cell + 1];
        float centre = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
        if (!float.IsFinite(centre))
            return;

        // A saddle has two falling sides. Searching backwards joins its high corners, as a high centre asks.
        int turn = centre > level ? 3 : 1;
        for (int entry = 0; entry < 4; entry++)
        {
            if (corners[entry] > level || corners[(entry + 1) % 4] <= level)
                continue;
            for (int exit = (entry + turn) % 4; exit != entry; exit = (exit + turn) % 4)
            {
                if (corners[exit] > level && corners[(exit + 1) % 4] <= level)
                {
                    next[sides[entry]] = sides[exit];
                    break;
                }
            }
        }
    }

    /// <summary>Follows the links: first from the loose ends, after which only loops remain.</summary>
    private List<SKPoint[]> Join()
    {
        var lines = new List<SKPoint[]>();
        var entries = new List<int>(next.Keys);
        var exits = new HashSet<int>(next.Values);
        foreach (int side in entries)
        {
            if (!exits.Contains(side))
                lines.Add(Follow(side));
        }

        foreach (int side in entries)
        {
            if (next.ContainsKey(side))
                lines.Add(Follow(side));
        }

        return lines;
    }

    private SKPoint[] Follow(int side)
    {
        List<SKPoint> line = [PointOn(side)];
        while (next.Remove(side, out side))
            line.Add(PointOn(side));
        return [.. line];
    }

    private SKPoint PointOn(int side)
    {
        int pixel = side / 2;
        bool down = side % 2 == 1;
        float from = raster.Values[pixel], to = raster.Values[pixel + (down ? raster.Width : 1)];
        float share = (level - from) / (to - from);
        return new SKPoint(pixel % raster.Width + 0.5f + (down ? 0 : share), pixel / raster.Width + 0.5f + (down ? share : 0));
    }
}
