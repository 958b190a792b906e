using System.Text;
using System.Text.Json.Nodes;
using SpreadCheetah;

namespace SupplyChain.Cli.Tests;

/// <summary>The warehouse has the pair (50, 120), store A has (0, 13), and store 007 has (5, 24).</summary>
public sealed class OrdersTests : IDisposable
{
    private const string Header = "product,location,on hand,on order\n";
    private const string Clean = Header + "tea,warehouse,40,0\ntea,A,0,0\ntea,007,2,3\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("40,0", "0,0", "2,3", 75, 13, 19)] // Each is at or below its reorder point, of which 0 is an ordinary one.
    [InlineData("44,0", "1,0", "6,0", 0, 0, 0)] // Each is one above.
    [InlineData("43,0", "1,0", "6,0", 70, 0, 0)] // The echelon position is exactly the reorder point.
    [InlineData("5,0", "30,0", "30,0", 0, 0, 0)] // The warehouse is nearly empty, but the network is not.
    [InlineData("8,75", "0,13", "2,22", 0, 0, 0)] // The first case once its orders are placed: nothing is ordered twice.
    [InlineData("100,0", "-4,0", "6,0", 0, 17, 0)] // Backorders are made good.
    [InlineData("10,100", "0,0", "5,0", 0, 4, 6)] // Stock on order cannot be shipped; 10 is shared as 13 to 19.
    public void Orders_follow_the_positions(string warehouse, string a, string b, int buy, int shipA, int shipB) =>
        Assert.Equal([buy, shipA, shipB], Quantities(Orders($"{Header}tea,warehouse,{warehouse}\ntea,A,{a}\ntea,007,{b}")));

    [Fact]
    public void Needs_of_13_and_24_are_both_two_packs_of_12() =>
        Assert.Equal([0, 24, 24], Quantities(Orders(Header + "tea,warehouse,100,0\ntea,A,0,0\ntea,007,0,0", casePack: 12)));

    [Theory]
    [InlineData("Stock list;;;\r\n\r\nSKU;Store;Qty on hand;In transit\r\ntea;Warehouse;40,0;\r\nTEA;a;0;-\r\ntea;007;2;3\r\nTotal;;42;3\r\n")]
    [InlineData("location\tstock\nwarehouse\t40\nA\t0\n007\t5\n")]
    [InlineData("product,location,onHand,ordered,in transit,backorders\ntea,warehouse,40,,,\ntea,A,2,,,2\ntea,007,2,1,2,0\n")]
    [InlineData(Header + "tea,warehouse,25,\ntea,warehouse,15,\ntea,A,0,\ntea,007,2,\ntea,007,,1\ntea,007,,2\n")]
    [InlineData(Header + "tea,warehouse,40.9,0\ntea,A,0.5,0\n" + Header + "tea,007,2,3\n")]
    public void A_file_as_people_save_it_gives_the_clean_file_s_orders(string stock) => Assert.Equal([75, 13, 19], Quantities(Orders(stock)));

    [Fact]
    public async Task A_workbook_gives_the_same_orders()
    {
        await using (var file = File.Create(scratch.PathOf("stock.xlsx")))
        {
            await using var workbook = await Spreadsheet.CreateNewAsync(file);
            await workbook.StartWorksheetAsync("Stock");
            await workbook.AddHeaderRowAsync(new[] { "Location", "On hand", "On order" });
            foreach (var (location, onHand, onOrder) in new[] { ("warehouse", 40, 0), ("A", 0, 0), ("007", 2, 3) })
                await workbook.AddRowAsync(new DataCell[] { new(location), new(onHand), new(onOrder) });
            await workbook.FinishAsync();
        }
        Assert.Equal([75, 13, 19], Quantities(Supplychain.Json("orders", scratch.PathOf("stock.xlsx"), "--plan", Plan(1, "tea"))));
    }

    [Fact]
    public void Open_orders_may_come_in_a_file_of_their_own_but_not_in_both()
    {
        var open = scratch.Write("open.csv", "order,product,location,quantity\n17,tea,007,1\n18,tea,007,2\n");
        Assert.Equal([75, 13, 19], Quantities(Orders("product,location,quantity\ntea,warehouse,40\ntea,A,0\ntea,007,2\n", 1, "--open-orders", open)));
        Supplychain.Run("orders", scratch.Write("stock.csv", Clean), "--plan", Plan(1, "tea"), "--open-orders", open).Refused("a second time");
    }

    [Fact]
    public void What_was_summed_rounded_or_left_out_is_said()
    {
        var notes = Orders(Clean + "tea,A,0.5,\ntea,Depot,9,\nrice,A,1,\n")["notes"]!.ToJsonString();
        Assert.All(["added to another", "part of a unit", "Depot", "rice"], part => Assert.Contains(part, notes));
    }

