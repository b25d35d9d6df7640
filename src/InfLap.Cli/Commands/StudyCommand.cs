using System.CommandLine;
using InfLap.Cli.Clusters;
using InfLap.Commands;
using InfLap.IO;
using InfLap.IO.Results;
using InfLap.Studies;
using InfLap.Studies.Plans;
using InfLap.Studies.Runs;

namespace InfLap.Cli.Commands;

/// <summary><c>inflap study</c></summary>
internal static class StudyCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = CommandLine.Command(
            "study", "Run every combination of some settings, and report errors and orders.", "study rates.toml --out rates");
        var file = new Argument<string>("FILE") { Description = "A study in TOML, such as: domain = \"disk\", nodes = [33, 65]" };
        Option<string> folder = Flag.Value("--out", "DIR", "The folder of the results [default: FILE's name, and -results]");
        Option<string> threads = Flag.Threads();
        Option<string> shard = Flag.Value("--shard", "I/N", "Run only the I-th of N shares, counted from 1, and write no report");
        Option<bool> gather = Flag.Switch("--gather", "Run nothing; write the table and the report from what is saved");
        Option<bool> slurm = Flag.Switch("--slurm", "Submit a Slurm job array, and a job that gathers its results");
        Option<string[]> sbatch = Flag.Repeated("--sbatch", "OPTION", "Pass on an option, as in --sbatch=--time=10; repeatable");
        command.Add(file);
        command.AddAll(folder, threads, shard, gather, slurm, sbatch);
        Option<bool> json = command.AddJsonFlag();

        command.SetAction(parsed =>
        {
            var asked = new SolveOptions { Threads = parsed.Whole(threads) };
            Options.OptionRules.Check(asked);
            (int Index, int Count)? share = parsed.GetValue(shard) is { } text ? ReadShard(text) : null;
            if (new[] { share is not null, parsed.GetValue(gather), parsed.GetValue(slurm) }.Count(given => given) > 1)
                throw new InputException("--shard, --gather and --slurm are three ways to run a study. Give one.");
            if (parsed.GetValue(sbatch) is [_, ..] && !parsed.GetValue(slurm))
                throw new InputException("--sbatch passes options to Slurm. Add --slurm, or leave it out.");

            string path = parsed.GetRequiredValue(file);
            var study = Study.Open(path, parsed.GetValue(folder) ?? $"{Path.GetFileNameWithoutExtension(path)}-results");
            foreach (string note in study.Notes)
                terminal.Tell(note);
            var session = new Session(study, terminal, parsed.GetValue(json), asked.Threads ?? Environment.ProcessorCount);
            string[] cpus = asked.Threads is int count ? [$"--cpus-per-task={count}"] : [];
            try
            {
                if (share is null && !parsed.GetValue(gather))
                    study.CheckThatOneCanBegin(terminal.Interruption);
                return parsed.GetValue(slurm)
                    ? session.Submit(new Slurm(study, path, new([.. cpus, .. parsed.GetValue(sbatch) ?? []]), terminal.Tell))
                    : share is (int index, int shards) ? session.RunShard([.. study.Shard(index, shards)])
                    : session.RunAll(parsed.GetValue(gather) ? [] : study.Runs);
            }
            catch (OperationCanceledException)
            {
                terminal.Tell("Interrupted. The runs that ended are saved, and the same command does the rest.");
                return ExitStatus.Interrupted;
            }
        });
        return command;
    }

    private static (int Index, int Count) ReadShard(string text)
    {
        int[] numbers = Array.ConvertAll(text.Split('/'), word => Words.Whole(word, "--shard"));
        return numbers is [>= 1 and var index, var count] && index <= count
            ? (index, count)
            : throw new InputException(
                $"--shard needs I/N with I from 1 to N, and got {Quoted.Text(text)}. Write, for example, --shard 1/4.");
    }

    private sealed class Session(Study study, Terminal terminal, bool asJson, int threads)
    {
        public int RunAll(Settings[] runs)
        {
            int tried = Complete(runs).Tried;
            Finding[] findings = study.Report(terminal.Interruption);
            int converged = findings.Count(finding => finding.Status == Finding.Converged);
            (string table, string report) =
                (Path.Combine(study.Store.Folder, Study.TableName), Path.Combine(study.Store.Folder, Study.ReportName));
            Print(
                $"{converged} of {findings.Length} cases are complete; " +
                $"{tried} of {study.Runs.Length} runs were computed now.\n  {table}\n  {report}",
                [("cases", findings.Length), ("converged_cases", converged), ("runs", study.Runs.Length), ("computed", tried)],
                [("table", table), ("report", report)]);
            if (findings.Count(finding => finding.IsDated) is var dated and > 0)
                terminal.Tell($"Of the cases, {dated} are marked in the table and the report. {Gatherer.Dated}");
            if (converged == findings.Length)
                return ExitStatus.Done;

            IEnumerable<string> counts = findings.CountBy(finding => finding.Status)
                .Where(count => count.Key != Finding.Converged)
                .Select(count => $"{count.Value} {count.Key}");
            string? first = findings.Where(finding => finding.Status != Finding.Converged)
                .Select(finding => finding.Message).FirstOrDefault(message => message.Length > 0);
            terminal.Tell($"Of the cases, {string.Join(" and ", counts)}: the report says why. " +
                (first is null ? "Running the study again tries those that have no result." : $"For the first: {first}"));
            return ExitStatus.NotConverged;
        }

        public int RunShard(Settings[] runs)
        {
            (int tried, int failed) = Complete(runs);
            Print(
                $"{tried} of this shard's {runs.Length} runs were computed now. When all shards have ended, " +
                "add --gather in place of --shard.",
                [("runs", runs.Length), ("computed", tried), ("failed", failed)],
                []);
            return failed == 0 ? ExitStatus.Done : ExitStatus.NotConverged;
        }

        public int Submit(Slurm slurm)
        {
            (int tasks, string? array) = slurm.SubmitRuns();
            string? gather = null;
            try
            {
                gather = slurm.SubmitGathering(array);
            }
            catch (InputException refusal) when (array is not null)
            {
                terminal.Fail($"Job {array} is submitted, but not the job that gathers. {refusal.Message} " +
                    "Or wait until it has ended, and give --gather in place of --slurm.");
            }

            Print(
                (array is null ? "No run is missing." : $"Job {array} is an array of {tasks} tasks.") +
                (gather is null ? "" : $" Job {gather} will write {Path.Combine(study.Store.Folder, Study.ReportName)}."),
                [("tasks", tasks)],
                [("array_job", array), ("gather_job", gather)]);
            return ExitStatus.Done;
        }

        private (int Tried, int Failed) Complete(Settings[] runs) =>
            new Runner(study.Store, threads, line => terminal.Error.WriteLine(Terminal.Plain(line)), terminal.Interruption)
                .Complete(runs);

        private void Print(string text, (string Key, int Value)[] numbers, (string Key, string? Value)[] texts) =>
            terminal.Output.WriteLine(!asJson ? Terminal.Plain(text) : ResultJson.Object(json =>
            {
                Array.ForEach(numbers, entry => json.WriteNumber(entry.Key, entry.Value));
                Array.ForEach(texts, entry => json.WriteString(entry.Key, entry.Value));
            }));
    }
}
