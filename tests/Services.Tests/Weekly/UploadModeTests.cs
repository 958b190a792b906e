using Microsoft.Extensions.DependencyInjection;
using SupplyChain.ServiceDefaults;

using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

public sealed class UploadModeTests : OwnPlatform
{
    private static readonly string History = Csv(Steady("p", 0, 30));

    [Fact]
    public async Task One_added_week_keeps_the_history_the_costs_and_a_committed_lead_time()
    {
        await Platform.UploadAsync("add", ("sales", History), ("settings", Direct));
        (await Platform.PostAsync("/api/products/p/terms", """{"location": "stores", "leadTime": 5}""")).Succeeded();

        var added = await Platform.UploadAsync("add", ("sales", $"Product;Store;Date;Units\nP;a;{Week(30)};111"));

        Assert.Empty(added["warnings"].Items());
        Assert.Equal([.. Steady("p", 0, 30).Select(row => (double?)row.Units), 111], await Platform.UnitsAsync("p"));
        Assert.Equal((5, 0.2), await TermsAsync("p"));
        await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 31, 32))), ("settings", Direct.Replace("0.2", "0.3")));
        Assert.Equal((5, 0.3), await TermsAsync("p"));
    }

    [Fact]
    public async Task Uploads_in_quick_succession_can_all_be_read_back_at_once()
    {
        static string Weeks(int first, int until) =>
            Csv(Enumerable.Range(0, 15).SelectMany(product => Steady($"p{product}", first, until)));

        (await Platform.TryUploadAsync("add", ("sales", Weeks(0, 20)), ("settings", Direct))).Succeeded();
        (await Platform.TryUploadAsync("add", ("sales", Weeks(20, 21)))).Succeeded();
        var last = (await Platform.TryUploadAsync("add", ("sales", Weeks(21, 22)))).Succeeded();

        Assert.Equal(Steady("p", 0, 22).Select(row => (double?)row.Units), await Platform.UnitsAsync("p7"));
        (await Platform.PostAsync($"/api/uploads/{last["id"]}/undo", "")).Succeeded();
        await Platform.IdleAsync();
        Assert.Equal(21, (await Platform.UnitsAsync("p7")).Count);
    }

    [Fact]
    public async Task An_added_file_overwrites_only_the_figures_that_it_has()
    {
        var slow = Enumerable.Range(0, 20).SelectMany(
            week => (Row[])[new("p", "A", week, 1 + (week % 3)), new("q", "A", week, 2)]);
        await Platform.UploadAsync("add", ("sales", Csv(slow)), ("settings", Direct));

        var added = await Platform.UploadAsync("add", ("sales", Csv([new Row("p", "A", 17, 9), new Row("q", "A", 19, 7)])));

        Assert.Equal(["periodsReplaced"], added["warnings"].Values("code"));
        Assert.Equal([9, 1, 2], (await Platform.UnitsAsync("p"))[17..]);
        Assert.Equal([2, 2, 7], (await Platform.UnitsAsync("q"))[17..]);
    }

    [Fact]
    public async Task An_added_file_that_may_leave_sales_out_is_warned_of()
    {
        var slow = Enumerable.Range(0, 20).SelectMany(
            week => "pqr".Select(product => new Row($"{product}", "A", week, 2 + (week % 3 * 7))));
        await Platform.UploadAsync("add", ("sales", Csv(slow)), ("settings", Direct));
        string Days(int first, int count) => "product,store,date,units\n" + string.Concat(
            from day in Enumerable.Range(first, count) from product in "pqr" select $"{product},A,{Monday(20).AddDays(day):yyyy-MM-dd},2\n");
        async Task<List<string>> WarningsAsync(string sales) =>
            (await Platform.UploadAsync("add", ("sales", sales)))["warnings"].Values("code");

        Assert.Empty(await WarningsAsync(Days(0, 6)));
        Assert.Equal(["partPeriod"], await WarningsAsync(Days(9, 7)));
        Assert.Equal(["productsMissing", "periodsMissing"], await WarningsAsync(Csv([new Row("p", "A", 24, 2)])));
    }

    [Fact]
    public async Task A_replacement_warns_when_history_shrinks_and_undoing_it_brings_all_back()
    {
        await Platform.UploadAsync(null, ("sales", History), ("settings", Direct));
        var (network, settings) = (await Platform.NetworkAsync("p"), await Platform.GetAsync("/api/settings"));

        var mistake = await Platform.UploadAsync(
            null,
            ("sales", Csv([.. Steady("p", 30, 31), .. Steady("junk", 30, 31)])),
            ("settings", Direct.Replace("0.2", "0.9")));

        Assert.Equal(["historyShrinks"], mistake["warnings"].Values("code"));
        Assert.Single(await Platform.UnitsAsync("p"));
        for (var times = 0; times < 2; times++)
            (await Platform.PostAsync($"/api/uploads/{mistake["id"]}/undo", "")).Succeeded();
        await Platform.PlannedAsync();
        Assert.Equal(network, await Platform.NetworkAsync("p"), JsonNode.DeepEquals);
        Assert.Equal(settings, await Platform.GetAsync("/api/settings"), JsonNode.DeepEquals);
        Assert.Equal(["p"], (await Platform.GetAsync("/api/products"))["products"].Values("product"));
        Assert.Empty((await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 30, 31)))))["warnings"].Items());
    }

    [Fact]
    public async Task A_cost_sheet_alone_changes_the_products_that_it_names_and_is_kept_for_new_ones()
    {
        await Platform.UploadAsync(
            "add", ("sales", History), ("settings", Direct), ("terms", "product,lead time\np,3\nlater,4"));

        var sheet = await Platform.UploadAsync("add", ("terms", "product,holding cost\np,0.5"));
        await Platform.UploadAsync("add", ("sales", Csv([.. Steady("p", 30, 31), .. Steady("later", 30, 31)])));

        Assert.Equal(((3, 0.5), (4, 0.2)), (await TermsAsync("p"), await TermsAsync("later")));
        (await Platform.PostAsync($"/api/uploads/{sheet["id"]}/undo", "")).Succeeded();
        await Platform.PlannedAsync();
        Assert.Equal((3, 0.2), await TermsAsync("p"));
    }

    [Fact]
    public async Task A_label_that_a_planner_has_changed_stays_until_a_sheet_changes_it()
    {
        await Platform.UploadAsync("add", ("sales", History), ("settings", Direct), ("terms", "product,group,supplier\np,Tea,Leaf"));
        (await Platform.PostAsync("/ui/products/edit", """{"products": ["p"], "group": "Mine", "supplier": "Mine"}""")).Succeeded();

        await Platform.UploadAsync("add", ("terms", "product,group,supplier\np,Tea,Bush"));

        var row = (await Platform.GetAsync("/api/products/p"))["summary"]!;
        Assert.Equal(("Mine", "Bush"), ((string?)row["group"], (string?)row["supplier"]));
    }

    [Fact]
    public async Task A_chosen_replacement_keeps_the_cost_sheets_and_null_clears_a_setting()
    {
        var settings = Direct.Replace("{ \"stores", "{ \"dateOrder\": \"dayFirst\", \"stores");
        await Platform.UploadAsync("add", ("sales", History), ("settings", settings), ("terms", "product,lead time\np,3\ntypo,4"));

        var replaced = await Platform.UploadAsync("replace", ("sales", History), ("settings", """{"dateOrder": null}"""));

        Assert.Empty(replaced["warnings"].Items());
        Assert.Equal((3, 0.2), await TermsAsync("p"));
        Assert.Null((await Platform.GetAsync("/api/settings"))["dateOrder"]);
        var faulty = await Platform.TryUploadAsync(
            "add", ("stock", "product,location,on hand\np,A,1"), ("openOrders", "product,location,quantity\np,A,many"));
        Assert.Equal("openOrders", (string?)faulty.Refused(400)["part"]);
    }

    [Fact]
    public async Task A_stock_file_gives_orders_and_undoing_it_brings_back_the_count_before()
    {
        await Platform.UploadAsync(
            "add", ("sales", History), ("settings", Direct), ("stock", "product,location,on hand\np,A,150"));
        var first = await Platform.GetAsync("/api/products/p/orders");

        var wrong = await Platform.UploadAsync("add", ("stock", "product,location,on hand\np,A,15000"));

        Assert.Equal(0, (int)(await Platform.GetAsync("/api/products/p/orders"))["stores"]![0]!["quantity"]!);
        (await Platform.PostAsync($"/api/uploads/{wrong["id"]}/undo", "")).Succeeded();
        await Platform.PlannedAsync();
        Assert.True((int)first["stores"]![0]!["quantity"]! > 100);
        Assert.Equal(first["stores"], (await Platform.GetAsync("/api/products/p/orders"))["stores"], JsonNode.DeepEquals);
    }

    [Fact]
    public async Task What_cannot_be_taken_in_is_explained_and_a_preview_stores_nothing()
    {
        var refused = (await Platform.TryUploadAsync("add", ("sales", History))).Refused(400);
        Assert.Equal("settingsMissing", (string?)refused["code"]);
        var form = Samples.Form(("sales", History), ("settings", Direct));
        form.Add(new StringContent("true"), "preview");
        Assert.Equal("""["p"]""", (await Platform.SendAsync(HttpMethod.Post, "/api/uploads", form)).Succeeded()["newProducts"]!.ToJsonString());
        Assert.Empty((await Platform.GetAsync("/api/uploads")).Items());

        var dots = await Platform.UploadAsync(
            "add", ("sales", Csv([.. Steady("p", 0, 30), .. Steady("..", 0, 30)])), ("settings", Direct));
        var count = (await Platform.TryUploadAsync("add", ("sales", "product,location,on hand\np,A,150\nq,A,3")))
            .Refused(400);
        var monthly = await Platform.UploadAsync(
            "add", ("sales", "product,store,month,units\np,A,2024-01,400\np,A,2024-02,410"), ("settings", """{"period": "month"}"""));

        Assert.Equal([".."], dots["skipped"].Values("product"));
        Assert.Equal("stockAsSales", (string?)count["code"]);
        Assert.Contains("are not the product's", Assert.Single(monthly["skipped"].Values("reason")));
        Assert.Equal("week", (string?)(await Platform.GetAsync("/api/settings"))["period"]);
        Assert.Equal("unreadable", (string?)(await Platform.TryUploadAsync("add", ("sales", Csv([])))).Refused(400)["code"]);
        (await Platform.TryUploadAsync("append", ("sales", History))).Refused(400, "mode: must be add or replace");
        (await Platform.TryUploadAsync("add", ("stock", "product,location,on hand\nother,A,1")))
            .Refused(400, "lists none of the products");
    }

    [Fact]
    public async Task A_live_update_does_not_wait_for_a_bulk_upload()
    {
        await Platform.DefineAsync("live");
        var rows = Enumerable.Range(0, 120).SelectMany(product => Steady($"bulk-{product}", 0, 12));

        (await Platform.TryUploadAsync(null, ("sales", Csv(rows)), ("settings", Direct))).Succeeded();
        var first = await Platform.EventuallyAsync(
            async () => (await Platform.NotificationsAsync()).Skip(1).LastOrDefault());
        var live = await Platform.UpdateAsync(Samples.Update("live", "now", 1, 21));

        // The rounds that were under way when the update's began are all that can be ahead of it in any queue.
        await Platform.PlannedAsync();
        var journeys = (await Platform.GetAsync("/api/activity?limit=1000")).Items();
        var own = journeys.Single(journey => (int)journey["sequence"]! == (int)live["sequence"]!);
        var ahead = journeys.Count(journey => (int)journey["sequence"]! >= (int)first["sequence"]!
            && Started(journey) < Started(own) && (DateTimeOffset)journey["time"]! > Started(own));
        Assert.InRange(ahead, 0, Platform.Services.GetRequiredService<PlatformSettings>().BulkRounds);

        static DateTimeOffset Started(JsonNode journey) => (DateTimeOffset)journey["steps"]![0]!["startedAt"]!;
    }

    private async Task<(int LeadTime, double HoldingCost)> TermsAsync(string product)
    {
        var store = (await Platform.NetworkAsync(product))["stores"]![0]!;
        return ((int)store["leadTime"]!, (double)store["holdingCost"]!);
    }
}
