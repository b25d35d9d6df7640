using System.Runtime.InteropServices;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;

namespace InfLap.Problems;

/// <summary>A straight part of a line of known values, relative to a grid's origin.</summary>
internal readonly record struct Piece(Point From, Point To, double FromValue, double ToValue, int Line)
{
    public Point At(double share) => From + share * (To - From);

    public double ValueAt(double share) => FromValue + share * (ToValue - FromValue);

    public Piece Part(double start, double end) =>
        new(At(start), end == 1 ? To : At(end), ValueAt(start), ValueAt(end), Line);

    /// <summary>The share of the way at which it is nearest to a point.</summary>
    public double Nearest(Point point) =>
        (To - From) is var way && way.Dot(way) > 0 ? Math.Clamp((point - From).Dot(way) / way.Dot(way), 0, 1) : 0;
}

/// <summary>The parts of some lines that come near a lattice, sorted into square bins of half a stencil's reach.</summary>
internal sealed class LinePieces
{
    private readonly Dictionary<(int X, int Y), List<Piece>> bins = [];
    private readonly Box box;
    private readonly double reach;

    public LinePieces(Point[][] lines, Grid grid)
    {
        reach = grid.Stencil.Reach(grid.Lattice);
        box = grid.Lattice.Box.Grown(grid.Lattice.Cell);
        foreach ((int line, Point[] corners) in lines.Index())
        {
            foreach ((Point first, Point last) in corners.Zip(corners.Skip(1)))
                Add(new Piece(Flat(first), Flat(last), first.Z, last.Z, line));
        }

        Point Flat(Point corner) => corner with { Z = 0 } - grid.Origin;
    }

    /// <summary>Those that a stencil at a point may reach.</summary>
    public ReadOnlySpan<Piece> Near(Point point) => CollectionsMarshal.AsSpan(bins.GetValueOrDefault(BinOf(point)));

    private (int X, int Y) BinOf(Point point) =>
        ((int)Math.Floor(2 * (point.X - box.Min.X) / reach), (int)Math.Floor(2 * (point.Y - box.Min.Y) / reach));

    /// <summary>Clips a piece to the box, and lists it in every bin from which it can be reached.</summary>
    private void Add(Piece piece)
    {
        (double start, double end, Point way) = (0, 1, piece.To - piece.From);
        for (int axis = 0; axis < 2; axis++)
        {
            double low = (box.Min[axis] - piece.From[axis]) / way[axis], high = (box.Max[axis] - piece.From[axis]) / way[axis];
            (start, end) = (double.MaxNumber(start, Math.Min(low, high)), double.MinNumber(end, Math.Max(low, high)));
        }

        if (start > end)
            return;
        Piece within = piece.Part(start, end);
        (within, way) = (within with { From = box.Clamp(within.From), To = box.Clamp(within.To) }, within.To - within.From);
        int parts = (int)Math.Clamp(Math.Ceiling(way.Length / reach), 1, 2 * box.LongestSide / reach + 1);
        for (int part = 0; part < parts; part++)
        {
            Piece bit = within.Part((double)part / parts, (part + 1.0) / parts);
            Box around = Box.Around(bit.From, bit.To).Grown(reach);
            ((int left, int bottom), (int right, int top)) = (BinOf(around.Min), BinOf(around.Max));
            foreach (Offset bin in Lattice.Between(new(left, bottom, 0), new(right, top, 0)))
                (CollectionsMarshal.GetValueRefOrAddDefault(bins, (bin.X, bin.Y), out _) ??= []).Add(bit);
        }
    }
}
