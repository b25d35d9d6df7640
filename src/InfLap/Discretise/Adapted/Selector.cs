using System.Numerics;
using System.Runtime.CompilerServices;
using InfLap.Domains;
using InfLap.Fields;
using InfLap.Graphs;

namespace InfLap.Discretise;

/// <summary>
/// Chooses the offsets of an adapted stencil for each small tile of nodes. A tile always has the 5 × 5 offsets. It gets another
/// one if that points along the <see cref="Flow"/>, and if |∇u| is nearly constant along it both ways: a long edge mends an error
/// of the square of its gap, and makes one of the change in |∇u|. See docs/scheme.md.
/// </summary>
internal sealed class Selector
{
    /// <summary>
    /// The widest gap is this over the root of the nodes along a side, so that its error falls as the cell does.
    /// </summary>
    private const double GapScale = 0.96;

    /// <summary>An offset may stray from the flow by its own gap, and by so many of the widest.</summary>
    private const double Stray = 2;

    /// <summary>
    /// The share by which |∇u| may change along an offset, in squares of its gap. A contact's error is of first order in the
    /// length of its edge, so an eigenfunction is better off with fewer long ones.
    /// </summary>
    private const double Change = 1.8, ChangeWithContacts = 0.8;

    /// <summary>
    /// The side of a tile in nodes; the directions that are told apart; the points of an offset that are looked at.
    /// </summary>
    private const int Tile = 3, Sectors = 512, Samples = 4;

    /// <summary>A tile heeds the flow's nodes within so many of their cells. On a kink, these lie on both sides.</summary>
    private const float Surroundings = 1.49f;

    private readonly Lattice lattice;
    private readonly Flow flow;
    private readonly EvenAngles angles;
    private readonly int words;

    /// <summary>Menus with the first offset of each pair only: the one that all tiles have, and one for each sector.</summary>
    private readonly ulong[] core, aligned;

    /// <summary>For each offset, the step from sample to sample in the flow's cells, and the change that it may have.</summary>
    private readonly (float X, float Y, float Change)[] probes;

    private Selector(Lattice lattice, Flow flow)
    {
        (this.lattice, this.flow) = (lattice, flow);

        // The scheme is monotone only while edges are shorter than 1/Λ.
        double longest = Math.Min(flow.Radius / 2 / lattice.Cell, lattice.LongestCount / 4.0);
        angles = new EvenAngles(GapScale / Math.Sqrt(lattice.LongestCount), longest);
        Offset[] offsets = angles.Stencil.Offsets;
        words = Graph.MaskWords(offsets.Length);
        (core, aligned, probes) = (new ulong[words], new ulong[Sectors * words], new (float, float, float)[offsets.Length]);
        for (int edge = 0; edge < offsets.Length; edge += 2)
        {
            (double gap, double widest) = (angles.Gaps[edge], angles.WidestGap);
            Point step = 1 / (Samples * flow.Lattice.Cell) * lattice.Step(offsets[edge]);
            double change = (flow.HasContacts ? ChangeWithContacts : Change) * gap * gap + widest * widest;
            probes[edge] = ((float)step.X, (float)step.Y, (float)change);
            core[edge / 64] |= gap > EvenAngles.CoreGap ? 1ul << edge : 0;
            for (int sector = 0; sector < Sectors && gap < EvenAngles.CoreGap; sector++)
            {
                double stray = Math.IEEERemainder(EvenAngles.AngleOf(offsets[edge]) - sector * Math.PI / Sectors, Math.PI);
                aligned[sector * words + edge / 64] |= Math.Abs(stray) <= gap + Stray * widest ? 1ul << edge : 0;
            }
        }
    }

    public static Selection For(Lattice lattice, Flow flow, Workers workers)
    {
        var selector = new Selector(lattice, flow);
        (int[] columns, int[] rows) = (Tiles(lattice.CountX), Tiles(lattice.CountY));
        (int across, int words) = (columns.Length - 1, selector.words);
        (var menus, var menuOfNode) = (new ulong[checked(across * (rows.Length - 1) * words)], new int[lattice.Count]);
        workers.For(rows.Length - 1, (row, _) =>
        {
            workers.ThrowIfCancelled();
            for (int column = 0, menu = row * across; column < across; column++, menu++)
            {
                (int left, int right) = (columns[column], columns[column + 1] - 1);
                selector.Choose(new(left, rows[row], 0), new(right, rows[row + 1] - 1, 0), menus.AsSpan(menu * words, words));
                for (int y = rows[row]; y < rows[row + 1]; y++)
                    menuOfNode.AsSpan(y * lattice.CountX + left, right + 1 - left).Fill(menu);
            }
        });
        return new Selection(selector.angles.Stencil, menuOfNode, menus);
    }

    /// <summary>Where the tiles along an axis begin, and where the last ends. They lie symmetrically about the middle.</summary>
    private static int[] Tiles(int count)
    {
        return [.. Enumerable.Range(0, count).Where(step => step == 0 || TileOf(step) != TileOf(step - 1)), count];

        double TileOf(int step) => Math.Round((step - (count - 1) / 2.0) / Tile, MidpointRounding.AwayFromZero);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(Offset first, Offset last, Span<ulong> menu)
    {
        Lattice coarse = flow.Lattice;
        Point middle = 1 / coarse.Cell * (0.5 * (lattice.Position(first) + lattice.Position(last)) - coarse.Box.Min);
        (float x, float y) = ((float)middle.X, (float)middle.Y);
        for (int row = First(y); row <= Math.Min(coarse.CountY - 1, y + Surroundings); row++)
        {
            for (int column = First(x); column <= Math.Min(coarse.CountX - 1, x + Surroundings); column++)
            {
                Offer(flow.Heading[row * coarse.CountX + column], menu);
                Offer(flow.Descent?[row * coarse.CountX + column] ?? float.NaN, menu);
            }
        }

        float own = flow.SteepnessAt(x, y);
        for (int word = 0; word < words; word++)
        {
            ulong kept = core[word];
            for (ulong bits = menu[word]; bits != 0; bits &= bits - 1)
            {
                int bit = BitOperations.TrailingZeroCount(bits);
                kept |= IsEven(x, y, own, probes[64 * word + bit]) ? 1ul << bit : 0;
            }

            // A node with a long edge uphill but none downhill would be biased, so opposite offsets go together.
            menu[word] = kept | kept << 1;
        }

        static int First(float place) => Math.Max(0, (int)MathF.Ceiling(place - Surroundings));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(float angle, Span<ulong> menu)
    {
        if (float.IsNaN(angle))
            return;
        int sector = (int)MathF.Round(angle * (Sectors / MathF.PI)) & (Sectors - 1);
        for (int word = 0; word < menu.Length; word++)
            menu[word] |= aligned[sector * words + word];
    }

    /// <summary>Whether the steepness along an offset stays near the tile's own. Samples outside the domain pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsEven(float x, float y, float own, (float X, float Y, float Change) probe)
    {
        for (int sample = Samples; sample > 0; sample--)
        {
            if (MathF.Abs(flow.SteepnessAt(x + sample * probe.X, y + sample * probe.Y) - own) > probe.Change
                || MathF.Abs(flow.SteepnessAt(x - sample * probe.X, y - sample * probe.Y) - own) > probe.Change)
                return false;
        }

        return true;
    }
}
