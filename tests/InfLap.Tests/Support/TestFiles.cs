using InfLap.Domains;
using InfLap.IO;

namespace InfLap.Tests.Support;

/// <summary>Where tests find their input.</summary>
internal static class TestFiles
{
    /// <summary>The root of the checkout.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>One of the small awkward inputs kept with the tests.</summary>
    public static string Case(string name) => Path.Combine(AppContext.BaseDirectory, "Cases", name);

    /// <summary>The polygon in one of those.</summary>
    public static Domain Shape(string name) => DomainFile.Read(Case($"{name}.wkt"));

    /// <summary>A file of the reference material beside the checkout. Skips the test where that is absent.</summary>
    public static string Shared(string name)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", name));
        Assert.SkipUnless(File.Exists(path), $"needs ../shared/{name}");
        return path;
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "InfLap.slnx")))
                return folder.FullName;
        }

        throw new DirectoryNotFoundException("The tests must run inside the checkout.");
    }
}
