using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class SupplierTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Roaster = "<i>Köln/#2 & Co", Coffee = "coffee for warehouse";

    private const string Settings = """
        {
          "warehouse": { "leadTime": 2, "orderCost": 2, "holdingCost": 0.03 },
          "stores": { "leadTime": 1, "orderCost": 1, "holdingCost": 0.06, "backorderCost": 1.5 }
        }
        """;

    private ILocator Order => Field("Purchase order");

    private ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task A_suppliers_order_waits_is_filled_up_and_is_accepted_whole()
    {
        await StartAsync();
        await VisitAsync("/");
        await Button("Set a budget…").ClickAsync();
        await Dialog.GetByRole(AriaRole.Textbox).FillAsync("0");
        await Button("Save").ClickAsync();
        var choice = Field("Parts of the list").GetByRole(AriaRole.Button, new() { Name = Roaster });
        await Expect(choice).ToContainTextAsync("the budget of 0.00 for all suppliers");
        await choice.ClickAsync();
        await Expect(Order).ToContainTextAsync("Held back bythe budget");
        await Expect(Field(Coffee)).ToContainTextAsync("Held back for the budget");
        await Expect(Button("Download the order")).ToHaveCountAsync(0);
        await Expect(Page.Locator("main i")).ToHaveCountAsync(0);
        await AssertAccessibleAsync();

        await Link("coffee").ClickAsync();
        await Expect(Card("Today's orders")).ToContainTextAsync("Held back for the budget");

        await Link("Needs attention").ClickAsync();
        await Card("Alerts").GetByRole(AriaRole.Listitem).Filter(new() { HasText = Roaster }).First
            .GetByText("Change the supplier's terms").ClickAsync();
        await Field("Minimum value").FillAsync("15000");
        await Button("Save").ClickAsync();
        await Expect(Field("Minimum value")).ToHaveAccessibleDescriptionAsync(new Regex("above the budget of 0"));
        await AssertAccessibleAsync();

        await Link("Today's order").ClickAsync();
        await Button("Remove the budget").ClickAsync();
        await Expect(Field("Budget")).ToContainTextAsync("none");
        await Link(Roaster).ClickAsync();
        await Field("Order cost").FillAsync("5");
        await Field("Minimum value").FillAsync("15000");
        await SaveAsync();
        await Link("Today's order").ClickAsync();
        await Expect(Order).ToContainTextAsync("Changed forthe minimum value");
        await Expect(Field("Order lines")).ToContainTextAsync("Filled up for the minimum value");
        await Expect(Card("Orders")).Not.ToContainTextAsync("Planning");

        await Field($"Units of {Coffee}").FillAsync("3");
        await Expect(Field(Coffee)).ToContainTextAsync("below the minimum value of 15,000.00");
        await Button("Download the order").ClickAsync();
        await Expect(Alert).ToContainTextAsync("Accept the order first");
        await Button("Accept the order").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("Your changes break a limit.");
        await Button("Accept them").ClickAsync();
        await Expect(Order).ToContainTextAsync("Today's order has been accepted.");
        var sheet = await File.ReadAllTextAsync(await DownloadAsync("Download the order as CSV"));
        Assert.Matches(@"coffee,.*\b3,8,24\b", sheet);
        Assert.Equal(3, (int?)(await Api.GetAsync("/api/products/coffee/orders"))["warehouse"]!["accepted"]);

        await Link("coffee").ClickAsync();
        await Expect(Card("Reorder levels")).ToContainTextAsync($"together with the other products of {Roaster}");
        await Expect(Card("How good is this plan?")).ToContainTextAsync($"that of all products of {Roaster}");
    }

    [Fact]
    public async Task Lead_times_come_from_past_deliveries_a_new_supplier_and_a_products_own_terms()
    {
        await StartAsync();
        await VisitAsync("/");
        var deliveries = Enumerable.Range(0, 12)
            .Select(week => $"Potter,{SmallChain.Monday(week)},{SmallChain.Monday(week + 1)}\n");
        var file = Csv("past.csv", $"Supplier,Ordered on,Received on\n{string.Concat(deliveries)}");
        await Field("Files").SetInputFilesAsync(file);
        await Button("Add 1 file").ClickAsync();
        await Expect(Card("Recent uploads")).ToContainTextAsync("past.csv");

        // Saving another term keeps what was measured.
        await OpenAsync("supplier", "Potter");
        await Field("Order cost").FillAsync("60");
        await SaveAsync();
        await Link("Suppliers").First.ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Row, new() { Name = "Potter" }))
            .ToContainTextAsync(new Regex("60.00.*7 days in 12 past orders"));
        await AssertAccessibleAsync();

        await OpenAsync("product", "mug");
        await Button("Change terms…").ClickAsync();
        await Field("Terms of").SelectOptionAsync("North");
        await Field("Counted in").SelectOptionAsync("days");
        await Field("Lead time days").FillAsync("2");
        await Field("Capacity units").FillAsync("15");
        await Field("Once in weeks").FillAsync("2");
        await Button("Save and plan again").ClickAsync();
        await Expect(Field("Starting on")).ToHaveAccessibleDescriptionAsync(new Regex("is missing"));
        await AssertAccessibleAsync();
        await Field("Once in weeks").FillAsync("");
        await Button("Save and plan again").ClickAsync();
        await Expect(Field("Terms by location")).ToContainTextAsync(new Regex("North.*Edited: 2 days.*15"));
        await Expect(Card("Today's orders")).ToContainTextAsync("NorthShip 9");

        await VisitAsync("/supplier");
        await Field("Name").FillAsync("Potter");
        await Button("Save").ClickAsync();
        await Expect(Field("Name")).ToHaveAccessibleDescriptionAsync(new Regex("has terms already"));
        await Field("Name").FillAsync("=Glass/works");
        await Field("Tue").CheckAsync();
        await Button("Save").ClickAsync();
        await Expect(Heading).ToHaveTextAsync("=Glass/works");
        await Expect(Field("Tue")).ToBeCheckedAsync();
        await Button("Remove its terms").ClickAsync();
        await Dialog.GetByText("Remove its terms").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Rowheader)).ToHaveTextAsync([Roaster, "Potter"]);
    }

    private async Task SaveAsync()
    {
        await Button("Save").ClickAsync();
        await Expect(Card("Terms")).ToContainTextAsync("Saved.");
    }

    private async Task StartAsync()
    {
        await UseOwnPlatformAsync();
        var stock = SmallChain.Stock(inStores: 6, inWarehouse: 60).Replace("Hut", "Location", StringComparison.Ordinal);
        var costs = SmallChain.Costs.Replace("Roaster", Roaster, StringComparison.Ordinal);
        using var form = new MultipartFormDataContent
        {
            { new StringContent(SmallChain.Sales(0, SmallChain.HistoryWeeks)), "sales", "sales.csv" },
            { new StringContent(costs), "terms", "costs.csv" },
            { new StringContent(stock), "stock", "stock.csv" },
            { new StringContent(Settings), "settings" },
        };
        (await Api.Http.PostAsync("/api/uploads", form)).EnsureSuccessStatusCode();
        await Wait.UntilAsync("the first orders", async () => (int)(await Api.GetAsync("/api/orders"))["total"]! == 3);
    }
}
