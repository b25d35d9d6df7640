using SkiaSharp;

namespace InfLap.Plotting.Pages;

/// <summary>What is marked on top of the colours, and its legend.</summary>
internal static class Marks
{
    /// <summary>More rings than this would hide the picture, and none is drawn.</summary>
    public const int MostRings = 200;

    public const string Given = "given value", Boundary = "boundary", ContactSet = "contact set";

    /// <summary>More rings than this are drawn smaller.</summary>
    private const int Crowd = 40;

    public static float RingRadius(int count) => count > Crowd ? 5 : 8;

    /// <summary>Draws dark rings with a light edge, which show on any colour and leave it to be seen.</summary>
    public static void DrawRings(SKCanvas canvas, IReadOnlyList<SKPoint> places, float leastRadius = 0)
    {
        float radius = Math.Max(leastRadius, RingRadius(places.Count));
        using SKPaint light = Pens.Line(SKColors.White, 2), dark = Pens.Line(Pens.Ink, 2);
        foreach (SKPoint place in places)
        {
            canvas.DrawCircle(place, radius + 1.5f, light);
            canvas.DrawCircle(place, radius, dark);
        }
    }

    /// <summary>Names the contact set, the rings and the missing values, where they are shown.</summary>
    public static List<LegendEntry> Legend(ColourScale scale, bool hasContact, string? rings, bool hasMissing)
    {
        var entries = new List<LegendEntry>();
        if (hasContact)
            entries.Add(LegendEntry.Swatch($"{ContactSet}, where |∇u| = Λ|u|", scale.Accent));
        if (rings is not null)
            entries.Add(new LegendEntry(rings, (canvas, at) => DrawRings(canvas, [at])));
        if (hasMissing)
            entries.Add(LegendEntry.Swatch("no value", ColourScale.Missing));
        return entries;
    }
}
