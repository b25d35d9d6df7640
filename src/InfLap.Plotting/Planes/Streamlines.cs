using InfLap.Plotting.Pages;
using SkiaSharp;

namespace InfLap.Plotting.Planes;

/// <summary>
/// Curves of steepest ascent through a raster. They start at even distances along the outline, and then wherever room is left.
/// One ends where the function stops rising, on the contact set, or where it runs into another, as they do on a ridge.
/// </summary>
internal sealed class Streamlines
{
    /// <summary>In pixels: between seeds, of a step, and of the squares in which two lines count as one.</summary>
    private const int Spacing = 48, Step = 2, Merged = 2;

    /// <summary>How far inside the outline a seed stands, so that the slope can be measured there.</summary>
    private const float Inset = 4;

    private const int MostSteps = 3000, FewestSteps = 8;
    private const float ArrowLength = 9, ArrowHalfWidth = 4.5f;

    private readonly FieldRaster raster;
    private readonly float[]? contact;

    /// <summary>Steepest in the plane is not steepest on the page, if an axis is stretched.</summary>
    private readonly float squaredStretch;

    private readonly HashSet<(int, int)> taken = [], near = [];

    public Streamlines(FieldRaster raster, float[]? contact, PageTransform transform, IEnumerable<SKPoint[]> rings)
    {
        (this.raster, this.contact) = (raster, contact);
        squaredStretch = (float)Math.Pow(transform.ScaleY / transform.ScaleX, 2);
        foreach (SKPoint seed in rings.SelectMany(SeedsAlong))
            Grow(seed, clearance: 0);
        for (int y = Spacing / 2; y < raster.Height; y += Spacing / 4)
        {
            for (int x = Spacing / 2; x < raster.Width; x += Spacing / 4)
                Grow(new SKPoint(x, y), clearance: 2);
        }
    }

    /// <summary>The curves, from low to high, each followed by its arrowhead.</summary>
    public List<SKPoint[]> Lines { get; } = [];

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

        SKPoint[] line = [.. Follow(seed, -1).Reverse(), seed, .. Follow(seed, 1)];
        if (line.Length < FewestSteps)
            return;
        taken.UnionWith(line.Select(place => Square(place, Merged)));
        near.UnionWith(line.Select(place => Square(place, Spacing / 4)));
        Lines.Add(line);
        if (line.Length * Step < Spacing)
            return;
        SKPoint tip = line[line.Length / 2], along = SKPoint.Normalize(tip - line[line.Length / 2 - 2]);
        Lines.Add([tip + Turned(along, -ArrowLength, ArrowHalfWidth), tip, tip + Turned(along, -ArrowLength, -ArrowHalfWidth)]);
    }

    /// <summary>The midpoint rule, uphill or downhill.</summary>
    private IEnumerable<SKPoint> Follow(SKPoint place, int sign)
    {
        for (int step = 0; step < MostSteps; step++)
        {
            SKPoint next = place + Turned(Uphill(place + Turned(Uphill(place), sign * Step / 2f)), sign * Step);
            if (!(sign * (raster.At(next) - raster.At(place)) is > 0 and < float.PositiveInfinity))
                break;
            yield return place = next;
            if (taken.Contains(Square(place, Merged)) || contact?[(int)place.Y * raster.Width + (int)place.X] > 0)
                break;
        }
    }

    /// <summary>A unit vector, or NaN.</summary>
    private SKPoint Uphill(SKPoint place)
    {
        SKPoint right = new(Step, 0), down = new(0, Step);
        return SKPoint.Normalize(new SKPoint(
            raster.At(place + right) - raster.At(place - right),
            squaredStretch * (raster.At(place + down) - raster.At(place - down))));
    }
}
