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
    public async Task A_typed_level_is_checked_and_priced_and_stays_in_force_until_it_is_handed_back()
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
        await Expect(Card("Versions")).ToContainTextAsync("These levels were set by hand.");
        Assert.Equal(1_020, await WarehouseLevelAsync());
        await AssertAccessibleAsync();

        await Button("Hand them back").ClickAsync();
        await Expect(Card("Versions")).ToContainTextAsync("Version 3");
        Assert.InRange(await WarehouseLevelAsync(), 1, 100);

        async Task<int> WarehouseLevelAsync() => (int)(await Api.GetAsync("/api/products/overstocked/policy"))["policy"]!["warehouse"]!["orderUpTo"]!;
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
}
