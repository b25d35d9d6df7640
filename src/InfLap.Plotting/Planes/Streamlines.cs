using InfLap.Fields;
using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>
/// An even choice of a field's streamlines for a picture. They start at even distances along the outline, and then wherever room
/// is left. One ends where the function stops rising, where it is told to, or where it runs into another, as they do on a ridge.
/// </summary>
/// <param name="field">The function.</param>
/// <param name="toFrame">From its plane to the picture's pixels.</param>
/// <param name="isEnd">Whether a line ends at a pixel.</param>
internal sealed class Streamlines(Field field, PageTransform toFrame, Predicate<SKPoint> isEnd)
{
    /// <summary>In pixels: between seeds, of a step, and of the squares in which two lines count as one.</summary>
    private const int Spacing = 48, Step = 2, Merged = 2;

    /// <summary>How far inside the outline a seed stands.</summary>
    private const float Inset = 4;

    private const int MostSteps = 3000, FewestSteps = 8;
    private const float ArrowLength = 9, ArrowHalfWidth = 4.5f;

    private readonly HashSet<(int, int)> taken = [], near = [];
    private readonly List<Sample[]> lines = [];

    /// <summary>The arrowhead in the middle of a line, unless that is short.</summary>
    public static IEnumerable<SKPoint[]> Arrow(SKPoint[] line)
    {
        if (line.Length * Step < Spacing)
            return [];
        SKPoint tip = line[line.Length / 2], along = SKPoint.Normalize(tip - line[line.Length / 2 - 2]);
        return [[tip + Turned(along, -ArrowLength, ArrowHalfWidth), tip, tip + Turned(along, -ArrowLength, -ArrowHalfWidth)]];
    }

    /// <summary>The lines within some rings and a frame, each from low to high.</summary>
    public List<Sample[]> Within(IEnumerable<SKPoint[]> rings, SKSizeI frame)
    {
        foreach (SKPoint seed in rings.SelectMany(SeedsAlong))
            Grow(seed, clearance: 0);
        for (int y = Spacing / 2; y < frame.Height; y += Spacing / 4)
        {
            for (int x = Spacing / 2; x < frame.Width; x += Spacing / 4)
                Grow(new SKPoint(x, y), clearance: 2);
        }

        return lines;
    }

    /// <summary>Both sides of the ring are tried: the one outside has no values.</summary>
    private static IEnumerable<SKPoint> SeedsAlong(SKPoint[] ring)
    {
        float length = ring.Zip(ring.Skip(1), SKPoint.Distance).Sum();
        float pitch = length / Math.Max(1, MathF.Round(length / Spacing)), ahead = pitch / 2;
        for (int corner = 0; corner + 1 < ring.Length && length > Spacing / 2; corner++)
        {
            SKPoint side = ring[corner + 1] - ring[corner], along = SKPoint.Normalize(side);
            for (; ahead < side.Length; ahead += pitch)
            {
                yield return ring[corner] + Turned(along, ahead, Inset);
                yield return ring[corner] + Turned(along, ahead, -Inset);
            }

            ahead -= side.Length;
        }
    }

    /// <summary>So far along a unit direction, and so far to its side.</summary>
    private static SKPoint Turned(SKPoint along, float ahead, float aside = 0) =>
        new(along.X * ahead - along.Y * aside, along.Y * ahead + along.X * aside);

    private static (int X, int Y) Square(SKPoint place, int side) => ((int)place.X / side, (int)place.Y / side);

    /// <summary>Adds the curve through a seed, unless another passes within so many quarters of the spacing.</summary>
    private void Grow(SKPoint seed, int clearance)
    {
        (int column, int row) = Square(seed, Spacing / 4);
        for (int y = -clearance; y <= clearance; y++)
        {
            for (int x = -clearance; x <= clearance; x++)
            {
                if (near.Contains((column + x, row + y)))
                    return;
            }
        }

        Sample start = field.At(toFrame.ToWorld(seed));
        Sample[] line = start.HasValue ? [.. Follow(start, -1).Reverse(), start, .. Follow(start, 1)] : [];
        if (line.Length < FewestSteps)
            return;
        taken.UnionWith(line.Select(sample => Square(toFrame.ToPage(sample.Position), Merged)));
        near.UnionWith(line.Select(sample => Square(toFrame.ToPage(sample.Position), Spacing / 4)));
        lines.Add(line);
    }

    /// <summary>
    /// The tracer creeps up to a line's end, in steps too short to show. Those are left out, and so is a last point that is 0,
    /// which can lie just beyond the outline.
    /// </summary>
    private IEnumerable<Sample> Follow(Sample start, int sign)
    {
        SKPoint last = toFrame.ToPage(start.Position);
        double step = Step / Math.Max(toFrame.ScaleX, toFrame.ScaleY);
        foreach (Sample next in Streamline.From(field, start, sign, step).Take(MostSteps))
        {
            SKPoint place = toFrame.ToPage(next.Position);
            if (SKPoint.Distance(place, last) < Step / 2f || next.Value == 0)
                continue;
            yield return next;
            last = place;
            if (taken.Contains(Square(place, Merged)) || isEnd(place))
                break;
        }
    }
}
