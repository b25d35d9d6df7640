using System.Diagnostics;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.Options;

namespace InfLap.IO;

/// <summary>Reads the options of the table from what was typed on the command line or in a study.</summary>
/// <param name="domain">The domain, unless a raster is filled.</param>
/// <param name="folder">Where paths begin.</param>
/// <param name="parameters">What the names in formulas stand for, if there are any.</param>
internal sealed class OptionText(Domain? domain, string folder = "", Parameters? parameters = null)
{
    private readonly int dimension = Math.Clamp(domain?.Dimension ?? 2, 1, 3);

    /// <summary>Sets an option from its one word or, if it is a list, from all.</summary>
    public SolveOptions Set(SolveOptions options, SolveOption option, params string[] words) => option switch
    {
        SolveOption<int?> whole => whole.Set(options, Words.Whole(words[0], $"{option}")),
        SolveOption<double?> real =>
            real.Set(options, IsChoice(option, words[0]) ? double.PositiveInfinity : Words.Real(words[0], $"{option}")),
        SolveOption<IReadOnlyList<double>?> list =>
            list.Set(options, IsChoice(option, words[0]) ? [] : Numbers(parameters?.InNumbers(words[0]) ?? words[0], option)),
        SolveOption<ScalarField?> field => field.Set(options, ValuesFile.IsPath(words[0])
            ? FieldFile.Read(Path.Combine(folder, words[0]), domain)
            : ScalarField.FromFormula(parameters?.In(words[0]) ?? words[0])),
        SolveOption<string?> { Choices: [] } text => text.Set(options, parameters?.In(words[0]) ?? words[0]),
        SolveOption<bool> truth => truth.Set(options, Words.Choose($"{option}", words[0], ["false", "true"]) == 1),
        SolveOption<string?> choice => choice.Set(options, option.Choices[Words.Choose($"{option}", words[0], option.Choices)]),
        SolveOption<Start?> start => start.Set(options, StartOf(words[0])),
        SolveOption<IReadOnlyList<Peak>> peaks =>
            peaks.Set(options, Array.ConvertAll(words, word =>
                NamesAVertex(word) ? Words.PeakAtVertex(word) : Words.Peak(parameters?.InNumbers(word) ?? word, dimension))),
        _ => throw new UnreachableException(option.Id),
    };

    private static bool IsChoice(SolveOption option, string word) =>
        option.Choices.Contains(word, StringComparer.OrdinalIgnoreCase);

    private static double[] Numbers(string text, SolveOption option) =>
        text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? Array.ConvertAll(words, word => Words.Real(word, $"{option}"))
            : throw new InputException($"{option} is empty. Give {option.Hint}.");

    /// <summary>On a network a peak is an id, unless it has as many numbers as there are coordinates.</summary>
    private bool NamesAVertex(string peak) => domain?.Network is { Dimension: var axes }
        && (axes is 0 or > 3 || peak.Split(',').TakeWhile(Words.LooksLikeANumber).Count() < axes);

    /// <summary>A run that resumes may replace the file that it started from.</summary>
    private Start StartOf(string word) =>
        Start.Named(word) ?? (Path.HasExtension(word) || SafeFile.Exists(Path.Combine(folder, word))
            ? InputFiles.Replaceable(() => ResultFile.ReadStart(Path.Combine(folder, word)))
            : throw new InputException(
                $"There is no start '{word}'. Give distance, zero, random, or a saved .npz or .npy file."));
}
