using System.Collections.Concurrent;
using System.Diagnostics;

namespace SupplyChain.Services.Tests.Api;

public sealed class ProductFlowTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task Noise_changes_nothing_and_a_lasting_change_is_followed()
    {
        var first = await platform.DefineAsync("level");
        Assert.Equal(("policy.published", 1), first.Outcome());
        Assert.InRange((double)first["lowerBound"]!, 0.8 * (double)first["cost"]!["mean"]!, 1.01 * (double)first["cost"]!["mean"]!);

        Assert.Equal(("policy.kept", 1), (await platform.UpdateAsync(Samples.Update("level", "noise", 1, 17, 24, 19, 23, 15, 21))).Outcome());

        var raised = await platform.UpdateAsync(Samples.Update("level", "doubled", 7, 41, 38, 44, 40));
        Assert.Equal(("policy.published", 2), raised.Outcome());
        Assert.True((double)raised["previousCost"]!["mean"]! > 1.01 * (double)raised["cost"]!["mean"]!);
        Assert.InRange(await MeanAsync("level"), 34, 46);
        Assert.Equal(raised["policy"], (await platform.GetAsync("/api/products/level/policy"))["policy"], JsonNode.DeepEquals);

        var versions = (await platform.GetAsync("/api/products/level/versions")).Items();
        Assert.Equal([["doubled"], ["definition-1"]], versions.Select(version => version.Causes()));
        Assert.Equal(first["policy"], versions[1]["result"]!["policy"], JsonNode.DeepEquals);
    }

    [Fact]
    public async Task A_correction_replaces_a_value_and_a_late_duplicate_does_not_bring_it_back()
    {
        await platform.DefineAsync("corrected");
        var typo = Samples.Update("corrected", "typo", 1, 210);
        (await platform.PostAsync("/api/demand-updates", typo)).Succeeded();
        (await platform.PostAsync("/api/demand-updates", Samples.Update("corrected", "fix", 1, 21))).Succeeded();

        Assert.True((bool)(await platform.PostAsync("/api/demand-updates", typo)).Succeeded()["duplicate"]!);
        (await platform.PostAsync("/api/demand-updates", Samples.Update("corrected", "fix", 1, 22))).Refused(409, "already used");

        await platform.NamedAsync("corrected", "fix");
        Assert.Equal("[21]", (await platform.GetAsync("/api/products/corrected/sales"))["stores"]![0]!["units"]!.ToJsonString());
    }

    [Fact]
    public async Task Empty_shelves_are_no_evidence_of_low_demand()
    {
        await platform.DefineAsync("shelves");
        var update = Samples.Update("shelves", "empty", 1, 0, 0, 0, 0, 0, 0);
        update["observations"].Items().ForEach(observation => observation["inStock"] = false);

        await platform.UpdateAsync(update);

        Assert.Equal(20, await MeanAsync("shelves"));
    }

    [Fact]
    public async Task New_costs_keep_the_sales_and_a_restated_demand_overrules_them()
    {
        await platform.DefineAsync("restated");
        await platform.UpdateAsync(Samples.Update("restated", "high", 1, 60, 58, 63, 61, 59));
        var dearer = Samples.Network();
        dearer["warehouse"]!["orderCost"] = 40;

        await platform.DefineAsync("restated", dearer);
        Assert.InRange(await MeanAsync("restated"), 50, 65);
        Assert.Equal(2, (int)(await platform.PutAsync("/api/products/restated", dearer)).Succeeded()["revision"]!);

        await platform.DefineAsync("restated", Samples.Network(mean: 5));
        Assert.Equal(5, await MeanAsync("restated"));
    }

    [Fact]
    public async Task Another_store_or_rationing_rule_always_gives_a_new_policy()
    {
        await platform.DefineAsync("grown");
        var (network, store) = (Samples.Network(), Samples.Network()["stores"]![0]!.DeepClone());
        store["id"] = "a";
        network["stores"]!.AsArray().Add(store);
        Assert.Equal(("policy.published", 2), (await platform.DefineAsync("grown", network)).Outcome());

        (await platform.PutAsync("/api/products/grown/options", """{"rationing": "byNeed"}""")).Succeeded();

        var told = await platform.NamedAsync("grown", "definition-3");
        Assert.Equal(("policy.published", 3), told.Outcome());
        Assert.Equal("byNeed", (string?)told["policy"]!["rationing"]);
    }

    [Fact]
    public async Task Levels_set_by_hand_are_published_and_then_kept_whatever_the_sales()
    {
        var policy = (await platform.DefineAsync("by-hand", Samples.Network(mean: 8)))["policy"]!.DeepClone();
        policy["warehouse"]!["orderUpTo"] = 999;

        (await platform.PutAsync("/api/products/by-hand/options", new JsonObject { ["policy"] = policy })).Succeeded();
        var set = await platform.NamedAsync("by-hand", "definition-2");
        (await platform.PostAsync("/api/demand-updates", Samples.Update("by-hand", "jump", 1, 30, 31, 33, 29))).Succeeded();

        Assert.Equal((("policy.published", 2), 999), (set.Outcome(), (int)set["policy"]!["warehouse"]!["orderUpTo"]!));
        Assert.Equal(("policy.kept", 2), (await platform.NamedAsync("by-hand", "jump")).Outcome());
    }

    [Fact]
    public async Task A_product_can_choose_branch_and_bound()
    {
        await platform.DefineAsync("tree", Samples.Network(mean: 1));
        Assert.Null((await platform.GetAsync("/api/products/tree/policy"))["search"]);

        (await platform.PutAsync("/api/products/tree/options", """{"method": "branch-and-bound", "timeLimit": 0.5}""")).Succeeded();

        await platform.NamedAsync("tree", "definition-2");
        Assert.NotNull((await platform.GetAsync("/api/products/tree/policy"))["search"]!["nodes"]);
    }

    [Fact]
    public async Task A_product_that_cannot_be_planned_says_why_and_recovers()
    {
        var network = Samples.Network(mean: 1);
        network["warehouse"]!["leadTime"] = 120;
        await platform.DefineAsync("huge", network);

        var failed = await platform.UpdateAsync(Samples.Update("huge", "barcodes", 1, 9e6, 9e6, 9e6, 9e6));

        Assert.Equal(("policy.kept", 1), failed.Outcome());
        Assert.True((bool)failed["failed"]!);
        Assert.Contains("larger units", (string?)(await platform.GetAsync("/api/products/huge"))["summary"]!["problem"]);
        Assert.Null((await platform.UpdateAsync(Samples.Update("huge", "units", 1, 1, 0, 2, 1)))["failed"]);
        Assert.Equal("planned", (string?)(await platform.GetAsync("/api/products/huge"))["summary"]!["status"]);
    }

    [Fact]
    public async Task A_burst_is_named_in_full_by_a_few_notifications()
    {
        await platform.DefineAsync("burst");
        var ids = Enumerable.Range(0, 1000).Select(i => $"b{i}").ToList();

        await Parallel.ForAsync(0, ids.Count, new ParallelOptions { MaxDegreeOfParallelism = 32 }, async (i, _) =>
            (await platform.PostAsync("/api/demand-updates", Samples.Update("burst", ids[i], i, 20))).Succeeded());

        var rounds = await Platform.EventuallyAsync(async () =>
            (await platform.NotificationsAsync("burst"))[1..] is var told && told.Sum(each => each.Causes().Count) >= ids.Count ? told : null);
        Assert.Equal(ids.Order(), rounds.SelectMany(told => told.Causes()).Order());
        Assert.InRange(rounds.Count, 1, 20);
        Assert.Equal(ids.Count, (await platform.GetAsync("/api/products/burst/sales"))["periods"].Items().Count);
    }

    [Fact]
    public async Task The_callers_trace_runs_through_every_service_and_the_store()
    {
        var (trace, spans) = (ActivityTraceId.CreateRandom(), new ConcurrentBag<string>());
        using var listener = new ActivityListener { ShouldListenTo = _ => true, ActivityStarted = span => spans.Add(span.TraceId == trace ? span.DisplayName : "") };
        ActivitySource.AddActivityListener(listener);

        using var body = new StringContent(Samples.Update("known", "traced", 1, 20).ToJsonString());
        (await platform.SendAsync(HttpMethod.Post, "/api/demand-updates", body, ("traceparent", $"00-{trace}-b7ad6b7169203331-01"))).Succeeded();

        Assert.Equal(trace.ToHexString(), (string?)(await platform.NamedAsync("known", "traced"))["traceId"]);
        Assert.Subset(
            spans.ToHashSet(),
            new HashSet<string> { "insert forecast-update.sales", "forecast-update forecast", "bound-computation bound", "optimizer search", "simulation price", "insert gateway.feed" });
        var journey = await Platform.EventuallyAsync(async () => (await platform.GetAsync("/api/products/known/events/traced"))["journey"]);
        Assert.Equal(["forecast", "bound", "search", "price", "decide"], journey["steps"].Items().Select(step => (string?)step["name"]));
    }

    [Fact]
    public async Task Ids_are_kept_as_typed_and_apart()
    {
        string[] ids = ["007", "a/b", "a%2Fb", "=SUM(A1) <b> Köln #2?"];

        await Task.WhenAll(ids.Select((id, i) => platform.DefineAsync(id, Samples.Network(mean: i + 1))));

        foreach (var (i, id) in ids.Index())
        {
            Assert.Equal(id, (string?)(await platform.GetAsync($"{Platform.PathOf(id)}/policy"))["product"]);
            Assert.Equal(i + 1, await MeanAsync(id));
        }
        var list = await platform.GetAsync("/api/products?search=B&sort=-cost");
        Assert.Equal([ids[3], ids[2], ids[1]], list["products"].Items().Select(row => (string)row["product"]!).Where(ids.Contains));
    }

    [Fact]
    public async Task The_event_stream_resumes_after_the_last_id_and_then_stays_live()
    {
        var last = (await platform.NotificationsAsync()).Count;
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/notifications") { Headers = { { "Last-Event-ID", $"{last - 1}" } } };
        using var response = await platform.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        (await platform.PostAsync("/api/demand-updates", Samples.Update("known", "live", 2, 20))).Succeeded();

        var events = await System.Net.ServerSentEvents.SseParser.Create(await response.Content.ReadAsStreamAsync()).EnumerateAsync().Take(2).ToListAsync();

        Assert.Equal([$"{last}", $"{last + 1}"], events.Select(each => each.EventId));
        Assert.Equal(["live"], JsonNode.Parse(events[1].Data)!.Causes());
    }

    private async Task<double> MeanAsync(string product) => (double)(await platform.GetAsync(Platform.PathOf(product)))["network"]!["stores"]![0]!["demand"]!["mean"]!;
}
