using System.Numerics;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Views;

/// <summary>The level lines of a function that is linear on each triangle of a mesh, as far as they show.</summary>
/// <param name="corners">Three nodes a triangle.</param>
/// <param name="views">Each node's place on the page, and its depth.</param>
/// <param name="shares">Each node's value, as a share of its scale.</param>
/// <param name="faces">The triangles as drawn, which hide what lies behind them.</param>
internal sealed class MeshLines(int[] corners, Vector3[] views, float[] shares, DepthImage faces)
{
    /// <summary>A line may lie this far behind its triangle, by rounding to pixels, and still show.</summary>
    private const float Slack = 3;

    /// <summary>A line is tried for whether it shows in pieces of at most so many pixels.</summary>
    private const float Piece = 6;

    public void Draw(SKCanvas canvas, ColourScale scale, double[] levels)
    {
        foreach (double level in levels)
        {
            using var builder = new SKPathBuilder();
            for (int first = 0; first < corners.Length; first += 3)
                Add(builder, corners.AsSpan(first, 3), scale.Share(level));
            using SKPath path = builder.Detach();
            using SKPaint pen = Pens.Line(scale.InkAt(level), ColourBar.LevelWidth);
            canvas.DrawPath(path, pen);
        }
    }

    /// <summary>A level that crosses a triangle parts one corner from the other two.</summary>
    private void Add(SKPathBuilder builder, ReadOnlySpan<int> triangle, float level)
    {
        for (int lone = 0; lone < 3; lone++)
        {
            (int a, int b, int c) = (triangle[lone], triangle[(lone + 1) % 3], triangle[(lone + 2) % 3]);
            if (shares[a] > level ? shares[b] <= level && shares[c] <= level : shares[b] > level && shares[c] > level)
                Add(builder, Crossing(a, b), Crossing(a, c));
        }

        Vector3 Crossing(int from, int to) =>
            Vector3.Lerp(views[from], views[to], (level - shares[from]) / (shares[to] - shares[from]));
    }

    private void Add(SKPathBuilder builder, Vector3 from, Vector3 to)
    {
        float length = (to - from).AsVector2().Length();
        for (int piece = 0, pieces = length > 0 ? (int)(length / Piece) + 1 : 0; piece < pieces; piece++)
        {
            if (!faces.Shows(Vector3.Lerp(from, to, (piece + 0.5f) / pieces), Slack))
                continue;
            builder.MoveTo(Vector3.Lerp(from, to, (float)piece / pieces).AsVector2());
            builder.LineTo(Vector3.Lerp(from, to, (piece + 1f) / pieces).AsVector2());
        }
    }
}
