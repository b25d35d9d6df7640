using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using InfLap.Graphs;

namespace InfLap.Solvers.Sweep;

/// <summary>Both envelopes on the graph itself, and the caps that they put on contacts.</summary>
internal sealed class EnvelopePair
{
    /// <summary>A smaller set is done before another core could fetch it.</summary>
    private const int WorthAThread = 1024;

    private const int SampledGroups = 1024;

    private readonly Graph graph;
    private readonly double[] u;
    private readonly SweepState shared;
    private readonly GraphEnvelope[] fields = new GraphEnvelope[2];
    private readonly ContactExclusion? exclusion;

    public EnvelopePair(SweepState shared)
    {
        (graph, u, this.shared) = (shared.Graph, shared.U, shared);
        shared.Workers.For(2, (side, _) => fields[side] = new GraphEnvelope(shared, side == 0 ? 1 : -1));
        exclusion = shared.Depth is { } depth ? new ContactExclusion(shared, depth) : null;
    }

    /// <summary>U, as last computed.</summary>
    public double[] Upper => fields[0].Values;

    /// <summary>−L, as last computed.</summary>
    public double[] Lower => fields[1].Values;

    /// <summary>Computes U and −L at the low end of an interval of slopes. They stay until <see cref="Reset"/>.</summary>
    public void Envelop(Subgraph set, double low, double high)
    {
        if (shared.Ceiling.Sides == 1)
        {
            EnvelopBelowCaps(set, low, high);
        }
        else if (shared.Ceiling.Sides == 0 && !graph.HasStencil && MiddleValue(set) is { } middle)
        {
            // U rises to a middle value and L falls to it. Beyond that, each matters only where the other has been.
            OnBothSides(set, side => fields[side].Complete(set, low, new Gate(null, Top: side == 0 ? middle : -middle)));
            OnBothSides(set, side => fields[side].Complete(set, low, new(fields[1 - side].Values, side == 0 ? middle : -middle)));
        }
        else
        {
            OnBothSides(set, side =>
            {
                if (1 - side < shared.Ceiling.Sides)
                    SeedContacts(set, 1 - side, low);
                fields[side].Complete(set, low);
            });
        }
    }

    /// <summary>
    /// Lowers the caps of a function of two signs to the envelopes at a slope above which all is fixed, if a contact above
    /// <paramref name="low"/> is possible.
    /// </summary>
    public void Tighten(Subgraph set, double low, double high) =>
        shared.Workers.For(shared.Ceiling.Sides == 2 ? 2 : 0, (side, _) =>
    {
        (double[] caps, double height, bool any) = (shared.Caps[side], shared.Ceiling.At(low), false);
        for (int next = 0; next < set.Count && !any; next++)
            any = Candidates(set.Groups[next], caps, height).Lanes != 0;
        if (!any)
            return;

        fields[side].Complete(set, high);
        LowerCaps(set, side, high, 1);
        fields[side].Reset(set);
    });

    /// <summary>Forgets the envelopes on a subgraph, and takes over the values that have been fixed in it.</summary>
    public void Reset(Subgraph set) => OnBothSides(set, side => fields[side].Reset(set));

    /// <summary>
    /// Gives each vertex the lowest fixed value that it is joined to. That solves a set with no slope left in it.
    /// </summary>
    public void Level(Subgraph set)
    {
        fields[0].Complete(set, 0);
        foreach (Group group in set.Groups)
            group.Write(u, group.Read(Upper));
    }

    /// <summary>
    /// With one sign, U at the high slope is at most U · high/low. That caps the contacts without one more envelope.
    /// </summary>
    private void EnvelopBelowCaps(Subgraph set, double low, double high)
    {
        fields[0].Complete(set, low);
        LowerCaps(set, 0, high, high / low);
        if (shared.Cutoff is { } cutoff)
        {
            fields[1].Complete(set, low, new Gate(Upper));
            cutoff.Apply(set, Upper, Lower, shared.Caps[0], low, high, shared.Ceiling.At(low));
        }
        else
        {
            exclusion?.Apply(set, Upper, fields[1], low);
        }

        SeedContacts(set, 0, low);
        fields[1].Complete(set, low, new Gate(Upper));
    }

    /// <summary>Lowers the caps to a multiple of the envelope, and to the ceiling at a slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LowerCaps(Subgraph set, int side, double slope, double factor)
    {
        (double[] caps, double[] envelope) = (shared.Caps[side], fields[side].Values);
        Vector512<double> most = Vector512.Create(shared.Ceiling.At(slope));
        foreach (Group group in set.Groups)
            group.Write(caps, Vector512.MinNative(Vector512.MinNative(group.Read(caps), most), factor * group.Read(envelope)));
    }

    /// <summary>The median of some of the fixed values next to a set.</summary>
    private double? MiddleValue(Subgraph set)
    {
        var values = new List<double>();
        for (int next = 0; next < set.Count; next += set.Count / SampledGroups + 1)
        {
            foreach (int vertex in set.Groups[next])
            {
                foreach (Edge edge in set.Stored(next, vertex))
                {
                    if (!shared.Free[edge.To])
                        values.Add(u[edge.To]);
                }
            }
        }

        return values.Count > 0 ? values.Order().ElementAt(values.Count / 2) : null;
    }

    private void OnBothSides(Subgraph set, Action<int> work) =>
        shared.Workers.ForRanges(2, set.Count < WorthAThread ? 2 : 1, (from, to, _) =>
        {
            for (int side = from; side < to; side++)
                work(side);
        });

    /// <summary>The possible contacts: those members whose caps reach the ceiling's height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Group Candidates(Group group, double[] caps, double height) =>
        group.Where(Vector512.GreaterThan(group.Read(caps) * Ceiling.Generous, Vector512.Create(height)));

    /// <summary>Makes each possible contact of a side the end of paths, at the height of its cap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SeedContacts(Subgraph set, int side, double slope)
    {
        (double[] caps, double height) = (shared.Caps[side], shared.Ceiling.At(slope));
        foreach (Group group in set.Groups)
        {
            if (Candidates(group, caps, height) is { Lanes: not 0 } candidates)
                candidates.Write(fields[1 - side].Values, group.Read(caps) * -Ceiling.Generous);
        }
    }
}
