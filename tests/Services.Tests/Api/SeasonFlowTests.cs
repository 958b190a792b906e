namespace SupplyChain.Services.Tests.Api;

public sealed class SeasonFlowTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task Repeated_and_reversed_signals_give_the_commands_second_order()
    {
        var (season, update) = (Samples.Example("season.json"), Samples.Example("season-update.json"));
        season["ordered"] = update["ordered"]!.DeepClone();
        (await platform.PutAsync("/api/seasons/coats", season)).Succeeded();
        Assert.Equal(("first-order.published", 0), (await platform.NamedAsync("coats", "definition-1")).Outcome());

        foreach (var index in (int[])[1, 1, 0])
        {
            var signal = update["signals"]![index]!;
            (signal["eventId"], signal["season"]) = ($"s{index}", "coats");
            (await platform.PostAsync("/api/season-signals", signal)).Succeeded();
            await platform.NamedAsync("coats", $"s{index}");
        }

        var expected = Samples.Command("season", Repository.PathOf("examples/season.json"), "--update", Repository.PathOf("examples/season-update.json"));
        var (told, state) = (await platform.NamedAsync("coats", "s0"), await platform.GetAsync("/api/seasons/coats"));
        Assert.Equal(("second-order.published", 2), told.Outcome());
        foreach (var figure in (string[])["finalQuantity", "buy", "return", "expectedProfit"])
        {
            Assert.Equal(expected[figure]!.ToJsonString(), told[figure]!.ToJsonString());
            Assert.Equal(expected[figure]!.ToJsonString(), state[figure]!.ToJsonString());
        }
        Assert.Equal(["s1", "s0"], (await platform.GetAsync("/api/seasons/coats/signals")).Items().Select(signal => (string?)signal["eventId"]));
    }

    [Fact]
    public async Task A_signal_before_the_first_order_is_answered_with_a_warning_and_counts_later()
    {
        var season = Samples.Example("season.json");
        (await platform.PutAsync("/api/seasons/early", season)).Succeeded();
        (await platform.PostAsync("/api/season-signals", """{"eventId": "s", "season": "early", "premium": {"estimate": 1300, "sd": 50}}""")).Succeeded();
        Assert.Contains("recommended first order", (await platform.NamedAsync("early", "s"))["warnings"]!.ToJsonString());

        season["ordered"] = new JsonObject { ["premium"] = 500, ["standard"] = 2000 };
        (await platform.PutAsync("/api/seasons/early", season)).Succeeded();

        var told = await platform.NamedAsync("early", "definition-2");
        Assert.InRange((double)told["buy"]!["premium"]!, 700, 1000);
        Assert.DoesNotContain("recommended first order", told["warnings"]!.ToJsonString());
    }
}
