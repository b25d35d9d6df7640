using InfLap.Domains;
using InfLap.Domains.Metrics;

namespace InfLap.Fields;

/// <summary>
/// A function that can be asked at any point. Probes, comparisons, figures and reports all read a solution through its field, so
/// they agree. Threads may share one.
/// </summary>
internal abstract class Field
{
    /// <summary>About the size of the least detail that it resolves.</summary>
    public abstract double Pitch { get; }

    /// <summary>What measures steps, and so says how steep the function is, and which way is steepest.</summary>
    public Ruler Ruler { get; init; } = Ruler.Euclidean;

    /// <summary>The extreme point of each nodal domain.</summary>
    public Lazy<Summit[]> Peaks { get; init; } = new([]);

    /// <summary>Points on its kinks and peaks, which nodes can miss.</summary>
    public virtual IEnumerable<Knot> Crest => [];

    /// <summary>
    /// The curves on which it has kinks, if it knows them: an eigenfunction's contact set, or a potential's high ridge.
    /// </summary>
    public virtual IReadOnlyList<Knot[]> Kinks => [];

    /// <summary>Points of the boundary where its values were given.</summary>
    public virtual IEnumerable<Knot> Given => [];

    /// <summary>u and ∇u. On a surface in space, the sample lies at the nearest point of it.</summary>
    public Sample At(Point point)
    {
        Sample sample = Evaluate(point);
        return Ruler == Ruler.Euclidean ? sample : sample with { Slope = SlopeOf(sample.Gradient) };
    }

    /// <summary>u alone, or NaN. It can be much quicker.</summary>
    public virtual double ValueAt(Point point) => Evaluate(point).Value;

    protected abstract Sample Evaluate(Point point);

    protected double SlopeOf(Point gradient) => Ruler == Ruler.Euclidean ? gradient.Length : gradient.Dot(Ruler.Across(gradient));
}

/// <summary>A point with a known value.</summary>
internal readonly record struct Knot(Point Position, double Value);

/// <summary>The extreme point of a nodal domain, with the node that it is at or nearest to.</summary>
internal readonly record struct Summit(Point Position, double Value, int Node);
