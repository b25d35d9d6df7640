using System.Runtime.InteropServices;

namespace InfLap.Solvers.Newton;

/// <summary>
/// Solves Newton's system on one strongly connected component, by Gaussian elimination on the diagonal. Unknowns that cause
/// little fill-in go first (Markowitz's rule), so a chain costs what a tridiagonal system costs.
/// </summary>
internal sealed class Elimination(Row[] rows, Damping damping, double[] step)
{
    /// <summary>A pivot this small is rounding.</summary>
    private const double Singular = 1e-14;

    private const int MaxRetries = 20;

    /// <summary>One more than each vertex's place in the component at hand, and 0 outside it.</summary>
    private readonly int[] places = new int[rows.Length];
    private readonly List<Unknown> unknowns = [];
    private readonly List<int> waiting = [], eliminated = [];

    /// <summary>
    /// A contact whose path to the boundary is longer than 1/Λ amplifies itself, and Newton's step would point the wrong way.
    /// That shows as a pivot that is not positive, and the component's contacts are then damped more.
    /// </summary>
    public void Solve(ReadOnlySpan<int> component)
    {
        while (unknowns.Count < component.Length)
            unknowns.Add(new Unknown());
        for (int place = 0; place < component.Length; place++)
            places[component[place]] = place + 1;

        bool solved = false;
        for (int retry = 0; !solved && retry <= MaxRetries; retry++)
        {
            Assemble(component, retry == 0 ? 0 : Math.ScaleB(1e-6, 2 * retry));
            solved = EliminateAll();
        }

        for (int next = solved ? eliminated.Count - 1 : -1; next >= 0; next--)
        {
            Unknown unknown = unknowns[eliminated[next]];
            double sum = unknown.Constant;
            foreach (Term term in unknown.Terms)
                sum += term.Weight * step[component[term.Place]];
            step[component[eliminated[next]]] = sum / unknown.Diagonal;
        }

        foreach (int vertex in component)
            places[vertex] = 0;
    }

    private void Assemble(ReadOnlySpan<int> component, double extraDamping)
    {
        waiting.Clear();
        eliminated.Clear();
        for (int place = 0; place < component.Length; place++)
        {
            unknowns[place].Terms.Clear();
            unknowns[place].Users.Clear();
            waiting.Add(place);
        }

        for (int place = 0; place < component.Length; place++)
        {
            (Row row, Unknown unknown) = (rows[component[place]], unknowns[place]);
            unknown.Diagonal = (row.IsContact ? row.Weight + extraDamping : 1) + damping.Of(row);
            unknown.Constant = -row.Residual;
            bool single = row.IsContact || row.Up == row.Down;
            Depend(place, row.Down, single ? 1 : 1 - row.Weight);
            if (!single)
                Depend(place, row.Up, row.Weight);
        }
    }

    /// <summary>Adds a vertex to a row: as a term, or as a constant if it is outside the component and so is known.</summary>
    private void Depend(int place, int vertex, double weight)
    {
        if (places[vertex] == 0)
        {
            unknowns[place].Constant += weight * step[vertex];
            return;
        }

        unknowns[place].Terms.Add(new Term(places[vertex] - 1, weight));
        unknowns[places[vertex] - 1].Users.Add(place);
    }

    /// <summary>Goes round the waiting unknowns, allowing more fill-in whenever a round has taken few.</summary>
    private bool EliminateAll()
    {
        for (double allowed = 4; waiting.Count > 0;)
        {
            int left = 0;
            foreach (int place in CollectionsMarshal.AsSpan(waiting))
            {
                if ((double)unknowns[place].Terms.Count * unknowns[place].Users.Count > allowed)
                    CollectionsMarshal.AsSpan(waiting)[left++] = place;
                else if (!Eliminate(place))
                    return false;
            }

            allowed *= left > 0.9 * waiting.Count ? 1.5 : 1;
            CollectionsMarshal.SetCount(waiting, left);
        }

        return true;
    }

    private bool Eliminate(int place)
    {
        Unknown pivot = unknowns[place];
        if (!(pivot.Diagonal > Singular))
            return false;
        eliminated.Add(place);
        foreach (Term term in pivot.Terms)
            unknowns[term.Place].Users.Remove(place);
        foreach (int user in pivot.Users)
            Substitute(place, user);
        return true;
    }

    /// <summary>Replaces an unknown in the row of another by its own row.</summary>
    private void Substitute(int place, int user)
    {
        (Unknown pivot, Unknown target) = (unknowns[place], unknowns[user]);
        List<Term> terms = target.Terms;
        for (int slot = 0; slot < terms.Count; slot++)
            unknowns[terms[slot].Place].Slot = slot;

        int own = pivot.Slot;
        double factor = terms[own].Weight / pivot.Diagonal;
        target.Constant += factor * pivot.Constant;
        foreach ((int other, double weight) in pivot.Terms)
        {
            int slot = unknowns[other].Slot;
            if (other == user)
            {
                target.Diagonal -= factor * weight;
            }
            else if (slot < terms.Count && terms[slot].Place == other)
            {
                terms[slot] = new Term(other, terms[slot].Weight + factor * weight);
            }
            else
            {
                terms.Add(new Term(other, factor * weight));
                unknowns[other].Users.Add(user);
            }
        }

        terms[own] = terms[^1];
        terms.RemoveAt(terms.Count - 1);
    }

    private readonly record struct Term(int Place, double Weight);

    /// <summary>Diagonal · δ = Constant + Σ Terms; and the rows in which this δ is a term.</summary>
    private sealed class Unknown
    {
        public readonly List<Term> Terms = [];
        public readonly List<int> Users = [];
        public double Diagonal, Constant;

        /// <summary>Where it stands in the row being changed, if it stands there.</summary>
        public int Slot;
    }
}
