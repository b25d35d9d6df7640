using InfLap.Domains;
using InfLap.Fields;

namespace InfLap;

/// <summary>
/// One solution less another, wherever both have a value. Two graphs are matched by their points if those are the same,
/// and else by their ids. Otherwise the difference lives on the graph, or on the coarser grid, and the other is read as a
/// <see cref="Probe"/> reads it. A result by fronts is read at the nodes of any other; of two, the finer gives the nodes.
/// Two classes differ by 0 if they have the same name, and else by 1.
/// Two images with as many channels differ at each pixel by the channel that differs most.
/// </summary>
public sealed class Comparison
{
    /// <summary>Nodes this share of a cell apart are the same node.</summary>
    private const double SameNode = 1e-6;

    internal Comparison(Solution first, Solution second, double sign = 1)
    {
        (First, Second) = (first, second);
        Base = (first.Field, second.Field) switch
        {
            (Patchwork, Patchwork) => IsCoarser(first.Nodes, second.Nodes) ? second : first,
            (Patchwork, _) => second,
            (_, Patchwork) => first,
            _ => IsCoarser(second.Nodes, first.Nodes) ? second : first,
        };
        Solution other = Base == first ? second : first;
        double[] difference = AreClasses
            ? Array.ConvertAll(Difference(Base.Values, Renumbered(other)), gap => Math.Abs(gap) > 0 ? 1 : gap)
            : Difference(Base.Values, other.Values.ToArray(), other.Classes.Count == 0 ? other.Field : null);
        for (int channel = 1; ChannelsMatch && channel < Base.Channels.Count; channel++)
        {
            double[] further = Difference(Base.Channels[channel], other.Channels[channel].ToArray());
            difference = [.. difference.Zip(further, Math.MaxMagnitude)];
        }

        (IsNegated, Values) = (sign < 0, difference);
        (Nodes, Farthest, Lowest, Highest, RootMeanSquare) = Measured(difference, IsJudged);
        NotFinite = NotFiniteIn(first) + NotFiniteIn(second);
        HasDiverged = NotFinite > 0;

        double[] Difference(ReadOnlyMemory<double> own, double[] others, Field? field = null)
        {
            double[] sampled = other.Nodes is GridNodes grid
                ? Interpolated(other, grid, others, field ?? grid.Spread(others))
                : Matched(other, others);
            return [.. sampled.Select((value, node) =>
                Base == first ? own.Span[node] - sign * value : value - sign * own.Span[node])];
        }

        bool IsJudged(int node) => Base.Interior.Span[node] || Base.Kind.IsExtension() || difference[node] != 0;
    }

    /// <summary>A difference that is known, at the nodes of one of the two.</summary>
    internal Comparison(Solution first, Solution second, Solution on, double[] difference)
    {
        (First, Second, Base, Values) = (first, second, on, difference);
        (Nodes, Farthest, Lowest, Highest, RootMeanSquare) = Measured(difference, _ => true);
    }

    /// <summary>The solution on whose nodes the difference lives.</summary>
    public Solution Base { get; }

    /// <summary>The difference at each node of <see cref="Base"/>, or NaN.</summary>
    public ReadOnlyMemory<double> Values { get; }

    /// <summary>The least difference, with its sign.</summary>
    public double Lowest { get; }

    /// <summary>The greatest difference, with its sign.</summary>
    public double Highest { get; }

    /// <summary>The largest absolute difference. It is infinite if a computed value in the domain is not finite.</summary>
    public double Largest => HasDiverged ? double.PositiveInfinity : LargestFinite;

    /// <summary>
    /// How many values in the domain are NaN or infinite. <see cref="Lowest"/>, <see cref="Highest"/> and
    /// <see cref="RootMeanSquare"/> are those of the rest.
    /// </summary>
    public int NotFinite { get; internal init; }

    /// <summary>The root of the mean of the squared differences.</summary>
    public double RootMeanSquare { get; }

    /// <summary>Whether the second was negated, because that brings two eigenfunctions nearer to each other.</summary>
    public bool IsNegated { get; internal init; }

    /// <summary>What the user should know about how the two were matched.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(First.Provenance.Dialect.Spell)];

    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether the values that are not finite were computed, and are no mere singularities of a formula.</summary>
    internal bool HasDiverged { get; init; }

    internal double LargestFinite => Math.Max(Math.Abs(Lowest), Math.Abs(Highest));

    internal Solution First { get; }

    internal Solution Second { get; }

    /// <summary>Those of the two that were computed here.</summary>
    internal Solution[] Results => Array.FindAll([First, Second], side => !side.Provenance.IsForeign);

    internal bool AreClasses => First.Classes.Count > 0 && Second.Classes.Count > 0;

    /// <summary>Whether both are numbers, with as many channels.</summary>
    internal bool ChannelsMatch =>
        First.Classes.Count + Second.Classes.Count == 0 && First.Channels.Count == Second.Channels.Count;

    /// <summary>How many nodes were compared.</summary>
    internal int Nodes { get; }

