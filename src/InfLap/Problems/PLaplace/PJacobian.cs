using System.Runtime.CompilerServices;
using InfLap.Graphs;

namespace InfLap.Problems.PLaplace;

/// <summary>
/// Newton's linear system for an eigenpair. Like those of a <see cref="ScaledEquations"/>, its rows are each divided by their own
/// largest term. The rows of the held unknowns are set aside, and the matrix keeps those unknowns where they are.
/// </summary>
internal sealed class PJacobian
{
    private readonly (double Weight, double[] Shares)[] rule;
    private readonly ScaledEquations at;
    private readonly double[] logScales;
    private readonly double logRoot;
    private readonly SparseSystem matrix;

    /// <summary>Assembles the system.</summary>
    /// <param name="at">The present u.</param>
    /// <param name="logRoot">The present log λ^(1/p).</param>
    /// <param name="tangents">One an element.</param>
    /// <param name="held">The unknowns to hold.</param>
    /// <param name="shift">The share by which the matrix takes λ lower.</param>
    /// <param name="matrix">Gets the matrix.</param>
    public PJacobian(ScaledEquations at, double logRoot, Tangent[] tangents, int[] held, double shift, SparseSystem matrix)
    {
        (this.at, this.logRoot, rule, Held) = (at, logRoot, Quadrature.In(at.Mesh.Dimension), held);
        (logScales, Imbalance, Load) = (new double[at.U.Length], new double[at.U.Length], new double[at.U.Length]);
        (Shift, this.matrix) = (shift, matrix);
        HeldRows = Array.ConvertAll(held, _ => new double[at.U.Length]);

        Array.Fill(logScales, double.NegativeInfinity);
        for (int index = 0; index < tangents.Length; index++)
        {
            double largest = Math.Max((at.P - 1) * tangents[index].LogLength, at.P * logRoot + (at.P - 1) * at.LogHighest(index));
            foreach (Hat corner in at.Mesh.Elements[index].Corners)
                logScales[corner.Unknown] = Math.Max(logScales[corner.Unknown], largest);
        }

        matrix.Clear();
        for (int index = 0; index < tangents.Length; index++)
            Add(index, tangents[index]);
    }

    public double Shift { get; }

    public int[] Held { get; }

    public double[][] HeldRows { get; }

    /// <summary>Each row's left side less its right.</summary>
    public double[] Imbalance { get; }

    /// <summary>Each row's right side.</summary>
    public double[] Load { get; }

    /// <summary>
    /// The change of u that some right side asks for while the held unknowns stay. The matrix must be factorised.
    /// </summary>
    public double[] Response(double[] right) => matrix.Solve([.. right.Select((value, row) => Held.Contains(row) ? 0 : value)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int index, Tangent tangent)
    {
        (Element element, double p, double highest) = (at.Mesh.Elements[index], at.P, at.LogHighest(index));
        (double x, double y) = tangent.Flux(element.Gradient(at.U), p);
        Span<double> masses = stackalloc double[rule.Length];
        for (int point = 0; point < rule.Length; point++)
        {
            double tilt = at.Tilt != 0 && element.Value(at.U, rule[point].Shares) < 0 ? at.Tilt : 0;
            masses[point] =
                rule[point].Weight * Math.Exp((p - 2) * (at.LogHeights[index * rule.Length + point] - highest) + tilt);
        }

        for (int i = 0; i < element.Corners.Length; i++)
        {
            (Hat own, int row) = (element.Corners[i], element.Corners[i].Unknown);
            double stiffness = element.Size * Math.Exp((p - 2) * tangent.LogLength - logScales[row]);
            double inertia = element.Size * Math.Exp(p * logRoot + (p - 2) * highest - logScales[row]);
            double along = (p - 2) * (tangent.X * own.X + tangent.Y * own.Y);
            Imbalance[row] += stiffness * tangent.Length * (x * own.X + y * own.Y);

            for (int j = 0, pin = Array.IndexOf(Held, row); j < element.Corners.Length; j++)
            {
                (Hat other, double mass) = (element.Corners[j], 0);
                for (int point = 0; point < rule.Length; point++)
                    mass += inertia * masses[point] * rule[point].Shares[i] * rule[point].Shares[j];
                Load[row] += mass * at.U[other.Unknown];
                Imbalance[row] -= mass * at.U[other.Unknown];

                double entry = stiffness * ((own.X + along * tangent.X) * other.X + (own.Y + along * tangent.Y) * other.Y) - (
                    1 - Shift) * (p - 1) * mass;
                if (pin >= 0)
                    HeldRows[pin][other.Unknown] += entry;
                matrix[index, i, j] = pin < 0 ? matrix[index, i, j] + entry : i == j ? 1 : 0;
            }
        }
    }
}
