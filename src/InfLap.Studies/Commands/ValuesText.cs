using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.Studies.Exact;

namespace InfLap.Commands;

/// <summary>Known values as a user types them: a formula, the name of a closed form, or a path from some folder.</summary>
internal static class ValuesText
{
    public static KnownValues Read(string[] texts, string folder, Parameters? parameters, ValuesFileOptions options)
    {
        if (!texts.Any(ValuesFile.IsPath))
            options.CheckForFormula();
        return texts
            .Select(text => ValuesFile.IsPath(text)
                ? ValuesFile.Read(Path.Combine(folder, text), options)
                : KnownValues.FromFormula(ExactSolutions.FormulaOf(parameters?.In(text) ?? text)))
            .Aggregate((all, more) => all.And(more));
    }
}