    /// <summary>The node of the largest absolute difference.</summary>
    internal int Farthest { get; }

    /// <summary>The smaller of the difference and, where −u is an eigenfunction as good as u, the sum.</summary>
    internal static Comparison UpToSign(Solution first, Solution second)
    {
        var plain = new Comparison(first, second);
        bool signIsFree = first.Kind.HasAnySign() || second.Kind.HasAnySign();
        Comparison turned = signIsFree && first.Kind.HasEigenvalue() && second.Kind.HasEigenvalue()
            ? new(first, second, -1)
            : plain;
        return turned.LargestFinite < plain.LargestFinite ? turned : plain;
    }

    /// <summary>The values that an iteration has lost. Where one that converged has NaN, no known value reaches.</summary>
    internal static int NotFiniteIn(Solution result) => result.Converged ? 0 : Enumerable.Range(0, result.Nodes.Count)
        .Count(node => result.Interior.Span[node] && !double.IsFinite(result.Values.Span[node]));

    /// <summary>A graph counts as coarser than any grid, since it cannot be interpolated.</summary>
    private static bool IsCoarser(Nodes nodes, Nodes other) =>
        other is GridNodes fine && (nodes is not GridNodes grid || grid.Lattice.Cell > fine.Lattice.Cell * (1 + SameNode));

    private (int Nodes, int Farthest, double Lowest, double Highest, double Mean) Measured(
        double[] difference, Func<int, bool> isJudged)
    {
        int[] shared =
            [.. Enumerable.Range(0, difference.Length).Where(node => double.IsFinite(difference[node]) && isJudged(node))];
        if (shared.Length == 0)
        {
            throw new InputException(Base is { Field: Patchwork, InteriorNodes: 0 }
                ? $"No node falls inside {Base.DomainName}, so there is nowhere to compare. Solve it with more nodes."
                : $"{First.DomainName} and {Second.DomainName} have no node in common. Compare results on one domain.");
        }
        int farthest = shared.MaxBy(node => Math.Abs(difference[node]));
        double largest = Math.Abs(difference[farthest]);
        double mean = largest == 0 ? 0 : largest * Math.Sqrt(shared.Average(node => Math.Pow(difference[node] / largest, 2)));
        return (shared.Length, farthest, shared.Min(node => difference[node]), shared.Max(node => difference[node]), mean);
    }

    private double[] Interpolated(Solution other, GridNodes grid, double[] values, Field field)
    {
        if (Base.Dimension != grid.Dimension)
        {
            throw new InputException(
                $"{Base.DomainName} has {Base.Dimension} coordinates, and {other.DomainName} has {grid.Dimension}. " +
                "Compare results on one domain.");
        }

        // Two fillings of one shape go entry for entry, though an image has its rows the other way up than an array.
        if (Base.Kind == SolutionKind.Fill && other.Kind == SolutionKind.Fill && ((GridNodes)Base.Nodes).Lattice == grid.Lattice
            && ((GridNodes)Base.Nodes).Origin == grid.Origin)
            return values;
        double outside = other.Kind.IsExtension() ? double.NaN : 0;
        return [.. Enumerable.Range(0, Base.Nodes.Count).Select(Base.Position).Select(At)];

        double At(Point position) =>
            grid.Nearest(position) is var node && grid.Position(node).DistanceTo(position) <= SameNode * grid.Lattice.Cell
                ? values[node]
                : field.ValueAt(position) is var value && !double.IsNaN(value) ? value : outside;
    }

    /// <summary>The other's classes by their numbers in <see cref="Base"/>, and −1 for one that it lacks.</summary>
    private double[] Renumbered(Solution other)
    {
        int[] numbers = [.. other.Classes.Select(name => Array.IndexOf(Base.Provenance.Classes, name))];
        return Array.ConvertAll(other.Values.ToArray(), value => double.IsNaN(value) ? value : numbers[(int)value]);
    }

    private double[] Matched(Solution other, double[] values)
    {
        double[] byId = Match((solution, node) => solution.Id(node));
        if (Base.Dimension is 0 or > 3 || Base.Dimension != other.Dimension)
            return byId;

        // Ids depend on a file's format and order. Points that coincide, as on a slit, can be told apart by nothing else.
        HashSet<Point> points = [.. Enumerable.Range(0, values.Length).Select(other.Position)];
        bool areTheSame = points.Count == values.Length && points.Count == byId.Length
            && points.SetEquals(Enumerable.Range(0, byId.Length).Select(Base.Position));
        return areTheSame ? Match((solution, node) => solution.Position(node)) : byId;

        double[] Match<T>(Func<Solution, int, T> key)
            where T : notnull
        {
            Dictionary<T, double> known = values.Index().ToDictionary(node => key(other, node.Index), node => node.Item);
            IEnumerable<T> keys = Enumerable.Range(0, Base.Nodes.Count).Select(node => key(Base, node));
            return [.. keys.Select(own => known.GetValueOrDefault(own, double.NaN))];
        }
    }
}
