using System.Numerics;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;
using InfLap.Options;

namespace InfLap.Problems;

/// <summary>
/// Makes lines of known values walls of a plane grid. An edge that meets a line ends there, at its true length, so the lines need
/// not suit the grid. Of a node's edges to one value only the shortest is kept: a longer one is never steeper.
/// </summary>
internal sealed class KnownLines
{
    /// <summary>
    /// A node within this share of a cell of a line lies on it, and an edge that misses a line by less meets it.
    /// </summary>
    private const double Touching = 1e-7;

    private readonly Grid grid;
    private readonly Region? region;
    private readonly KnownValues values;
    private readonly LinePieces pieces;
    private readonly Point[] steps;
    private readonly int rowBytes;

    /// <summary>The edges in the order of their <see cref="Bearing"/>, and those bearings.</summary>
    private readonly int[] fan;
    private readonly double[] bearings;

    /// <summary>For each node, a bit for each edge that meets a line.</summary>
    private readonly byte[] crossing;

    /// <summary>
    /// For each row of the lattice, where its nodes meet lines. A node that lies on one has a wall of no length.
    /// </summary>
    private readonly List<Meeting>[] rows;

    /// <summary>
    /// Finds where the edges of a grid without walls meet the lines, before they leave the region if there is one.
    /// </summary>
    public KnownLines(Grid grid, Region? region, KnownValues values, Workers workers)
    {
        Lattice lattice = grid.Dimension == 2
            ? grid.Lattice
            : throw new InputException($"The lines of {values.Name} need a plane domain. Give one, or values at points.");
        (this.grid, this.region, this.values, pieces) = (grid, region, values, new LinePieces(values.Lines, grid));
        (steps, rowBytes) = (Array.ConvertAll(grid.Stencil.Offsets, lattice.Step), BoundaryFit.RowBytes(grid.Stencil));
        (fan, bearings) = ([.. Enumerable.Range(0, steps.Length)], Array.ConvertAll(steps, Bearing));
        Array.Sort(bearings, fan);
        (crossing, rows) = (new byte[checked(lattice.Count * rowBytes)], new List<Meeting>[lattice.CountY]);
        workers.For(rows.Length, (row, _) =>
        {
            workers.ThrowIfCancelled();
            var first = new Meeting[steps.Length];
            rows[row] = [];
            for (int node = row * lattice.CountX; node < (row + 1) * lattice.CountX; node++)
                Look(node, first, rows[row]);
        });
    }

    private IEnumerable<Meeting> Meetings => rows.SelectMany(row => row);

    /// <summary>Gives the nodes that lie on a line its value.</summary>
    public void MarkNodes(double[] field)
    {
        foreach (Meeting meeting in Meetings.Where(meeting => meeting.Wall.Length == 0))
            field[grid.VertexOf(meeting.Wall.Node)] = meeting.Value;
    }

    /// <summary>
    /// A fenced grid with the walls in place of the edges that cross a line, and its field with the walls' values.
    /// </summary>
    public (Grid Grid, double[] Field) Cut(Grid fenced, Converter<Wall, Wall> costed, double[] field, List<string> warnings)
    {
        int unmet = values.Lines.Length - Meetings.DistinctBy(meeting => meeting.Line).Count();
        if (unmet == values.Lines.Length && Array.TrueForAll(field, double.IsNaN))
            throw new InputException($"No line of {values.Name} lies in the domain. Check their coordinates, and {Option.Box}.");
        if (unmet > 0)
            warnings.Add(
                $"Of the lines in {values.Name}, {unmet} lie outside the domain or between its nodes, and play no part.");

        Meeting[] walls = [.. Meetings.Where(meeting => fenced.Graph.Interior[fenced.VertexOf(meeting.Wall.Node)])];
        CloseBothWays();
        foreach ((int listed, int node) in fenced.Fit.Nodes.Index())
        {
            for (int part = 0; part < rowBytes; part++)
                crossing[node * rowBytes + part] |= fenced.Fit.Closed[listed * rowBytes + part];
        }

        int[] nodes = [.. Enumerable.Range(0, grid.NodeCount).Where(node =>
            fenced.Graph.Interior[fenced.VertexOf(node)] && crossing.AsSpan(
                node * rowBytes, rowBytes).ContainsAnyExcept((byte)0))];
        var fit = new BoundaryFit(
            nodes,
            [.. nodes.SelectMany(node => new ArraySegment<byte>(crossing, node * rowBytes, rowBytes))],
            Array.ConvertAll(walls, meeting => meeting.Wall));
        var cut = fenced.Rebuilt(fit with { Walls = Array.ConvertAll(fit.Walls, costed) });
        double[] known = Extension.Gaps(cut.Graph);
        Array.Copy(field, known, cut.FirstWallVertex);
        Array.ConvertAll(walls, meeting => meeting.Value).CopyTo(known, cut.FirstWallVertex);
        return (cut, known);
    }

