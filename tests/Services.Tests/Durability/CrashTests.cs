using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Services.Tests.Durability;

public sealed class CrashTests : IDisposable
{
    private readonly DataFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_crash_after_any_one_write_loses_nothing_and_repeats_no_version()
    {
        var platform = await Platform.StartAsync(folder);
        await platform.DefineAsync("p");

        // Each update corrects the same periods, to a level far from the last, so each must publish one version.
        var updates = 0;
        for (var crashed = true; crashed;)
        {
            await platform.IdleAsync();
            var (id, level, trace) = ($"u{++updates}", updates % 2 == 1 ? 2 : 20, $"{updates:x32}");
            platform.Store.FailAfter(writes: updates);
            using var body = new StringContent(Samples.Update("p", id, 1, level, level, level).ToJsonString());
            await platform.SendAsync(HttpMethod.Post, "/api/demand-updates", body, ("traceparent", $"00-{trace}-b7ad6b7169203331-01"));
            await platform.IdleAsync(() => platform.Store.IsDown);
            crashed = platform.Store.IsDown;
            await platform.DisposeAsync();

            platform = await Platform.StartAsync(folder);
            var told = await platform.NamedAsync("p", id);
            Assert.Equal(("policy.published", updates + 1), told.Outcome());
            Assert.Equal(trace, (string?)told["traceId"]);
        }

        var all = await platform.NotificationsAsync();
        await platform.DisposeAsync();
        Assert.True(updates > 15, $"A round took only {updates} writes, so the crashes cannot have reached its end.");
        Assert.Equal(Enumerable.Range(1, all.Count), all.Select(told => (int)told["sequence"]!));
        Assert.Equal(Enumerable.Range(1, updates + 1), all.Where(told => told.Outcome().Type == "policy.published").Select(told => (int)told["version"]!));
        Assert.Equal(all.Select(told => told.Outcome().Version).Order(), all.Select(told => told.Outcome().Version));
    }

    /// <summary>
    /// Each step of a week is cut short after each of its writes in turn, and then sent again, as its sender would.
    /// </summary>
    /// <param name="mostWrites">Enough to reach the step's round, whose own writes the single sale goes through.</param>
    [Theory]
    [InlineData("sales", int.MaxValue)]
    [InlineData("stock", 8)]
    [InlineData("accept", 14)]
    [InlineData("upload", 24)]
    [InlineData("driver", 10)]
    [InlineData("driver for all", 16)]
    [InlineData("drivers file", 20)]
    public async Task A_crash_after_any_one_write_of_the_weekly_loop_ends_with_the_right_figures(
        string step, int mostWrites)
    {
        var platform = await Platform.StartAsync(folder);
        await platform.UploadAsync(null, ("sales", Shop.Csv(Shop.Steady("p", 0, 10))), ("settings", Shop.Direct));
        await platform.PublishAsync("stock-updates", Shop.Stock("p", "first", 10, ("A", 0)));

        var writes = 0;
        for (var crashed = true; crashed && writes < mostWrites;)
        {
            await platform.IdleAsync();
            writes++;
            if (step == "accept")
                await platform.PublishAsync("stock-updates", CountAt(writes, onHand: 0));
            await platform.IdleAsync();
            var proposal = (await platform.GetAsync("/api/products/p/orders"))["proposal"];

            platform.Store.FailAfter(writes);
            await SendAsync(platform, step, writes, proposal);
            await platform.IdleAsync(() => platform.Store.IsDown);
            crashed = platform.Store.IsDown;
            await platform.DisposeAsync();
            platform = await Platform.StartAsync(folder);
            (await SendAsync(platform, step, writes, proposal)).Succeeded();
            await platform.IdleAsync();

            var line = (await platform.GetAsync("/api/products/p/orders"))["stores"]![0]!;
            Assert.Equal(writes, step switch
            {
                "stock" => (int)line["onHand"]!,
                "accept" => line["openOrders"].Items().Sum(order => (int)order["units"]!),
                "driver" or "driver for all" or "drivers file" => (await platform.DriverAsync("p"))[10],
                _ => (await platform.UnitsAsync("p"))[10],
            });
        }

        await platform.DisposeAsync();
        Assert.True(
            writes >= Math.Min(mostWrites, 24),
            $"The step took only {writes} writes, so the crashes cannot have reached its end.");

        static JsonNode CountAt(int minute, int onHand)
        {
            var count = Shop.Stock("p", $"count-{minute}", 10, ("A", onHand));
            count["asOf"] = DateTimeOffset.Parse($"{Shop.Week(10)}T07:00:00Z", null).AddMinutes(minute).ToString("O");
            return count;
        }

        static Task<Reply> SendAsync(Platform platform, string step, int number, JsonNode? proposal) => step switch
        {
            "sales" => platform.PostAsync("/api/sales", $$"""
                {"eventId": "sale-{{number}}", "product": "p", "lines": [{"store": "A", "time": "{{Shop.Week(10)}}T10:00:00", "units": 1}]}
                """),
            "stock" => platform.PostAsync("/api/stock-updates", CountAt(number, onHand: number)),
            "accept" => platform.PostAsync("/api/orders/accept", $$"""
                {"orders": [{"product": "p", "proposal": {{proposal}}, "lines": [{"location": "A", "quantity": 1}]}]}
                """),
            "driver" or "driver for all" => platform.PostAsync(
                "/api/driver-updates",
                Plans.Update(step == "driver" ? "p" : null, $"d-{number}", Plans.Value("price", 10, number))),
            "drivers file" =>
                platform.TryUploadAsync("add", ("drivers", $"product,week,price\np,{Shop.Week(10)},{number}\n")),
            _ => platform.TryUploadAsync("add", ("sales", Shop.Csv([new Shop.Row("p", "A", 10, number)]))),
        };
    }

