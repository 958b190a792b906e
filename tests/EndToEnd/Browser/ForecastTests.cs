using System.Globalization;
using Microsoft.Playwright;

namespace SupplyChain.EndToEnd.Browser;

public sealed class ForecastTests(Chromium chromium) : BrowserTest(chromium)
{
    private const int Weeks = 30;
    private const string Product = "<b> & a/b", Store = "<i>";

    private const string Settings = """
        { "stores": { "leadTime": 1, "orderCost": 1, "holdingCost": 0.1, "backorderCost": 2 } }
        """;

    private ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task Prices_are_used_once_asked_for_and_promotions_and_adjustments_move_the_forecast()
    {
        await UseOwnPlatformAsync();
        await ChooseSalesAsync(Sales("Sold,Price", (_, week) => week % 6 == 2 ? "40,3" : $"{19 + (week % 3)},4"));
        await Expect(Field("Price")).Not.ToBeCheckedAsync();
        await Field("Price").CheckAsync();
        await Expect(Card("Check how it was read")).ToContainTextAsync("as the selling price");
        await Button("Use example figures").ClickAsync();
        await Field("Plan by").SelectOptionAsync("The cost of a shortage");
        await Page.GetByText("Promotions, and a forecast of your own").ClickAsync();
        var fair = $"Article,From,Until,Fair\n{Product},{Week(Weeks + 5)},{Week(Weeks + 6)},yes\n";
        await Field("Prices and promotions").SetInputFilesAsync(Csv("fairs.csv", fair));
        await Button("Plan 1 product").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Numbers or yes/no: \"Fair\"");
        await Link("See the reorder levels").ClickAsync();

        await Expect(Card("Promotions")).ToContainTextAsync("Past promotions (5)");
        await Button("Add a promotion…").ClickAsync();
        await Field("First week").SelectOptionAsync(Week(Weeks + 1));
        await Button("Add and plan again").ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Enter a price");
        await Field("Selling price").FillAsync("3");
        await Field("New flag").FillAsync("<u>");
        await Expect(Dialog).ToContainTextAsync("No effect of “<u>” has been learned");
        await AssertAccessibleAsync();
        await Button("Add and plan again").ClickAsync();
        var promotion = Field("Planned promotions").GetByRole(AriaRole.Listitem).First;
        await Expect(promotion).ToContainTextAsync("The effect of “<u>” is not known yet");
        await Page.GetByText("The figures as a table").ClickAsync();
        var row = Field("Coming weeks").GetByRole(AriaRole.Row, new() { Name = Week(Weeks + 1) });
        var cells = row.GetByRole(AriaRole.Cell);
        await Expect(cells.Nth(1)).ToContainTextAsync("+");
        Assert.InRange(double.Parse(await cells.Nth(3).InnerTextAsync(), CultureInfo.InvariantCulture), 70, 90);

        await promotion.GetByText("Adjust instead…").ClickAsync();
        await Field("Adjust by").SelectOptionAsync("Units");
        await Field("Units").FillAsync("12");
        await Button("Add and plan again").ClickAsync();
        await Expect(cells.Nth(2)).ToHaveTextAsync("+12.0");
        await Expect(Card("Adjustments")).ToContainTextAsync("+12.0 units a week, <u>");
        await Expect(Page.Locator("main u, main b b, main b i")).ToHaveCountAsync(0);
        await AssertAccessibleAsync();

        await ConfirmAsync($"Remove the adjustment of {Week(Weeks + 1)}, all stores", "Remove");
        await Expect(cells.Nth(2)).ToHaveTextAsync("–");
        await ConfirmAsync($"Withdraw the promotion of {Week(Weeks + 1)}, all stores", "Withdraw");
        await Expect(cells.Nth(1)).ToHaveTextAsync("–");

