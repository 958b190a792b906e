using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

public sealed class PlanTests : IDisposable
{
    private static readonly string Sales = Repository.PathOf("examples/sales.csv");
    private static readonly string Settings = Repository.PathOf("examples/settings.json");
    private static readonly string[] Example = ["plan", Sales, "--settings", Settings, "--effort", "0.05"];
    private static readonly Lazy<JsonNode> ExamplePlan = new(() => Supplychain.Json([.. Example, "--threads", "1"]));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_product_of_the_example_gets_a_certified_policy()
    {
        var products = ExamplePlan.Value["products"]!.AsArray();
        Assert.Equal(6, products.Count);
        Assert.Empty(ExamplePlan.Value["skipped"]!.AsArray());
        Assert.All(products, product =>
        {
            Assert.Equal(5, product!["policy"]!["stores"]!.AsArray().Count);
            Assert.InRange((double)product["cost"]!["mean"]!, (double)product["lowerBound"]!, 1.01 * (double)product["textbook"]!["cost"]!["mean"]!);
        });
        Assert.Equal(products.Sum(product => (double)product!["cost"]!["mean"]!), (double)ExamplePlan.Value["total"]!["cost"]!, 1e-9);

        // The generator sells 40 a week in each of five average stores.
        Assert.Equal(200, Product(ExamplePlan.Value, "coffee-beans")["network"]!["stores"]!.AsArray().Sum(store => (double)store!["demand"]!["mean"]!), 20.0);
    }

    [Fact]
    public void A_product_s_answer_depends_neither_on_the_threads_nor_on_the_other_products()
    {
        var some = Supplychain.Json([.. Example, "--threads", "3", "--product", "green-tea", "--product", "hand-grinder"]);
        Assert.Equal(2, some["products"]!.AsArray().Count);
        Assert.All(["green-tea", "hand-grinder"], id => Assert.Equal(Answer(Product(ExamplePlan.Value, id)), Answer(Product(some, id))));
    }

    [Fact]
    public void The_network_in_the_plan_is_the_one_that_was_optimized()
    {
        var product = Product(ExamplePlan.Value, "green-tea");
        var again = Supplychain.Json("optimize", scratch.Write("network.json", product["network"]!.ToJsonString()), "--effort", "0.05");
        Assert.Equal(Answer(product), Answer(again));
    }

    [Fact]
    public void People_see_what_was_read_the_levels_and_what_the_warehouse_s_mean()
    {
        var outcome = Supplychain.Run([.. Example, "--product", "green-tea"]);
        var page = outcome.Succeeded();
        Assert.Contains("\"units\"", outcome.Errors);
        var warehouse = Product(ExamplePlan.Value, "green-tea")["policy"]!["warehouse"]!;
        Assert.Matches($@"warehouse \* +\| +{(int)warehouse["reorderPoint"]!:N0} \| +{(int)warehouse["orderUpTo"]!:N0} ", page);
        Assert.All(["a week", "Fill rate", "Saving", "Gap", "whole network"], part => Assert.Contains(part, page));
    }

    [Fact]
    public void A_bad_product_is_skipped_and_odd_ones_get_a_policy_or_a_reason()
    {
        var series = new Dictionary<string, string>
        {
            ["ordinary"] = "4,6,3,7,5,4,8,5",
            ["too large"] = "9e8,9e8,9e8,9e8,9e8,9e8,9e8,9e8",
            ["zeros"] = "0,0,0,0,0,0,0,0",
            ["one sale"] = "0,0,0,0,0,1,0,0",
            ["constant"] = "5,5,5,5,5,5,5,5",
            ["short"] = ",,,,,2,4,3",
        };
        var weeks = Enumerable.Range(0, 8).Select(week => $"{new DateOnly(2024, 1, 1).AddDays(7 * week):yyyy-MM-dd}");
        var sales = scratch.Write("sales.csv", $"product,{string.Join(',', weeks)}\n{string.Join('\n', series.Select(row => $"{row.Key},{row.Value}"))}");
        var settings = JsonNode.Parse(File.ReadAllText(Settings))!.AsObject();
        settings.Remove("overrides");

        var plan = Supplychain.Json("plan", sales, "--settings", scratch.Write("settings.json", settings.ToJsonString()), "--effort", "0.05");

        var planned = plan["products"]!.AsArray().Select(product => (string)product!["product"]!).ToList();
        var skipped = plan["skipped"]!.AsArray().ToDictionary(product => (string)product!["product"]!, product => (string)product!["reason"]!);
        Assert.Contains("ordinary", planned);
        Assert.Contains("too large", skipped.Keys);
        Assert.Equal(series.Keys.Order(), planned.Concat(skipped.Keys).Order());
        Assert.All(skipped.Values, reason => Assert.DoesNotContain("the program failed", reason));
    }

    [Fact]
    public void A_saved_plan_gives_the_table_the_orders_and_the_ERP_rules()
    {
        var (plan, table, rules) = (scratch.PathOf("plan.json"), scratch.PathOf("policies.csv"), scratch.PathOf("rules.csv"));
        Supplychain.Run([.. Example, "--product", "green-tea", "--out", plan, "--out", table]).Succeeded();
        var store = Product(ExamplePlan.Value, "green-tea")["policy"]!["stores"]![0]!;
        var (id, reorderPoint, orderUpTo) = ((string)store["id"]!, (int)store["reorderPoint"]!, (int)store["orderUpTo"]!);

        Assert.StartsWith($"green-tea,{id},{reorderPoint},{orderUpTo},", File.ReadAllLines(table)[2]);
        Assert.Contains("stores' rules only", Supplychain.Run("export", plan, "--to", "odoo", "--out", rules).Succeeded());
        Assert.EndsWith(
            $",green-tea,{id},{reorderPoint + 1},{orderUpTo},{id}: Supply Product from warehouse",
            File.ReadAllLines(rules)[1]);
        Supplychain.Run("export", plan, "--to", "ERPNext", "--out", rules).Succeeded();
        Assert.Equal($"green-tea,{id},{reorderPoint},{orderUpTo - reorderPoint},Transfer", File.ReadAllLines(rules)[1]);
        Assert.Single(Supplychain.Json("orders", Repository.PathOf("examples/stock.csv"), "--plan", plan)["products"]!.AsArray());
        Supplychain.Run("export", table, "--to", "odoo", "--out", rules).Refused("plan --out plan.json");
    }

    [Theory]
    [InlineData("--product", "green-tee", "Did you mean \"green-tea\"?")]
    [InlineData("--out", "policies.pdf", ".csv, .xlsx or .json")]
    [InlineData("--out", "no-such-folder/policies.csv", "folder does not exist")]
    public void A_wrong_option_is_refused(string option, string value, string cause) => Supplychain.Run([.. Example, option, value]).Refused(cause);

    [Fact]
    public void The_sales_file_is_never_overwritten()
    {
        var sales = scratch.Write("sales.csv", File.ReadAllText(Sales));
        Supplychain.Run("plan", sales, "--settings", Settings, "--out", sales).Refused("overwritten");
    }

    private static JsonNode Product(JsonNode plan, string id) => plan["products"]!.AsArray().Single(product => (string)product!["product"]! == id)!;

    private static string Answer(JsonNode result) => $"{result["policy"]} {result["cost"]} {result["lowerBound"]}";
}
