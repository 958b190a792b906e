using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class SeasonTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public async Task A_signal_from_Python_yields_the_second_order_that_the_command_gives()
    {
        var python = await PythonClient.FindAsync(Platform.BrokerUrl);
        var (season, signal) = (Samples.Read("examples/season.json"), Samples.Read("examples/python/season-signal.json"));
        season["ordered"] = new JsonObject { ["premium"] = 900, ["standard"] = 2_600 };
        await Api.DefineSeasonAsync("coats", season);
        var update = new JsonObject { ["ordered"] = season["ordered"]!.DeepClone(), ["signals"] = new JsonArray(new JsonObject { ["premium"] = signal["premium"]!.DeepClone() }) };
        await File.WriteAllTextAsync(Platform.PathOf("update.json"), update.ToJsonString());

        var (_, notification) = await python.ExchangeAsync("season-signal.json", "second-order.published.coats");
        var command = JsonNode.Parse(await Command.Supplychain("season", Repository.PathOf("examples/season.json"), "--update", Platform.PathOf("update.json"), "--json").RunAsync())!;

        Assert.Equal(["presale-1"], notification.CausedBy());
        Assert.True((double)notification["buy"]!["premium"]! > 0, "The signal should call for more premium.");
        foreach (var figure in (string[])["finalQuantity", "buy", "return", "expectedProfit"])
            Assert.Equal(command[figure]!.ToJsonString(), notification[figure]!.ToJsonString());
    }
}