        // The file gave this one as a span, which no single period's withdrawal reaches.
        await ConfirmAsync($"Withdraw the promotion of {Week(Weeks + 5)} to {Week(Weeks + 6)}, all stores", "Withdraw");
        await Button("Overrule it").ClickAsync();
        await Expect(Card("Promotions")).ToContainTextAsync("No promotion is planned.");
    }

    [Fact]
    public async Task An_odd_figure_is_ruled_on_a_stop_is_explained_and_a_product_is_launched_and_ended()
    {
        await UseOwnPlatformAsync();
        var sales = Sales("Sold", (store, week) => (store, week) switch
        {
            (Store, Weeks - 2) => "500",
            (not Store, >= Weeks - 12) => "0",
            _ => $"{19 + (week % 3)}",
        });
        await Api.UploadAsync(sales, Settings);
        var figure = $"{Week(Weeks - 2)} in {Store}";

        await VisitAsync("/attention");
        await Button($"Drop the figure of {figure}").ClickAsync();
        await Expect(Card("Alerts")).Not.ToContainTextAsync("Odd figure");
        await Link(Product).First.ClickAsync();
        await Expect(Card("Check these sales")).ToContainTextAsync("Stock not known");
        await Expect(Card("Check these sales").GetByRole(AriaRole.Link)).ToHaveTextAsync("Add a stock count");
        await Page.GetByText("Odd figures (1)").ClickAsync();
        await Button($"Undo what was said of {figure}").ClickAsync();
        await Card("Check these sales").GetByText("Keep", new() { Exact = true }).ClickAsync();
        await Expect(Card("Sales and forecast")).ToContainTextAsync("Kept");
        await ConfirmAsync("End in this store", "End in this store");
        await Expect(Card("Check these sales")).ToHaveCountAsync(0);

        await VisitAsync("/products");
        await Button("Launch a product…").ClickAsync();
        await Field("Name").FillAsync(Product);
        await Field("Like the product").FillAsync("nothing");
        await Button("Launch and plan").ClickAsync();
        await Expect(Alert).ToContainTextAsync("already");
        await Field("Name").FillAsync("new");
        await Button("Launch and plan").ClickAsync();
        await Expect(Alert).ToContainTextAsync("“Like the product”: there is no product \"nothing\".");
        await Field("Like the product").FillAsync(Product);
        await Field("Times its demand").FillAsync("0,5");
        await AssertAccessibleAsync();
        await Button("Launch and plan").ClickAsync();
        await Expect(Card("Reorder levels")).ToContainTextAsync(Store);
        await Expect(Card("Start and end")).ToContainTextAsync($"Like {Product}, × 0.5");

        await Button("Set a start or an end").ClickAsync();
        await Field("Last on sale").FillAsync(Week(Weeks - 1));
        await Button("Save and plan again").ClickAsync();
        await Expect(Page.GetByText("Its last week on sale has passed.")).ToBeVisibleAsync();
        await Expect(Card("Start and end")).ToContainTextAsync($"until {Week(Weeks - 1)}, like {Product}");
    }

    [Fact]
    public async Task Today_takes_drivers_and_a_forecast_and_the_product_shows_whether_that_helped()
    {
        await UseOwnPlatformAsync();
        await Api.UploadAsync(Sales("Sold", (_, week) => week == Weeks - 1 ? "30" : $"{19 + (week % 3)}"), Settings);

        await VisitAsync("/");
        await Field("Files").SetInputFilesAsync(
        [
            Csv("promotions.csv", $"Article,Week,Promotion\n{Product},{Week(Weeks + 2)},yes\n"),
            Csv("mine.csv", $"Article,Shop,Week,Forecast\n{Product},{Store},{Week(Weeks - 1)},29\n"),
        ]);
        await Expect(Field("promotions.csv")).ToContainTextAsync("Numbers or yes/no");
        await Expect(Field("What mine.csv holds")).ToHaveValueAsync("Your own forecast");
        await Button("Add 2 files").ClickAsync();
        await Expect(Card("This week's files")).ToContainTextAsync("Finished 1 product.");

        await OpenAsync("product", Product);
        await Expect(Card("Promotions")).ToContainTextAsync($"no “Promotion” after {Week(Weeks + 2)}");
        await Expect(Card("Adjustments")).ToContainTextAsync("Helped 30 sold in 1 week. The forecast was 29.0 with it");

        await Button("Add a promotion…").ClickAsync();
        await Field("Selling price").FillAsync("3");
        await Field("Regular price").FillAsync("4");
        await Button("Add and plan again").ClickAsync();
        await Expect(Field("Planned promotions")).ToContainTextAsync("price 3.00 (−25%)");
    }

    private static string Week(int week) => SmallChain.Monday(week);

    /// <param name="cells">Those of a store and a week, under <paramref name="headers"/>.</param>
    private static string Sales(string headers, Func<string, int, string> cells) =>
        $"Article,Shop,Week,{headers}\n" + string.Concat(
            from store in (string[])[Store, "South"]
            from week in Enumerable.Range(0, Weeks)
            select $"{Product},{store},{Week(week)},{cells(store, week)}\n");

    private async Task ConfirmAsync(string button, string answer)
    {
        await Button(button).ClickAsync();
        await Dialog.GetByRole(AriaRole.Button, new() { Name = answer }).ClickAsync();
    }
}
