using System.Diagnostics;
using InfLap.Tests.Cli;
using InfLap.Tests.Support;

namespace InfLap.Tests.Studies;

public class SlurmTests
{
    /// <summary>The first run takes seconds, which leaves time to kill it.</summary>
    private const string Study = """
        domain = "square"
        grid = [{ nodes = 129, stencil = 7, method = "euler" }, { nodes = 17 }, { nodes = 33 }]
        reference = "brustad"
        """;

    private const string Session = """
        submit() { "$HOST" "$TOOL" study study.toml --out "it's 100%" --slurm --sbatch=--time=5 --json > "$1"; }
        submit first.json
        task=$(sed -nE 's/.*"array_job": "([0-9]+)".*/\1_1/p' first.json)
        await '[[ $(squeue --noheader --jobs=$task --format=%T) == RUNNING ]]'
        scancel --signal=KILL "$task"
        await '[[ -z $(squeue --noheader) ]]'
        mkdir killed && cp "it's 100%/results.csv" killed
        submit second.json
        await '[[ -z $(squeue --noheader) ]]'
        """;

    [Fact]
    public void SlurmGivesTheLocalNumbersAlsoAfterATaskIsKilled()
    {
        Assert.SkipUnless(File.Exists("/usr/sbin/slurmctld") && File.Exists("/usr/sbin/munged"), "needs Slurm and MUNGE");
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "needs root, to start Slurm in a private network");
        using var folder = new ScratchFolder();
        string study = folder.Write("study.toml", Study), script =
            Path.Combine(TestFiles.Root, "tests", "InfLap.Tests", "Studies", "one-node-slurm.sh");

        ProcessResult cluster = ProcessResult.Of(
            new ProcessStartInfo(
                "unshare", ["--net", "--uts", "--pid", "--mount-proc", "--kill-child", "bash", script, folder.Root, Session])
            {
                Environment = { ["HOST"] = Inflap.Host, ["TOOL"] = Inflap.Assembly },
            });
        Assert.True(cluster.ExitCode == 0, cluster.Error);
        Inflap.Json(0, "study", study, "--out", folder.File("local"));

        Assert.Equal(["missing", "converged", "converged"], Rows.Of(folder.File("killed")).Select(row => row["status"]));
        Assert.Contains("\"tasks\": 1,", File.ReadAllText(folder.File("second.json")), StringComparison.Ordinal);
        Assert.Equal(Rows.Timeless(folder.File("local")), Rows.Timeless(folder.File("it's 100%")));
    }
}
