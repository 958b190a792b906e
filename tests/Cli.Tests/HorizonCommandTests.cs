namespace SupplyChain.Cli.Tests;

public sealed class HorizonCommandTests : IDisposable
{
    private static readonly string Example = Repository.PathOf("examples/horizon.json");
    private static readonly string[] FromSales = ["horizon", Repository.PathOf("examples/sales.csv"), "--settings", Repository.PathOf("examples/settings.json")];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_example_gives_levels_for_each_period_with_a_certificate()
    {
        var table = scratch.PathOf("levels.csv");
        var result = Supplychain.Json("horizon", Example, "--effort", "0.1", "--out", table);
        var (cost, periods) = ((double)result["cost"]!["mean"]!, result["periods"]!.AsArray());
        Assert.Equal(cost / (double)result["lowerBound"]! - 1, (double)result["gap"]!, 1e-12);
        Assert.InRange((double)result["gap"]!, 0, 0.08);
        Assert.InRange((double)result["saving"]!, 0.2, 0.4);
        Assert.Equal(220, (int)result["openingStock"]!["warehouse"]!);
        Assert.Null(periods[^1]!["warehouse"]!["orderUpTo"]);

        var (rows, first) = (File.ReadAllLines(table), periods[0]!["stores"]![0]!);
        Assert.Equal(1 + 20 * 4, rows.Length);
        Assert.Equal($"1,Harbour,{first["reorderPoint"]},{first["orderUpTo"]},store position,24", rows[2]);
    }

    [Fact]
    public void Sales_are_forecast_by_period_and_planned_from_todays_stock()
    {
        var stock = scratch.Write("stock.csv", """
            product,location,on hand,on order
            iced-tea,warehouse,300,50
            iced-tea,University,5,0
            iced-tea,Station,40,0
            iced-tea,Market,-3,60
            iced-tea,Harbour,20,0
            iced-tea,Airport,10,0
            green-tea,warehouse,999,0
            """);
        var result = Supplychain.Json([.. FromSales, "--product", "iced-tea", "--periods", "26", "--stock", stock, "--effort", "0.05"]);
        Assert.Equal(350, (int)result["openingStock"]!["warehouse"]!);
        Assert.Equal([10, 20, 57, 40, 5], result["openingStock"]!["stores"]!.AsArray().Select(store => (int)store!["units"]!));

        // The history ends in December, and iced tea sells three times as much in summer.
        double Demand(int period) => result["periods"]![period]!["stores"]!.AsArray().Sum(store => (double)store!["meanDemand"]!);
        Assert.InRange(Demand(25) / Demand(0), 1.5, 4);
    }

    [Fact]
    public void People_get_a_table_and_the_gap()
    {
        var page = Supplychain.Run("horizon", Repository.PathOf("examples/network.json"), "--periods", "5", "--effort", "0.05").Succeeded();
        Assert.All(["opening stock", "Airport", "over 5 periods", "best constant levels", "no policy of any kind"], part => Assert.Contains(part, page));
    }

    [Fact]
    public void Mistakes_say_what_to_do()
    {
        Supplychain.Run("horizon", FromSales[1]).Refused("sales.csv", "--settings");
        Supplychain.Run([.. FromSales, "--product", "iced-tea"]).Refused("--periods");
        Supplychain.Run([.. FromSales, "--periods", "4"]).Refused("--product", "6 products");
        Supplychain.Run([.. FromSales, "--periods", "4", "--product", "iced-te"]).Refused("iced-tea");
        Supplychain.Run("horizon", Example, "--periods", "21").Refused("horizon.json", "lists 20 periods");
        Supplychain.Run("horizon", Example, "--stock", Repository.PathOf("examples/stock.csv")).Refused("stock.csv", "--product");
        Supplychain.Run("horizon", Example, "--stock", scratch.Write("some.csv", "location,on hand,on order\nwarehouse,5,0\n")).Refused("some.csv", "Harbour");
    }
}