    [Fact]
    public async Task A_store_that_is_down_for_a_while_delays_work_and_loses_none()
    {
        await using var platform = await Platform.StartAsync(folder);
        await platform.DefineAsync("p");
        await platform.IdleAsync();

        platform.Store.FailAfter(writes: 4);
        (await platform.PostAsync("/api/demand-updates", Samples.Update("p", "before", 1, 21))).Succeeded();
        await platform.IdleAsync(() => platform.Store.IsDown);
        (await platform.PostAsync("/api/demand-updates", Samples.Update("p", "during", 2, 19))).Refused(503);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await platform.SendAsync(HttpMethod.Get, "/health")).Status);
        platform.Store.Recover();

        await platform.NamedAsync("p", "before");
        await platform.UpdateAsync(Samples.Update("p", "during", 2, 19));
        Assert.Equal("[21,19]", (await platform.GetAsync("/api/products/p/sales"))["stores"]![0]!["units"]!.ToJsonString());
    }

    [Fact]
    public async Task A_round_that_was_lost_long_ago_is_overtaken_and_its_events_are_named()
    {
        await using var platform = await Platform.StartAsync(folder);
        await platform.DefineAsync("p");
        await platform.IdleAsync();
        var rounds = platform.Services.GetRequiredService<Documents<RoundState>>();
        Task LoseRound(TimeSpan ago) => rounds.UpdateAsync(Subject.Product("p").KeyOf(), _ => new(new RoundState(2, DateTimeOffset.UtcNow - ago)), CancellationToken.None);

        await LoseRound(ago: TimeSpan.Zero);
        (await platform.PostAsync("/api/demand-updates", Samples.Update("p", "stranded", 1, 21))).Succeeded();
        await Platform.EventuallyAsync(async () => (await platform.Store.DueAsync("gateway.receipts", DateTimeOffset.MaxValue, 1)).Count == 0 ? "delivered" : null);
        Assert.Single(await platform.NotificationsAsync());
        await LoseRound(ago: platform.Services.GetRequiredService<Stalls>().Patience);

        Assert.Equal(["stranded", "next"], (await platform.UpdateAsync(Samples.Update("p", "next", 2, 19))).Causes());
    }

    [Fact]
    public async Task Two_replicas_fed_shuffled_duplicates_end_as_a_clean_run_does()
    {
        var random = new Random(7);
        var updates = Enumerable.Range(0, 60).Select(i =>
        {
            var update = Samples.Update("p", $"u{i}", firstPeriod: i % 25, random.Next(30, 50));
            update["recordedAt"] = $"2024-06-03T12:{i:00}:00Z";
            return update.ToJsonString();
        }).ToArray();
        string[] shuffled = [.. updates, .. updates];
        random.Shuffle(shuffled);

        using var cleanFolder = new DataFolder();
        await using Platform clean = await Platform.StartAsync(cleanFolder), one = await Platform.StartAsync(folder), other = await Platform.StartAsync(folder);
        await Task.WhenAll(clean.DefineAsync("p"), one.DefineAsync("p"), other.DefineAsync("p"));
        foreach (var update in updates)
            (await clean.PostAsync("/api/demand-updates", update)).Succeeded();
        await Task.WhenAll(shuffled.Select(async (update, i) => (await (i % 2 == 0 ? one : other).PostAsync("/api/demand-updates", update)).Succeeded()));
        for (var i = 0; i < updates.Length; i++)
            await Task.WhenAll(clean.NamedAsync("p", $"u{i}"), one.NamedAsync("p", $"u{i}"));

        Assert.Equal(await clean.GetAsync("/api/products/p/sales"), await other.GetAsync("/api/products/p/sales"), JsonNode.DeepEquals);
        var network = (await other.GetAsync("/api/products/p"))["network"]!;
        Assert.Equal((await clean.GetAsync("/api/products/p"))["network"], network, JsonNode.DeepEquals);
        Assert.InRange((double)network["stores"]![0]!["demand"]!["mean"]!, 30, 50);
    }
}
