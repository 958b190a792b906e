using SupplyChain.Storage;
using static SupplyChain.Services.Tests.Harness.Plans;
using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Forecasting;

public sealed class DriverTests : OwnPlatform
{
    [Fact]
    public async Task A_promotion_is_planned_sold_and_left_behind_over_three_weeks()
    {
        await Platform.UploadAsync(
            null, ("sales", Csv(Promoted("p", 0, 39))), ("settings", Direct), ("drivers", Promotions("p", 0, 39)));
        Assert.All(await Platform.PathAsync("p"), mean => Assert.InRange(mean, 85, 115));
        var quiet = Quantity(await Platform.PublishAsync("stock-updates", Stock("p", "count", 39, ("A", 200))));

        var planned = await Platform.PublishAsync("driver-updates", Update("p", "leaflet", Value("Promotion", 40, true)));

        Assert.InRange(Quantity(planned) - quiet, 140, 320);
        Assert.InRange((await Platform.PathAsync("p", "promotions"))[1], 160, 240);
        Assert.InRange((await Platform.PathAsync("p", "baseline"))[1], 85, 115);
        Assert.Equal(["promotion"], (await Platform.ForecastAsync("p"))["effects"].Values("driver"));

        await Platform.UploadAsync("add", ("sales", Csv(Promoted("p", 39, 40))));
        Assert.InRange((await Platform.PathAsync("p"))[0], 250, 350);

        await Platform.UploadAsync("add", ("sales", Csv(Promoted("p", 40, 41))), ("drivers", Promotions("p", 41, 46)));
        var chart = await Platform.GetAsync("/ui/product/sales?id=p");
        Assert.InRange((double)chart["promotions"]![40]! / (double)chart["units"]![40]!, 0.6, 0.72);
        Assert.Equal([false, false, false, false, true], (await Platform.PathAsync("p"))[..5].Select(mean => mean > 150));
        Assert.Empty(await Platform.AlertsAsync("oddFigure"));

        static int Quantity(JsonNode orders) => (int)orders["stores"]![0]!["quantity"]!;
    }

    [Fact]
    public async Task The_latest_value_stands_in_any_order_and_a_withdrawal_leaves_that_for_all_products()
    {
        await Platform.UploadAsync(null, ("sales", Csv([.. Steady("p", 0, 8), .. Steady("q", 0, 8)])), ("settings", Direct));
        JsonObject[] updates =
        [
            Update(null, "for-all", Value("fair", 0, 7), Value("fair", 1, 7), Value("fair", 2, 7)),
            Update("p", "first", Value("fair", 0, 1), Value("fair", 1, 1)),
            Update("p", "corrected", Value("fair", 0, 2)),
            Update("p", "withdrawn", Value("fair", 1, null)),
        ];
        foreach (var (minute, update) in updates.Index())
            update["recordedAt"] = $"2024-06-03T12:0{minute}:00Z";

        foreach (var update in updates.Reverse().Concat(updates))
            (await Platform.PostAsync("/api/driver-updates", update)).Succeeded();
        await Platform.IdleAsync();

        Assert.Equal([2, 7, 7], (await Platform.DriverAsync("p"))[..3]);
        Assert.Equal([7, 7, 7], (await Platform.DriverAsync("q"))[..3]);
        Assert.Single(await Platform.NotificationsAsync("q"), told => told.Causes().Contains("for-all"));
        (await Platform.PostAsync("/api/driver-updates", Update(null, "for-all", Value("fair", 0, 8)))).Refused(409);
        var unnamed = await Platform.PostAsync("/api/driver-updates", Update(null, "unnamed", Value("price", 0, 8)));
        Assert.Contains("the price of every product", $"{unnamed.Succeeded()["warnings"]}");
    }

