using System.Net.Http.Json;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class ListTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_planner_acts_on_an_alert_edits_in_bulk_and_closes_a_store()
    {
        // The lists show all products, so this has a platform of its own.
        using var platform = new EmbeddedPlatform();
        await platform.StartAsync();
        var direct = Samples.Network(2);
        direct.Remove("warehouse");
        await platform.Api.DefineProductAsync("milk", direct);
        await platform.Api.DefineProductAsync("tea", Samples.Network(5, 5));
        await platform.Api.PublishAsync(Events.Update("week", "tea", 1, 5, 5, 5));
        var locations = "warehouse S1 S2".Split(' ')
            .Select(location => new { location, onHand = location == "S1" ? 0 : 20 });
        var stock = new { eventId = "count", product = "tea", asOf = DateTimeOffset.UtcNow, locations };
        (await platform.Api.Http.PostAsJsonAsync("/api/stock-updates", stock)).EnsureSuccessStatusCode();

        await Page.GotoAsync(new Uri(platform.Url, "/attention").ToString());
        var alerts = Card("Alerts").GetByRole(AriaRole.Listitem);
        await Expect(alerts.Filter(new() { HasText = "tea at S1" })).ToContainTextAsync("Will run out");
        await AssertAccessibleAsync();
        await Button("Add store").ClickAsync();
        await Expect(alerts.Filter(new() { HasText = "New store" })).ToHaveCountAsync(0);

        await Link("Products").ClickAsync();
        await Field("Tick this page").CheckAsync();
        await Button("Edit 2 ticked…").ClickAsync();
        await Field("Group").FillAsync("Drinks");
        await Field("Case pack units").FillAsync("6");
        await Button("Save and plan again").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("milk: It has no warehouse.");
        await Button("Close").ClickAsync();
        await Field("Filter by group").SelectOptionAsync("Drinks");
        await Expect(Page.GetByRole(AriaRole.Rowheader)).ToHaveTextAsync(["tea"]);
        await AssertAccessibleAsync();

        await Link("Stores").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Rowheader)).ToHaveTextAsync(["S1", "S2", "S3"]);
        await AssertAccessibleAsync();
        await Link("S2").ClickAsync();
        await AssertAccessibleAsync();
        await Button("Close store").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByText("Close store").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Rowheader)).ToContainTextAsync("Ended here");
        await Button("Reopen store").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Rowheader)).ToHaveTextAsync("tea");
    }
}
