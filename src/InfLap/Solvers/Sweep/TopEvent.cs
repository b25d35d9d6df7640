namespace InfLap.Solvers.Sweep;

/// <summary>Finds the event of highest slope in a part, and fixes the nodes on it.</summary>
internal readonly ref struct TopEvent(in Part part, Ceiling ceiling, Arena scratch)
{
    /// <summary>
    /// Newton's method on a piecewise linear function ends after a few steps. This only bounds its play with rounding.
    /// </summary>
    private const int MaxSteps = 200;

    private readonly Slice<Node> nodes = part.Nodes;
    private readonly Envelopes envelopes = new(part, scratch);
    private readonly double known = part.Steepest;

    /// <summary>Returns the event's slope, or 0 if there is none above <paramref name="low"/>.</summary>
    public double Fix(double low, double high, double[] u, bool[] free)
    {
        double slope = SteepestPath(Math.Max(low, known));
        bool anyPath = slope > low;
        if (!(ceiling.Exists && RaiseToContact(ref slope, high)) && !anyPath)
            return 0;

        // Should rounding have left the whole path short of an overlap, its best node still counts.
        double shortfall = double.PositiveInfinity;
        for (int node = 0; node < nodes.Length; node++)
            shortfall = double.MinNative(shortfall, -envelopes.Overlap(node));

        bool any = false;
        for (int node = 0; node < nodes.Length; node++)
        {
            double overlap = envelopes.Overlap(node);
            if (overlap + Math.Max(0, shortfall) + envelopes.Noise(node, slope) >= 0)
            {
                (double value, double distance) = envelopes.Upper(node);
                u[nodes[node].Vertex] = value + overlap * (distance / envelopes.Length(node));
                (free[nodes[node].Vertex], any) = (false, true);
            }
        }

        return any ? slope : 0;
    }

    /// <summary>
    /// Each overlap belongs to a path between two anchors. Moves to the slope of the steepest, until none is left.
    /// </summary>
    private double SteepestPath(double slope)
    {
        for (int step = 0; ; step++)
        {
            envelopes.FindUpper(slope);
            envelopes.FindLower(slope);
            double gain = 0;
            for (int node = 0; node < nodes.Length; node++)
            {
                if (envelopes.Overlap(node) > envelopes.Noise(node, slope))
                    gain = double.MaxNative(gain, envelopes.Overlap(node) / envelopes.Length(node));
            }

            if (gain == 0 || step == MaxSteps)
                return slope;
            slope += gain;
        }
    }

    /// <summary>
    /// If a node is above the ceiling, moves to the highest slope at which one touches it, and makes those nodes tops of paths.
    /// A node's present path crosses the ceiling no lower than its envelope does, so this search descends.
    /// </summary>
    private bool RaiseToContact(ref double slope, double high)
    {
        double floor = slope;
        (double crossing, int first) = HighestCrossing(slope, floor, Math.Max(high, floor));
        if (first < 0)
            return false;

        for (int step = 0; step < MaxSteps; step++)
        {
            envelopes.FindUpper(slope = crossing);
            (crossing, first) = HighestCrossing(slope, floor, slope);
            if (crossing >= slope || (first >= 0 && Touches(first, ceiling.At(slope))))
                break;
        }

        double height = ceiling.At(slope);
        bool any = false;
        for (int node = 0; node < nodes.Length; node++)
        {
            if (node == first || Touches(node, height))
            {
                envelopes.Seed(node, envelopes.Upper(node).Value);
                any = true;
            }
        }

        envelopes.FindLower(slope);
        return any;
    }

    /// <summary>
    /// The highest slope from floor to limit at which a node's present path crosses the ceiling, and that node or −1.
    /// </summary>
    private (double Slope, int Node) HighestCrossing(double slope, double floor, double limit)
    {
        (double highest, int first) = (floor, -1);
        double height = ceiling.At(floor), floorHeight = height;
        for (int node = 0; node < nodes.Length; node++)
        {
            if (!MayTouch(node, floorHeight))
                continue;
            (double value, double distance) = envelopes.Upper(node);
            if (value + (highest - slope) * distance < height)
                continue;
            (highest, first) = (ceiling.Crossing(value - slope * distance, distance, highest, limit), node);
            height = ceiling.At(highest);
        }

        return (highest, first);
    }

    /// <summary>Only where its cap reaches the ceiling does the part hold all the paths that keep a node below it.</summary>
    private bool MayTouch(int node, double height) =>
        nodes[node].Cap * Ceiling.Generous > height && envelopes.Upper(node).Value < double.PositiveInfinity;

    private bool Touches(int node, double height) =>
        MayTouch(node, height) && envelopes.Upper(node).Value >= height * (1 - Envelopes.Tolerance);
}
