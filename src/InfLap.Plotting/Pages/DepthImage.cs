using System.Numerics;
using System.Runtime.CompilerServices;
using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>A corner of a triangle.</summary>
/// <param name="Place">Its place on the page, and its depth behind it.</param>
/// <param name="Share">Its value, as <see cref="ColourScale.Share"/> gives it.</param>
/// <param name="Light">The factor on its colour.</param>
/// <param name="Accent">How far its colour gives way to the scale's accent, from 0 to 1.</param>
internal readonly record struct Corner(Vector3 Place, float Share, float Light = 1, float Accent = 0);

/// <summary>A clear image over a frame, in which what is nearer hides what is further. Each pixel has 2 × 2 samples.</summary>
internal sealed class DepthImage
{
    private const int Fine = 2;

    /// <summary>
    /// A sample this little outside a triangle, in barycentric terms, is inside: rounding must leave no cracks.
    /// </summary>
    private const float Overlap = 1e-4f;

    private readonly SKRectI frame;
    private readonly int width, height;
    private readonly float[] depths;
    private readonly SKColor[] colours;

    public DepthImage(SKRectI frame)
    {
        (this.frame, width, height) = (frame, Fine * frame.Width, Fine * frame.Height);
        (depths, colours) = (new float[width * height], new SKColor[width * height]);
        Array.Fill(depths, float.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Dot dot, float radius, SKColor rim)
    {
        Vector2 centre = ToSamples(dot.Place.X, dot.Place.Y);
        float outer = Fine * radius, inner = outer - Fine / 2f - 0.5f;
        (int left, int top, int right, int bottom) = Covered(centre - new Vector2(outer), centre + new Vector2(outer));
        for (int row = top; row <= bottom; row++)
        {
            for (int column = left, sample = row * width + left; column <= right; column++, sample++)
            {
                float squared = Vector2.DistanceSquared(centre, new Vector2(column, row));
                if (squared <= outer * outer && dot.Depth <= depths[sample])
                    (depths[sample], colours[sample]) = (dot.Depth, squared > inner * inner ? rim : dot.Colour);
            }
        }
    }

    /// <summary>Values are interpolated before they are coloured. Of classes, each sample takes the nearest corner's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Corner a, in Corner b, in Corner c, ColourScale scale)
    {
        Vector2 first =
            ToSamples(a.Place.X, a.Place.Y), second = ToSamples(b.Place.X, b.Place.Y), third = ToSamples(c.Place.X, c.Place.Y);
        (int left, int top, int right, int bottom) =
            Covered(Vector2.MinNative(first, Vector2.MinNative(second, third)),
                Vector2.MaxNative(first, Vector2.MaxNative(second, third)));
        Vector2 toSecond = second - first, toThird = third - first;
        float perArea = 1 / (toSecond.X * toThird.Y - toSecond.Y * toThird.X);
        for (int row = top; row <= bottom; row++)
        {
            for (int column = left, sample = row * width + left; column <= right; column++, sample++)
            {
                float x = column - first.X, y = row - first.Y;
                float ofB = (x * toThird.Y - y * toThird.X) * perArea, ofC = (toSecond.X * y - toSecond.Y * x) * perArea;
                float ofA = 1 - ofB - ofC, depth = ofA * a.Place.Z + ofB * b.Place.Z + ofC * c.Place.Z;
                if (!(ofA >= -Overlap && ofB >= -Overlap && ofC >= -Overlap && depth <= depths[sample]))
                    continue;

                float share = scale.Classes.Length == 0 ? ofA * a.Share + ofB * b.Share + ofC * c.Share
                    : ofA >= ofB && ofA >= ofC ? a.Share : ofB >= ofC ? b.Share : c.Share;
                SKColor colour = scale.ColourOf(share);
                if (ofA * a.Accent + ofB * b.Accent + ofC * c.Accent is var accent and > 0)
                    colour = Palette.Mix(colour, scale.Accent, Math.Min(accent, 1));
                float light = Math.Min(1, ofA * a.Light + ofB * b.Light + ofC * c.Light);
                (depths[sample], colours[sample]) = (depth, Palette.Mix(SKColors.Black, colour, light));
            }
        }
    }

    /// <summary>Whether a point is hidden by nothing that is nearer by more than a slack, at it or just beside it.</summary>
    public bool Shows(Vector3 place, float slack)
    {
        Vector2 centre = ToSamples(place.X, place.Y);
        (int left, int top, int right, int bottom) = Covered(centre - Vector2.One, centre + Vector2.One);
        for (int row = top; row <= bottom; row++)
        {
            for (int column = left; column <= right; column++)
            {
                if (place.Z <= depths[row * width + column] + slack)
                    return true;
            }
        }

        return false;
    }

    /// <summary>Draws it with a pixel for each unit or, if it is to be fine, for each sample.</summary>
    public void Draw(SKCanvas canvas, bool isFine = false)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(frame.Location);
        canvas.Scale(isFine ? 1f / Fine : 1);
        canvas.DrawPixels(
            isFine ? colours : Averaged(), SKRectI.Create(isFine ? new(width, height) : frame.Size), SKAlphaType.Premul);
    }

    /// <summary>A sample that nothing covers is all zeros, so the mean of the channels is premultiplied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SKColor[] Averaged()
    {
        const uint EveryOther = 0x00FF00FF, Half = 0x00020002;
        var pixels = new SKColor[frame.Width * frame.Height];
        for (int pixel = 0; pixel < pixels.Length; pixel++)
        {
            int first = Fine * (pixel / frame.Width * width + pixel % frame.Width);
            uint even = Half, odd = Half;
            foreach (int sample in (ReadOnlySpan<int>)[first, first + 1, first + width, first + width + 1])
                (even, odd) = (even + ((uint)colours[sample] & EveryOther), odd + ((uint)colours[sample] >> 8 & EveryOther));
            pixels[pixel] = even >> 2 & EveryOther | (odd >> 2 & EveryOther) << 8;
        }

        return pixels;
    }

    /// <summary>Samples lie at whole coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector2 ToSamples(float x, float y) => new(Fine * (x - frame.Left) - 0.5f, Fine * (y - frame.Top) - 0.5f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Left, int Top, int Right, int Bottom) Covered(Vector2 low, Vector2 high) => (
        Math.Max(0, (int)MathF.Ceiling(low.X)), Math.Max(0, (int)MathF.Ceiling(low.Y)),
        Math.Min(width - 1, (int)MathF.Floor(high.X)), Math.Min(height - 1, (int)MathF.Floor(high.Y)));
}
