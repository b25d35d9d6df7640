using System.Diagnostics;

namespace InfLap.Bench;

/// <summary>The command lines that start the tools which are timed. Each is built when it is first needed.</summary>
internal static class Tools
{
    private const string FirstReleaseCommit = "07567b440de99452e35b4bfbf7d2de9cbfd49813";

    /// <summary>The native tool. INFLAP_TOOL can name one that is published already.</summary>
    public static string[] Native => field ??= [Environment.GetEnvironmentVariable("INFLAP_TOOL") ?? PublishNative()];

    /// <summary>The first release, from the repository's history. INFLAP_BASELINE can name its InfLap.Cli.dll.</summary>
    public static string[] FirstRelease =>
        field ??= ["dotnet", Environment.GetEnvironmentVariable("INFLAP_BASELINE") ?? BuildFirstRelease()];

    private static string PublishNative()
    {
        Run(Timing.PathOf("Checkout"), "dotnet", "publish", "src/InfLap.Cli", "-p:PublishAot=true", "-o",
            Inputs.PathOf("native"));
        return Inputs.PathOf("native/inflap");
    }

    private static string BuildFirstRelease()
    {
        string copy = Inputs.PathOf("first-release");
        Run(Timing.PathOf("Checkout"), "git", "clone", "--quiet", "--no-checkout", ".", copy);
        Run(copy, "git", "checkout", "--quiet", FirstReleaseCommit);
        Run(copy, "dotnet", "build", "-c", "Release", "src/InfLap.Cli");
        return Path.Combine(copy, "src/InfLap.Cli/bin/Release/net10.0/InfLap.Cli.dll");
    }

    public static void Run(string folder, string program, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed: {output}");
    }
}