    /// <summary>A number from 0 to 4 that grows with the angle of a step, and is quicker to find.</summary>
    private static double Bearing(Point step) =>
        step.X / (Math.Abs(step.X) + Math.Abs(step.Y)) is var share && step.Y >= 0 ? 1 - share : 3 + share;

    private void Look(int node, Meeting[] first, List<Meeting> found)
    {
        (Point position, double cell) = (grid.Lattice.Position(grid.Lattice.Place(node)), grid.Lattice.Cell);
        ReadOnlySpan<Piece> near = pieces.Near(position);
        if (near.IsEmpty)
            return;
        var nearest = new Meeting(new(node, double.PositiveInfinity, default), double.NaN, -1);
        Array.Fill(first, nearest);
        foreach (Piece piece in near)
        {
            double share = piece.Nearest(position), distance = piece.At(share).DistanceTo(position);
            if (distance < nearest.Wall.Length)
                nearest = new(new(node, distance, piece.At(share)), piece.ValueAt(share), piece.Line);
            if (distance > Touching * cell && distance <= (1 + Touching) * steps[0].Length)
                Meet(piece, position, first);
        }

        if (nearest.Wall.Length <= Touching * cell)
            found.Add(nearest with { Wall = nearest.Wall with { Length = 0 } });
        else if (grid.Graph.Interior[grid.VertexOf(node)])
            AddWalls(node, position, first, nearest, found);
    }

    /// <summary>Tries the edges that point between the ends of a piece.</summary>
    private void Meet(Piece piece, Point position, Meeting[] first)
    {
        (Point from, Point to) = (piece.From - position, piece.To - position);
        (double right, double left) = from.Cross(to) > 0 ? (Bearing(from), Bearing(to)) : (Bearing(to), Bearing(from));
        double start = (right - Touching + 4) % 4, span = (left - start + 4) % 4 + Touching;
        int place = Array.BinarySearch(bearings, start) is var at && at < 0 ? ~at : at;
        for (int tried = 0; tried < fan.Length && (bearings[place %= fan.Length] - start + 4) % 4 <= span; tried++, place++)
        {
            (int edge, Point step) = (fan[place], steps[fan[place]]);
            double turn = step.Cross(to - from), fraction = from.Cross(to - from) / turn, length = fraction * step.Length;
            if (fraction is > 0 and <= 1 + Touching && length < first[edge].Wall.Length
                && from.Cross(step) / turn is > -Touching and < 1 + Touching and var share)
            {
                Wall wall = first[edge].Wall with { Length = length, End = position + fraction * step };
                first[edge] = new(wall, piece.ValueAt(Math.Clamp(share, 0, 1)), piece.Line);
            }
        }
    }

    private void AddWalls(int node, Point position, Meeting[] first, Meeting nearest, List<Meeting> found)
    {
        int start = found.Count;
        for (int edge = 0; edge < first.Length; edge++)
        {
            if (first[edge].Line < 0)
                continue;
            crossing[node * rowBytes + edge / 8] |= (byte)(1 << (edge % 8));
            if (grid.Graph.IsOpen(grid.VertexOf(node), edge) || Sees(first[edge]))
                Keep(first[edge]);
        }

        // A line can be so short that it lies between the edges.
        if (nearest.Wall.Length < grid.Lattice.Cell && !Array.Exists(first, other => other.Line == nearest.Line) && Sees(nearest))
            Keep(nearest);

        bool Sees(Meeting meeting) => region is null || region.FirstTouch(position, meeting.Wall.End) > 1 - 1e-4;

        void Keep(Meeting meeting)
        {
            int same = found.FindIndex(start, other => other.Value == meeting.Value);
            if (same < 0)
                found.Add(meeting);
            else if (meeting.Wall.Length < found[same].Wall.Length)
                found[same] = meeting;
        }
    }

    /// <summary>The two ends of an edge that grazes a line may disagree on it.</summary>
    private void CloseBothWays()
    {
        for (int entry = 0; entry < crossing.Length; entry++)
        {
            for (int bits = crossing[entry]; bits != 0; bits &= bits - 1)
            {
                int edge = (8 * (entry % rowBytes) + BitOperations.TrailingZeroCount(bits)) ^ 1;
                if (grid.Lattice.Place(entry / rowBytes) + grid.Stencil.Offsets[edge ^ 1] is var other
                    && grid.Lattice.Holds(other))
                    crossing[grid.Lattice.Index(other) * rowBytes + edge / 8] |= (byte)(1 << (edge % 8));
            }
        }
    }

    private readonly record struct Meeting(Wall Wall, double Value, int Line);
}
