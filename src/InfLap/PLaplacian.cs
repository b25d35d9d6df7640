using InfLap.Domains;

namespace InfLap;

/// <summary>
/// Dirichlet eigenpairs of the variational p-Laplacian, −div(|∇u|^(p−2) ∇u) = λ |u|^(p−2) u, in the plane and on the line. Each
/// method returns one solution for each p, in the order given, from one continuation. Of the options, the nodes, the tolerance
/// (1e-8 by default), the iterations, the estimate, the threads and the progress apply.
/// </summary>
public static class PLaplacian
{
    /// <summary>The first eigenpair.</summary>
    /// <exception cref="InputException">A p is not from 1.1 to 1000, or the domain or an option does not suit.</exception>
    public static IReadOnlyList<Solution> GroundState(
        Domain domain, IEnumerable<double> p, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.PGroundState, domain, p, options, cancellation);

    /// <summary>The second eigenpair: the lowest that is reached from the second and the third mode of the Laplacian.</summary>
    /// <exception cref="InputException">A p is not from 1.1 to 1000, or the domain or an option does not suit.</exception>
    public static IReadOnlyList<Solution> Second(
        Domain domain, IEnumerable<double> p, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solve(SolutionKind.PSecond, domain, p, options, cancellation);

    private static Solution[] Solve(
        SolutionKind kind, Domain domain, IEnumerable<double> p, SolveOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(domain);
        return Dispatcher.Solve(new(kind, domain) { Exponents = [.. p], Options = options ?? new() }, cancellation);
    }
}
