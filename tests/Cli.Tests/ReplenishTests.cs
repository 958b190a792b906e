using System.Globalization;
using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

public sealed class ReplenishTests : IDisposable
{
    private const string OneShop = """{ "stores": { "leadTime": 2, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 1 } }""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_example_gets_the_same_orders_as_a_table_a_sheet_and_json_and_keeps_its_policy_next_time()
    {
        string[] command =
        [
            "replenish", Example("sales.csv"), "--settings", Example("settings.json"), "--stock", Example("stock.csv"),
            "--product", "oat-milk", "--effort", "0.2",
        ];

        var table = Supplychain.Run(
        [
            .. command, "--out", scratch.PathOf("orders.csv"), "--out", scratch.PathOf("orders.json"),
        ])
            .Succeeded();

        var product = JsonNode.Parse(File.ReadAllText(scratch.PathOf("orders.json")))!["products"]![0]!;
        var lines = product["stores"]!.AsArray().Prepend(product["warehouse"]).Where(
            line => (int)line!["quantity"]! > 0).ToList();
        Assert.Contains("Orders for the week of 2024-12-30", table);
        Assert.Contains("buy for warehouse", table);
        Assert.Equal(
            lines.Select(line => $"{line!["id"]},{line["quantity"]},{line["reason"]!["onHand"]}"),
            File.ReadLines(scratch.PathOf("orders.csv"))
                .Skip(1)
                .Select(row => row.Split(','))
                .Select(cells => $"{cells[1]},{cells[3]},{cells[4]}"));

        var again = Supplychain.Json([.. command, "--from", scratch.PathOf("orders.json")])["products"]![0]!;
        Assert.False((bool)again["published"]!);
        Assert.Equal(product["stores"], again["stores"], JsonNode.DeepEquals);
    }

    [Fact]
    public void A_single_shop_needs_no_warehouse_and_no_location_column()
    {
        var json = Supplychain.Json(Shop("product,on hand\ntea,12\n"));

        // Ten a week for certain, and three weeks to cover.
        Assert.Null(json["products"]![0]!["warehouse"]);
        Assert.Equal((18, "2024-05-20"), (Quantity(json), (string?)json["today"]));
        Assert.Equal(18, Quantity(Supplychain.Json(Shop("product,location,on hand\ntea,High Street,12\n"))));
    }

    [Theory]
    [InlineData("2024-05-20", 10, 0)]
    [InlineData("2024-06-09", 10, 0)]
    [InlineData("2024-06-10", 18, 8)]
    [InlineData("2031-01-01", 18, 8)]
    public void An_open_order_counts_if_it_is_due_by_the_week_in_which_todays_arrives(
        string due, int quantity, int dueLater)
    {
        var json = Supplychain.Json(Shop("product,on hand\ntea,12\n", $"product,quantity,due\ntea,8,{due}\n"));

        Assert.Equal(
            (quantity, dueLater), (Quantity(json), (int)json["products"]![0]!["stores"]![0]!["reason"]!["dueLater"]!));
    }

    [Theory]
    [InlineData("2024-05-20", 10)]
    [InlineData("2024-05-27", 6)]
    [InlineData("2024-06-03", 0)]
    public void With_lost_sales_an_order_is_sized_against_the_stock_left_on_arrival(string due, int quantity)
    {
        var command = Shop(
            "product,on hand\ntea,0\n",
            $"product,quantity,due\ntea,14,{due}\n",
            OneShop.Replace("} }", "}, \"lostSales\": true }"));

        // Of the 14, none, 4 or all are left for the week of arrival, which sells 10.
        Assert.Equal(quantity, Quantity(Supplychain.Json(command)));
    }

    [Theory]
    [InlineData("2024-06-09", 10)]
    [InlineData("2024-06-10", 18)]
    public void A_due_date_lies_in_the_same_week_where_weeks_are_named_by_their_last_day(string due, int quantity)
    {
        var command = Shop("product,on hand\ntea,12\n", $"product,quantity,due\ntea,8,{due}\n");
        var weeks = Enumerable.Range(0, 72).Select(week => $"tea,{new DateOnly(2023, 1, 8).AddDays(7 * week):O},10\n");
        scratch.Write("sales.csv", "product,week ending,units\n" + string.Concat(weeks));

        Assert.Equal(quantity, Quantity(Supplychain.Json(command)));
    }

    [Fact]
    public void Overdue_and_undated_orders_are_named_with_what_is_assumed()
    {
        var outcome = Supplychain.Run(
            Shop("product,on hand\ntea,12\n", "product,quantity,due\ntea,5,2024-05-01\ntea,3,\n"));

        Assert.Contains("Warning: Overdue open orders: 5 of tea, due 2024-05-01", outcome.Errors);
        Assert.Contains(
            "Open orders with no due date: 1. Each is taken to arrive as if it had been ordered last week.",
            outcome.Succeeded());
    }

    [Fact]
    public void Today_may_lie_before_or_after_the_end_of_the_sales()
    {
        var command = Shop("product,on hand\ntea,12\n");

        Assert.Equal("2024-04-01", (string?)Supplychain.Json([.. command, "--today", "2024-04-03"])["today"]);
        Assert.Contains("lack the last 2 weeks", Supplychain.Run([.. command, "--today", "2024-06-03"]).Errors);
        Supplychain.Run([.. command, "--today", "2023-01-01"]).Refused("--today", "after the first period");
        Supplychain.Run([.. command, "--today", "Monday"]).Refused("--today", "such as 2024-12-30");
        Supplychain.Run([.. command, "--today", "21"]).Refused("--today", "names no period");
    }

    [Fact]
    public void Stock_that_does_not_fit_is_blamed_on_its_file()
    {
        Supplychain.Run(Shop("product,on hand\ncoffee,12\n")).Refused("stock.csv", "product tea", "does not list it");
        Supplychain.Run(Shop("product,on hand\ntea,12\n", "product,quantity,due\ntea,5,22\n")).Refused("open.csv", "22");
    }

    [Fact]
    public void A_plan_for_direct_supply_has_no_gap_and_can_be_ordered_from_and_exported()
    {
        var (command, plan) = (Shop("product,on hand\ntea,12\n"), scratch.PathOf("plan.json"));

        Assert.Contains("top up to 30 every week", Supplychain.Run(["plan", .. command[1..4], "--out", plan]).Succeeded());

        var product = JsonNode.Parse(File.ReadAllText(plan))!["products"]![0]!;
        Assert.True(product["policy"]!.AsObject().TryGetPropertyValue("warehouse", out var warehouse) && warehouse is null);
        Assert.Equal(0, (double)product["gap"]!);
        Assert.Equal(18, Quantity(Supplychain.Json("orders", command[5], "--plan", plan)));
        Supplychain.Run("export", plan, "--to", "erpnext", "--out", scratch.PathOf("rules.csv")).Succeeded();
        Assert.EndsWith(",Purchase", File.ReadAllLines(scratch.PathOf("rules.csv"))[1]);
    }

    [Fact]
    public void A_backtest_replays_the_users_own_rule_in_either_form()
    {
        string[] command = ["backtest", .. Shop("")[1..4], "--holdout", "6"];
        var table = scratch.Write("levels.csv", "SKU;Min qty;Max qty\nTEA;50;50\n");

        var byTable = Supplychain.Json([.. command, "--min-max", table])["methods"]!;
        var byCover = Supplychain.Json([.. command, "--weeks-of-cover", "5"])["methods"]!;

        // Five weeks in the position, less two on their way and one sold, at 0.2 each.
        Assert.Equal(4, (double)byTable["present"]!["costByPeriod"]![5]!);
        Assert.Equal(byTable["present"], byCover["present"], JsonNode.DeepEquals);
        Assert.True((double)byTable["present"]!["meanStock"]! > (double)byTable["levels"]!["meanStock"]!);
        Assert.Contains("Your rule", Supplychain.Run([.. command, "--weeks-of-cover", "2-5"]).Succeeded());
        Supplychain.Run([.. command, "--weeks-of-cover", "5-2"]).Refused("--weeks-of-cover", "2-4");
        Supplychain.Run([.. command, "--min-max", scratch.Write("bad.csv", "product,min,max\ntea,9,3\n")])
            .Refused("bad.csv", "above the maximum");
        Supplychain.Run([.. command, "--min-max", scratch.Write("other.csv", "product,min,max\nrice,1,3\n")])
            .Refused("no levels for its store");
    }

    [Theory]
    [InlineData("vn2")]
    [InlineData("orange-juice")]
    [InlineData("vending")]
    [InlineData("car-parts")]
    public void An_empty_network_is_bought_for_on_real_sales(string set)
    {
        string[] input =
        [
            Needs.SharedFile($"data/{set}/sales.csv"), "--settings", Needs.SharedFile($"data/{set}/settings.json"),
        ];
        var rows = Supplychain.Run(["tidy", .. input])
            .Succeeded()
            .Split('\n')
            .Skip(1)
            .Select(row => row.Split(','))
            .Where(cells => cells.Length == 4);
        var bestSeller = rows.AggregateBy(
            cells => cells[0], 0.0, (units, cells) => units + double.Parse(cells[3], CultureInfo.InvariantCulture))
            .MaxBy(product => product.Value).Key;
        var stock = scratch.Write("stock.csv", $"product,location,on hand\n{bestSeller},warehouse,0\n");

        var json = Supplychain.Json(
        [
            "replenish", .. input, "--stock", stock, "--missing-is-zero", "--product", bestSeller, "--effort", "0.1",
        ]);

        var purchase = json["products"]![0]!["warehouse"]!;
        Assert.InRange((int)purchase["quantity"]! / (double)purchase["reason"]!["demand"]!, 0.7, 20);
        Assert.All(json["products"]![0]!["stores"]!.AsArray(), store => Assert.Equal(0, (int)store!["quantity"]!));
    }

    private static string Example(string name) => Repository.PathOf($"examples/{name}");

    private static int Quantity(JsonNode json) => (int)json["products"]![0]!["stores"]![0]!["quantity"]!;

    /// <summary>One shop that has sold exactly ten a week, up to the week of 2024-05-13.</summary>
    private string[] Shop(string stock, string? openOrders = null, string settings = OneShop)
    {
        var weeks = Enumerable.Range(0, 72).Select(week => $"tea,{new DateOnly(2023, 1, 2).AddDays(7 * week):O},10\n");
        return
        [
            "replenish", scratch.Write("sales.csv", "product,week,units\n" + string.Concat(weeks)),
            "--settings", scratch.Write("settings.json", settings),
            "--stock", scratch.Write("stock.csv", stock),
            .. openOrders is null ? Array.Empty<string>() : ["--open-orders", scratch.Write("open.csv", openOrders)],
        ];
    }
}
