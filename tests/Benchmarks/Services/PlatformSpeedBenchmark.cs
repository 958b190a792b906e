using System.Diagnostics;
using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.Benchmarks.Services;

/// <summary>How soon updates are taken in and worked through, in one process and in five.</summary>
internal sealed class PlatformSpeedBenchmark : IBenchmark
{
    private const int WarmUps = 5, Timings = 11, Burst = 1_000, Flood = 5_000, FloodedProducts = 5, BusyPerSecond = 100;

    public string Name => "platform-speed";

    public async Task<string> RunAsync()
    {
        IReadOnlyList<(string Measure, string Figure)> embedded, distributed;
        using (var platform = new EmbeddedPlatform())
            embedded = await MeasureAsync(platform, update => platform.Api.PublishAsync(update));
        using (var platform = new DistributedPlatform())
        {
            await using var broker = new BrokerClient(platform.BrokerUrl);
            distributed = await MeasureAsync(platform, broker.PublishAsync);
        }
        return Markdown.Table(
                ["Five-store products (`retail-5`)", "`serve`, over HTTP", "Five processes, over RabbitMQ"],
                embedded.Zip(distributed, (one, five) => (string[])[one.Measure, one.Figure, five.Figure]))
            + "\n\nThe publisher, the services, SQLite and the broker share the machine. An update counts as taken in once it is in the store.";
    }

    private static async Task<IReadOnlyList<(string, string)>> MeasureAsync(Platform platform, Func<JsonNode, Task> publish)
    {
        await platform.StartAsync();
        using var listener = new Listener(platform.Api);
        var publisher = new Publisher(listener, publish);
        string[] flooded = [.. Enumerable.Range(1, FloodedProducts).Select(number => $"flooded-{number}")];
        await listener.DefineAsync(["quiet", "busy", "burst", .. flooded], _ => Publisher.Network);

        await publisher.TimeAsync("quiet", WarmUps);
        var alone = await publisher.TimeAsync("quiet", Timings);

        var clock = Stopwatch.StartNew();
        var searches = (await Task.WhenAll((await publisher.FloodAsync(["burst"], Burst)).Select(listener.NamedAsync))).Distinct().Count();
        var burstSeconds = clock.Elapsed.TotalSeconds;

        var besideBusy = publisher.TimeAsync("quiet", Timings);
        await publisher.KeepBusyAsync("busy", until: besideBusy);

        clock.Restart();
        var flood = await publisher.FloodAsync(flooded, Flood);
        await Wait.UntilAsync("the last update to be stored", async () =>
        {
            using var receipt = await platform.Api.Http.GetAsync($"/api/products/{flood[^1].Subject()}/events/{flood[^1]["eventId"]}");
            return receipt.IsSuccessStatusCode;
        });
        var takenIn = Flood / clock.Elapsed.TotalSeconds;
        await Task.WhenAll(flood.Select(listener.NamedAsync));

        return
        [
            ("Update to notification, median (slowest), s", Spread(alone)),
            ($"The same beside a product that gets {BusyPerSecond} updates a second", Spread(await besideBusy)),
            ($"Searches for a burst of {Burst:N0} updates of one product", $"{searches}"),
            ("From the burst's start to its last notification, s", $"{burstSeconds:F1}"),
            ($"Updates taken in a second, over {Flood:N0}", $"{takenIn:N0}"),
            ("The same, counted up to their last notification", $"{Flood / clock.Elapsed.TotalSeconds:N0}"),
        ];
    }

    private static string Spread(List<double> seconds) => $"{seconds.Order().ElementAt(seconds.Count / 2):F2} ({seconds.Max():F2})";

    /// <summary>Sends each product's next period, with random sales around the network's means.</summary>
    private sealed class Publisher(Listener listener, Func<JsonNode, Task> publish)
    {
        private readonly Dictionary<string, int> periods = [];
        private readonly Random random = new(1);

        public static JsonNode Network => Samples.Read("tests/Reference/networks/retail-5.json");

        private static double[] Means { get; } = [.. Network["stores"]!.AsArray().Select(store => (double)store!["demand"]!["mean"]!)];

        /// <summary>One update at a time.</summary>
        public async Task<List<double>> TimeAsync(string product, int count)
        {
            var seconds = new List<double>();
            while (seconds.Count < count)
            {
                var (update, clock) = (Next(product), Stopwatch.StartNew());
                await publish(update);
                await listener.NamedAsync(update);
                seconds.Add(clock.Elapsed.TotalSeconds);
            }
            return seconds;
        }

        /// <summary>As fast as they are acknowledged.</summary>
        public async Task<List<JsonNode>> FloodAsync(string[] products, int count)
        {
            List<JsonNode> updates = [.. Enumerable.Range(0, count).Select(index => Next(products[index % products.Length]))];
            await Parallel.ForEachAsync(updates, new ParallelOptions { MaxDegreeOfParallelism = 128 }, async (update, _) => await publish(update));
            return updates;
        }

        public async Task KeepBusyAsync(string product, Task until)
        {
            var sent = new List<Task>();
            for (var clock = Stopwatch.StartNew(); !until.IsCompleted; await Task.Delay(10))
            {
                while (sent.Count < BusyPerSecond * clock.Elapsed.TotalSeconds)
                    sent.Add(TimeAsync(product, 1));
            }
            await Task.WhenAll(sent);
        }

        private JsonObject Next(string product)
        {
            lock (periods)
            {
                var period = periods[product] = periods.GetValueOrDefault(product) + 1;
                return Events.Update($"period-{period}", product, period, Means.Select(mean => Poisson.Sample(random, mean)));
            }
        }
    }
}
