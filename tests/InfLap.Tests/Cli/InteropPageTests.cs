using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>Runs the snippets of docs/python-matlab.md as they stand, with the tool on the path.</summary>
public sealed class InteropPageTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public InteropPageTests()
    {
        if (OperatingSystem.IsWindows())
            Assert.Skip("needs a POSIX shell");
        else
            File.SetUnixFileMode(folder.Write("inflap", $"#!/bin/sh\nexec '{Inflap.Host}' '{Inflap.Assembly}' \"$@\"\n"),
                UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    [Fact]
    public void ThePythonSnippetsPrintWhatThePageSays()
    {
        (string code, string printed) = Snippets("python", "# prints ");
        const string Setup = "import os, sys\nos.chdir(sys.argv[1])\nos.environ['PATH'] = '.:' + os.environ['PATH']\n";
        Assert.Equal(printed, Python.Run(Setup + code, folder.Root));
    }

    [Fact]
    public void TheMatlabSnippetsPrintWhatThePageSays()
    {
        (string code, string printed) = Snippets("matlab", "% prints ");
        Assert.Equal(printed, Octave.Run($"setenv('PATH', [pwd ':' getenv('PATH')]);\n{code}", folder.Root));
    }

    public void Dispose() => folder.Dispose();

    private static (string Code, string Printed) Snippets(string language, string mark)
    {
        string page = File.ReadAllText(Path.Combine(TestFiles.Root, "docs", "python-matlab.md"));
        string code = string.Concat(page.Split($"```{language}\n").Skip(1).Select(rest => rest.Split("```")[0]));
        string[] printed = [.. code.Split(mark).Skip(1).Select(rest => rest.Split('\n')[0])];
        Assert.NotEmpty(printed);
        return (code, string.Join('\n', printed));
    }
}
