using System.Diagnostics;

namespace InfLap.Tests.Support;

/// <summary>GNU Octave, as an outside judge of MATLAB files and images.</summary>
internal static class Octave
{
    /// <summary>Runs a script in a folder and returns what it prints. Skips the test where Octave is not installed.</summary>
    public static string Run(string script, string folder)
    {
        var start = new ProcessStartInfo("octave-cli", ["--norc", "--no-history", "--quiet", "--eval", script]);
        start.WorkingDirectory = folder;
        try
        {
            ProcessResult result = ProcessResult.Of(start);
            Assert.True(result.ExitCode == 0, result.Error);
            return result.Output.Trim();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Assert.Skip("needs Octave");
            throw;
        }
    }
}
