using InfLap.IO;
using InfLap.Studies.Pages;
using InfLap.Studies.Plans;
using InfLap.Studies.Runs;

namespace InfLap.Studies;

/// <summary>
/// A product of domains, grids and settings, read from a TOML file, with its results in a folder. Each run is saved as it ends,
/// and is never computed again unless its settings or the contents of its input files change.
/// </summary>
public sealed class Study
{
    internal const string TableName = "results.csv", ReportName = "report.html";

    private readonly Plan plan;

    private Study(Plan plan, string folder) => (this.plan, Store, Runs) = (plan, new RunStore(plan, folder), [.. plan.Runs]);

    internal RunStore Store { get; private set; }

    internal IReadOnlyList<string> Notes => plan.Notes;

    /// <summary>Every run once, references included.</summary>
    internal Settings[] Runs { get; }

    /// <summary>Reads a study whose results are, or will be, in a folder.</summary>
    /// <exception cref="InputException">The file is no study, or its table or report would replace an input.</exception>
    public static Study Open(string path, string folder)
    {
        var study = new Study(StudyFile.Read(path), folder ?? throw new ArgumentNullException(nameof(folder)));
        string[] inputs = [path, .. study.Runs.SelectMany(run => study.Store.RecipeOf(run).Inputs).Distinct()];
        foreach (string output in (string[])[Path.Combine(folder, TableName), Path.Combine(folder, ReportName)])
        {
            if (inputs.Any(input => SystemPath.AreOneFile(output, input)))
                throw new InputException($"{output} is an input of the study, which would replace it. Choose another folder.");
        }

        return study;
    }

    /// <summary>
    /// Computes what is missing on the local cores, and writes <c>results.csv</c> and <c>report.html</c>. A run that fails does
    /// not stop the others. Returns whether every case converged.
    /// </summary>
    /// <exception cref="InputException">No run can begin, or the folder cannot be written.</exception>
    public bool Run(CancellationToken cancellation = default)
    {
        CheckThatOneCanBegin(cancellation);
        RunShard(1, 1, cancellation);
        return Gather(cancellation);
    }

    /// <summary>Computes what is missing of one share of the runs, counted from 1, and writes no report.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public void RunShard(int index, int count, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(index, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index, count);
        Reopen();
        new Runner(Store, Environment.ProcessorCount, _ => { }, cancellation).Complete(Shard(index, count));
    }

    /// <summary>Writes the table and the report from the runs that are saved. Returns whether every case converged.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public bool Gather(CancellationToken cancellation = default)
    {
        Reopen();
        return Array.TrueForAll(Report(cancellation), finding => finding.Status == Finding.Converged);
    }

    /// <summary>A slip that spoils every run is bad input, to be told once.</summary>
    internal void CheckThatOneCanBegin(CancellationToken cancellation)
    {
        InputException? first = null;
        foreach (Settings run in Runs)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                Store.RecipeOf(run).Prepare();
                return;
            }
            catch (InputException refusal)
            {
                first ??= refusal;
            }
        }

        throw new InputException($"No run of the study can begin. {first!.MessageIn(Settings.Dialect)}", first);
    }

    /// <summary>Every so many runs, from the one with an index that counts from 1.</summary>
    internal IEnumerable<Settings> Shard(int index, int count) => Runs.Where((_, place) => place % count == index - 1);

    /// <summary>Measures the saved runs, and writes what it finds.</summary>
    internal Finding[] Report(CancellationToken cancellation)
    {
        Store.Create();
        var gatherer = new Gatherer(Store, cancellation);
        (Product Series, Finding[] Findings)[] all = [.. plan.Series.Select(series => (series, gatherer.Of(series)))];
        StudyTable.Write(Path.Combine(Store.Folder, TableName), all);
        StudyReport.Write(Path.Combine(Store.Folder, ReportName), plan.Title, all, Store);
        return [.. all.SelectMany(part => part.Findings)];
    }

    /// <summary>A store remembers the contents of the inputs, which may have changed since the last call.</summary>
    private void Reopen() => Store = new RunStore(plan, Store.Folder);
}
