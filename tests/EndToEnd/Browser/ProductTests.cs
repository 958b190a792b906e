using System.Globalization;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class ProductTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_published_update_changes_the_open_page_and_spares_what_is_being_typed()
    {
        await Api.DefineProductAsync("surging", Samples.Network(4, 6));
        await OpenAsync("product", "surging");
        await Expect(Card("Versions")).ToContainTextAsync("Version 1");
        var levels = await Card("Reorder levels").TextContentAsync();
        await Field("S1: Cost per order").FillAsync("7");

        // Several periods, since one alone would pass for an outlier.
        var surge = Events.Update("surge", "surging", 1, 20, 30);
        for (var period = 2; period <= 8; period++)
        {
            foreach (var sale in Events.Update("surge", "surging", period, 20, 30)["observations"]!.AsArray())
                surge["observations"]!.AsArray().Add(sale!.DeepClone());
        }
        await Api.PublishAsync(surge);

        Assert.Equal("policy.published", (await Api.Feed.NamingAsync("surging", "surge")).Text("type"));
        await Expect(Card("Versions")).ToContainTextAsync("Version 2");
        await Expect(Card("Reorder levels")).Not.ToHaveTextAsync(levels!);
        await Expect(Field("S1: Cost per order")).ToHaveValueAsync("7");
        await Expect(Field("S1: Cost per order")).ToBeFocusedAsync();

        await Link("surge").ClickAsync();
        await Expect(Card("surging").GetByRole(AriaRole.Listitem)).ToContainTextAsync(["forecast", "lower bound", "Search", "Price", "Decide"]);
    }

    [Fact]
    public async Task The_list_is_searched_sorted_and_kept_up_to_date()
    {
        await Api.DefineProductAsync("listed-small", Samples.Network(2));
        await Api.DefineProductAsync("listed-large", Samples.Network(30));
        await Api.DefineProductAsync("elsewhere", Samples.Network(2));
        await Page.GotoAsync("/products");
        var names = Page.GetByRole(AriaRole.Rowheader);

        await Field("Search products").FillAsync("LISTED");
        await Expect(names).ToHaveTextAsync(["listed-large", "listed-small"]);
        await Button("Cost").PressAsync("Enter");
        await Button("Cost").PressAsync("Enter");
        await Expect(names).ToHaveTextAsync(["listed-small", "listed-large"]);

        await Api.DefineProductAsync("listed-middle", Samples.Network(10));
        await Expect(names).ToHaveTextAsync(["listed-small", "listed-middle", "listed-large"]);

        await Page.GotoAsync("/products?search=listed&status=failed");
        await Expect(Page.GetByText("No product matches.")).ToBeVisibleAsync();
        await Button("0 failed").ClickAsync();
        await Expect(names).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task A_what_if_is_priced_and_changes_nothing_until_it_is_committed()
    {
        await Api.DefineProductAsync("tried", Samples.Network(5, 5));
        await OpenAsync("product", "tried");

        await Field("Warehouse: Cost per order").FillAsync("200");
        await Field("All stores: Holding cost").FillAsync("1.25");
        await Button("See the price").ClickAsync();

        var prices = Field("Prices").Locator(".value");
        await Expect(prices).ToHaveCountAsync(3);
        var (now, unchangedLevels, replanned) = (await CostAsync(prices.Nth(0)), await CostAsync(prices.Nth(1)), await CostAsync(prices.Nth(2)));
        Assert.True(now < replanned && replanned < unchangedLevels, $"{now}, {unchangedLevels}, {replanned}");
        Assert.Equal(10, (double)(await Api.GetAsync("/api/products/tried"))["defined"]!["warehouse"]!["orderCost"]!);
        await AssertAccessibleAsync();

        await Button("Commit the lead times and costs").ClickAsync();

        await Expect(Card("Versions")).ToContainTextAsync("Version 2");
        var product = await Api.GetAsync("/api/products/tried");
        Assert.Equal([1.25, 1.25], product["defined"]!["stores"]!.AsArray().Select(store => (double)store!["holdingCost"]!));
        Assert.Equal(replanned, (double)product["summary"]!["policy"]!["cost"]!, tolerance: 0.02 * replanned);
    }

    [Fact]
    public async Task A_typed_level_is_checked_and_priced_and_overrides_its_location_until_it_is_removed()
    {
        await Api.DefineProductAsync("overstocked", Samples.Network(5));
        await OpenAsync("product", "overstocked");

        await Field("Warehouse: Reorder at").FillAsync("1,000");
        await Button("See the price").ClickAsync();
        await Expect(Alert).ToContainTextAsync("Warehouse: “Reorder at” must be below “Order up to”.");
        await Field("Warehouse: Order up to").FillAsync("1,020");
        await Button("See the price").ClickAsync();

        // About 1,000 units lie in the warehouse, at 0.5 each.
        Assert.InRange(await CostAsync(Field("Prices").Locator(".value").Nth(1)), 490, 530);

        await Button("Put these levels in force").ClickAsync();
        await Expect(Card("Versions")).ToContainTextAsync("Version 2");
        await Expect(Card("Reorder levels")).ToContainTextAsync("Overridden");
        Assert.Equal(1_020, await WarehouseLevelAsync("overstocked"));
        await AssertAccessibleAsync();

        await Button("Remove the override of Warehouse").ClickAsync();
        await Expect(Card("Versions")).ToContainTextAsync("Version 3");
        Assert.InRange(await WarehouseLevelAsync("overstocked"), 1, 100);
    }

    [Fact]
    public async Task A_lower_cost_is_not_shown_as_good_where_it_misses_a_fill_rate_target()
    {
        var network = Samples.Network(20);
        var store = network["stores"]![0]!.AsObject();
        store.Remove("backorderCost");
        store["fillRateTarget"] = 0.95;
        await Api.DefineProductAsync("starved", network);
        await OpenAsync("product", "starved");

        await Field("Warehouse: Lead time").FillAsync("6");
        await Button("See the price").ClickAsync();

        // The old levels run the shelves empty, and under a target a shortage costs nothing.
        var unplanned = Field("Prices").Locator(".stats > div").Nth(1);
        await Expect(unplanned).ToContainTextAsync("Misses a target");
        await Expect(unplanned.Locator("small")).ToContainTextAsync("−");
        await Expect(Field("Prices").Locator(".good")).ToHaveCountAsync(0);
        await Expect(Field("Each location once committed")).ToContainTextAsync("Fill rate after");
    }

    [Fact]
    public async Task A_whole_policy_that_was_set_by_hand_is_shown_and_handed_back()
    {
        await Api.DefineProductAsync("by-hand", Samples.Network(5));
        var policy = (await Api.GetAsync("/api/products/by-hand/policy"))["policy"]!.DeepClone();
        policy["warehouse"]!["orderUpTo"] = 500;
        await Page.APIRequest.PutAsync("/api/products/by-hand/options", new() { Data = $$"""{ "policy": {{policy}} }""" });
        await OpenAsync("product", "by-hand");
        await Expect(Card("Versions")).ToContainTextAsync("These levels were set by hand.");
        await Expect(Field("Warehouse: Reorder at")).ToHaveCountAsync(0);

        await Button("Hand them back").ClickAsync();

        await Expect(Card("Versions")).ToContainTextAsync("Version 3");
        Assert.InRange(await WarehouseLevelAsync("by-hand"), 1, 100);
    }

    [Fact]
    public async Task A_stock_count_brings_orders_and_a_projection_and_the_product_is_ended_reopened_and_deleted()
    {
        await Api.DefineProductAsync("counted", Samples.Network(5));
        await OpenAsync("product", "counted");
        await Expect(Card("Stock over time").GetByRole(AriaRole.Img)).ToBeVisibleAsync();

        var count = $$"""
            { "eventId": "count", "product": "counted", "asOf": "{{DateTimeOffset.UtcNow:O}}",
              "locations": [ { "location": "warehouse", "onHand": 3 }, { "location": "S1", "onHand": 0 } ] }
            """;
        Assert.True((await Page.APIRequest.PostAsync("/api/stock-updates", new() { Data = count })).Ok);

        await Expect(Card("Today's orders")).ToContainTextAsync("Ship 3");
        await Expect(Card("Today's orders")).ToContainTextAsync("Buy ");
        await Field("Location whose stock is shown").SelectOptionAsync("S1");
        await Expect(Card("Projected stock").GetByRole(AriaRole.Img)).ToBeVisibleAsync();
        await AssertAccessibleAsync();

        await Button("End this product").ClickAsync();
        await Expect(Page.GetByText("This product has ended.")).ToBeVisibleAsync();
        await Expect(Card("Today's orders")).ToHaveCountAsync(0);
        await Button("Reopen").ClickAsync();
        await Expect(Card("Today's orders")).ToContainTextAsync("Ship 3");

        await Button("Delete…").ClickAsync();
        await Button("Cancel").ClickAsync();
        Assert.Equal(200, (await Page.APIRequest.GetAsync("/api/products/counted")).Status);
        await Button("Delete…").ClickAsync();
        await Button("Delete for good").ClickAsync();
        await Expect(Heading).ToHaveTextAsync("Products");
        await OpenAsync("product", "counted");
        await Expect(Page.GetByText("There is no product \"counted\".")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_page_that_cannot_load_says_why_and_recovers()
    {
        await Api.DefineProductAsync("cut-off", Samples.Network(2));
        await OpenAsync("product", "no such product");
        await Expect(Page.GetByText("There is no product \"no such product\".")).ToBeVisibleAsync();

        await Page.RouteAsync("**/ui/product?*", route => route.AbortAsync());
        await Page.RouteAsync("**/api/notifications", route => route.AbortAsync());
        await OpenAsync("product", "cut-off");
        await Expect(Alert).ToContainTextAsync("The server does not answer.");
        await Expect(Page.GetByText("Reconnecting…")).ToBeVisibleAsync();

        await Page.UnrouteAllAsync();
        await Expect(Card("Reorder levels")).ToBeVisibleAsync();
    }

    private static async Task<double> CostAsync(ILocator price) => double.Parse((await price.InnerTextAsync()).Split(' ')[0], CultureInfo.InvariantCulture);

    private async Task<int> WarehouseLevelAsync(string product) =>
        (int)(await Api.GetAsync($"/api/products/{product}/policy"))["policy"]!["warehouse"]!["orderUpTo"]!;
}
