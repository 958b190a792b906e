using System.Net;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class HeldUpTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public async Task A_message_in_an_error_queue_is_shown_and_replayed()
    {
        await Api.DefineProductAsync("faulty", Samples.Network(3));
        using var store = new StoreFile(Platform);
        int ShiftSchema(int by) => store.Execute($"""
            UPDATE documents SET body = json_set(body, '$.schema', (body ->> '$.schema') + {by})
            WHERE collection = 'optimizer.decisions' AND id = 'product/faulty' AND due IS NULL
            """);
        // The optimizer cannot read a decision that seems to come from a later release.
        await Wait.UntilAsync("the decision to be sent", () => Task.FromResult(ShiftSchema(by: 100) == 1));
        await Api.PublishAsync(Events.Update("held", "faulty", 1, 4));
        await UntilReportAsync("a failed message", report => report["queues"]!.AsArray().Any(queue =>
            queue!.Text("name") == "optimizer.bounds" && (int)queue!["failed"]! == 1));
        ShiftSchema(by: -100);

        using var replayed = await Api.Http.PostAsync("/api/stalls/replay", null);

        Assert.InRange((int)JsonNode.Parse(await replayed.Content.ReadAsStringAsync())!["messages"]!, 1, int.MaxValue);
        await Api.Feed.NamingAsync("faulty", "held");
        Assert.Equal(0u, await (await Broker.ChannelAsync()).MessageCountAsync("optimizer.bounds_error"));
    }

    [Fact]
    public async Task A_disk_alarm_is_unhealthy_and_shown_and_work_goes_on_after_it()
    {
        await Api.DefineProductAsync("alarmed", Samples.Network(3));

        await Platform.Rabbit.ControlAsync("set_disk_free_limit", "1000000GB");
        try
        {
            await Wait.UntilAsync("a 503", async () => await Api.HealthAsync() == HttpStatusCode.ServiceUnavailable);
            await Api.PublishAsync(Events.Update("during", "alarmed", 1, 4));
            await UntilReportAsync("the alarm", report => report["problems"]!.ToJsonString().Contains("low on disk"));
            using var replay = await Api.Http.PostAsync("/api/stalls/replay", null);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, replay.StatusCode);
        }
        finally
        {
            await Platform.Rabbit.ControlAsync("set_disk_free_limit", "50MB");
        }

        await Api.Feed.NamingAsync("alarmed", "during");
        await Wait.UntilAsync("a 200", async () => await Api.HealthAsync() == HttpStatusCode.OK);
    }

    private Task UntilReportAsync(string what, Func<JsonNode, bool> shows) =>
        Wait.UntilAsync($"the report to show {what}", async () => shows(await Api.GetAsync("/api/stalls")));
}
