using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using InfLap.Graphs;
using InfLap.Schemes;

namespace InfLap.Solvers.Sweep;

/// <summary>
/// Keeps a sweep from looking for contacts far ahead in a long channel. A vertex that lacks the share δ of the greatest depth R
/// is a possible contact in every interval of slopes wider than δ, and would cost a visit in each. But along such a crest log u
/// falls at a rate of about √(6δ)/R, and a contact's slope is Λu. So, taking the slower rate √δ/R to be safe, a vertex x is no
/// contact in the interval (low, high] if
/// <code>∫ √δ / R ds > log(high / low), along the way from the front of what is fixed to x.</code>
/// The cutoff is the distance from the ridge at which that begins to hold. It is an estimate and no proof, so a sweep whose
/// result the plain scheme refuses is repeated without it, and says so in <see cref="Outcome.WasRepeated"/>.
/// </summary>
internal sealed class DecayCutoff
{
    /// <summary>It pays if some vertex is so many inradii from the ridge.</summary>
    private const double Long = 8;

    /// <summary>The table of decay has so many steps an inradius.</summary>
    private const int StepsPerRadius = 8;

    /// <summary>An envelope this much above the straight way to the boundary shows that fixed vertices block that way.</summary>
    private const double Blocked = 1 + 1e-9;

    /// <summary>A lens this small, or of an interval this narrow, is listed however long it is.</summary>
    private const double FewVertices = 40, Narrow = 1.001;

    private readonly double[] depth, way;
    private readonly double radius, cell;

    /// <summary>By steps of the way from the ridge, a lower bound on how far the logarithm of u has fallen.</summary>
    private readonly double[] decay;

    private DecayCutoff(Graph graph, double[] depth, double[] way, double radius, int steps)
    {
        (this.depth, this.way, this.radius, cell) = (depth, way, radius, graph.Cell);
        var deepest = new double[steps];
        for (int vertex = 0; vertex < way.Length; vertex++)
        {
            if (way[vertex] < double.PositiveInfinity)
                deepest[StepOf(way[vertex])] = Math.Max(deepest[StepOf(way[vertex])], depth[vertex]);
        }

        // A step that holds no vertex, or misses the crest, is judged by those beside it.
        int around = 1 + StepOf(cell);
        decay = new double[steps + 1];
        for (int step = 0; step < steps; step++)
        {
            double most = deepest[Math.Max(0, step - around)..Math.Min(steps, step + around + 1)].Max();
            decay[step + 1] = decay[step] + (most > 0 ? Math.Sqrt(Math.Max(0, 1 - most / radius)) / StepsPerRadius : 0);
        }
    }

    /// <summary>The cutoff of an eigenfunction whose peaks are pinned, if its graph is long.</summary>
    public static DecayCutoff? Of(Problem problem, double[] depth, Workers workers)
    {
        Graph graph = problem.Graph;
        double radius = 1 / problem.Eigenvalue;
        if (problem is not { Equation: Equation.GroundState or Equation.AnySign, Alpha: 1 } || graph.Cell > radius)
            return null;

        // A round domain has too few vertices to be long as well.
        int deep = depth.Count(own => own > radius / 2);
        if (graph.HasStencil && deep < Long / 2 * Math.Pow(radius / graph.Cell, graph.Offsets.Length > 2 ? 2 : 1))
            return null;
        using var distances = new Distances(graph, graph.Interior, workers);
        double[] way = distances.From(problem.Pinned);
        double farthest = way.Where(double.IsFinite).DefaultIfEmpty().Max() / radius;
        return farthest > Long && farthest < depth.Length
            ? new(graph, depth, way, radius, 1 + (int)(farthest * StepsPerRadius))
            : null;
    }

    /// <summary>Lowers all caps beyond the cutoff to the ceiling of the low slope, given U and −L at that slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Subgraph set, double[] upper, double[] lower, double[][] caps, double low, double high, double height)
    {
        (double nearest, double front, double farthest) = (double.PositiveInfinity, 0, 0);
        foreach (Group group in set.Groups)
        {
            foreach (int vertex in group)
            {
                double own = way[vertex] < double.PositiveInfinity ? way[vertex] : 0;
                (nearest, farthest) = (double.MinNative(nearest, own), double.MaxNative(farthest, own));
                double straight = Blocked * low * depth[vertex];
                bool isStirred = upper[vertex] + lower[vertex] < 0
                    || (upper[vertex] > straight && upper[vertex] < double.PositiveInfinity)
                    || (caps.Length == 2 && lower[vertex] > straight && lower[vertex] < double.PositiveInfinity);
                front = isStirred ? double.MaxNative(front, own) : front;
            }
        }

        // The paths from one contact reach this far ahead of it.
        double width = Math.Log(high / low);
        double start = Math.Max(front, nearest) + radius * (2 * Math.Sqrt(width) + width) + 2 * cell;
        if (!(start < farthest))
            return;
        double fallen = decay[StepOf(start) + 1] + width;
        int step = ~Array.BinarySearch(decay, Math.BitIncrement(fallen));
        double cutoff = Math.Max(step, ~step) * radius / StepsPerRadius;
        foreach (double[] side in caps)
        {
            foreach (Group group in set.Groups)
                group.Above(way, cutoff).Write(side, Vector512.MinNative(group.Read(side), Vector512.Create(height / Blocked)));
        }
    }

    /// <summary>
    /// Whether a lens stretches so far that its interval should be divided further, since no cutoff applies once it is listed.
    /// </summary>
    public bool IsTooLong(Subgraph lens, double low, double high)
    {
        (double nearest, double farthest) = (double.PositiveInfinity, 0);
        foreach (Group group in lens.Groups)
        {
            double own = way[group.First + int.TrailingZeroCount(group.Lanes)];
            (nearest, farthest) = (double.MinNative(nearest, own), double.MaxNative(farthest, own));
        }

        return farthest - nearest > Long * radius && Group.CountOf(lens.Groups) > FewVertices && high > Narrow * low;
    }

    private int StepOf(double length) => (int)(length / radius * StepsPerRadius);
}
