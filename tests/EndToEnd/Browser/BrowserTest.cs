using System.Collections.Concurrent;
using System.Text;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

/// <summary>A fresh tab for each test. A script error, a breach of the content security policy or a request to another site fails the test.</summary>
[Collection<SharedChromium>]
public abstract class BrowserTest(Chromium chromium) : IAsyncLifetime
{
    private const int DesktopWidth = 1280, PhoneWidth = 375, Height = 800;

    private readonly ConcurrentQueue<string> faults = new();
    private IBrowserContext? context;
    private EmbeddedPlatform? ownPlatform;

    protected IPage Page { get; private set; } = null!;

    protected GatewayClient Api => Platform.Api;

    private EmbeddedPlatform Platform => ownPlatform ?? chromium.Platform;

    public async ValueTask InitializeAsync()
    {
        Needs.That(chromium.Browser is not null, "There is no chromium on PATH, and the variable CHROMIUM names none.");
        context = await chromium.Browser!.NewContextAsync(new() { BaseURL = chromium.Platform.Url.OriginalString, ViewportSize = new() { Width = DesktopWidth, Height = Height } });
        context.SetDefaultTimeout(Chromium.PatienceMilliseconds);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) =>
        {
            // The browser logs every answer of 400 and above, which some tests ask for.
            if (message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal))
                faults.Enqueue(message.Text);
        };
        Page.Request += (_, request) =>
        {
            if (new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false })
                faults.Enqueue($"A request went to {request.Url}");
        };
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (context is not null)
            await context.DisposeAsync();
        ownPlatform?.Dispose();
        Assert.Empty(faults);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected ILocator Card(string title) => Page.GetByRole(AriaRole.Region, new() { Name = title, Exact = true });

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Alert => Page.GetByRole(AriaRole.Alert);

    protected ILocator Heading => Page.GetByRole(AriaRole.Heading, new() { Level = 1 });

    protected Task OpenAsync(string kind, string id) => VisitAsync($"/{kind}?id={Uri.EscapeDataString(id)}");

    protected Task VisitAsync(string path) => Page.GotoAsync(new Uri(Platform.Url, path).AbsoluteUri);

    /// <summary>For a test that starts with nothing stored, or leaves settings that would hold for other tests.</summary>
    protected Task UseOwnPlatformAsync() => (ownPlatform = new EmbeddedPlatform()).StartAsync();

    protected static FilePayload Csv(string name, string content) =>
        new() { Name = name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(content) };

    /// <summary>As a newcomer, whatever settings other tests have stored.</summary>
    protected async Task ChooseSalesAsync(string content)
    {
        if (ownPlatform is null)
            await Page.RouteAsync("**/api/settings", route => route.FulfillAsync(new() { Status = 404 }));
        await VisitAsync("/start");
        await Field("Sales file").SetInputFilesAsync(Csv("sales.csv", content));
    }

    protected async Task<string> DownloadAsync(string button) =>
        await (await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync())).PathAsync();

    /// <summary>Waits for the page to load. Then axe checks labels, roles and contrast, and the page must fit a phone.</summary>
    protected async Task AssertAccessibleAsync()
    {
        await Expect(Heading).ToBeVisibleAsync();
        await Expect(Page.Locator(".placeholder .working")).ToHaveCountAsync(0);
        var audit = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        var violations = audit.Violations.SelectMany(rule => rule.Nodes, (rule, node) => $"{Page.Url}: {rule.Help}: {node.Html}").ToList();
        Assert.True(violations.Count == 0, string.Join('\n', violations));

        await Page.SetViewportSizeAsync(PhoneWidth, Height);
        await Page.EvaluateAsync("() => new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
        Assert.InRange(await Page.EvaluateAsync<int>("() => document.documentElement.scrollWidth"), 1, PhoneWidth);
        await Page.SetViewportSizeAsync(DesktopWidth, Height);
    }
}
