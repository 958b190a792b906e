using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Hosting;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Seasons;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Serve;

/// <summary>Loads the generated example and plays on from its end: each year repeats the one before, with a spell of higher demand for each product in turn.</summary>
internal sealed class Demo(SalesUploads uploads, SeasonCatalog seasons, EventIntake intake, Rejections rejections, Arrivals arrivals) : BackgroundService
{
    private const string SeasonId = "winter-coats";
    private const int Weeks = 104, WeeksInYear = 52, WeeksInSpell = 6;
    private const double Boom = 1.4;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var settings = Example("settings.json", stream => JsonInput.Read(stream, SettingsJson.Read));
        var history = Example("sales.csv", stream => SalesFile.Read(stream, settings.Sales, cancellation: stoppingToken).History);
        await uploads.DefineAsync(history, settings, stoppingToken);

        var (season, update) = (Example("season.json", stream => JsonNode.Parse(stream)!), Example("season-update.json", stream => JsonNode.Parse(stream)!));
        season["ordered"] = update["ordered"]!.DeepClone();
        await seasons.DefineAsync(SeasonId, JsonInput.Parse(season.ToJsonString(), SeasonJson.Read), stoppingToken);

        foreach (var (kind, message) in Events(history, update["signals"]!.AsArray()))
        {
            var (body, receivedAt) = (JsonSerializer.SerializeToUtf8Bytes(message, PlatformJson.Options), arrivals.Now());
            var result = await intake.TakeAsync(kind, body, receivedAt, stoppingToken);
            if (result is Refused refused)
                await rejections.KeepAsync(kind, EventRoute.Http, body, receivedAt, refused.Reason, stoppingToken);
            // In a folder that has seen the demo before, this runs on to where it stopped.
            if (result is Accepted { Duplicate: false })
                await Task.Delay(Pause, stoppingToken);
        }
    }

    private static IEnumerable<(SubjectKind Kind, object Message)> Events(SalesHistory history, JsonArray signals)
    {
        var calendar = PeriodCalendar.Of(history.Periods, history.PeriodsPerYear)!;
        var first = history.Products[0];
        yield return (SubjectKind.Product, new
        {
            EventId = "demo-misspelt-store",
            Product = first.Id,
            Observations = new[] { new Observation(first.Stores[0].Id[..^1], history.Periods[^1], 12) },
        });

        for (var week = 0; week < Weeks; week++)
        {
            if (week < signals.Count)
            {
                var signal = signals[week]!;
                (signal["eventId"], signal["season"]) = ($"demo-presale-{week + 1}", SeasonId);
                yield return (SubjectKind.Season, signal);
            }

            var (period, yearBefore) = (calendar.NameOf(history.Periods.Count + week), history.Periods.Count - WeeksInYear + week % WeeksInYear);
            foreach (var (index, product) in history.Products.Index())
            {
                var level = (week / WeeksInSpell + 1) % history.Products.Count == index ? Boom : 1;
                var observations = product.Stores.Where(store => !double.IsNaN(store.Units.Span[yearBefore]))
                    .Select(store => new Observation(store.Id, period, Math.Round(level * store.Units.Span[yearBefore])));
                yield return (SubjectKind.Product, new { EventId = $"demo-{period}", Product = product.Id, Observations = observations.ToList() });
            }
        }
    }

    private static T Example<T>(string name, Func<Stream, T> read)
    {
        using var stream = typeof(Demo).Assembly.GetManifestResourceStream($"examples/{name}")!;
        return read(stream);
    }
}
