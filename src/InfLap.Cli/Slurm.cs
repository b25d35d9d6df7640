using System.ComponentModel;
using System.Diagnostics;
using InfLap.IO;
using InfLap.Studies;

namespace InfLap.Cli;

/// <summary>
/// Submits a study with <c>sbatch</c>: a job array of shards, and a job that gathers once they have ended, well or not.
/// </summary>
internal sealed class Slurm(Study study, string path, string[] options)
{
    /// <summary>Slurm's default limit on the index of a task.</summary>
    private const int MaxTasks = 1000;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly string folder = Path.GetFullPath(study.Store.Folder);

    /// <summary>Returns the number of tasks, and the ids of the jobs. If no run is missing there is no array.</summary>
    public (int Tasks, string? Array, string Gather) Submit()
    {
        int shards = Math.Min(MaxTasks, study.Runs.Length);
        int[] open =
            [.. Enumerable.Range(1, shards).Where(shard => study.Shard(shard, shards).Any(run => study.Store.Read(run) is null))];
        SafeFile.CreateFolder(Path.Combine(folder, "logs"));

        string? array = open.Length == 0
            ? null
            : Sbatch($"--shard \"$SLURM_ARRAY_TASK_ID/{shards}\"", "--job-name=inflap", $"--array={Ranges(open)}",
                "--output=logs/%A_%a.log");
        string[] after = array is null ? [] : [$"--dependency=afterany:{array}"];
        return (open.Length, array, Sbatch("--gather", ["--job-name=inflap-gather", "--output=logs/%j.log", .. after]));
    }

    /// <summary>Ascending numbers as "1-3,7".</summary>
    private static string Ranges(int[] numbers) =>
        string.Join(',', numbers.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>This tool's own command, which the nodes must see under the same path.</summary>
    private static string[] Self() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, $"{typeof(Slurm).Assembly.GetName().Name}.dll")]
        : [Environment.ProcessPath!];

    private string Sbatch(string flags, params string[] own)
    {
        string command =
            string.Join(' ', ((string[])[.. Self(), "study", Path.GetFullPath(path), "--out", folder]).Select(Shell.Quote));
        var start = new ProcessStartInfo("sbatch", ["--parsable", $"--chdir={folder}", .. options, .. own])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process sbatch = Start(start);
        (Task<string> output, Task<string> errors) =
            (sbatch.StandardOutput.ReadToEndAsync(), sbatch.StandardError.ReadToEndAsync());
        try
        {
            using StreamWriter script = sbatch.StandardInput;
            script.Write($"#!/bin/sh\nexec {command} {flags} --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"\n");
        }
        catch (IOException)
        {
            // It refused its options before it read the script, and says why below.
        }

        if (!sbatch.WaitForExit(Patience))
        {
            sbatch.Kill();
            throw new InputException(
                "sbatch gave no answer in two minutes. Check the cluster with sinfo, and the queue with squeue.");
        }

        string id = output.Result.Trim().Split('\n')[^1].Split(';')[0];
        return sbatch.ExitCode == 0 && id.Length > 0 && id.All(char.IsAsciiDigit)
            ? id
            : throw new InputException(
                $"Slurm refused the job: {Quoted.Line(errors.Result.Trim(), 300)}. Correct that, perhaps with --sbatch=OPTION.");
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new InputException(
                "--slurm needs sbatch, which is not on the PATH. Run this on a login node, or use --shard I/N.", failure);
        }
    }
}
