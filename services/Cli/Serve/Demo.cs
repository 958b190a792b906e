using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Gateway;

namespace SupplyChain.Cli.Serve;

/// <summary>Loads a generated chain and the example season, and then plays one week after another.</summary>
internal sealed partial class Demo(
    IServer server, IHostApplicationLifetime lifetime, GatewaySettings gateway, IConfiguration settings, ILogger<Demo> log)
    : BackgroundService
{
    private const string SeasonId = "winter-coats";
    private const int Weeks = 52, UsualWeekSeconds = 180;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using (lifetime.ApplicationStarted.Register(started.SetResult))
            await started.Task.WaitAsync(stoppingToken);

        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken, lifetime.ApplicationStopping);
        var addresses = server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses;
        using var api = new DemoClient(addresses, gateway.ApiKey);
        try
        {
            await PlayAsync(api, stopping.Token);
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            if (!stopping.IsCancellationRequested)
                LogStopped(fault.Message);
        }
    }

    private async Task PlayAsync(DemoClient api, CancellationToken cancellation)
    {
        // In a folder that has seen the demo before, it goes on from the week that it had reached, with new shelves.
        var reached = await DemoWeeks.ReachedAsync(api, cancellation);
        var chain = new DemoChain(reached ?? DemoChain.HistoryWeeks);
        var weeks = new DemoWeeks(api, chain);
        if (reached is null)
        {
            await api.PostAsync("/api/uploads", DemoFiles.FirstUpload(chain), cancellation);
            await AdjustAsync(api, cancellation);
            await AddExtrasAsync(api, chain, cancellation);
        }

        var week = TimeSpan.FromSeconds(Math.Max(1, settings.GetValue("SupplyChain:DemoWeekSeconds", UsualWeekSeconds)));
        while (chain.Week < DemoChain.HistoryWeeks + Weeks)
        {
            await weeks.UntilProposedAsync(cancellation);
            await Task.Delay(week, cancellation);
            await weeks.PlaceOrdersAsync(cancellation);
            await weeks.SellAsync(cancellation);
            await weeks.PromoteAsync(cancellation);
            await weeks.CountAsync(cancellation);
        }
    }

    private static async Task AdjustAsync(DemoClient api, CancellationToken cancellation)
    {
        foreach (var (product, store, first, weeks, factor, note) in DemoPromotions.Events)
        {
            var (from, until) = (DemoChain.NameOf(first), DemoChain.NameOf(first + weeks - 1));
            var adjustment = new { store, from, until, factor, note };
            await api.PostAsync($"/api/products/{product}/adjustments", adjustment, cancellation);
        }
    }

    /// <summary>A season with its signals, and an event that is refused.</summary>
    private static async Task AddExtrasAsync(DemoClient api, DemoChain chain, CancellationToken cancellation)
    {
        var (season, update) = (Example("season.json"), Example("season-update.json"));
        season["ordered"] = update["ordered"]!.DeepClone();
        await api.PutAsync($"/api/seasons/{SeasonId}", season, cancellation);
        foreach (var (index, signal) in update["signals"]!.AsArray().Index())
        {
            (signal!["eventId"], signal["season"]) = ($"demo-presale-{index + 1}", SeasonId);
            await api.PublishAsync("season-signals", signal, cancellation);
        }

        var misspelt = new
        {
            EventId = "demo-misspelt-store",
            Product = DemoRange.Products[0].Id,
            AsOf = chain.CountedAt,
            Locations = new[] { new { Location = DemoRange.Stores[0].Id[..^1], OnHand = 12 } },
        };
        await api.PublishAsync("stock-updates", misspelt, cancellation);
    }

    private static JsonNode Example(string name)
    {
        using var stream = typeof(Demo).Assembly.GetManifestResourceStream($"examples/{name}")!;
        return JsonNode.Parse(stream)!;
    }

    [LoggerMessage(LogLevel.Warning, "The demo plays no more weeks, and the pages stay up: {Reason}")]
    private partial void LogStopped(string reason);
}