    [Fact]
    public void A_missing_location_skips_its_product_and_is_zero_only_on_request()
    {
        string[] arguments = ["orders", scratch.Write("stock.csv", Clean + "rice,warehouse,40,0\nrice,007,2,3\n"), "--plan", Plan(1, "tea", "rice")];
        var orders = Supplychain.Json(arguments);
        Assert.Equal("tea", (string)Assert.Single(orders["products"]!.AsArray())!["product"]!);
        Assert.Contains("\"A\"", (string)Assert.Single(orders["skipped"]!.AsArray())!["reason"]!);
        Assert.Equal([75, 13, 19], Quantities(Supplychain.Json([.. arguments, "--missing-is-zero"]), product: 1));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData(Header, "no rows")]
    [InlineData("a,b\n1,2\n", "needs columns")]
    [InlineData("location,stock,stock\nA,1,2\n", "two columns")]
    [InlineData("location,on hand,bestellt\nwarehouse,40,75\nA,0,13\n007,2,22\n", "\"bestellt\" holds numbers")]
    [InlineData(Clean + "tea,A,some,0\n", "column \"on hand\": \"some\" is not a number")]
    [InlineData(Clean + "tea,A,0,-1\n", "must not be negative")]
    [InlineData(Clean + "tea,A,0,#N/A\n", "is not a number")]
    [InlineData(Clean + ",A,4,0\n", "no product")]
    [InlineData(Clean + "tea,A,1,200,0\n", "has 5 cells")]
    [InlineData(Clean + "tea,warehouse,-41,0\n", "correct the count")]
    [InlineData(Clean + "tea,A,1e12,0\n", "limit")]
    [InlineData("location;stock\nwarehouse;1.200\nA;0\n007;5\n", "thousands")]
    [InlineData(Header + "tea,warehouse,40,0\ntea,A,0,0\ntea,7,2,3\n", "has \"7\" but not \"007\"")]
    [InlineData(Header + "tea,DC,40,0\ntea,A,0,0\ntea,007,2,3\n", "--warehouse")]
    public void A_file_that_could_be_misread_is_refused(string stock, string cause) =>
        Supplychain.Run("orders", scratch.Write("stock.csv", stock), "--plan", Plan(1, "tea"), "--missing-is-zero").Refused("stock.csv", cause);

    [Fact]
    public void The_same_run_twice_writes_the_same_orders_with_ids_as_text()
    {
        string[] arguments =
        [
            "orders", scratch.Write("stock.csv", Clean.Replace("tea", "=SUM(A1)").Replace("warehouse", "Köln #2")),
            "--plan", Plan(1, "=SUM(A1)"), "--warehouse", "Köln #2", "--out", scratch.PathOf("orders.csv"),
        ];
        Assert.Equal(Supplychain.Run(arguments).Succeeded(), Supplychain.Run(arguments).Succeeded());
        Assert.Equal(
            [
                "product,location,action,quantity,request,position,reorderPoint,orderUpTo",
                "\"'=SUM(A1)\",Köln #2,buy,75,75,45,50,120",
                "\"'=SUM(A1)\",A,ship,13,13,0,0,13",
                "\"'=SUM(A1)\",007,ship,19,19,5,5,24",
            ],
            File.ReadAllLines(scratch.PathOf("orders.csv"), Encoding.UTF8));
    }

    [Fact]
    public void The_stock_file_is_never_overwritten()
    {
        var stock = scratch.Write("stock.csv", Clean);
        Supplychain.Run("orders", stock, "--plan", Plan(1, "tea"), "--out", stock).Refused("overwritten");
        Assert.Equal(Clean, File.ReadAllText(stock));
    }

    [Fact]
    public void One_network_and_its_policy_serve_in_place_of_a_plan()
    {
        var product = JsonNode.Parse(File.ReadAllText(Plan(1, "tea")))!["products"]![0]!;
        var (network, result) = (scratch.Write("n.json", product["network"]!.ToJsonString()), scratch.Write("r.json", product.ToJsonString()));
        Assert.Equal([75, 13, 19], Quantities(Supplychain.Json("orders", scratch.Write("stock.csv", Clean), "--network", network, "--policy", result)));
    }

    private static int[] Quantities(JsonNode orders, int product = 0) =>
        [.. orders["products"]![product]!["stores"]!.AsArray().Prepend(orders["products"]![product]!["warehouse"]).Select(order => (int)order!["quantity"]!)];

    private JsonNode Orders(string stock, int casePack = 1, params string[] options) =>
        Supplychain.Json(["orders", scratch.Write("stock.csv", stock), "--plan", Plan(casePack, "tea"), .. options]);

    private string Plan(int casePack, params string[] products)
    {
        var terms = $$"""
            "leadTime": 1, "orderCost": 5, "holdingCost": 0.2, "backorderCost": 4, "casePack": {{casePack}}, "demand": { "type": "poisson", "mean": 3 }
            """;
        var entries = products.Select(product => $$"""
            { "product": "{{product}}",
              "network": { "warehouse": { "leadTime": 2, "orderCost": 50, "holdingCost": 0.1 }, "stores": [ { "id": "A", {{terms}} }, { "id": "007", {{terms}} } ] },
              "policy": { "warehouse": { "reorderPoint": 50, "orderUpTo": 120 },
                          "stores": [ { "id": "007", "reorderPoint": 5, "orderUpTo": 24 }, { "id": "A", "reorderPoint": 0, "orderUpTo": 13 } ] } }
            """);
        return scratch.Write("plan.json", $$"""{ "products": [ {{string.Join(',', entries)}} ] }""");
    }
}
