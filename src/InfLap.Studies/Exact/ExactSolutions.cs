using System.Collections.Concurrent;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO;

namespace InfLap.Studies.Exact;

/// <summary>The functions that a study can measure errors against: some by name, and any formula.</summary>
internal static class ExactSolutions
{
    public const string Aronsson = "abs(x)^(4/3) - abs(y)^(4/3)";

    public static string[] Names => ["brustad", "aronsson", "distance"];

    /// <summary>The formula that a text is, or stands for.</summary>
    public static string FormulaOf(string text) => text == "aronsson" ? Aronsson : text;

    /// <summary>
    /// The largest and the root-mean-square error over the interior nodes. An eigenfunction of two signs may be negated.
    /// </summary>
    public static (double Largest, double RootMeanSquare) Error(Solution solution, Func<Point, double> exact)
    {
        (ReadOnlyMemory<double> values, ReadOnlyMemory<bool> interior) = (solution.Values, solution.Interior);
        int[] nodes = [.. Enumerable.Range(0, values.Length).Where(node => interior.Span[node])];
        double[] found = Array.ConvertAll(nodes, node => values.Span[node]), known = new double[nodes.Length];
        Parallel.For(0, nodes.Length, at => known[at] = exact(solution.Position(nodes[at])));
        double sign = solution.Kind.HasAnySign() && found.Zip(known, (u, v) => u * v).Sum() < 0 ? -1 : 1;
        double[] errors = [.. found.Zip(known, (u, v) => Math.Abs(u - sign * v)).DefaultIfEmpty()];
        return errors.All(double.IsFinite)
            ? (errors.Max(), Math.Sqrt(errors.Average(error => error * error)))
            : throw new InputException("The reference or the result is not finite at some node. Check the formula.");
    }

    public static Func<Point, double> For(
        string reference, SolutionKind kind, string name, int dimension, Func<Domain> domain) => reference switch
        {
            "brustad" when name != "square" =>
                throw new InputException("Brustad's potential is that of the domain 'square'. Use another reference here."),
            "brustad" => Symmetric(Brustad.At),
            "distance" => TrueDistance.Plain(domain(), scaled: kind != SolutionKind.Distance),
            _ => Formula.Parse(FormulaOf(reference)) is var formula && formula.AxesNamed <= dimension
                ? formula.At
                : throw new InputException($"The reference uses a coordinate that {name} lacks. Use another here."),
        };

    /// <summary>Refuses a word that is nearly one of the names, or of some others.</summary>
    public static void CheckName(string reference, params string[] others)
    {
        if (!Names.Contains(reference) && reference.Length > 2 && reference.All(char.IsAsciiLetter)
            && Spelling.Suggest(reference, [.. Names, .. others]) is [_, ..] guess)
            throw new InputException($"There is no reference {Quoted.Text(reference)}. {guess}Correct it.");
    }

    /// <summary>Computes a function with the symmetries of the square on an eighth of it.</summary>
    private static Func<Point, double> Symmetric(Func<Point, double> function)
    {
        var known = new ConcurrentDictionary<Point, double>();
        return point => known.GetOrAdd(Folded(Math.Abs(point.X), Math.Abs(point.Y)), function);

        static Point Folded(double x, double y) => new(Math.Max(x, y), Math.Min(x, y));
    }
}
