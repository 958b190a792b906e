using System.Text.Json.Nodes;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class ReferenceSeasonTests
{
    private const double Quantities = 0.003;
    private const double Profits = 0.0005;

    public static TheoryData<string> Names => ["independent", "negative-correlation", "strong-signal"];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_first_order_and_the_single_order_match(string name)
    {
        var known = Known(name);

        var plan = SeasonPlanner.FirstOrder(Reference(name));

        AssertClose(Pair(known["firstOrder"]), plan.FirstOrder, Quantities);
        AssertClose((double)known["expectedProfit"]!, plan.ExpectedProfit, Profits);
        AssertClose(Pair(known["singleOrder"]!["order"]), plan.SingleOrder.Order, Quantities);
        AssertClose((double)known["singleOrder"]!["expectedProfit"]!, plan.SingleOrder.ExpectedProfit, Profits);
        Assert.Empty(plan.Warnings);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_second_orders_match(string name)
    {
        var cases = Known(name)["secondOrders"]!.AsArray();

        Assert.Equal(9, cases.Count);
        Assert.All(cases, known =>
        {
            var plan = SeasonPlanner.SecondOrder(Reference(name), SeasonUpdate.FromForecast(Pair(known!["mean"]), Pair(known["sd"]), Pair(known["ordered"])));
            AssertClose(Pair(known["finalQuantity"]), plan.FinalQuantity, Quantities);
            AssertClose((double)known["expectedProfit"]!, plan.ExpectedProfit, Profits);
        });
    }

    private static JsonNode Known(string name) => JsonNode.Parse(File.ReadAllText(Repository.PathOf($"tests/Reference/seasons/{name}.known.json")))!;

    private static ProductPair Pair(JsonNode? pair) => new((double)pair!["premium"]!, (double)pair["standard"]!);
}
