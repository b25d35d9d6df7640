using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Ordering;

namespace InfLap.PLaplace;

/// <summary>The derivative of a <see cref="Balance"/> by u, with its rows scaled alike, and its sparse factorisation.</summary>
internal sealed class Jacobian
{
    /// <summary>The matrix is a symmetric one with its rows scaled, so the diagonal is a safe pivot however small it looks.</summary>
    private const double PivotThreshold = 1e-300;

    private readonly FittedMesh mesh;
    private readonly SparseMatrix matrix;

    /// <summary>The place of each unknown in an order that keeps the factors sparse, and the inverse of that.</summary>
    private readonly int[] places, order;

    /// <summary>For each element, where the entries of its nine pairs of corners are kept.</summary>
    private readonly int[] slots;

    private SparseLU? factors;

    public Jacobian(FittedMesh mesh)
    {
        this.mesh = mesh;
        places = [.. Enumerable.Range(0, mesh.Count)];
        order = AMD.Generate(Pattern(), ColumnOrdering.MinimumDegreeAtPlusA)[..mesh.Count];
        places = Permutation.Invert(order);
        matrix = Pattern();
        slots = new int[9 * mesh.Elements.Length];
        foreach ((int slot, int row, int column) in Pairs())
            slots[slot] = Array.IndexOf(matrix.RowIndices, row, matrix.ColumnPointers[column]);
    }

    /// <summary>Factorises the derivative in which the held unknowns do not move, and a share of the right side counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factorise(Balance balance, int[] held, double share, out double[][] heldRows)
    {
        (double p, double[] u, double[] values) = (balance.P, balance.U, matrix.Values);
        (double Weight, double[] Shares)[] rule = Quadrature.In(mesh.Dimension);
        Array.Clear(values);
        heldRows = Array.ConvertAll(held, _ => new double[u.Length]);
        Span<double> masses = stackalloc double[rule.Length];
        for (int index = 0; index < mesh.Elements.Length; index++)
        {
            Corner[] corners = mesh.Elements[index].Corners;
            (double x, double y) = mesh.Elements[index].Gradient(u);
            double slope = Math.Exp(balance.LogSlopes[index]), size = mesh.Elements[index].Size, reference = double.NegativeInfinity;
            (x, y) = (x / slope, y / slope);
            for (int point = 0; point < rule.Length; point++)
                reference = Math.Max(reference, masses[point] = (p - 2) * balance.LogHeights[index * rule.Length + point]);
            for (int point = 0; point < rule.Length; point++)
                masses[point] = rule[point].Weight * Math.Exp(masses[point] - reference);

            for (int i = 0; i < corners.Length; i++)
            {
                (int row, double alongI) = (corners[i].Unknown, x * corners[i].X + y * corners[i].Y);
                double stiffness = size * Math.Exp((p - 2) * balance.LogSlopes[index] - balance.LogScales[row]);
                double inertia = size * share * (p - 1) * Math.Exp(p * balance.LogRoot + reference - balance.LogScales[row]);
                int pin = Array.IndexOf(held, row);
                for (int j = 0; j < corners.Length; j++)
                {
                    double mass = 0, alongJ = x * corners[j].X + y * corners[j].Y;
                    for (int point = 0; point < rule.Length; point++)
                        mass += masses[point] * rule[point].Shares[i] * rule[point].Shares[j];
                    double entry = stiffness * (corners[i].X * corners[j].X + corners[i].Y * corners[j].Y + (p - 2) * alongI * alongJ) - inertia * mass;
                    if (pin >= 0)
                        heldRows[pin][corners[j].Unknown] += entry;
                    values[slots[9 * index + 3 * i + j]] += pin < 0 ? entry : i == j ? 1 : 0;
                }
            }
        }

        try
        {
            factors = SparseLU.Create(matrix, [.. Enumerable.Range(0, mesh.Count)], PivotThreshold);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public double[] Solve(double[] right)
    {
        var solution = new double[right.Length];
        factors!.Solve(Array.ConvertAll(order, unknown => right[unknown]), solution);
        return Array.ConvertAll(places, place => solution[place]);
    }

    private IEnumerable<(int Slot, int Row, int Column)> Pairs() =>
        from element in mesh.Elements.Index()
        from i in element.Item.Corners.Index()
        from j in element.Item.Corners.Index()
        select (9 * element.Index + 3 * i.Index + j.Index, places[i.Item.Unknown], places[j.Item.Unknown]);

    private SparseMatrix Pattern() =>
        (SparseMatrix)SparseMatrix.OfIndexed(mesh.Count, mesh.Count, Pairs().Select(pair => (pair.Row, pair.Column, 1.0)));
}
