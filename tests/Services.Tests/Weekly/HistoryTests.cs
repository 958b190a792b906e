using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

public sealed class HistoryTests : OwnPlatform
{
    [Fact]
    public async Task A_till_that_sends_no_row_for_a_week_without_sales_gives_the_forecast_of_the_file()
    {
        var rows = Enumerable.Range(0, 80).Where(week => week % 3 == 0 || week % 7 == 2).Select(
            week => new Row("p", "A", week, 1 + (week % 4)));
        await Platform.UploadAsync(null, ("sales", Csv(rows.Where(row => row.Week < 40))), ("settings", Direct));

        await Platform.UpdateAsync(Totals("till", rows.Where(row => row.Week >= 40)));

        File.WriteAllText(Path.Combine(Folder.Path, "sales.csv"), Csv(rows));
        File.WriteAllText(Path.Combine(Folder.Path, "settings.json"), Direct);
        var plan = Samples.Command(
            "plan", Path.Combine(Folder.Path, "sales.csv"), "--settings", Path.Combine(Folder.Path, "settings.json"));
        Assert.Equal(plan["products"]![0]!["network"], await Platform.NetworkAsync("p"), JsonNode.DeepEquals);
    }

    [Fact]
    public async Task A_week_counts_once_it_has_ended_and_figures_sent_ahead_never_do()
    {
        var current = (DateOnly.FromDateTime(DateTime.UtcNow).DayNumber - Monday(0).DayNumber) / 7;
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", current - 30, current))), ("settings", Direct));
        var before = await Platform.MeanAsync("p");

        var soFar = await Platform.UpdateAsync(
            Totals("so-far", new Row("p", "A", current, 14), new Row("p", "A", current + 2, 0)));
        var whole = await Platform.UpdateAsync(
            Totals("whole", new Row("p", "A", current, 130), new Row("p", "A", current + 3, 99)));

        Assert.Equal((("policy.kept", 1), before), (soFar.Outcome(), await Platform.MeanAsync("p")));
        Assert.Equal([Week(current + 3)], whole["warnings"].Values("period"));
        Clock.Advance(TimeSpan.FromDays(35));
        await Platform.NamedAsync("p", $"period-ended-{Week(current + 1)}");
        Assert.Equal(130, (await Platform.UnitsAsync("p"))[^1]);
        Assert.True(await Platform.MeanAsync("p") > before);
    }

    [Fact]
    public async Task A_stray_row_does_not_move_the_calendar_and_can_be_withdrawn()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30))), ("settings", Direct));
        var before = await Platform.NetworkAsync("p");

        var stray = await Platform.UpdateAsync(Totals("stray", new Row("p", "A", 55, 3)));
        await Platform.UploadAsync("add", ("sales", Csv([new Row("p", "A", -40, 3)])));

        Assert.Equal(["strayPeriod"], stray["warnings"].Values("kind"));
        Assert.Equal(before, await Platform.NetworkAsync("p"), JsonNode.DeepEquals);
        var withdrawn = await Platform.UpdateAsync(Totals("oops", new Row("p", "A", 55, null), new Row("p", "A", 7, null)));
        Assert.Equal([Week(-40)], withdrawn["warnings"].Values("period"));
        Assert.Equal(
            [7], (await Platform.UnitsAsync("p")).Index().Where(week => week.Item is null).Select(week => week.Index));
    }

    [Fact]
    public async Task Daily_totals_to_a_weekly_network_are_summed_with_a_warning_until_the_period_is_chosen()
    {
        await Platform.DefineAsync("p", Samples.Network(mean: 100));
        var update = Samples.Update("p", "days", 0, [.. Enumerable.Range(0, 28).Select(day => 13.0 + (day % 4))]);
        foreach (var (day, observation) in update["observations"].Items().Index())
            observation["period"] = $"{Monday(0).AddDays(day):yyyy-MM-dd}";

        var told = await Platform.UpdateAsync(update);

        Assert.Equal(100, await Platform.MeanAsync("p"));
        Assert.Equal([100, 101, 102, 103], await Platform.UnitsAsync("p"));
        Assert.Equal(["periodInDoubt"], told["warnings"].Values("kind"));
        (await Platform.PutAsync("/api/products/p/options", """{"period": "day"}""")).Succeeded();
        await Platform.PlannedAsync();
        Assert.InRange(await Platform.MeanAsync("p"), 12, 20);
    }

    [Fact]
    public async Task Single_sales_add_up_once_and_a_total_stands_in_their_place()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 10))), ("settings", Direct));
        JsonNode Sale(string id, int week, double units) => JsonNode.Parse($$"""
            { "eventId": "{{id}}", "product": "p", "lines": [ {"store": "A", "time": "{{Monday(week).AddDays(6):yyyy-MM-dd}}T23:30:00-05:00", "units": {{units}}} ] }
            """)!;

        foreach (var sale in (JsonNode[])[Sale("a", 10, 60), Sale("b", 10, 45), Sale("a", 10, 60), Sale("return", 10, -2), Sale("c", 12, 99)])
            await Platform.PublishAsync("sales", sale, "policy");

        Assert.Equal([103, 0, 99], (await Platform.UnitsAsync("p"))[10..]);
        await Platform.UpdateAsync(Totals("total", new Row("p", "A", 10, 101)));
        Assert.Equal([101, 0, 99], (await Platform.UnitsAsync("p"))[10..]);
    }

    [Fact]
    public async Task A_new_store_is_held_back_until_it_is_added_and_blocks_no_other()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));
        var update = Totals("mixed", new Row("p", "A", 20, 95), new Row("p", "B", 20, 40));

        var receipt = (await Platform.PostAsync("/api/demand-updates", update)).Succeeded();

        Assert.Contains("held back", (string?)Assert.Single(receipt["warnings"].Items()));
        Assert.Equal(["newStore"], (await Platform.NamedAsync("p", "mixed"))["warnings"].Values("kind"));
        Assert.Equal(95, (await Platform.UnitsAsync("p"))[^1]);
        Assert.Equal(["A"], (await Platform.NetworkAsync("p"))["stores"].Values("id"));
        (await Platform.PostAsync("/api/stores/B/add", "")).Succeeded();
        await Platform.PlannedAsync();
        Assert.Equal(["A", "B"], (await Platform.NetworkAsync("p"))["stores"].Values("id"));
    }

    [Fact]
    public async Task Odd_figures_and_stores_that_have_stopped_are_named()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30, "A", "B", "C"))), ("settings", Direct));
        var zeros = Enumerable.Range(30, 3).Select(week => new Row("p", "B", week, 0));

        var told = await Platform.UpdateAsync(Totals("e", [.. zeros, .. Steady("p", 30, 32), new Row("p", "A", 32, 950)]));

        Assert.Equal(["oddFigure", "stoppedSelling", "silentStore"], told["warnings"].Values("kind"));
        Assert.Equal(["A", "B", "C"], told["warnings"].Values("store"));
    }
}
