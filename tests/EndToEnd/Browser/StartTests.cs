using Microsoft.Playwright;

namespace SupplyChain.EndToEnd.Browser;

public sealed class StartTests(Chromium chromium) : BrowserTest(chromium)
{
    private ILocator Reading => Card("Check how it was read");

    [Fact]
    public async Task A_sales_file_and_typed_costs_become_the_levels_that_the_api_gives()
    {
        await UseOwnPlatformAsync();
        await ChooseSalesAsync(SalesFiles.Weekly(["green tea"], ["North", "South"]));
        await Expect(Reading.GetByRole(AriaRole.Definition)).ToHaveTextAsync(["1", "2", "12", "240"]);

        await Button("Use example figures").ClickAsync();
        await Field("Stores are supplied").SelectOptionAsync("Straight by the suppliers");
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Unit cost" }).FillAsync("8,32");
        var target = Page.GetByRole(AriaRole.Textbox, new() { Name = "Fill-rate target" });
        await target.FillAsync("99.9999");
        await Expect(target).ToHaveAttributeAsync("aria-invalid", "true");
        await target.FillAsync("95%");
        await Button("Plan 1 product").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Finished 1 product.");
        await AssertAccessibleAsync();

        // The form starts from what is stored, so one figure can be changed alone.
        await Page.ReloadAsync();
        await Expect(target).ToHaveValueAsync("95");
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Lead time" }).FillAsync("3");
        await Button("Save and plan again").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Finished 1 product.");
        await Link("See the reorder levels").ClickAsync();

        var network = (await Api.GetAsync("/api/products/green%20tea"))["network"]!;
        var store = network["stores"]![0]!;
        Assert.Null(network["warehouse"]);
        Assert.Equal((3, 0.95), ((int)store["leadTime"]!, (double)store["fillRateTarget"]!));
        // 25% a year of 8.32, over 52 weeks.
        Assert.Equal(0.04, (double)store["holdingCost"]!, precision: 9);
        var north = (await Api.GetAsync("/api/products/green%20tea/policy"))["policy"]!["stores"]![0]!;
        var cells = Card("Reorder levels").GetByRole(AriaRole.Row, new() { Name = "North" }).GetByRole(AriaRole.Cell);
        await Expect(cells.Nth(0)).ToHaveTextAsync($"{north["reorderPoint"]}");
        await Expect(cells.Nth(1)).ToHaveTextAsync($"{north["orderUpTo"]}");
    }

    [Fact]
    public async Task A_bad_file_gets_a_message_with_the_place_and_the_cause()
    {
        await ChooseSalesAsync(SalesFiles.Weekly(["tea"], ["North"]) + "tea,North,2024-03-25,plenty\n");

        await Expect(Alert).ToContainTextAsync("line 14", new() { IgnoreCase = true });
        await Expect(Alert).ToContainTextAsync("plenty");
        await Expect(Card("Enter lead times and costs")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_stock_count_is_not_taken_for_sales()
    {
        await ChooseSalesAsync("Date,Item,Shop,On hand\n2024-06-03,tea,North,40\n2024-06-03,tea,South,25\n");

        await Expect(Alert).ToContainTextAsync("This looks like a stock count, not sales.");
        await Expect(Card("Enter lead times and costs")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_ambiguous_file_is_corrected_on_the_page()
    {
        await ChooseSalesAsync("date,units\n03/04/2024,5\n05/06/2024,7\n07/11/2024,6\n");
        await Expect(Alert).ToContainTextAsync("Set “Date order” below to “Day first” or “Month first”.");
        await AssertAccessibleAsync();

        await Field("Date order").SelectOptionAsync("Month first");

        await Expect(Reading).ToContainTextAsync("month first");
        await Expect(Alert).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_report_with_headings_and_money_rows_is_corrected_on_the_page()
    {
        await ChooseSalesAsync("sku,measure,week,value\nNorth\nA,Units,1,5\nA,Revenue,1,50\nA,Units,2,6\nSouth\nA,Units,1,7\nA,Cost,1,30\nA,Units,2,8\n");
        await Expect(Alert).ToContainTextAsync("“Skip rows by” set to measure, and “Values to skip” to Revenue; Cost, below.");
        await Field("Skip rows by").SelectOptionAsync("measure");
        await Field("Values to skip").FillAsync("revenue; Cost");
        await Field("Values to skip").BlurAsync();

        await Expect(Alert).ToContainTextAsync("set “Store column” to “The heading above” below");
        await Field("Store column").SelectOptionAsync("The heading above");

        await Expect(Reading.GetByRole(AriaRole.Definition)).ToHaveTextAsync(["1", "2", "2", "26"]);
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task A_number_that_could_mean_two_things_is_not_guessed()
    {
        await ChooseSalesAsync(SalesFiles.Weekly(["never planned"], ["North"]));
        await Button("Use example figures").ClickAsync();
        var cost = Page.GetByLabel("Cost per order").First;

        await cost.FillAsync("1,500");
        await Button("Plan 1 product").ClickAsync();

        await Expect(cost).ToBeFocusedAsync();
        await Expect(cost).ToHaveJSPropertyAsync("validationMessage", "Write 1500 or 1.500: 1,500 could mean either.");
        var leadTime = Page.GetByRole(AriaRole.Textbox, new() { Name = "Lead time" }).First;
        await leadTime.FillAsync("1.000");
        await Expect(leadTime).ToHaveJSPropertyAsync("validationMessage", "Enter a whole number, without a point.");
    }
}
