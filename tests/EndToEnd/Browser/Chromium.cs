using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

/// <summary>One browser and one <c>supplychain serve</c>, which the browser tests use in turn.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Dashboard = "http://127.0.0.1:18888";

    /// <summary>Far above what any one step of a test needs.</summary>
    public const float PatienceMilliseconds = 60_000;

    private static readonly string[] Offline =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IPlaywright? playwright;

    public IBrowser? Browser { get; private set; }

    public EmbeddedPlatform Platform { get; } = new(settings: ("SupplyChain__DashboardUrl", Dashboard));

    public async ValueTask InitializeAsync()
    {
        if (FindProgram() is not { } program)
            return;
        var starting = Platform.StartAsync();
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Offline });
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        await starting;
    }

    public async ValueTask DisposeAsync()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
        playwright?.Dispose();
        Platform.Dispose();
    }

    private static string? FindProgram() => Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Command.OnPath("chromium", "chromium-browser", "google-chrome");
}

[CollectionDefinition]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
