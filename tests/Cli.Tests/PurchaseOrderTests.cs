using System.IO.Compression;
using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

/// <summary>
/// One shop sells ten of each product in every period. With a lead time of two it needs 30, so it orders what it
/// lacks of that.
/// </summary>
public sealed class PurchaseOrderTests : IDisposable
{
    private const string Stock = "product,on hand\ntea,12\njam,20\nink,25\nsalt,29\n";
    private const string Terms = "product,supplier,unit cost\ntea,Acme,2\njam,Acme,3\nink,B/olt,5\nsalt,,1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_supplier_gets_one_order_with_values_and_due_dates()
    {
        var orders = Supplychain.Json(Replenish(""))["purchaseOrders"]!.AsArray();

        Assert.Equal(
            [(null, "order", 1.0, "salt 1"), ("Acme", "order", 66, "jam 10, tea 18"), ("B/olt", "order", 25, "ink 5")],
            orders.Select(
                order => ((string?)order!["supplier"], (string)order["verdict"]!, (double)order["value"]!, Lines(order))));
        Assert.All(orders, order => Assert.Equal("2024-06-03", (string?)order!["lines"]![0]!["due"]));
    }

    [Fact]
    public void A_supplier_s_file_holds_nothing_of_the_others()
    {
        Supplychain.Run([.. Replenish("'budget':60"), "--purchase-orders", scratch.PathOf("out")]).Succeeded();

        var files = Directory.GetFiles(scratch.PathOf("out")).Select(Path.GetFileName).Order(StringComparer.Ordinal);
        Assert.Equal(["2024-05-20-Acme.xlsx", "2024-05-20-B-olt.xlsx", "2024-05-20-no-supplier.xlsx"], files);
        using var workbook = ZipFile.OpenRead(scratch.PathOf("out/2024-05-20-Acme.xlsx"));
        var text = string.Concat(workbook.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()));
        Assert.All([">Acme<", ">tea<", ">jam<", ">Total<", ">2024-06-03<"], part => Assert.Contains(part, text));
        Assert.All([">ink<", "olt", "udget", "Cut back"], part => Assert.DoesNotContain(part, text));
    }

    [Fact]
    public void A_file_from_an_earlier_run_is_pointed_out_once_its_supplier_waits()
    {
        string[] target = ["--purchase-orders", scratch.PathOf("po.csv")];
        Supplychain.Run([.. Replenish(""), .. target]).Succeeded();
        Assert.Equal("Acme,2024-05-20,tea,store,18,2,36,2024-06-03", File.ReadAllLines(scratch.PathOf("po-Acme.csv"))[2]);

        var again = Supplychain.Run([.. Replenish("'minimumValue':100000"), .. target]);

        Assert.Contains("po-Acme.csv is from an earlier run", again.Errors);
        Assert.Contains("Acme: wait", again.Succeeded());
        Assert.Contains("minimum value of 100,000.00", again.Output);
    }

    [Theory]
    [InlineData("'budget':50", "budget", 47, 50)]
    [InlineData("'loadSize':7,'maximumLoads':3", "fullLoad", 42, 63)]
    public void A_limit_changes_the_order_and_its_products_alike(string terms, string limit, double least, double most)
    {
        var json = Supplychain.Json(Replenish(terms));

        var order = json["purchaseOrders"]![1]!;
        Assert.Equal(limit, (string?)order["limit"]);
        Assert.InRange((double)order["value"]!, least, most);
        var lines = order["lines"]!.AsArray();
        Assert.Contains(lines, line => line!["limit"] is not null);
        Assert.All(lines, line =>
        {
            var own = Product(json, (string)line!["product"]!)["stores"]![0]!;
            Assert.Equal((int)line["quantity"]!, (int)own["quantity"]!);
            Assert.Equal(line["limit"], own["limit"], JsonNode.DeepEquals);
        });
    }

    [Fact]
    public void A_budget_for_all_is_kept_and_named_beside_a_minimum_above_it()
    {
        var outcome = Supplychain.Run([.. Replenish("'minimumValue':60"), "--budget", "20", "--json"]);

        var orders = JsonNode.Parse(outcome.Succeeded())!["purchaseOrders"]!.AsArray();
        Assert.InRange(orders.Sum(order => (double)order!["value"]!), 15, 20);
        Assert.Contains("minimumValue of 60 of \"Acme\" is above the budget of 20", outcome.Errors);
        Assert.Equal("wait", (string?)orders[1]!["verdict"]);
    }

    [Theory]
    [InlineData("'orderCost':40,'minimumValue':300")]
    [InlineData("'orderCost':0", "--budget", "40")]
    public void One_product_gets_the_answer_of_the_full_run(string terms, params string[] more)
    {
        var all = Supplychain.Json([.. Replenish(terms), .. more]);
        var one = Supplychain.Json([.. Replenish(terms), .. more, "--product", "jam", "--threads", "1"]);

        Assert.Equal(Product(all, "jam"), Assert.Single(one["products"]!.AsArray()), JsonNode.DeepEquals);
        Assert.Equal(all["purchaseOrders"]![1], Assert.Single(one["purchaseOrders"]!.AsArray()), JsonNode.DeepEquals);
    }

    [Fact]
    public void A_bad_product_is_skipped_and_its_supplier_s_order_says_so()
    {
        var json = Supplychain.Json(Replenish("'orderCost':1", more: ",'overrides':[{'product':'jam','holdingCost':0}]"));

        Assert.Equal("jam", (string?)Assert.Single(json["skipped"]!.AsArray())!["product"]);
        Assert.StartsWith("tea ", Lines(json["purchaseOrders"]![1]!));
        Assert.Contains("not on this order: jam", (string?)json["purchaseOrders"]![1]!["notes"]![0]);
    }

    /// <summary>Daily sales end on Saturday 20 January.</summary>
    [Theory]
    [InlineData("2024-01-21", "notAnOrderDay", "2024-01-22")]
    [InlineData("2024-01-22", "order", "2024-01-25")]
    public void With_daily_sales_orders_keep_to_their_weekdays(string today, string verdict, string next)
    {
        var order = Supplychain.Json(
            [.. Replenish("'orderDays':['Mon','Thu']", days: 1), "--today", today])["purchaseOrders"]![1]!;
        Assert.Equal((verdict, next), ((string?)order["verdict"], (string?)order["nextOrderDay"]));
    }

    /// <summary>
    /// Acme's products sell 20 a week for certain. An order every 7 weeks holds 5 + 4 + 3 + 2 + 1 weeks' sales at 0.2 and
    /// backorders one week's at 1: (80 + 60 + 20) / 7 = 22.86 a week. Every 6 weeks costs 23.33, and every 8 weeks 23.
    /// Purchases add 50, and 60 for the other products.
    /// </summary>
    [Fact]
    public void A_plan_pays_a_supplier_s_order_cost_once_and_says_when_its_levels_hold()
    {
        var plan = scratch.PathOf("plan.json");
        var text = Supplychain.Run(["plan", .. Inputs("'orderCost':80"), "--out", plan]).Succeeded();

        var json = JsonNode.Parse(File.ReadAllText(plan))!;
        var acme = Assert.Single(json["suppliers"]!.AsArray())!;
        Assert.Equal((7, 2), ((int)acme["every"]!, (int)acme["products"]!));
        Assert.Equal(160.0 / 7, (double)acme["cost"]!["mean"]! - 50, 0.01);
        Assert.Equal(160.0 / 7, (double)json["total"]!["cost"]! - 110, 0.01);
        Assert.InRange((double)acme["lowerBound"]!, 50, (double)acme["cost"]!["mean"]! + 1e-6);

        Assert.Contains("checked once in 7 weeks", text);
        var orders = Supplychain.Run("orders", scratch.Write("stock.csv", Stock), "--plan", plan);
        var export = Supplychain.Run("export", plan, "--to", "odoo", "--out", scratch.PathOf("o.csv"));
        Assert.All([orders, export], outcome => Assert.Contains("once in 7 periods", outcome.Succeeded()));
    }

    /// <summary>The plan starts on Sunday 21 January, so its third day is a Tuesday.</summary>
    [Fact]
    public void A_plan_by_period_orders_on_the_supplier_s_weekday()
    {
        var inputs = Inputs("'orderDays':['Tue']", days: 1);
        var json = Supplychain.Json(["horizon", .. inputs, "--product", "tea", "--periods", "9"]);

        // The opening stock lasts three days, and Tuesday's order comes on the fifth: one day of nine is short.
        Assert.Equal(1.0 / 9, (double)json["locations"]![0]!["orders"]!, 0.01);
        Assert.Equal(8.0 / 9, (double)json["fillRate"]!, 0.01);
    }

    [Fact]
    public void A_backtest_pays_the_supplier_s_order_cost()
    {
        double Cost(string terms) =>
            (double)Supplychain.Json(["backtest", .. Inputs(terms), "--holdout", "8"])["methods"]!["optimized"]!["cost"]!;
        Assert.True(Cost("'orderCost':80") > Cost("") + 10);
    }

    [Fact]
    public void Receipts_make_the_lead_time_random_so_an_overdue_order_is_expected_next_week()
    {
        var rows = Enumerable.Range(1, 5).Select(month => $"Acme,2023-0{month}-01,2023-0{month}-{(month < 4 ? 15 : 22)}\n");
        var receipts = "supplier,ordered on,received on\n" + string.Concat(rows);
        var open = scratch.Write("open.csv", "product,quantity,due\ntea,5,2024-05-06\n");

        var outcome = Supplychain.Run(
            [.. Replenish(""), "--receipts", scratch.Write("r.csv", receipts), "--open-orders", open, "--json"]);

        // Four weeks to cover in two cases of five, and running out costs five times as much as holding.
        Assert.InRange((int)Product(JsonNode.Parse(outcome.Succeeded())!, "jam")["stores"]![0]!["quantity"]!, 19, 21);
        Assert.Contains("5 orders of \"Acme\" took 16.8 days on average, from 14 to 21.", outcome.Errors);
        Assert.Contains("each is expected next week", outcome.Errors);
    }

    [Theory]
    [InlineData("orders.pdf", ".csv or .xlsx")]
    [InlineData("no/such", "folder does not exist")]
    [InlineData("terms.csv", "would be overwritten")]
    public void A_bad_place_for_the_files_is_refused_before_the_work(string place, string cause) =>
        Supplychain.Run([.. Replenish(""), "--purchase-orders", scratch.PathOf(place)]).Refused(cause);

    private static JsonNode Product(JsonNode json, string id) =>
        json["products"]!.AsArray().Single(product => (string?)product!["product"] == id)!;

    private static string Lines(JsonNode order) =>
        string.Join(", ", order["lines"]!.AsArray().Select(line => $"{line!["product"]} {line["quantity"]}"));

    private string[] Replenish(string acme, int days = 7, string more = "") =>
        ["replenish", .. Inputs(acme, days, more), "--stock", scratch.Write("stock.csv", Stock)];

    private string[] Inputs(string acme, int days = 7, string more = "")
    {
        var sales =
            from product in (string[])["tea", "jam", "ink", "salt"]
            from period in Enumerable.Range(0, 20)
            select $"{product},{new DateOnly(2024, 1, 1).AddDays(days * period):yyyy-MM-dd},10\n";
        scratch.Write("terms.csv", Terms);
        var settings = "{'stores':{'leadTime':2,'orderCost':0,'holdingCost':0.2,'backorderCost':1},'termsFile':'terms.csv',"
            + $"'suppliers':[{{'id':'Acme'{(acme.Length > 0 ? "," : "")}{acme}}}]{more}}}";
        return
        [
            scratch.Write("sales.csv", "product,date,units\n" + string.Concat(sales)),
            "--settings", scratch.Write("settings.json", settings.Replace('\'', '"')),
        ];
    }
}
