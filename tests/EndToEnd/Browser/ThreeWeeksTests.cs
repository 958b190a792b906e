using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;
using static SupplyChain.EndToEnd.Browser.SmallChain;

namespace SupplyChain.EndToEnd.Browser;

/// <summary>The planner does everything on the pages. The API only checks what came of it.</summary>
public sealed class ThreeWeeksTests(Chromium chromium) : BrowserTest(chromium)
{
    private const int WarehouseLeadTime = 3;

    private ILocator Files => Card("This week's files");

    private ILocator Orders => Card("Orders");

    private ILocator Lines => Field("Order lines");

    [Fact]
    public async Task A_planner_lives_three_weeks_in_the_browser()
    {
        await UseOwnPlatformAsync();
        await StartWithHistoryAndCostsAsync();

        await AddAWeekAndACountAsync();
        var bought = await AcceptOrdersAsync();
        await CountAgainAsync(bought);
        await ReplaceTheHistoryByMistakeAsync();

        await OverrideEndAndCloseAsync();
        await OrderForTheThirdWeekAsync(bought);
    }

    private async Task StartWithHistoryAndCostsAsync()
    {
        await VisitAsync("/");
        await Field("Sales file").SetInputFilesAsync(Csv("history.csv", Sales(0, HistoryWeeks)));
        await Button("Use example figures").ClickAsync();
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Lead time" }).First.FillAsync($"{WarehouseLeadTime}");
        await Field("Plan by").SelectOptionAsync("The cost of a shortage");
        await Field("Cost sheet").SetInputFilesAsync(Csv("costs.csv", Costs));
        await Button("Plan 3 products").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Finished 3 products.");
        await Link("Go on to today's orders").ClickAsync();
        await Expect(Orders).ToContainTextAsync("Add a stock count above");
    }

    private async Task AddAWeekAndACountAsync()
    {
        // Neither name says what the file holds, and the count has a heading that only the planner knows.
        var count = Stock(inStores: 6, inWarehouse: 60);
        await Field("Files").SetInputFilesAsync([Csv("a.csv", count), Csv("b.csv", Sales(HistoryWeeks, 1))]);
        await Expect(Field("What a.csv holds")).ToHaveValueAsync("Stock count");
        await Expect(Field("What b.csv holds")).ToHaveValueAsync("Sales");
        await Expect(Alert).ToContainTextAsync("“Hut” to “Location”");
        await Field("Column “Hut”").SelectOptionAsync("Location");
        await Expect(Field("b.csv")).ToContainTextAsync("Weeks used1");
        await AssertAccessibleAsync();
        await AddAsync("Add 2 files", products: 3);

        await Expect(Orders).ToContainTextAsync("For the week of 8 Jul 2024.");
        await AssertHistoryAndCostsAsync(HistoryWeeks + 1);
    }

    /// <returns>The units of tea that were bought.</returns>
    private async Task<int> AcceptOrdersAsync()
    {
        var tea = Field("Units of tea for warehouse");
        var bought = int.Parse(await tea.InputValueAsync(), CultureInfo.InvariantCulture) + 7;
        await tea.FillAsync($"{bought}");
        await Button("Accept mug for warehouse").ClickAsync();
        await Expect(Field("Parts of the list").GetByRole(AriaRole.Button, new() { Name = "Potter" }))
            .ToContainTextAsync("Done");
        await Expect(tea).ToHaveValueAsync($"{bought}");
        await AssertAccessibleAsync();
        await AcceptAllAsync();

        await Button("Download…").ClickAsync();
        var list = await File.ReadAllTextAsync(await DownloadAsync("Accepted orders as CSV"));
        var due = Monday(HistoryWeeks + 1 + WarehouseLeadTime);
        Assert.Contains($"Roaster,tea,warehouse,buy,{bought},{4 * bought},{due}", list);
        await Button("Close").ClickAsync();

        await ShowAsync("By store");
        await Expect(Lines).ToContainTextAsync("tea for North");
        await AcceptAllAsync();
        return bought;
    }

    /// <summary>The same count knows nothing of the accepted orders, which must not be proposed again.</summary>
    private async Task CountAgainAsync(int bought)
    {
        var count = Stock(inStores: 6, inWarehouse: 60);
        await Field("Files").SetInputFilesAsync(Csv("again.csv", count));
        await Field("What again.csv holds").SelectOptionAsync("Sales");
        await Expect(Files).ToContainTextAsync("This looks like a stock count, not sales.");
        await Expect(Button("Add 1 file")).ToBeDisabledAsync();
        await Field("What again.csv holds").SelectOptionAsync("Stock count");
        await AddAsync("Add 1 file", products: 3);

        await Expect(Orders).ToContainTextAsync("No store needs a delivery today.");
        await ShowAsync("By supplier");
        await Expect(Orders).ToContainTextAsync("Nothing needs to be bought today.");
        Assert.Equal([bought], await OpenOrdersOfTeaAsync());
    }

