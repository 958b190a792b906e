using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

/// <summary>Unless a test says otherwise, tea sells 20 a week in one shop for 60 numbered weeks.</summary>
public sealed class ForecastTests : IDisposable
{
    private const string Costs = "'stores':{'leadTime':1,'orderCost':0,'holdingCost':0.2,'backorderCost':2}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_needs_no_settings_and_names_the_coming_periods()
    {
        var json = Supplychain.Json("forecast", Sales(), "--periods", "3");

        Assert.Equal(["61", "62", "63"], json["periods"]!.AsArray().Select(name => (string)name!));
        Assert.All(Of(json, "mean").Concat(Of(json, "median")), units => Assert.Equal(20, units, 0.5));
        Assert.All(Of(json, "low").Zip(Of(json, "high")), band => Assert.InRange(20, band.First, band.Second));
    }

    [Fact]
    public void A_planned_promotion_is_forecast_and_ordered_for()
    {
        var sales = Sales(week => week % 6 == 0 ? 60 : 20);
        var weeks = Enumerable.Range(1, 10).Select(count => 6 * count).Append(62);
        var drivers = scratch.Write("drivers.csv", $"week,promotion\n{string.Concat(weeks.Select(week => $"{week},x\n"))}");

        var json = Supplychain.Json("forecast", sales, "--periods", "2", "--drivers", drivers);
        var orders = Supplychain.Json([.. Replenish(sales, "", "tea,20"), "--drivers", drivers]);

        Assert.Equal(20, Of(json, "mean")[0], 3.0);
        Assert.Equal(60, Of(json, "mean")[1], 6.0);
        Assert.Equal(40, Of(json, "promotions")[1], 6.0);
        Assert.InRange((int)orders["products"]![0]!["stores"]![0]!["quantity"]!, 55, 85);
    }

    [Fact]
    public void The_example_shows_the_effects_that_it_was_generated_with()
    {
        string[] command =
        [
            "forecast", Repository.PathOf("examples/promotions/sales.csv"), "--periods", "4", "--product", "lemonade",
            "--settings", Repository.PathOf("examples/promotions/settings.json"),
        ];

        var effects = Supplychain.Json(command)["products"]![0]!["findings"]!["effects"]!.AsArray()
            .ToDictionary(effect => (string)effect!["driver"]!, effect => (double)effect!["factor"]!);

        Assert.Equal(Math.Pow(0.9, -2.5), effects["price"], 0.08);
        Assert.Equal(1.4, effects["flyer"], 0.15);
        Assert.Contains("10% off", Supplychain.Run(command).Succeeded());
    }

    [Fact]
    public void An_edited_export_stands_in_and_adjustments_come_on_top()
    {
        var (sales, mine) = (Sales(), scratch.PathOf("mine.csv"));
        Supplychain.Run("forecast", sales, "--periods", "1", "--out", mine).Succeeded();
        File.WriteAllText(mine, $"{File.ReadLines(mine).First()}\ntea,store,61,50,20,15,25,20,0,0\n");
        var settings = Settings("""
            'forecastFile':'mine.csv',
            'adjustments':[{'from':61,'until':62,'factor':2},{'from':62,'until':62,'units':5}]
            """);
        string[] command = ["forecast", sales, "--periods", "3", "--settings", settings];

        Assert.Equal([100, 45, 20], Of(Supplychain.Json(command), "mean").Select(units => Math.Round(units)));
        Supplychain.Run([.. command, "--out", mine]).Refused("mine.csv", "overwritten");
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(0.5, false)]
    public void A_past_adjustment_is_reviewed(double factor, bool helped)
    {
        var settings = Settings($"'adjustments':[{{'from':50,'until':51,'factor':{factor},'note':'fair'}}]");
        string[] command = ["forecast", Sales(week => week is 50 or 51 ? 60 : 20), "--periods", "1", "--settings", settings];

        var review = Supplychain.Json(command)["products"]![0]!["findings"]!["reviews"]![0]!;

        Assert.Equal((helped, 120), ((bool)review["helped"]!, (double)review["sold"]!));
        Assert.Matches($@"\(fair\).*\| {(helped ? "yes" : "no")} ", Supplychain.Run(command).Succeeded());
    }

