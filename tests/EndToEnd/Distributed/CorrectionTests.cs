using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class CorrectionTests(SharedPlatform shared) : DistributedTest(shared)
{
    private const string Product = "mended", Queue = "gateway.demand-updates";
    private const int Kills = 3, PeriodsBetweenKills = 200, Periods = Kills * PeriodsBetweenKills;

    [Fact]
    public async Task Every_correction_stands_though_the_Gateway_is_killed_amid_them()
    {
        await Api.DefineProductAsync(Product, Samples.Network(6));
        var gateway = Platform.Services[0];
        var channel = await Broker.ChannelAsync();
        var eventIds = new List<string>();
        gateway.Kill();

        // Without recordedAt, so that only their order in the queue says which is the correction.
        foreach (var period in Enumerable.Range(1, Periods))
        {
            var original = Events.Update($"wrong-{period}", Product, period, 90);
            // Slower to read than its correction, which would overtake it if they were stored side by side.
            original["note"] = new string('x', 20_000);
            foreach (var update in new[] { original, Events.Update($"right-{period}", Product, period, Units(period)) })
            {
                await Broker.PublishAsync(update);
                eventIds.Add(update.Text("eventId"));
            }
        }
        for (var kill = 0; kill < Kills; kill++)
        {
            // Killed as soon as it has acknowledged something, with as many again in hand.
            var queued = await Wait.ForAsync("the queue to be let go", async () =>
                await channel.QueueDeclarePassiveAsync(Queue) is { ConsumerCount: 0 } idle ? idle : null);
            gateway.Launch();
            await Wait.UntilAsync("the Gateway to be under way", async () =>
                await channel.MessageCountAsync(Queue) <= Math.Max(0, queued.MessageCount - 250L),
                TimeSpan.FromMilliseconds(2));
            gateway.Kill();
        }
        await gateway.StartAsync();

        await Api.Feed.NamingAllAsync(Product, eventIds);
        await StoredSales.AssertAsync(Api, Product, [.. Enumerable.Range(1, Periods).Select(Units)]);
    }

    private static int[] Units(int period) => [4 + period % 5];
}
