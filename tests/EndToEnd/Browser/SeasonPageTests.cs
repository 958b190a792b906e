using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class SeasonPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_signal_brings_a_second_order_and_its_map()
    {
        await Api.DefineSeasonAsync("coats/24", Samples.Read("examples/season.json"));
        await OpenAsync("season", "coats/24");
        await Expect(Card("Signals")).ToContainTextAsync("No signal yet.");

        await Field("Premium estimate").FillAsync("1,400");
        await Field("Premium: give or take").FillAsync("50");
        await Button("Add the signal").ClickAsync();

        await Expect(Card("Signals")).ToContainTextAsync("1,400 ± 50");
        await Expect(Card("Second order")).ToBeVisibleAsync();
        var second = (await Api.GetAsync("/api/seasons/coats%2F24"))["secondOrderPlan"]!;
        Assert.StartsWith("buy premium", second.Text("region"));
        await Expect(Card("Second order")).ToContainTextAsync(second.Text("advice"));
        await Expect(Card("The nine regions").GetByRole(AriaRole.Img)).ToHaveAccessibleNameAsync($"The first order lies in the region “{second.Text("region")}”.");

        await Api.PublishAsync(JsonNode.Parse("""{"eventId": "slump", "season": "coats/24", "premium": {"estimate": 300, "sd": 5}}""")!);
        await Expect(Card("Second order").Locator(".advice")).ToContainTextAsync("Return");
    }

    [Fact]
    public async Task A_season_is_entered_without_json()
    {
        await Page.GotoAsync("/seasons");
        await Button("New season").ClickAsync();
        var example = Samples.Read("examples/season.json");
        (string Label, string Name)[] fields =
        [
            ("Selling price", "price"), ("Cost in the first order", "firstCost"), ("Cost in the second order", "secondCost"), ("Refund for a return", "returnPrice"),
            ("Salvage", "salvage"), ("Holding cost", "holdingCost"), ("Shortage penalty", "shortagePenalty"), ("Expected demand", "mean"), ("Give or take", "sd"),
        ];
        foreach (var (label, name) in fields)
        {
            await Field($"Premium: {label}").FillAsync($"{example["premium"]![name]}");
            await Field($"Standard: {label}").FillAsync($"{example["standard"]![name]}");
        }
        await Field("Name of the season").FillAsync("typed");
        await Field("Correlation").FillAsync("0.2");
        await Page.GetByLabel("Known by the second order").FillAsync("60");
        await AssertAccessibleAsync();

        await Button("Save and plan").ClickAsync();

        await Expect(Card("First order")).ToContainTextAsync("Order 898 premium and 2,053 standard.");
        Assert.True(JsonNode.DeepEquals(example, (await Api.GetAsync("/api/seasons/typed"))["definition"]));
    }
}
