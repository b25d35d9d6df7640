using System.CommandLine;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.IO.Results;
using InfLap.Studies.Exact;
using InfLap.Studies.Runs;
using static System.FormattableString;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap verify</c></summary>
internal static class VerifyCommand
{
    private static readonly OrderedDictionary<string, SolutionKind> Problems = new()
    {
        ["ground"] = SolutionKind.GroundState,
        ["second"] = SolutionKind.Second,
        ["higher"] = SolutionKind.Higher,
        ["potential"] = SolutionKind.Potential,
        ["extend"] = SolutionKind.Extension,
        ["distance"] = SolutionKind.Distance,
    };

    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "verify", "The residual of the plain scheme, for a saved result or for someone else's values on a domain.",
            "verify theirs.npy --domain disk --box -1 1 -1 1");
        var file = new Argument<string>("RESULT")
        {
            Description = "A saved result; or values in .npy, .npz, .mat or .csv, or a formula",
        };
        Option<string> problem = Flag.Value(
            "--problem", string.Join('|', Problems.Keys), "What the values should solve [default: ground; second for two signs]");
        Option<string[]> values = Flag.Repeated("--values", "FORMULA|FILE", "The boundary values or the labels of an extension");
        command.Add(file);
        var source =
            new DomainFlags(command, isOptional: true, Flag.Value("--domain", "DOMAIN", "The domain of someone else's values"));
        command.AddAll(problem, values);
        var settings = new SolveFlags(command, Audit.Options);
        settings.Describe(Options.Option.Tolerance, "The largest residual to accept [default: a result's own, or else 1e-7]");
        settings.Describe(
            Options.Option.Eigenvalue, "The eigenvalue [default: the graph's own; for higher, from the steepest slope]");
        var outputs =
            new OutputFlags(command, terminal, "Save the values as a result, or draw them; try --show residual", hasGraph: false);
        Option<bool> json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            string text = parsed.GetRequiredValue(file);
            Solution judged = source.Text(parsed) is null ? Saved(parsed, text) : Foreign(parsed, text);
            outputs.Prepare(parsed, ExpectedResult.Of(judged, [text, .. source.Files(parsed)]))(judged);
            foreach (string warning in judged.Format is null ? judged.Notes : [])
                terminal.Tell(warning);
            terminal.Output.WriteLine(parsed.GetValue(json)
                ? ResultJson.Summary(judged)
                : Terminal.Plain(Describe(judged, parsed.Real(settings.Tolerance))));
            return judged.Converged ? ExitStatus.Done : ExitStatus.NotConverged;
        });
        return command;

        Solution Saved(ParseResult parsed, string path)
        {
            SolveOptions asked = settings.Read(parsed, null);
            if (!ReferenceText.IsResult(path) || asked with { Tolerance = null, Threads = null } != new SolveOptions()
                || parsed.GetValue(problem) is not null)
            {
                throw new InputException(ReferenceText.IsResult(path)
                    ? "A result has its own graph and equation. Leave out the options for those, or state a --domain."
                    : $"{Quoted.Text(path)} is no result of inflap, so its domain is not known. " +
                        "Add, for example, --domain square.");
            }
            Solution solution = ResultFile.Read(path);
            return solution.Rejudged(InfinityLaplacian.Verify(solution), asked.Tolerance ?? solution.Options.Tolerance!.Value);
        }

        Solution Foreign(ParseResult parsed, string text)
        {
            (bool isFile, Parameters parameters) = (ReferenceText.IsPath(text), parsed.Parameters());
            Domain domain = source.Read(parsed, isShared: isFile);
            SolutionKind? kind = ProblemOf(parsed.GetValue(problem));
            KnownValues? known = parsed.GetValue(values) is [_, ..] texts ? ValuesText.Read(texts, "", parameters, new()) : null;
            Reference reference = ReferenceOn(
                domain, kind, isFile ? text : parameters.In(text), isFile ? source.Box(parsed) : null,
                isFile ? source.Variable(parsed) : null);
            return InfinityLaplacian.VerifyOn(
                reference, domain, kind, settings.Read(parsed, domain), known, terminal.Interruption);
        }
    }

    public static SolutionKind? ProblemOf(string? word) =>
        word is null ? null : Problems.GetAt(Words.Choose("The problem", word, [.. Problems.Keys])).Value;

    /// <summary>A formula's box is also that of an array without coordinates.</summary>
    public static Reference ReferenceOn(Domain domain, SolutionKind? kind, string text, Box? box, string? variable)
    {
        bool isOwn = domain.Condition is not null && ReferenceText.IsPath(text) && ReferenceFile.HasCoordinates(text);
        return ReferenceText.Read(text, isOwn ? null : box, variable, name => ExactSolutions.For(
            name, kind ?? SolutionKind.GroundState, domain.Name, domain.Dimension, () => domain));
    }

    private static string Describe(Solution judged, double? asked)
    {
        double limit = asked ?? judged.Options.Tolerance!.Value;
        string verdict = judged.Converged ? "verified, within"
            : judged.Residual <= limit ? "NOT accepted as the eigenfunction that was asked for, though within"
            : "NOT converged, above";
        string line = $"{judged.Kind.Title()} {judged.DomainName}: " +
            Invariant($"residual {judged.Residual:0.0e+0}, {verdict} the tolerance {limit:0.#e+0}");
        if (judged.Format is not null)
            return line;
        double[] residuals = Array.ConvertAll(judged.Layout.Nodes(judged.Diagnostics.Residual).ToArray(), Math.Abs);
        double[] sorted = [.. residuals.Where(double.IsFinite).Order().DefaultIfEmpty()];
        int worst = Math.Max(0, Array.IndexOf(residuals, sorted[^1]));
        string eigenvalue = judged.Kind.HasEigenvalue() ? Invariant($", Λ = {judged.Eigenvalue:G12}") : "";
        return Invariant($"""
            {line}
              graph       {judged.Layout.Size}, {judged.Neighbourhood}{eigenvalue}
              largest at  {(judged.IsGrid ? judged.Position(worst) : $"vertex {Quoted.Text(judged.Id(worst))}")}
              median      {sorted[sorted.Length / 2]:0.0e+0}
            """);
    }
}
