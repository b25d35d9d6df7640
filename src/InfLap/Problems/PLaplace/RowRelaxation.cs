using System.Runtime.CompilerServices;
using InfLap.Graphs;

namespace InfLap.Problems.PLaplace;

/// <summary>
/// Balances single rows exactly, each by its own unknown. Where a flux is too large by a factor e^k, Newton's method needs k
/// steps to bring it down, and at large p a few nodes in corners and inlets would hold up all the rest.
/// </summary>
internal sealed class RowRelaxation
{
    /// <summary>A row with more than this residual is out of Newton's quadratic reach.</summary>
    private const double Far = 0.02;

    /// <summary>The work is bounded by this many looks at each row, which cost about as much as a factorisation.</summary>
    private const int Sweeps = 4;

    /// <summary>A right side that is e to this power times the fluxes is as good as infinite.</summary>
    private const double Overwhelming = 100;

    private const int Halvings = 24, Doublings = 60;

    private readonly FittedMesh mesh;
    private readonly (int Element, int Hat)[][] around;

    public RowRelaxation(FittedMesh mesh)
    {
        this.mesh = mesh;
        ILookup<int, (int, int)> byUnknown = mesh.Elements.Index()
            .SelectMany(element => element.Item.Corners.Index(),
                (element, corner) => (corner.Item.Unknown, Place: (element.Index, corner.Index)))
            .ToLookup(entry => entry.Unknown, entry => entry.Place);
        around = [.. Enumerable.Range(0, mesh.Count).Select(unknown => byUnknown[unknown].ToArray())];
    }

    /// <summary>
    /// The values after a Newton step and the relaxation, or null if no row needs it. The right side is that from before the
    /// step, which has not overshot.
    /// </summary>
    public double[]? Apply(ScaledEquations before, ScaledEquations after)
    {
        double[] u = [.. after.U];
        bool[] isQueued = [.. u.Select((_, unknown) => after.ResidualAt(unknown) > Far)];
        var queue = new Queue<int>(Enumerable.Range(0, u.Length).Where(unknown => isQueued[unknown]));
        if (queue.Count == 0)
            return null;

        for (int left = Sweeps * mesh.Count; left > 0 && queue.TryDequeue(out int unknown); left--)
        {
            if (Math.Abs(Imbalance(before, u, unknown, out double slope)) > Far / 2)
            {
                Solve(before, u, unknown, slope);
                QueueNeighbours(unknown);
            }

            isQueued[unknown] = false;
        }

        return u;

        void QueueNeighbours(int unknown)
        {
            foreach ((int element, _) in around[unknown])
            {
                foreach (Hat corner in mesh.Elements[element].Corners)
                {
                    if (!isQueued[corner.Unknown])
                        queue.Enqueue(corner.Unknown);
                    isQueued[corner.Unknown] = true;
                }
            }
        }
    }

    /// <summary>The imbalance rises with the unknown, so a bracket is widened until it holds the root, and then halved.</summary>
    private void Solve(ScaledEquations equations, double[] u, int unknown, double slope)
    {
        double sign =
            Math.CopySign(1, Imbalance(equations, u, unknown, out _)), near = u[unknown], stride = -sign * slope / equations.P;
        for (int doubling = 0; doubling < Doublings && IsShort(near + stride); doubling++)
            (near, stride) = (near + stride, 2 * stride);
        for (int halving = 0; halving < Halvings; halving++)
        {
            u[unknown] = near + (stride /= 2);
            double left = sign * Imbalance(equations, u, unknown, out _);
            if (Math.Abs(left) < Far / 20)
                return;
            near = left > 0 ? u[unknown] : near;
        }

        bool IsShort(double value)
        {
            u[unknown] = value;
            return sign * Imbalance(equations, u, unknown, out _) > 0;
        }
    }

    /// <summary>A row's imbalance as a share of its terms, and the steepest slope in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Imbalance(ScaledEquations equations, double[] u, int unknown, out double steepest)
    {
        Span<(double Slope, double Along)> terms = stackalloc (double, double)[around[unknown].Length];
        steepest = 0;
        for (int at = 0; at < terms.Length; at++)
        {
            (Element element, int place) = (mesh.Elements[around[unknown][at].Element], around[unknown][at].Hat);
            var tangent = Tangent.At(element.Gradient(u), equations.SlopeNoise(element));
            terms[at] = (tangent.Length, tangent.X * element.Corners[place].X + tangent.Y * element.Corners[place].Y);
            steepest = Math.Max(steepest, tangent.Length);
        }

        (double logLoad, double sign) = equations.LoadAt(unknown);
        double load =
            Math.Exp(Math.Min(Overwhelming, logLoad - (equations.P - 1) * Math.Log(steepest))), sum = -sign * load, gross = load;
        for (int at = 0; at < terms.Length; at++)
        {
            Element element = mesh.Elements[around[unknown][at].Element];
            double flux = element.Size * Math.Pow(terms[at].Slope / steepest, equations.P - 1);
            (sum, gross) = (sum + flux * terms[at].Along, gross + flux * element.Corners[around[unknown][at].Hat].Steepness);
        }

        return sum / gross;
    }
}
