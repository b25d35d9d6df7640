using InfLap.Domains;
using InfLap.Fronts;
using InfLap.Tests.Support;

namespace InfLap.Tests.Fronts;

/// <summary>Solves by fronts, and holds the answers against other functions.</summary>
internal static class ByFronts
{
    public const double Accuracy = 1e-4;

    /// <summary>A solution that has not fallen back, and has met its accuracy.</summary>
    public static Solution Solved(SolutionKind kind, Domain domain, double accuracy = Accuracy, int? threads = null)
    {
        var options = new SolveOptions { Method = Method.Fronts, Accuracy = accuracy, Nodes = 17, Threads = threads };
        Solution solution = Dispatcher.Solve(new(kind, domain) { Options = options }, TestContext.Current.CancellationToken)[0];
        Assert.True(
            solution is { Method: "fronts", Converged: true, MissesAccuracy: false }, string.Join(' ', solution.Warnings));
        return solution;
    }

    public static Solution Ground(Domain domain) => Solved(SolutionKind.GroundState, domain);

    public static Domain Polygon(params (double X, double Y)[][] rings) =>
        Domain.FromPolygon(rings.Select(ring => Array.ConvertAll(ring, corner => new Point(corner.X, corner.Y))));

    /// <summary>
    /// The largest difference from a function, at points all over the domain, in small pieces, and on the kinks.
    /// </summary>
    public static double Gap(Solution solution, Func<Point, double> other)
    {
        var field = (FrontField)solution.Field;
        return field.Scattered(400).Concat(field.Landmarks(400)).Concat(field.AlongKinks(100).Select(knot => knot.Position))
            .Where(point => field.Outline.Contains(point)).Select(point => field.Origin + point)
            .Select(point => Math.Abs(field.ValueAt(point) - other(point))).Aggregate(Math.Max);
    }

    /// <summary>The same for two solutions, of which a second eigenfunction may have either sign.</summary>
    public static double Gap(Solution solution, Solution other, Func<Point, Point> map) =>
        ((int[])[1, solution.Kind == SolutionKind.Second ? -1 : 1])
            .Min(sign => Gap(solution, point => sign * other.Field.ValueAt(map(point))));

    /// <summary>A grid's answer lies within twice its own estimate.</summary>
    public static void AgreesWithTheGrid(Solution fronts, Domain domain)
    {
        var request = new Request(fronts.Kind, domain) { Options = new() { Nodes = 97 } };
        Solution grid = Dispatcher.Solve(request, TestContext.Current.CancellationToken)[0];
        Assert.Equal(grid.GeometricEigenvalue!.Value, fronts.Eigenvalue, 1e-8 * fronts.Eigenvalue);
        Assert.InRange(Grids.Error(grid, fronts.Field.ValueAt), 0, 2 * grid.ErrorEstimate!.Value);
    }
}
