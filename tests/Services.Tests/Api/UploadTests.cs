namespace SupplyChain.Services.Tests.Api;

public sealed class UploadTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private const string Settings = """
        { "warehouse": { "leadTime": 1, "orderCost": 10, "holdingCost": 0.1 }, "stores": { "leadTime": 1, "orderCost": 2, "holdingCost": 0.2, "backorderCost": 4 } }
        """;

    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task An_upload_gives_the_forecasts_and_policies_of_plan_and_only_once()
    {
        // One store of the example: enough products for patterns to be pooled, and quick to plan.
        var sales = string.Join('\n', File.ReadLines(Repository.PathOf("examples/sales.csv")).Where((row, i) => i == 0 || row.Contains(",Airport,")));
        using var folder = new DataFolder();
        var (salesFile, settingsFile) = (Path.Combine(folder.Path, "sales.csv"), Path.Combine(folder.Path, "settings.json"));
        File.WriteAllText(salesFile, sales);
        File.WriteAllText(settingsFile, Settings);

        var uploaded = (await UploadAsync(("sales", sales), ("settings", Settings))).Succeeded();
        (await UploadAsync(("sales", sales), ("settings", Settings))).Succeeded();

        var planned = Samples.Command("plan", salesFile, "--settings", settingsFile)["products"].Items();
        Assert.Equal(planned.Select(plan => (string?)plan["product"]).Order(), uploaded["products"].Items().Select(id => (string?)id).Order());
        foreach (var plan in planned)
        {
            var id = (string)plan["product"]!;
            Assert.Equal(plan["policy"], (await platform.NamedAsync(id, "definition-1"))["policy"], JsonNode.DeepEquals);
            var product = await platform.GetAsync(Platform.PathOf(id));
            Assert.Equal(plan["network"], product["network"], JsonNode.DeepEquals);
            Assert.Equal("planned", (string?)product["summary"]!["status"]);
            Assert.Single(await platform.NotificationsAsync(id));
        }
    }

    [Fact]
    public async Task Updates_continue_an_uploads_calendar()
    {
        const string Sales = "product,store,week,units\nweekly,A,2024-05-06,10\nweekly,A,2024-05-13,12\nweekly,A,2024-05-20,11\nweekly,A,2024-05-27,9";
        const string InStock = "product,store,week,in stock\nweekly,A,2024-05-06,true\nweekly,A,2024-05-13,false\nweekly,A,2024-05-20,true\nweekly,A,2024-05-27,true";
        (await UploadAsync(("sales", Sales), ("settings", Settings), ("inStock", InStock))).Succeeded();

        (await platform.PostAsync("/api/demand-updates", Week("2024-06-05"))).Refused(422, "2024-05-06, 2024-05-13");
        (await platform.PostAsync("/api/demand-updates", Week("2024-04-29"))).Refused(422, "before the product's first period");
        (await platform.PostAsync("/api/demand-updates", Week("2204-06-04"))).Refused(422, "periods after");
        var mistyped = Enumerable.Range(0, 7).Select(day => DateTime.UtcNow.AddYears(2).AddDays(day)).Single(date => date.DayOfWeek == DayOfWeek.Monday);
        (await platform.PostAsync("/api/demand-updates", Week($"{mistyped:yyyy-MM-dd}"))).Refused(422, "in the future");
        (await platform.PostAsync("/api/demand-updates", Week("2024-05-20"))).Succeeded();
        await platform.UpdateAsync(Week("2024-06-10"));

        var table = await platform.GetAsync("/api/products/weekly/sales");
        Assert.Equal("2024-06-10", (string?)table["periods"].Items()[^1]);
        Assert.Equal("""{"id":"A","units":[10,12,14,9,null,14],"outOfStock":[1]}""", table["stores"]![0]!.ToJsonString());

        static JsonNode Week(string start)
        {
            var update = Samples.Update("weekly", start, 0, 14);
            update["observations"]![0]!["period"] = start;
            return update;
        }
    }

    [Fact]
    public async Task A_store_that_has_not_reported_yet_is_not_taken_for_closed()
    {
        var sales = "product,store,week,units\n" + string.Concat(Enumerable.Range(1, 12).Select(week => $"quiet,A,{week},{4 + week % 3}\nquiet,B,{week},{7 - week % 4}\n"));
        (await UploadAsync(("sales", sales), ("settings", Settings))).Succeeded();

        await platform.UpdateAsync(Samples.Update("quiet", "much-later", firstPeriod: 22, 5));

        var stores = (await platform.GetAsync("/api/products/quiet"))["network"]!["stores"].Items();
        Assert.Equal(["A", "B"], stores.Select(store => (string?)store["id"]));
        Assert.InRange((double)stores[1]["demand"]!["mean"]!, 4, 7);
    }

    [Fact]
    public async Task One_bad_product_is_skipped_and_the_others_go_ahead()
    {
        var settings = JsonNode.Parse(Settings)!;
        settings["overrides"] = JsonNode.Parse("""[{"product": "bad", "backorderCost": 0}]""");
        var sales = "product,week,units\n" + string.Concat(Enumerable.Range(1, 8).Select(week => $"good,{week},{week % 3}\nbad,{week},5\n"));

        var uploaded = (await UploadAsync(("sales", sales), ("settings", settings.ToJsonString()))).Succeeded();

        Assert.Equal("good", (string?)Assert.Single(uploaded["products"].Items()));
        Assert.Contains("backorderCost", (string?)Assert.Single(uploaded["skipped"].Items())["reason"]);
    }

    [Fact]
    public async Task A_faulty_form_is_explained_and_no_path_in_it_is_opened()
    {
        const string Sales = "week,units\n1,5\n2,6\n3,4";

        (await UploadAsync(("sales", Sales))).Refused(400, "settings: is missing");
        (await UploadAsync(("settings", Settings))).Refused(400, "sales: is missing");
        (await UploadAsync(("sales", ""), ("settings", Settings))).Refused(400, "sales.txt");
        (await UploadAsync(("sales", Sales), ("settings", Settings), ("instocks", Sales))).Refused(400, "instocks: is not expected");
        var named = new JsonObject { ["termsFile"] = Repository.PathOf("examples/sales.csv") };
        (await UploadAsync(("sales", Sales), ("settings", named.ToJsonString()))).Refused(400, "was not sent");
    }

    private Task<Reply> UploadAsync(params (string Part, string Text)[] files) => platform.SendAsync(HttpMethod.Post, "/api/uploads", Samples.Form(files));
}
