using System.Collections.Concurrent;
using PuppeteerSharp;

namespace InfLap.Tests.Support;

/// <summary>The system's Chromium, started when it is first needed and shared by the tests of a class.</summary>
public sealed class Browser : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>WebGL is drawn in software, and the browser makes no connections of its own.</summary>
    private static readonly string[] Flags =
    [
        "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
    ];

    private static readonly string? Executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    private readonly Lazy<Task<IBrowser>> browser = new(() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Executable,
        Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags,
    }));

    public async ValueTask DisposeAsync()
    {
        if (browser.IsValueCreated)
            await (await browser.Value).DisposeAsync();
    }

    /// <summary>Opens a report, and waits until it is drawn. Skips the test where there is no Chromium.</summary>
    internal async Task<Tab> Open(string path, int width = 1200)
    {
        Assert.SkipWhen(Executable is null, "needs Chromium on PATH");
        var tab = new Tab(await (await browser.Value).NewPageAsync(), new Uri(path).AbsoluteUri);
        await tab.Load(width);
        return tab;
    }
}

/// <summary>An open report. Closing it fails the test if it logged an error or asked for anything but itself.</summary>
internal sealed class Tab(IPage page, string address) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public IPage Page => page;

    public async Task Load(int width)
    {
        page.PageError += (_, error) => faults.Enqueue(error.Message);
        page.Console += (_, entry) => Note(entry.Message.Type == ConsoleType.Error, entry.Message.Text);
        page.Request += (_, sent) => Note(
            sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal), sent.Request.Url);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await page.GoToAsync(address);
        await Drawn();

        void Note(bool isFault, string text)
        {
            if (isFault)
                faults.Enqueue(text);
        }
    }

    public Task<T> Evaluate<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string> Text(string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    /// <summary>Clicks the switch of a layer or of some lines.</summary>
    public async Task Switch(string name)
    {
        await (await page.QuerySelectorAsync($"xpath///label[normalize-space() = '{name}']")).ClickAsync();
        await Drawn();
    }

    /// <summary>Points at an element, by shares of its width and height, and returns the rows of the tooltip.</summary>
    public async Task<Dictionary<string, string>> Hover(string selector, decimal across = 0.5m, decimal down = 0.5m)
    {
        await page.Mouse.MoveAsync(0, 0);
        await page.WaitForExpressionAsync("tooltip.hidden");
        BoundingBox box = await (await page.QuerySelectorAsync(selector)).BoundingBoxAsync();
        await page.Mouse.MoveAsync(box.X + across * box.Width, box.Y + down * box.Height);
        await page.WaitForExpressionAsync("!tooltip.hidden");
        string[][] rows =
            await Evaluate<string[][]>("[...tooltip.children].map(row => [...row.children].map(cell => cell.textContent))");
        return rows.ToDictionary(row => row[0], row => row[1]);
    }

    /// <summary>A PNG of an element as the screen shows it.</summary>
    public async Task<byte[]> Photograph(string selector) => await (await page.QuerySelectorAsync(selector))
        .ScreenshotDataAsync(new ElementScreenshotOptions { CaptureBeyondViewport = false });

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(faults);
    }

    private async Task Drawn()
    {
        Assert.Empty(faults);
        await page.WaitForExpressionAsync("document.body.ariaBusy === 'false'");
    }
}