    private async Task ReplaceTheHistoryByMistakeAsync()
    {
        await Field("Files").SetInputFilesAsync(Csv("short.csv", Sales(HistoryWeeks - 9, 10)));
        await Field("These sales").SelectOptionAsync("Replace their products' history");
        await Expect(Files).ToContainTextAsync("The history of \"tea\" shrinks");
        await AddAsync("Replace the history", products: 3);
        await AssertHistoryAndCostsAsync(10);

        await Button("Undo short.csv").ClickAsync();
        await Button("Undo it").ClickAsync();
        await Expect(Card("Recent uploads")).ToContainTextAsync("Undone");
        await Wait.UntilAsync("the undo", async () => (int)(await Api.GetAsync("/api/products"))["planning"]! == 0);
        await AssertHistoryAndCostsAsync(HistoryWeeks + 1);
    }

    private async Task OverrideEndAndCloseAsync()
    {
        await Link("Products").ClickAsync();
        await Link("tea").ClickAsync();
        await Field("North: Reorder at").FillAsync("70");
        await Field("North: Order up to").FillAsync("90");
        await Button("See the price").ClickAsync();
        await Button("Put these levels in force").ClickAsync();
        await Expect(Card("Reorder levels")).ToContainTextAsync("Overridden");

        await Link("Products").First.ClickAsync();
        await Link("mug").ClickAsync();
        await Button("End this product").ClickAsync();
        await Expect(Button("Reopen")).ToBeVisibleAsync();

        await Link("Stores").ClickAsync();
        await Link("West").ClickAsync();
        await Button("Close store").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Close store" }).ClickAsync();
        await Expect(Button("Reopen store")).ToBeVisibleAsync();
    }

    private async Task OrderForTheThirdWeekAsync(int bought)
    {
        await Link("Today").ClickAsync();
        var count = Stock(inStores: 5, inWarehouse: 500, onOrder: bought);
        await Field("Files").SetInputFilesAsync([Csv("sales.csv", Sales(HistoryWeeks + 1, 1)), Csv("stock.csv", count)]);
        await AddAsync("Add 2 files", products: 3);
        await Expect(Orders).ToContainTextAsync("For the week of 15 Jul 2024.");
        await ShowAsync("By store");

        await Expect(Lines.GetByRole(AriaRole.Listitem))
            .ToContainTextAsync(["coffee for North", "tea for North", "coffee for South", "tea for South"]);
        await Expect(Lines.GetByRole(AriaRole.Listitem)).ToHaveCountAsync(4);
        var coming = await OpenOrdersOfTeaAsync(location: "North");
        await Expect(Field("Units of tea for North")).ToHaveValueAsync($"{90 - 5 - coming.Sum()}");
        Assert.Equal([bought], await OpenOrdersOfTeaAsync());
        await AssertHistoryAndCostsAsync(HistoryWeeks + 2);
        await AcceptAllAsync();
    }

    private async Task AddAsync(string button, int products)
    {
        await Button(button).ClickAsync();
        await Expect(Files).ToContainTextAsync($"Finished {products} products.");
    }

    private async Task ShowAsync(string arrangement)
    {
        await Orders.GetByRole(AriaRole.Button, new() { Name = arrangement }).ClickAsync();
        await Expect(Orders.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
    }

    private async Task AcceptAllAsync()
    {
        await Orders.GetByRole(AriaRole.Button, new() { NameRegex = new Regex(@"^Accept \d+ lines?$") }).ClickAsync();
        await Button("Accept them").ClickAsync();
        await Expect(Button("All accepted")).ToBeVisibleAsync();
    }

    private async Task AssertHistoryAndCostsAsync(int weeks)
    {
        var tea = await Api.GetAsync("/api/products/tea");
        var warehouse = tea["network"]!["warehouse"]!;
        Assert.Equal((WarehouseLeadTime, 4.0), ((int)warehouse["leadTime"]!, (double)warehouse["unitCost"]!));
        Assert.Equal(weeks, (await Api.GetAsync("/api/products/tea/sales"))["periods"]!.AsArray().Count);
    }

    private async Task<List<int>> OpenOrdersOfTeaAsync(string? location = null)
    {
        var orders = await Api.GetAsync("/api/products/tea/orders");
        var line = location is null
            ? orders["warehouse"]
            : orders["stores"]!.AsArray().Single(store => (string?)store!["id"] == location);
        return [.. line!["openOrders"]!.AsArray().Select(order => (int)order!["units"]!)];
    }
}
