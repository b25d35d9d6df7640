using InfLap.IO;
using InfLap.Plotting.Reports;

namespace InfLap.Plotting;

/// <summary>Writes interactive reports. Each is one HTML file that needs no network.</summary>
public static class Report
{
    /// <summary>Saves views of a solution with layers to switch, its convergence, its figures and its settings.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(Solution solution, string path)
    {
        ArgumentNullException.ThrowIfNull(solution);
        SafeFile.Write(path, stream => HtmlPage.Write(Content.Of(solution), stream));
    }

    /// <summary>Saves views of a difference, with the figures and the settings of both solutions.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(Comparison comparison, string path)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        SafeFile.Write(path, stream => HtmlPage.Write(Content.Of(comparison), stream));
    }
}
