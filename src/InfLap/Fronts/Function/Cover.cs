using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>
/// The function that fronts give: all their sheets, in a tree of boxes. What no sheet holds is a sliver between two, or a pocket
/// in which u hardly varies. There u is that of the nearest point that one does hold.
/// </summary>
internal sealed class Cover
{
    private readonly Sheet[] sorted;

    /// <summary>The box of the sheets from i to j stands at (i + j) / 2 + 1, where that range is split.</summary>
    private readonly Box[] boxes;

    public Cover(Sheet[] sheets)
    {
        Sheets = sheets;
        sorted = [.. sheets];
        boxes = new Box[sheets.Length];
        Build(0, sheets.Length - 1);
    }

    public Sheet[] Sheets { get; }

    /// <summary>u and ∇u. The sample lies at the point itself, unless no sheet holds that.</summary>
    public Sample At(Point point)
    {
        if (Search(point, 0, sorted.Length - 1, null) is { } held)
            return held;
        Sample? nearest = null;
        Approach(point, 0, sorted.Length - 1, ref nearest);
        return nearest ?? Sample.None(point);
    }

    /// <summary>What each sheet that holds a point says of it.</summary>
    public List<Sample> All(Point point)
    {
        var all = new List<Sample>();
        Search(point, 0, sorted.Length - 1, all);
        return all;
    }

    private Box BoxOf(int from, int to) => from == to ? sorted[from].Bounds : boxes[(from + to) / 2 + 1];

    private Box Build(int from, int to)
    {
        if (from == to)
            return sorted[from].Bounds;
        Point[] centres = Array.ConvertAll(sorted[from..(to + 1)], sheet => sheet.Bounds.Centre);
        Point size = centres.Aggregate(Point.Max) - centres.Aggregate(Point.Min);
        Array.ConvertAll(centres, centre => size.X > size.Y ? centre.X : centre.Y).AsSpan().Sort(sorted.AsSpan(from..(to + 1)));
        int middle = (from + to) / 2;
        return boxes[middle + 1] = Build(from, middle).Union(Build(middle + 1, to));
    }

    private Sample? Search(Point point, int from, int to, List<Sample>? all)
    {
        Box box = BoxOf(from, to);
        if (!(point.X >= box.Min.X && point.X <= box.Max.X && point.Y >= box.Min.Y && point.Y <= box.Max.Y))
            return null;
        if (from < to)
            return Search(point, from, (from + to) / 2, all) ?? Search(point, (from + to) / 2 + 1, to, all);
        Sample? sample = sorted[from].At(point);
        if (all is null || sample is null)
            return sample;
        all.Add(sample.Value);
        return null;
    }

    private void Approach(Point point, int from, int to, ref Sample? nearest)
    {
        double distance = nearest?.Position.DistanceTo(point) ?? double.PositiveInfinity;
        if (!(Distance(from, to) < distance))
            return;
        if (from == to)
        {
            nearest = sorted[from].Nearest(point, distance) ?? nearest;
            return;
        }

        (int From, int To) near = (from, (from + to) / 2), far = (near.To + 1, to);
        if (Distance(far.From, far.To) < Distance(near.From, near.To))
            (near, far) = (far, near);
        Approach(point, near.From, near.To, ref nearest);
        Approach(point, far.From, far.To, ref nearest);

        double Distance(int first, int last) => BoxOf(first, last).Clamp(point).DistanceTo(point);
    }
}
