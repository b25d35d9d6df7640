using System.Runtime.InteropServices;

namespace InfLap.Solvers.Newton;

/// <summary>
/// Solves Newton's system on one strongly connected component, by Gaussian elimination without pivoting. In the order of a
/// depth-first search an eliminated row refers only to ancestors, so a chain costs what a tridiagonal system costs.
/// </summary>
internal sealed class Elimination(Row[] rows, Damping damping, double[] step)
{
    /// <summary>Fill-in below this is dropped. The next Newton step makes up for it.</summary>
    private const double Negligible = 1e-13;

    /// <summary>A pivot that has lost this much is rounding.</summary>
    private const double Singular = 1e-14;

    private const int MaxRetries = 64;

    /// <summary>One more than each vertex's place in the component at hand, and 0 outside it.</summary>
    private readonly int[] places = new int[rows.Length];
    private readonly List<Term> terms = [];
    private readonly PriorityQueue<int, int> earlier = new();
    private readonly List<int> later = [];
    private int[] starts = [];
    private double[] constants = [], weights = [];

    /// <summary>
    /// A contact whose path to the boundary is longer than 1/Λ amplifies itself, and Newton's step would point the wrong way.
    /// That shows as a pivot that is not positive, and the component's contacts are then damped more.
    /// </summary>
    public void Solve(ReadOnlySpan<int> component)
    {
        if (weights.Length < component.Length)
        {
            int room = 2 * component.Length;
            (starts, constants, weights) = (new int[room + 1], new double[room], new double[room]);
        }

        for (int place = 0; place < component.Length; place++)
            places[component[place]] = place + 1;
        bool solved = Eliminate(component, 0);
        for (int retry = 0; !solved && retry < MaxRetries; retry++)
            solved = Eliminate(component, Math.ScaleB(1e-6, 2 * retry));

        for (int place = component.Length - 1; place >= 0; place--)
        {
            double value = solved ? constants[place] : 0;
            foreach (Term term in solved ? TermsOf(place) : [])
                value += term.Weight * step[component[term.Place]];
            (step[component[place]], places[component[place]]) = (value, 0);
        }
    }

    private ReadOnlySpan<Term> TermsOf(int place) => CollectionsMarshal.AsSpan(terms)[starts[place]..starts[place + 1]];

    /// <summary>Brings each row to the form δ = constant + Σ weight · δ_later.</summary>
    private bool Eliminate(ReadOnlySpan<int> component, double extraDamping)
    {
        terms.Clear();
        for (int place = 0; place < component.Length; place++)
        {
            Row row = rows[component[place]];
            double constant = -row.Residual, diagonal = (row.IsContact ? row.Weight + extraDamping : 1) + damping.Of(row);
            if (!row.IsContact)
                constant += Depend(place, row.Up, row.Weight);
            constant += Depend(place, row.Down, row.IsContact ? 1 : 1 - row.Weight);
            while (earlier.TryDequeue(out int known, out _))
            {
                double weight = TakeWeight(known);
                constant += weight * constants[known];
                foreach (Term term in weight > Negligible ? TermsOf(known) : [])
                    Add(place, term.Place, weight * term.Weight);
            }

            double pivot = diagonal - TakeWeight(place);
            foreach (int other in later)
            {
                if (TakeWeight(other) is var weight and > Negligible)
                    terms.Add(new Term(other, weight / pivot));
            }

            later.Clear();
            (constants[place], starts[place + 1]) = (constant / pivot, terms.Count);
            if (!(pivot > Singular))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Adds a vertex to the row at <paramref name="place"/>. If its step is known already, returns that share instead.
    /// </summary>
    private double Depend(int place, int vertex, double weight)
    {
        if (places[vertex] == 0)
            return weight * step[vertex];
        Add(place, places[vertex] - 1, weight);
        return 0;
    }

    private void Add(int place, int other, double weight)
    {
        if (weights[other] == 0 && other < place)
            earlier.Enqueue(other, other);
        else if (weights[other] == 0 && other > place)
            later.Add(other);
        weights[other] += weight;
    }

    private double TakeWeight(int place)
    {
        double weight = weights[place];
        weights[place] = 0;
        return weight;
    }

    private readonly record struct Term(int Place, double Weight);
}
