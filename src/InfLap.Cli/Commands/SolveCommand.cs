using System.CommandLine;
using InfLap.Domains;
using InfLap.IO.Results;
using static System.FormattableString;

namespace InfLap.Cli.Commands;

/// <summary>What all commands that compute a function share: check everything, solve, save, report.</summary>
internal static class SolveCommand
{
    public static Command Solving(
        this Command command, Terminal terminal, SolutionKind kind, Func<Domain, SolveOptions, CancellationToken, Solution> solve)
    {
        var domain = new DomainFlags(command);
        var settings = new SolveFlags(command, kind);
        var outputs = new OutputFlags(command);
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            SolveOptions options = settings.Read(parsed);
            Action<Solution> save = outputs.Prepare(parsed, domain.Text(parsed));
            Solution solution;
            using (var progress = new ProgressBar(terminal))
                solution = solve(domain.Read(parsed), options with { Progress = progress }, terminal.Interruption);

            foreach (string warning in solution.Warnings)
                terminal.Tell(warning);
            save(solution);
            terminal.Output.WriteLine(parsed.GetValue(json) ? ResultJson.Summary(solution) : Summary(solution));
            if (solution.Converged)
                return ExitStatus.Done;
            terminal.Tell(Shortfall(solution));
            return solution.StopReason == StopReason.Interrupted ? ExitStatus.Interrupted : ExitStatus.NotConverged;
        });
        return command;
    }

    public static Option<bool> AddJsonFlag(this Command command)
    {
        var json = new Option<bool>("--json") { Description = "Print one JSON object, and nothing else on standard output" };
        command.Add(json);
        return json;
    }

    private static string Summary(Solution solution)
    {
        string geometric = solution.GeometricEigenvalue is double known
            ? Invariant($"  (of the domain itself: {known:G12})")
            : "";
        string steps = solution.Iterations > 0 ? Invariant($", {solution.Iterations:N0} iterations") : "";
        string shape = string.Join(" × ", solution.Shape.Reverse());
        string nodal = solution.HasAnySign
            ? $"\n  nodal       {solution.NodalDomains} domain{(solution.NodalDomains == 1 ? "" : "s")}"
            : "";
        int width = solution.Grid.Stencil.Width;
        return Invariant($"""
            {solution.Kind.Title()} {Terminal.Plain(solution.DomainName)}
              eigenvalue  {solution.Eigenvalue:G12}{geometric}{nodal}
              grid        {shape} nodes, {solution.InteriorNodes:N0} inside, {width} × {width} stencil
              residual    {solution.Residual:0.0e+0}, {(solution.Converged ? "converged" : "NOT converged")}
              method      {solution.Method}{steps}, {solution.Elapsed.TotalSeconds:F2} s
            """);
    }

    private static string Shortfall(Solution solution)
    {
        const string Resume = "A result saved with --out FILE.npz holds the last iterate, and --start FILE.npz resumes from it.";
        double? tolerance = solution.Options.Tolerance;
        string gap = Invariant($"the residual is {solution.Residual:0.0e+0}, above the tolerance {tolerance:0.#e+0}");
        return solution.StopReason switch
        {
            StopReason.Interrupted => $"Interrupted. {Resume}",
            StopReason.IterationLimit => $"Not converged: {gap}, and the iterations ran out. Raise --max-iterations. {Resume}",
            StopReason.Diverged => "Not converged: the iteration diverged. Lower --rho, or narrow --stencil.",
            _ => $"Not converged: {gap}, and the solver makes no more progress. Raise --tol, or try another --method or --start.",
        };
    }
}