    [Theory]
    [InlineData("p")]
    [InlineData("")]
    public async Task Files_of_drivers_are_added_replaced_and_undone(string scope)
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 3))), ("settings", Direct));
        Task<JsonNode> UploadAsync(string mode, int week, int price) =>
            Platform.UploadAsync(mode, ("drivers", $"product,week,price\n{scope},{Week(week)},{price}\n"));
        async Task UndoAsync(JsonNode upload)
        {
            (await Platform.PostAsync($"/api/uploads/{upload["id"]}/undo", "")).Succeeded();
            await Platform.IdleAsync();
        }

        var first = await UploadAsync("add", 0, 5);
        await Platform.PublishAsync("driver-updates", Update("p", "sent", Value("price", 2, 7)), "policy");
        await UploadAsync("add", 1, 6);
        Assert.Equal([5, 6, 7], await Platform.DriverAsync("p"));

        var replacing = await UploadAsync("replace", 1, 9);
        Assert.Equal([null, 9, 7], await Platform.DriverAsync("p"));
        Assert.Equal(1, (int)replacing["drivers"]!["products"]!);

        await UndoAsync(replacing);
        await UndoAsync(first);
        Assert.Equal([null, 6, 7], await Platform.DriverAsync("p"));
    }

    [Fact]
    public async Task A_long_file_is_stored_in_chunks_and_goes_with_its_product()
    {
        var stores = Enumerable.Range(0, 70).Select(store => $"s{store}").ToArray();
        var rows = Steady("p", 0, 100, stores).Select(row => $"p,{row.Store},{Week(row.Week)},{row.Week + 1}\n");
        await Platform.UploadAsync(
            null,
            ("sales", Csv(Steady("p", 0, 2, stores))),
            ("settings", Direct),
            ("drivers", "product,store,week,price\n" + string.Concat(rows)));
        await Platform.PublishAsync("driver-updates", Update("p", "sent", Value("fair", 2, 1)), "policy");
        async Task<int> CountAsync(string collection) =>
            (await Platform.Store.RangeAsync($"forecast-update.{collection}", KeyRange.All, 10)).Count;

        var shown = await Platform.GetAsync("/api/products/p/drivers?store=s0");
        Assert.Equal((100, 2), (shown["periods"].Items().Count, (int)shown["past"]!));
        Assert.Equal(Enumerable.Range(1, 100), shown["drivers"]![0]!["values"].Items().Select(price => (int)price));
        Assert.Equal(2, await CountAsync("uploaded-drivers"));

        await Platform.SayAsync(HttpMethod.Delete, "p");
        await Platform.IdleAsync();
        var left = await Task.WhenAll(CountAsync("uploaded-drivers"), CountAsync("drivers"), CountAsync("current-drivers"));
        Assert.Equal([0, 0, 0], left);
    }

    [Fact]
    public async Task A_column_of_the_sales_is_a_driver_only_if_asked_for_and_yields_to_a_planned_value()
    {
        static (string, string) Sales(int first, int until) => ("sales", "product,store,week,units,price\n"
            + string.Concat(Steady("p", first, until).Select(row => $"p,A,{Week(row.Week)},{row.Units},{row.Week + 1}\n")));
        await Platform.UploadAsync(null, Sales(0, 3), ("settings", Direct));
        Assert.Empty(await Platform.DriverAsync("p"));

        await Platform.UploadAsync(null, Sales(0, 3), ("settings", """{"salesDrivers": ["price"], """ + Direct[1..]));
        await Platform.UploadAsync("add", Sales(3, 4));
        Assert.Equal([1, 2, 3, 4], await Platform.DriverAsync("p"));

        await Platform.PublishAsync("driver-updates", Update("p", "planned", Value("price", 3, 9)), "policy");
        var drivers = (await Platform.GetAsync("/api/products/p/drivers"))["drivers"].Items();
        Assert.Equal([9], drivers.Select(each => (double?)each["values"]![3]).OfType<double>());
    }

    [Fact]
    public async Task A_backtest_knows_the_drivers()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Promoted("p", 0, 50))), ("settings", Direct));
        async Task<double> CostAsync() =>
            (double)(await Platform.JobResultAsync(
                "/ui/product/backtest?id=p&holdout=10"))["methods"]!["optimized"]!["cost"]!;
        var blind = await CostAsync();

        await Platform.UploadAsync("add", ("drivers", Promotions("p", 0, 55)));

        Assert.InRange(await CostAsync(), 0, blind / 2);
    }

    [Theory]
    [InlineData("""{"driver": "price", "period": "2023-01-02", "value": 0}""", 400, "values[0].value: must be above 0")]
    [InlineData("""{"driver": "price", "period": "2023-01-02", "value": true}""", 400, "values[0].value: must be a number")]
    [InlineData("""{"driver": "fair", "period": "2023-01-02"}""", 400, "values[0].value: is missing")]
    [InlineData("""{"driver": "fair", "period": "2023-01-02", "value": 1e13}""", 400, "past the limit")]
    [InlineData("""{"driver": "fair", "period": "2023-01-02", "value": 1, "withdrawn": true}""", 400, "cannot stand beside")]
    [InlineData("""{"driver": " ", "period": "2023-01-02", "value": 1}""", 400, "values[0].driver: must not be empty")]
    [InlineData("""{"driver": "fair", "period": "2023-01-09", "until": "2023-01-02", "value": 1}""", 400, "values[0].until")]
    [InlineData("""{"driver": "fair", "period": "2023-01-09", "until": 7, "value": 1}""", 400, "same kind")]
    [InlineData("""{"driver": "a", "period": 1, "value": 1}, {"driver": "A", "period": 1, "value": 2}""", 400, "as values[0]")]
    [InlineData("""{"driver": "fair", "period": 7, "value": 1}""", 422, "values[0].period: 7 is in none")]
    [InlineData("""{"driver": "fair", "period": "2203-01-02", "value": 1}""", 422, "more than 2,000 periods")]
    [InlineData("""{"driver": "fair", "period": "2023-01-02", "store": "B", "value": 1}""", 422, "has no store \"B\"")]
    public async Task A_bad_update_is_refused_and_kept(string values, int status, string detail)
    {
        (await Platform.TryUploadAsync(null, ("sales", Csv(Steady("p", 0, 3))), ("settings", Direct))).Succeeded();

        var reply = await Platform.PostAsync(
            "/api/driver-updates", $$"""{"eventId": "e", "product": "p", "values": [{{values}}]}""");

        Assert.NotNull(reply.Refused(status, detail)["rejection"]);
    }

    [Fact]
    public async Task A_bad_file_is_named_and_nothing_of_its_upload_is_stored()
    {
        (await Platform.TryUploadAsync("add", ("drivers", Promotions("p", 0, 3)))).Refused(400, "no products");
        var named = """{"driversFile": "d.csv", """ + Direct[1..];
        (await Platform.TryUploadAsync(null, ("sales", Csv(Steady("p", 0, 3))), ("settings", named)))
            .Refused(400, "driversFile");

        var reply = await Platform.TryUploadAsync(
            null, ("sales", Csv(Steady("p", 0, 3))), ("settings", Direct), ("drivers", Promotions("q", 0, 3)));

        Assert.Equal("drivers", (string?)reply.Refused(400, "no product \"q\"")["part"]);
        Assert.Empty((await Platform.GetAsync("/api/uploads")).Items());
    }
}
