using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Forecasting;

public sealed class AdjustmentTests : OwnPlatform
{
    [Fact]
    public async Task An_adjustment_moves_the_forecast_is_reviewed_and_can_be_removed()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));
        var before = await Platform.PathAsync("p");

        var added = await Platform.SayAsync(HttpMethod.Post, "p/adjustments", Doubling(21));
        var again = await Platform.SayAsync(HttpMethod.Post, "p/adjustments", Doubling(21));

        Assert.Equal(added, again, JsonNode.DeepEquals);
        Assert.Equal([0, before[1], 0], (await Platform.PathAsync("p", "adjustments"))[..3]);
        Assert.Null((await ListAsync())[0]["review"]);

        await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 20, 21))));
        await Platform.PublishAsync("demand-updates", Totals("fair", new Row("p", "A", 21, 205)), "policy");
        var listed = Assert.Single(await ListAsync());
        Assert.Equal("<b>Fair</b> 205 true", $"{listed["note"]} {listed["review"]!["sold"]} {listed["review"]!["helped"]}");

        await Platform.SayAsync(HttpMethod.Delete, $"p/adjustments/{added["adjustment"]}");
        Assert.Empty(await ListAsync());
        (await Platform.SendAsync(HttpMethod.Delete, $"/api/products/p/adjustments/{added["adjustment"]}")).Refused(404);
    }

    [Fact]
    public async Task What_a_planner_has_entered_or_removed_outlasts_new_settings_and_their_undoing()
    {
        static string Settings(int endsOn, params int[] doubled) => $$"""
            { "adjustments": [{{string.Join(',', doubled.Select(Doubling))}}],
              "overrides": [{"product": "p", "endsOn": "{{Week(endsOn)}}"}], {{Direct[1..]}}
            """;
        async Task<string> LifeAsync() =>
            (await Platform.ForecastAsync("p"))["lifeCycles"]![0] is { } life ? $"{life["startsOn"]} {life["endsOn"]}" : "";
        await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 0, 20))), ("settings", Settings(40, 21, 22)));
        await Platform.SayAsync(HttpMethod.Delete, $"p/adjustments/{(await ListAsync())[0]["id"]}");
        await Platform.SayAsync(HttpMethod.Post, "p/adjustments", Doubling(23));
        await Platform.SayAsync(HttpMethod.Put, "p/life-cycle", $$"""{"startsOn": "{{Week(1)}}", "endsOn": "{{Week(40)}}"}""");

        var upload = await Platform.UploadAsync("add", ("settings", Settings(50, 21, 24)));

        Assert.Equal([Week(23), Week(24)], (await ListAsync()).Select(each => $"{each["from"]}"));
        Assert.Equal($"{Week(1)} {Week(50)}", await LifeAsync());

        (await Platform.PostAsync($"/api/uploads/{upload["id"]}/undo", "")).Succeeded();
        Assert.Equal([Week(22), Week(23)], (await ListAsync()).Select(each => $"{each["from"]}").Order());
        Assert.Equal($"{Week(1)} {Week(40)}", await LifeAsync());
    }

    [Fact]
    public async Task An_own_forecast_is_added_replaced_and_undone_and_is_listed_as_one()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));
        Task<JsonNode> UploadAsync(string mode, params (int Week, int Units)[] figures) => Platform.UploadAsync(
            mode, ("forecast", Csv(figures.Select(figure => new Row("p", "A", figure.Week, figure.Units)))));

        await UploadAsync("add", (20, 10), (21, 20));
        await UploadAsync("add", (21, 25), (22, 30));
        Assert.Equal([10, 25, 30], (await Platform.PathAsync("p"))[..3]);
        var listed = Assert.Single(await ListAsync());
        Assert.Equal($"forecast {Week(20)} {Week(22)}", $"{listed["kind"]} {listed["from"]} {listed["until"]}");

        var replacing = await UploadAsync("replace", (22, 40));
        Assert.Equal([false, false, true], (await Platform.PathAsync("p"))[..3].Select(mean => mean < 50));

        (await Platform.PostAsync($"/api/uploads/{replacing["id"]}/undo", "")).Succeeded();
        await Platform.PlannedAsync();
        Assert.Equal([10, 25, 30], (await Platform.PathAsync("p"))[..3]);
    }

    [Fact]
    public async Task An_odd_figure_is_left_out_until_it_is_kept_and_its_alert_goes_with_either_answer()
    {
        var sales = Steady("p", 0, 30).Select(row => row.Week == 27 ? row with { Units = 5_000 } : row);
        await Platform.UploadAsync(null, ("sales", Csv(sales)), ("settings", Direct));
        string Ruling(bool keep) => $$"""{"store": "A", "period": "{{Week(27)}}", "keep": {{(keep ? "true" : "false")}}}""";

        var alert = Assert.Single(await Platform.AlertsAsync("oddFigure"));
        Assert.Equal((Week(27), true), ((string)alert["period"]!, (bool)alert["leftOut"]!));
        Assert.InRange(await Platform.MeanAsync("p"), 90, 110);

        await Platform.SayAsync(HttpMethod.Put, "p/outliers", Ruling(keep: true));
        Assert.True(await Platform.MeanAsync("p") > 120);
        Assert.Empty(await Platform.AlertsAsync("oddFigure"));

        await Platform.SayAsync(HttpMethod.Put, "p/outliers", Ruling(keep: false));
        Assert.InRange(await Platform.MeanAsync("p"), 90, 110);
        Assert.Empty(await Platform.AlertsAsync("oddFigure"));

        await Platform.SayAsync(HttpMethod.Delete, $"p/outliers?store=A&period={Week(27)}");
        Assert.Single(await Platform.AlertsAsync("oddFigure"));
    }

    [Fact]
    public async Task What_does_not_fit_the_product_is_refused_and_changes_nothing()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 5))), ("settings", Direct));
        await Platform.DefineAsync("stated");
        const string Span = """ "from": "2023-03-06", "until": "2023-03-06" """;
        (string Path, string Body, int Status, string Detail)[] cases =
        [
            ("p/adjustments", $"{{{Span}}}", 400, "exactly one of"),
            ("p/adjustments", $$"""{{{Span}}, "factor": -1}""", 400, "factor"),
            ("p/adjustments", $$"""{{{Span}}, "factr": 2}""", 400, "Did you mean \"factor\""),
            ("p/adjustments", $$"""{{{Span}}, "units": 2, "store": "B"}""", 400, "store: product \"p\" has no store"),
            ("p/adjustments", """{"from": 7, "until": 8, "units": 2}""", 400, "from: 7 is in none"),
            ("p/adjustments", """{"from": "2023-03-13", "until": "2023-03-06", "units": 2}""", 400, "is before from"),
            ("p/adjustments", $$"""{{{Span}}, "units": 2, "note": "{{new string('x', 201)}}"}""", 400, "note: has 201"),
            ("p/outliers", """{"period": "2023-01-02"}""", 400, "keep: is missing"),
            ("p/life-cycle", """{"endsOn": "soon"}""", 400, "endsOn: must be a date"),
            ("p/life-cycle", """{"likeProduct": "p"}""", 400, "likeProduct: must be another"),
            ("p/life-cycle", """{"likeProduct": "q"}""", 400, "likeProduct: there is no product"),
            ("p/life-cycle", """{"store": "B", "likeStore": "C"}""", 400, "likeStore: product \"p\" has no store"),
            ("p/life-cycle", """{"store": "B", "endsOn": "2023-03-06"}""", 400, "store: product \"p\" has no store"),
            ("new/life-cycle", """{"startsOn": "2023-03-06"}""", 404, "no product \"new\""),
            ("new/life-cycle", """{"likeProduct": "p", "startsOn": 7}""", 400, "startsOn: 7 is in none"),
            ("new/life-cycle", """{"likeProduct": "stated"}""", 422, "defined by a network"),
            ("stated/life-cycle", """{"endsOn": "2023-03-06"}""", 422, "defined by a network"),
            ("stated/adjustments", Doubling(7), 422, "defined by a network"),
        ];

        foreach (var (path, body, status, detail) in cases)
        {
            var method = path.EndsWith("adjustments", StringComparison.Ordinal) ? HttpMethod.Post : HttpMethod.Put;
            (await Platform.SendAsync(method, $"/api/products/{path}", new StringContent(body))).Refused(status, detail);
        }

        var update = Plans.Update("stated", "e", Plans.Value("fair", 1, true));
        (await Platform.PostAsync("/api/driver-updates", update)).Refused(422, "defined by a network");
        (await Platform.SendAsync(HttpMethod.Get, "/api/products/p/forecast?periods=367")).Refused(400, "periods");
        Assert.Equal(2, (await Platform.NotificationsAsync()).Count);
        Assert.Equal(["p", "stated"], (await Platform.GetAsync("/api/products"))["products"].Values("product"));
    }

    private static string Doubling(int week) =>
        $$"""{"from": "{{Week(week)}}", "until": "{{Week(week)}}", "factor": 2, "note": "<b>Fair</b>"}""";

    private async Task<List<JsonNode>> ListAsync() => (await Platform.GetAsync("/api/products/p/adjustments")).Items();
}