    [Fact]
    public void A_launch_is_ordered_for_without_stock_rows()
    {
        var launch = ",'overrides':[{'product':'mate','like':'tea','likeFactor':2,'startsOn':62}]";

        var mate = Supplychain.Json(Replenish(Sales(), launch, "tea,50"))["products"]![1]!;

        Assert.Equal("mate", (string)mate["product"]!);
        Assert.InRange((int)mate["stores"]![0]!["quantity"]!, 40, 90);
        Assert.Contains("taken to have none", mate["notes"]!.ToJsonString());
    }

    [Theory]
    [InlineData(0, "stockout", true)]
    [InlineData(5, "ended", false)]
    public void The_stock_file_tells_an_empty_shelf_from_an_end(int onHand, string cause, bool orders)
    {
        var sales = Sales(week => week > 46 ? 0 : 20, alsoCoffee: true);

        var tea = Supplychain.Json(Replenish(sales, "", $"tea,{onHand}\ncoffee,50"));

        var product = tea["products"]!.AsArray().FirstOrDefault(each => (string)each!["product"]! == "tea");
        Assert.Equal(orders, product is not null && (int)product["stores"]![0]!["quantity"]! > 0);
        Assert.Contains(cause, tea.ToJsonString());
    }

    [Fact]
    public void An_odd_figure_is_named_with_the_setting_that_keeps_it()
    {
        var sales = Sales(week => week == 58 ? 900 : 20);

        var text = Supplychain.Run("plan", sales, "--settings", Settings(Costs), "--summary").Succeeded();

        Assert.Matches("tea: .*900.*58", text);
        var advice = text[text.IndexOf(
            "\"outliers\"", StringComparison.Ordinal)..(text.IndexOf("}]", StringComparison.Ordinal) + 2)];
        var kept = Supplychain.Json("plan", sales, "--settings", Settings($"{Costs},{advice}"))["products"]![0]!;
        Assert.True((bool)kept["findings"]!["outliers"]![0]!["kept"]!);
    }

    [Fact]
    public void A_long_list_of_notes_says_how_many_more_there_are()
    {
        var rows = from product in Enumerable.Range(1, 25)
                   from week in Enumerable.Range(1, 60)
                   select $"p{product},{week},{(week == product + 20 ? 900 : 20)}\n";
        var sales = scratch.Write("many.csv", $"product,week,units\n{string.Concat(rows)}");

        var text = Supplychain.Run("forecast", sales, "--periods", "1").Succeeded();

        Assert.Contains("5 more notes", text);
        Assert.Contains("p8 and 17 more", text);
    }

    [Fact]
    public void A_backtest_reports_the_error_of_its_forecasts()
    {
        string[] command = ["backtest", Sales(week => week > 59 ? 40 : 20), "--settings", Settings(Costs), "--holdout", "1"];

        var nextWeek = Supplychain.Json(command)["accuracy"]![0]!;

        Assert.Equal(0.5, (double)nextWeek["movingAverage"]!["absoluteError"]!, 6);
        Assert.Contains("50.0% (-50.0%)", Supplychain.Run(command).Succeeded());
    }

    private static double[] Of(JsonNode json, string figure) =>
        [.. json["products"]![0]!["stores"]![0]![figure]!.AsArray().Select(units => (double)units!)];

    private string Sales(Func<int, int>? tea = null, bool alsoCoffee = false)
    {
        var rows = Enumerable.Range(1, 60)
            .Select(week => $"tea,{week},{tea?.Invoke(week) ?? 20}\n{(alsoCoffee ? $"coffee,{week},20\n" : "")}");
        return scratch.Write("sales.csv", $"product,week,units\n{string.Concat(rows)}");
    }

    private string Settings(string fields) => scratch.Write("settings.json", $"{{{fields.Replace('\'', '"')}}}");

    private string[] Replenish(string sales, string settings, string stock) =>
    [
        "replenish", sales, "--settings", Settings(Costs + settings),
        "--stock", scratch.Write("stock.csv", $"product,on hand\n{stock}\n"),
    ];
}
